package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.internal.resolve.ByMonth;
import id.cadangan.actuarial.internal.resolve.FormulaResults;
import id.cadangan.actuarial.internal.resolve.Viewpoint;

/** What a leg pays, by policy month. For instalments it is the yearly total. */
public sealed interface Amounts permits BenefitAmounts, PremiumShare, InitialExpense, RecurringExpense {
    double at(int month, Money money, Viewpoint view);

    /** The first later month in which the amount may be another, or {@link ByMonth#NEVER}. */
    int steadyUntil(int month, Money money);

    /** Whether the amount may change between two anniversaries. */
    boolean changesWithinYears();

    /** The last month before {@code end} in which there may be anything to pay, whatever the sum assured; or −1. */
    default int lastNonZeroBefore(int end, FormulaResults results) {
        return end - 1;
    }

    /** Adds an instalment at {@code first}, and at each later due month before {@code end}, to an array by month. */
    default void addInstalments(double[] due, int first, int end, Frequency frequency, Money money, Viewpoint view) {
        int period = frequency.monthsPerPeriod();
        double share = 1.0 / frequency.periodsPerYear();
        int month = first;
        while (month < end) {
            double instalment = share * at(month, money, view);
            int until = Math.min(end, steadyUntil(month, money));
            if (instalment == 0) {
                month = Timing.Instalments.firstDueFrom(until, period);
            } else if (period == 1) {
                // A loop with a constant step is unrolled and loses its range checks, which tells for monthly payments.
                for (int each = month; each < until; each++) {
                    due[each] += instalment;
                }
                month = until;
            } else {
                for (; month < until; month += period) {
                    due[month] += instalment;
                }
            }
        }
    }
}
