package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.CashFlow;
import id.cadangan.actuarial.internal.resolve.Condition;
import id.cadangan.actuarial.internal.resolve.Viewpoint;

/**
 * One stream of payments. Outgo is positive and premiums are negative.
 *
 * @param name what schedules and explanations call it; legs of one name are shown as one
 * @param column where a run-off counts it
 * @param condition who must be alive
 * @param timing when it is paid
 * @param amounts how much, by month
 */
public record Leg(String name, CashFlow column, Condition condition, Timing timing, Amounts amounts) {
    /** A leg that depends on the status, as all do that are paid on an exit, on a lapse or with the premiums. */
    static Leg onStatus(String name, CashFlow column, Timing timing, Amounts amounts) {
        return new Leg(name, column, Condition.STATUS, timing, amounts);
    }

    /** The amount at the start of a policy year. */
    public double amountInYear(int year, Money money, Viewpoint view) {
        return amounts.at(12 * year, money, view);
    }

    /** The same leg with an amount of 1. */
    public Leg perUnit() {
        return new Leg(name, column, condition, timing, BenefitAmounts.ONE);
    }

    boolean takesStraightLine() {
        return timing instanceof Timing.Instalments instalments && instalments.straightLine();
    }
}
