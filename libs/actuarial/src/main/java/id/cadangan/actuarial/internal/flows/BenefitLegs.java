package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.CashFlow;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.PaidWhile;
import id.cadangan.actuarial.internal.resolve.ByMonth;
import id.cadangan.actuarial.internal.resolve.ResolvedProduct;
import id.cadangan.actuarial.internal.resolve.SizeByMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The one place that turns a benefit into legs. A name that repeats is numbered: death, death_2. */
final class BenefitLegs {
    private final ResolvedProduct product;
    private final Set<String> names = new HashSet<>(ExpenseLegs.NAMES);
    private final List<Leg> legs = new ArrayList<>();
    private int lapsesEnd = ByMonth.NEVER;

    BenefitLegs(ResolvedProduct product) {
        this.product = product;
        names.add(ProductLegs.PREMIUMS);
        List<Benefit> benefits = product.stated().benefits();
        for (int place = 0; place < benefits.size(); place++) {
            add(benefits.get(place), product.size(place));
        }
    }

    List<Leg> legs() {
        return legs;
    }

    /** The month from which the benefits let nobody lapse, or {@link ByMonth#NEVER}. */
    int lapsesEnd() {
        return lapsesEnd;
    }

    /** Java 17 cannot check that this chain is whole, so a test tries every type that {@link Benefit} permits. */
    private void add(Benefit benefit, SizeByMonth size) {
        if (benefit instanceof Benefit.Death death) {
            add("death", CashFlow.CLAIMS, new Timing.OnExit(0, death.paid()), benefit, size);
        } else if (benefit instanceof Benefit.OnDecrement exit) {
            int cause = product.otherCauses().indexOf(exit.cause()) + 1;
            add(exit.cause(), CashFlow.CLAIMS, new Timing.OnExit(cause, exit.paid()), benefit, size);
        } else if (benefit instanceof Benefit.Maturity) {
            add("maturity", CashFlow.SURVIVAL_BENEFITS, Timing.Once.AT_END_OF_TERM, benefit, size);
        } else if (benefit instanceof Benefit.Survival survival) {
            Timing timing = new Timing.Once(12 * survival.year());
            add("survivalYear" + survival.year(), CashFlow.SURVIVAL_BENEFITS, timing, benefit, size);
        } else if (benefit instanceof Benefit.Annuity annuity) {
            Timing timing = new Timing.Instalments(
                    annuity.frequency(),
                    annuity.deferredYears(),
                    product.basis().isWoolhouse());
            add("annuity", CashFlow.SURVIVAL_BENEFITS, timing, benefit, size);
            lapsesEnd = Math.min(lapsesEnd, 12 * annuity.deferredYears());
        } else if (benefit instanceof Benefit.Surrender) {
            add("surrender", CashFlow.SURRENDERS, new Timing.OnLapse(), benefit, size);
        } else {
            throw new IllegalStateException("No legs are defined for " + benefit);
        }
    }

    private void add(String wanted, CashFlow column, Timing timing, Benefit benefit, SizeByMonth size) {
        String name = wanted;
        for (int copy = 2; !names.add(name); copy++) {
            name = wanted + "_" + copy;
        }
        // On one life, LIFE_1 is the status.
        boolean onlyLife = product.stated().status().lives() == 1 && benefit.paidWhile() == PaidWhile.LIFE_1;
        PaidWhile condition = onlyLife ? PaidWhile.STATUS : benefit.paidWhile();
        legs.add(new Leg(name, column, condition, timing, BenefitAmounts.of(size, benefit.indexed())));
    }
}
