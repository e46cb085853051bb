package id.cadangan.actuarial.internal.evaluate;

import id.cadangan.actuarial.internal.flows.Leg;
import id.cadangan.actuarial.internal.flows.LegSet;
import java.util.List;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
/**
 * Values at anniversaries with no lapses, on the clock that starts at issue and for lives that are all alive: what net
 * premiums, the yardsticks and Fackler's method are made of.
 */
public sealed interface AnniversaryValues permits MonthlySteps, YearlySteps {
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
            YearlySteps.accumulate(values, endowment);
            return values;
        }
    }

    /** Values for these legs, or any of them: in yearly steps where nothing happens that those would miss. */
    static AnniversaryValues of(LegSet legs, ResolvedContract contract, Viewpoint atIssue, BackwardRecursion recursion) {
        return legs.isYearly() && contract.isInWholeYears()
                ? new YearlySteps(contract, atIssue)
                : new MonthlySteps(contract, atIssue, recursion);
    }

    /** The value of legs at issue, at each anniversary, and at the end of the term. */
    double[] values(LegSet legs, Money money);

    /** Adds the values of one more leg, paid in instalments or on exit, to those of {@link #values}. */
    void addValues(Leg leg, Money money, double[] values);

    /** The value at one anniversary of what such a leg pays from then until another. */
    double valueBetween(Leg leg, Money money, int fromYear, int toYear);

    /** The costs of legs along each curve that they depend on. */
    List<YearCosts> yearCosts(LegSet legs, Money money);
}
