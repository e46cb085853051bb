package id.cadangan.actuarial.internal.evaluate;

import id.cadangan.actuarial.internal.MonthIntegrals;
import id.cadangan.actuarial.internal.resolve.BasisClock;
import id.cadangan.actuarial.internal.resolve.Survival;

/** The values of what is paid during a month, as exact integrals over its survival and its force of interest. */
final class WithinMonth {
    private WithinMonth() {}

    /** The value at the start of a month, which is at an index of the clock, of 1 paid at the moment of an exit. */
    static double exitValue(Survival survival, int month, BasisClock clock, int index) {
        double a = survival.slope(0, month);
        double b = survival.slope(1, month);
        double mu = survival.force(month);
        return integral(a + b + mu, -2 * a * b - mu * (a + b), mu * a * b, mu, clock, index);
    }

    /** The value at the start of a month of 1 a month paid continuously while alive during it. */
    static double continuousValue(Survival survival, int month, BasisClock clock, int index) {
        double a = survival.slope(0, month);
        double b = survival.slope(1, month);
        return integral(1, -(a + b), a * b, survival.force(month), clock, index);
    }

    /** ∫ (c0 + c1·u + c2·u²)·e^(−(μ+δ)u) over the month. */
    private static double integral(double c0, double c1, double c2, double mu, BasisClock clock, int index) {
        if (mu == 0) {
            double[][] moments = clock.moments;
            return c0 * moments[0][index] + c1 * moments[1][index] + c2 * moments[2][index];
        }
        double z = mu + clock.force[index];
        double level = c0 * MonthIntegrals.level(z);
        return c1 == 0 && c2 == 0 ? level : level + c1 * MonthIntegrals.moment(1, z) + c2 * MonthIntegrals.moment(2, z);
    }
}
