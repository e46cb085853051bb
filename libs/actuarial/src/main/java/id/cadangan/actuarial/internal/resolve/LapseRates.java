package id.cadangan.actuarial.internal.resolve;

import java.util.Arrays;

/** The share of policies in force that lapse just before each policy month. A buffer, refilled for each policy. */
public final class LapseRates {
    /** Shared and never filled. */
    public static final LapseRates NONE = new LapseRates();

    public final double[] rates = new double[BasisClock.MONTHS];

    private int last;

    /**
     * The lapses after a month and before {@code end}, or {@link #NONE} if there are none. They come at the premium
     * frequency up to H and on anniversaries after that, each for the months since the one before.
     */
    public LapseRates fill(ResolvedBasis basis, ResolvedContract contract, int month, int end) {
        if (!basis.hasLapses() || end <= month) {
            return NONE;
        }
        Arrays.fill(rates, month, contract.months() + 1, 0);
        int period = contract.frequency().monthsPerPeriod();
        Particulars particulars = contract.particulars();
        for (int year = month / 12; 12 * year < end; year++) {
            int anniversary = 12 * year + 12;
            int paidTo = Math.min(anniversary, contract.premiumMonths());
            int previous = 12 * year;
            // A formula is asked only for a year in which a lapse falls.
            boolean paying = previous + period <= paidTo && previous + period < end;
            double whilePaying = paying ? basis.lapseOver(period, year, particulars) : 0;
            if (period == 1 && previous < paidTo) {
                Arrays.fill(rates, previous + 1, paidTo + 1, whilePaying);
                previous = paidTo;
            }
            for (; previous + period <= paidTo; previous += period) {
                rates[previous + period] = whilePaying;
            }
            if (previous < anniversary && anniversary < end) {
                rates[anniversary] = basis.lapseOver(anniversary - previous, year, particulars);
            }
        }
        Arrays.fill(rates, end, (end + 11) / 12 * 12 + 1, 0);
        last = end - 1;
        return this;
    }

    /** No lapse happens after this month. */
    public int lastMonth() {
        return last;
    }
}
