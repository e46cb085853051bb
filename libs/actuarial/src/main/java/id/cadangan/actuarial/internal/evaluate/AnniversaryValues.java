package id.cadangan.actuarial.internal.evaluate;

import id.cadangan.actuarial.internal.flows.Leg;
import id.cadangan.actuarial.internal.flows.LegSet;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
import java.util.List;

/**
 * Values at anniversaries with no lapses, on the clock that starts at issue and for lives that are all alive: what net
 * premiums, the yardsticks and Fackler's method are made of.
 */
public sealed interface AnniversaryValues permits MonthlySteps, YearlySteps {
    /** The values of outgo, and of income as a negative amount: at issue, at each anniversary and at the term's end. */
    record OutgoAndIncome(double[] outgo, double[] income) {}

    /**
     * What legs cost along one survival curve, year by year.
     *
     * @param sign with which the curve counts
     * @param costs the value at each anniversary within the term of the policy year that follows, or of what falls due
     *     at the end of the term
     * @param endowment v·p of each year on that curve
     */
    record YearCosts(double sign, double[] costs, double[] endowment) {
        /** The value at each anniversary of that year and all later ones. */
        public double[] accumulated() {
            double[] values = costs.clone();
            for (int year = Math.min(costs.length - 1, endowment.length) - 1; year >= 0; year--) {
                values[year] += endowment[year] * values[year + 1];
            }
            return values;
        }
    }

    /** Values for these legs, or any of them: in yearly steps where nothing happens that those would miss. */
    static AnniversaryValues of(
            LegSet legs, ResolvedContract contract, Viewpoint atIssue, BackwardRecursion recursion) {
        return legs.isYearly() && contract.isInWholeYears()
                ? new YearlySteps(contract, atIssue)
                : new MonthlySteps(contract, atIssue, recursion);
    }

    /** The values of legs, with those that are income kept apart. */
    OutgoAndIncome values(LegSet legs, Money money);

    /** The value at one anniversary of what a leg on the status pays until another, in instalments or on exit. */
    double valueBetween(Leg leg, Money money, int fromYear, int toYear);

    /** The costs of legs along each curve that they depend on. */
    List<YearCosts> yearCosts(LegSet legs, Money money);
}
