package id.cadangan.actuarial.valuation;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The working behind a reserve, read from the calculation that produced it.
 *
 * @param yardsticks the premiums that the method compared, by name
 * @param periods one for each row of the schedule
 * @param atDate the terms of the interpolation at the valuation date, by name; empty without a policy in force
 * @param dateWorking the legs, rates and discount factors behind both ends of that interpolation
 */
public record Explanation(
        Map<String, Double> yardsticks,
        List<Period> periods,
        Map<String, Double> atDate,
        @Nullable DateWorking dateWorking) {

    /** Without the working behind the interpolation. */
    public Explanation(Map<String, Double> yardsticks, List<Period> periods, Map<String, Double> atDate) {
        this(yardsticks, periods, atDate, null);
    }

    /**
     * The period from one row of the schedule up to, but not including, the next. The last holds what is due at the end
     * of the term.
     *
     * @param month its start, in policy months
     * @param rates by name: the yearly rates of death, other causes and interest, the share that lapses within the
     *     period, and the expected factor of an indexed benefit
     * @param survival the probability at issue that the policy is in force on its status at the start
     * @param discount the value at issue of 1 due at the start
     * @param cashFlows each leg's payments in the period as expected at issue, undiscounted, premiums negative
     * @param presentValues the value at issue of those payments; over all periods they sum to the reserve at issue
     * @param facklerU u of V(t+1) = (V(t) + P)·u − k, for the net level premium, at each anniversary that is rolled
     * @param facklerK k of the same formula, in money
     */
    public record Period(
            int month,
            Map<String, Double> rates,
            double survival,
            double discount,
            Map<String, Double> cashFlows,
            Map<String, Double> presentValues,
            @Nullable Double facklerU,
            @Nullable Double facklerK) {}
}
