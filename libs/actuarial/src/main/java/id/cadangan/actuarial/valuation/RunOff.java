package id.cadangan.actuarial.valuation;

import id.cadangan.actuarial.CashFlow;
import id.cadangan.actuarial.internal.evaluate.ExpectedFlows;

/**
 * One policy's expected run-off, by year after the valuation date. It is a buffer: each valuation overwrites it, so
 * that a book of millions allocates nothing for its projections.
 */
public final class RunOff {
    /** No run-off has more years than this. */
    public static final int MOST_YEARS = ExpectedFlows.MOST_YEARS;

    final ExpectedFlows flows = new ExpectedFlows();

    /** An empty buffer. */
    public RunOff() {}

    /** The number of years filled in, the last of them all zero; 0 for a policy that is not in force. */
    public int years() {
        return flows.years();
    }

    /** The probability that some leg can still pay, {@code year} years after the valuation date. */
    public double inForce(int year) {
        return flows.inForce(year);
    }

    /** The expected reserve then, before any floor. */
    public double reserve(int year) {
        return flows.reserve(year);
    }

    /** The expected cash flows of a column in the year that follows. */
    public double cashFlow(CashFlow column, int year) {
        return flows.cashFlow(column, year);
    }

    /** The expected premiums of the year that follows. */
    public double premiums(int year) {
        return cashFlow(CashFlow.PREMIUMS, year);
    }

    /** The expected death and decrement benefits of the year that follows, by date of death. */
    public double claims(int year) {
        return cashFlow(CashFlow.CLAIMS, year);
    }

    /** The expected maturities, survival benefits and annuities of the year that follows. */
    public double survivalBenefits(int year) {
        return cashFlow(CashFlow.SURVIVAL_BENEFITS, year);
    }

    /** The expected surrender benefits of the year that follows. */
    public double surrenders(int year) {
        return cashFlow(CashFlow.SURRENDERS, year);
    }

    /** The expected expenses and commission of the year that follows. */
    public double expenses(int year) {
        return cashFlow(CashFlow.EXPENSES, year);
    }
}
