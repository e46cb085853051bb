package id.cadangan.actuarial.internal.resolve;

/**
 * From when a contract is looked at.
 *
 * @param month the first policy month of interest
 * @param offset turns a policy month into an index of the clock
 * @param indexFactors the expected factor of an indexed benefit, by the year at whose end it is paid
 */
public record Viewpoint(BasisClock clock, int month, int offset, double[] indexFactors) {

    /** The same view with the basis clock started at this month. */
    public Viewpoint withClockStartedNow() {
        return new Viewpoint(clock, month, BasisClock.START - month, indexFactors);
    }

    /** The growth of expenses from the start of the clock to a policy month. */
    public double inflation(int policyMonth) {
        return clock.inflation[policyMonth + offset];
    }

    /** The expected factor of an indexed benefit that is paid at the end of the policy year that holds a month. */
    public double indexFactor(int policyMonth) {
        return indexFactors[policyMonth / 12 + 1];
    }
}
