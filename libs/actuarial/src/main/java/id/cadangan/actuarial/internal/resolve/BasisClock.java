package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.basis.Interest;
import id.cadangan.actuarial.internal.MonthIntegrals;
import id.cadangan.actuarial.mortality.LifeTable;

/**
 * Discounting and expense inflation by month of the basis clock. Index {@link #START} is the clock's start; the year
 * before it takes the curve's first rate and no inflation, for a policy year that began before the clock did.
 */
public final class BasisClock {
    public static final int START = 12;

    /** Room for any policy month, and for the months just after it. */
    public static final int MONTHS = 12 * (LifeTable.OLDEST_AGE + 3);

    /** The force of interest during the month, per month. */
    public final double[] force = new double[MONTHS];

    /** The value at the start of the month of 1 at its end. */
    public final double[] monthDiscount = new double[MONTHS];

    /** The discount from index 0; only its ratios mean anything. */
    public final double[] discount = new double[MONTHS];

    /** 1 / discount. */
    public final double[] accumulation = new double[MONTHS];

    /** The logarithm of the accumulation. */
    public final double[] logAccumulation = new double[MONTHS];

    /** {@link MonthIntegrals#moment} 0 to 2 of the month's force. */
    public final double[][] moments = new double[3][MONTHS];

    public final double[] inflation = new double[MONTHS];

    public BasisClock(Interest interest, double yearlyInflation) {
        discount[0] = 1;
        int level = interest.levelFromMonth() + START;
        for (int i = 0; i < MONTHS; i++) {
            force[i] = i == 0 || (i > START && i <= level) ? interest.force(Math.max(0, i - START)) / 12 : force[i - 1];
            boolean unchanged = i > 0 && force[i] == force[i - 1];
            monthDiscount[i] = unchanged ? monthDiscount[i - 1] : StrictMath.exp(-force[i]);
            for (int k = 0; k < moments.length; k++) {
                moments[k][i] = unchanged ? moments[k][i - 1] : MonthIntegrals.moment(k, force[i]);
            }
            if (i > 0) {
                discount[i] = discount[i - 1] * monthDiscount[i - 1];
                logAccumulation[i] = logAccumulation[i - 1] + force[i - 1];
            }
            accumulation[i] = 1 / discount[i];
            inflation[i] = i < START + 12
                    ? StrictMath.pow(1 + yearlyInflation, Math.max(0, i - START) / 12.0)
                    : inflation[i - 12] * (1 + yearlyInflation);
        }
    }

    /** The value at one index of 1 due at another. */
    public double between(int from, int to) {
        return discount[to] / discount[from];
    }

    /** The discount, from index 0, to halfway between two indices. */
    public double discountMidway(int from, int to) {
        int middle = (from + to) / 2;
        return (from + to) % 2 == 0 ? discount[middle] : discount[middle] * StrictMath.sqrt(monthDiscount[middle]);
    }
}
