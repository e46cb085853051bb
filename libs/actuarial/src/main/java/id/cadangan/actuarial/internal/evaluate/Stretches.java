package id.cadangan.actuarial.internal.evaluate;

import id.cadangan.actuarial.internal.flows.LegGroup;
import id.cadangan.actuarial.internal.resolve.BasisClock;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.Survival;

/**
 * The months that are left of a policy, cut into stretches in which a group's amounts on exit and on lapse stay the same
 * and which lie within one year of the run-off; with the exits and lapses expected in each. A buffer.
 */
final class Stretches {
    /** Stretch s runs from {@code bounds[s]} up to {@code bounds[s + 1]}. */
    final int[] bounds = new int[BasisClock.MONTHS + 1];

    /** The year of the run-off. */
    final int[] years = new int[BasisClock.MONTHS];

    final double[] exits = new double[BasisClock.MONTHS];
    final double[] lapses = new double[BasisClock.MONTHS];
    int count;

    /** Cuts the months from {@code month} up to {@code end}, given the probability of being in force at each. */
    void cut(LegGroup group, Survival survival, double[] inForce, LapseRates lapseRates, int month, int end) {
        double[] p = survival.monthly;
        boolean paysOnExit = group.onExit.length > 0;
        boolean paysOnLapse = group.onLapse.length > 0;
        int stretch = 0;
        int year = 0;
        for (int t = month; t < end; stretch++) {
            int yearEnd = month + 12 * year + 12;
            int stop = Math.min(Math.min(end, yearEnd), group.stretchEnd(t));
            bounds[stretch] = t;
            years[stretch] = year;
            exits[stretch] = paysOnExit ? exited(inForce, p, t, stop) : 0;
            lapses[stretch] = paysOnLapse ? lapsed(inForce, p, lapseRates.rates, t, stop) : 0;
            t = stop;
            year += stop == yearEnd ? 1 : 0;
        }
        bounds[stretch] = end;
        count = stretch;
    }

    /** How many of the stretches begin before a month. */
    int beginningBefore(int month) {
        int found = bounds[0] < month ? count : 0;
        while (found > 0 && bounds[found - 1] >= month) {
            found--;
        }
        return found;
    }

    private static double exited(double[] inForce, double[] p, int from, int to) {
        double sum = 0;
        for (int t = from; t < to; t++) {
            sum += inForce[t] - inForce[t] * p[t];
        }
        return sum;
    }

    private static double lapsed(double[] inForce, double[] p, double[] lapse, int from, int to) {
        double sum = 0;
        for (int t = from; t < to; t++) {
            sum += inForce[t] * p[t] * lapse[t + 1];
        }
        return sum;
    }
}
