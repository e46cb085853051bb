package id.cadangan.actuarial.internal.methods;

import id.cadangan.actuarial.internal.Finite;
import id.cadangan.actuarial.internal.evaluate.AnniversaryValues;
import id.cadangan.actuarial.internal.evaluate.BackwardRecursion;
import id.cadangan.actuarial.internal.flows.Leg;
import id.cadangan.actuarial.internal.flows.LegSet;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.flows.ProductLegs;
import id.cadangan.actuarial.internal.flows.Timing;
import id.cadangan.actuarial.internal.resolve.FormulaResults;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
import java.util.List;

/**
 * The premiums of the whole-life plans that modified methods compare a contract with.
 *
 * @param wholeLife P_life, with premiums for life
 * @param twentyPay P_20, with 20 premiums
 * @param nineteenPay P_19, the 20-pay plan's net premium one year on
 */
public record Yardsticks(double wholeLife, double twentyPay, double nineteenPay) {
    static final int PAYMENTS = 20;

    private static final int AVERAGED_YEARS = 10;

    // A yardstick runs for life, so it can overflow on a curve on which the contract itself does not.
    public Yardsticks {
        Finite.value(wholeLife + twentyPay + nineteenPay);
    }

    /**
     * The average death benefit at the start of years 2 to 10, before any index, or the sum assured if that is 0. Benefits
     * on one life's death are averaged over the two lives.
     */
    static double cover(ProductLegs legs, ResolvedContract contract, Money money) {
        int end = Math.min(AVERAGED_YEARS, contract.years());

        Viewpoint view = legs.product().beforeIndex();
        double total = 0;
        for (Leg death : legs.deathBenefits()) {
            double weight = ((Timing.OnExit) death.timing()).life() == Timing.OnExit.ANY_LIFE ? 1 : 0.5;
            for (int year = 1; year < end; year++) {
                total += weight * death.amountInYear(year, money, view);
            }
        }
        return total == 0 ? money.sumAssured() : total / (end - 1);
    }

    Yardsticks times(double cover) {
        return new Yardsticks(wholeLife * cover, twentyPay * cover, nineteenPay * cover);
    }

    /** The yardsticks for a cover of 1, which all policies on the same lives and frequency share. For one thread. */
    public static final class Cache {
        private static final int SLOTS = 1 << 16;

        private final CellFactors known = new CellFactors(SLOTS);
        private final BackwardRecursion recursion;

        public Cache(BackwardRecursion recursion) {
            this.recursion = recursion;
        }

        Yardsticks perUnit(ProductLegs legs, ResolvedContract contract) {
            if (!contract.particulars().isNone()) {
                return workOut(legs, contract.wholeLife(legs.product()));
            }
            long key = known.key(legs, contract.cell().forLife());
            FactorTable table = known.table();
            int place = table.find(key);
            if (place != FactorTable.ABSENT) {
                return new Yardsticks(table.factor(place, 0), table.factor(place, 1), table.factor(place, 2));
            }
            Yardsticks found = workOut(legs, contract.wholeLife(legs.product()));
            table.put(key, found.wholeLife, found.twentyPay, found.nineteenPay);
            return found;
        }

        private Yardsticks workOut(ProductLegs legs, ResolvedContract forLife) {
            Leg death = legs.unitDeathBenefit();
            AnniversaryValues values = AnniversaryValues.of(
                    new LegSet(List.of(death, legs.premiums())),
                    forLife,
                    legs.product().atIssue(),
                    recursion);
            Money money = Money.level(0, 0, FormulaResults.NONE);
            double insurance = values.valueBetween(death, money, 0, forLife.years());
            return new Yardsticks(
                    insurance / NetPremiums.annuity(values, legs, 0, forLife.years()),
                    insurance / NetPremiums.annuity(values, legs, 0, PAYMENTS),
                    values.valueBetween(death, money, 1, forLife.years())
                            / NetPremiums.annuity(values, legs, 1, PAYMENTS));
        }
    }
}
