package id.cadangan.actuarial.internal;

import org.hipparchus.special.Erf;

/**
 * The normal distribution function, as a Taylor step from the nearest of a table of Hipparchus's values. A book asks
 * for it some eighty times per index-linked policy, which is too often for a continued fraction.
 */
public final class StandardNormal {
    private static final int NODES_PER_UNIT = 32;
    private static final int LIMIT = 9;
    private static final int TERMS = 8;

    /** For each node from 0 down to −9, the Taylor coefficients of Φ. */
    private static final double[][] TAYLOR = new double[LIMIT * NODES_PER_UNIT + 1][TERMS];

    static {
        for (int node = 0; node < TAYLOR.length; node++) {
            double x = -(double) node / NODES_PER_UNIT;
            double[] terms = TAYLOR[node];
            terms[0] = Erf.erfc(-x / StrictMath.sqrt(2)) / 2;
            terms[1] = StrictMath.exp(-x * x / 2) / StrictMath.sqrt(2 * StrictMath.PI);
            // From Φ'' = −x·Φ'.
            for (int n = 2; n < TERMS; n++) {
                terms[n] = -(x * (n - 1) * terms[n - 1] + (n - 2) * terms[n - 2]) / (n * (n - 1));
            }
        }
    }

    private StandardNormal() {}

    public static double cumulative(double x) {
        double lower = lowerTail(Math.abs(x));
        return x > 0 ? 1 - lower : lower;
    }

    private static double lowerTail(double distance) {
        if (distance > LIMIT) {
            return 0;
        }
        int node = (int) (distance * NODES_PER_UNIT + 0.5);
        double step = (double) node / NODES_PER_UNIT - distance;
        double[] terms = TAYLOR[node];
        double sum = 0;
        for (int n = TERMS - 1; n >= 0; n--) {
            sum = sum * step + terms[n];
        }
        return sum;
    }
}
