package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.CashFlow;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.PaidWhile;
import id.cadangan.actuarial.internal.resolve.ByMonth;
import id.cadangan.actuarial.internal.resolve.Condition;
import id.cadangan.actuarial.internal.resolve.FormulaSlot;
import id.cadangan.actuarial.internal.resolve.ResolvedProduct;
import id.cadangan.actuarial.internal.resolve.SizeByMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The one place that turns a benefit into legs. A name that repeats is numbered: death, death_2. */
final class BenefitLegs {
    private final ResolvedProduct product;
    private final Set<String> names = new HashSet<>(ExpenseLegs.NAMES);
    private final List<Leg> legs = new ArrayList<>();
    private final Map<FormulaSlot, Timing> formulas = new LinkedHashMap<>();
    private int lapsesEnd = ByMonth.NEVER;

    BenefitLegs(ResolvedProduct product) {
        this.product = product;
        names.add(ProductLegs.PREMIUMS);
        List<Benefit> benefits = product.stated().benefits();
        for (int place = 0; place < benefits.size(); place++) {
            add(benefits.get(place), product.figures().size(place));
        }
    }

    List<Leg> legs() {
        return legs;
    }

    /** The benefits' formulas, each with when it is paid. */
    Map<FormulaSlot, Timing> formulas() {
        return formulas;
    }

    /** The month from which the benefits let nobody lapse, or {@link ByMonth#NEVER}. */
    int lapsesEnd() {
        return lapsesEnd;
    }

    /** Java 17 cannot check that this chain is whole, so a test tries every type that {@link Benefit} permits. */
    private void add(Benefit benefit, SizeByMonth size) {
        if (benefit instanceof Benefit.Death death) {
            add(
                    "death",
                    CashFlow.CLAIMS,
                    new Timing.OnExit(
                            0, Objects.requireNonNullElse(death.life(), Timing.OnExit.ANY_LIFE), death.paid()),
                    benefit,
                    size);
        } else if (benefit instanceof Benefit.OnDecrement claim) {
            Timing timing = claim.endsPolicy()
                    ? new Timing.OnExit(
                            product.otherCauses().indexOf(claim.cause()) + 1, Timing.OnExit.ANY_LIFE, claim.paid())
                    : new Timing.OnIncident(product.incidents().indexOf(claim.cause()), claim.paid());
            add(claim.cause(), CashFlow.CLAIMS, timing, benefit, size);
        } else if (benefit instanceof Benefit.Maturity) {
            add("maturity", CashFlow.SURVIVAL_BENEFITS, Timing.Once.AT_END_OF_TERM, benefit, size);
        } else if (benefit instanceof Benefit.Survival survival) {
            Timing timing = new Timing.Once(12 * survival.year());
            add("survivalYear" + survival.year(), CashFlow.SURVIVAL_BENEFITS, timing, benefit, size);
        } else if (benefit instanceof Benefit.Annuity annuity) {
            addAnnuity(annuity, size);
        } else if (benefit instanceof Benefit.Surrender) {
            add("surrender", CashFlow.SURRENDERS, new Timing.OnLapse(), benefit, size);
        } else {
            throw new IllegalStateException("No legs are defined for " + benefit);
        }
    }

    /** The guaranteed instalments are a leg of their own, under the same name, and those for life begin after them. */
    private void addAnnuity(Benefit.Annuity annuity, SizeByMonth size) {
        int first = annuity.deferredYears();
        boolean straightLine = product.basis().isWoolhouse();
        add(
                "annuity",
                CashFlow.SURVIVAL_BENEFITS,
                Timing.Instalments.from(first, annuity.frequency(), straightLine),
                annuity,
                size);
        lapsesEnd = Math.min(lapsesEnd, 12 * first);
        Leg whole = legs.get(legs.size() - 1);
        if (annuity.guaranteedYears() > 0 && whole.condition().isStatus()) {
            int end = first + annuity.guaranteedYears();
            Timing guaranteed = new Timing.Instalments(annuity.frequency(), first, 12 * end, false);
            legs.set(
                    legs.size() - 1,
                    new Leg(whole.name(), whole.column(), product.guaranteedFrom(first), guaranteed, whole.amounts()));
            legs.add(Leg.onStatus(
                    whole.name(),
                    whole.column(),
                    Timing.Instalments.from(end, annuity.frequency(), false),
                    whole.amounts()));
        }
    }

    private void add(String wanted, CashFlow column, Timing timing, Benefit benefit, SizeByMonth size) {
        String name = wanted;
        for (int copy = 2; !names.add(name); copy++) {
            name = wanted + "_" + copy;
        }
        // On one life, LIFE_1 is the status.
        boolean onlyLife = product.stated().status().lives() == 1 && benefit.paidWhile() == PaidWhile.LIFE_1;
        Condition condition = onlyLife ? Condition.STATUS : Condition.of(benefit.paidWhile());
        if (size.fixed() instanceof FormulaSlot slot) {
            formulas.put(slot, timing);
        }
        legs.add(new Leg(name, column, condition, timing, BenefitAmounts.of(size, benefit.indexed())));
    }
}
