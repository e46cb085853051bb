package id.cadangan.actuarial.internal;

/** ∫ u^k·e^(−zu) du from 0 to 1, accurate as z goes to 0: all that payments within a month need. */
public final class MonthIntegrals {
    private static final double SMALL = 0.05;
    private static final int SERIES_TERMS = 20;

    private MonthIntegrals() {}

    /** The integral for k = 0. */
    public static double level(double z) {
        if (Math.abs(z) >= SMALL) {
            return -StrictMath.expm1(-z) / z;
        }
        double tail = 1.0 / 120 - z * (1.0 / 720 - z * (1.0 / 5040 - z * (1.0 / 40320 - z * (1.0 / 362880))));
        return 1 - z * (1.0 / 2 - z * (1.0 / 6 - z * (1.0 / 24 - z * tail)));
    }

    public static double moment(int k, double z) {
        if (k == 0) {
            return level(z);
        }
        if (Math.abs(z) >= 1) {
            return (k * moment(k - 1, z) - StrictMath.exp(-z)) / z;
        }
        double sum = 0;
        double term = 1;
        for (int i = 0; i < SERIES_TERMS; i++) {
            sum += term / (i + k + 1);
            term *= -z / (i + 1);
        }
        return sum;
    }
}
