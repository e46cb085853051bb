package id.cadangan.actuarial.internal.methods;

import id.cadangan.actuarial.RefusedException;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least premium G that pays for benefits which depend on it: the first zero, upwards from 0, of the shortfall
 * needed(G) − G.
 *
 * <p>Each step goes to where the line through two neighbouring shortfalls meets zero, but at most doubles the premium. Such
 * a step cannot pass a zero of the usual benefits, which are convex in the premium or rise with it in tiers. Where one
 * does, Brent's method closes in.
 */
final class PremiumSearch {
    private static final double RELATIVE_ACCURACY = 1e-13;

    /** A change of sign with more than this share of the premium left over is a jump in a formula, and no solution. */
    private static final double GREATEST_RESIDUE = 1e-9;

    /** Far above any amount that a policy may state. */
    private static final double HIGHEST_PREMIUM = 1e20;

    /** As a share of the premium, the step that measures a slope. A line between points far apart may span a tier's edge. */
    private static final double SHORT_STEP = 1e-5;

    private static final double FIRST_GUESS_OF_COVER = 1e-6;
    private static final int MOST_TRIALS = 1000;

    private final DoubleUnaryOperator needed;
    private long trialsLeft;

    /** Why the formulas had no value at the first premium for which they had none. */
    private @Nullable RefusedException undefined;

    private boolean everDefined;

    /** The function gives the premium that would pay for the benefits of a contract premium. */
    PremiumSearch(DoubleUnaryOperator needed, long mostTrials) {
        this.needed = needed;
        this.trialsLeft = Math.min(mostTrials, MOST_TRIALS);
    }

    /** The premium, or NaN if there is none. Formulas that fail at every premium are refused for their own reason. */
    double first(double sumAssured) {
        double low = 0;
        double atLow = shortfall(0);
        if (atLow == 0) {
            return 0;
        }
        double high = atLow > 0 ? atLow : FIRST_GUESS_OF_COVER * Math.max(1, sumAssured);
        while (high < HIGHEST_PREMIUM) {
            double atHigh = shortfall(high);
            if (Double.isNaN(atLow) && (atHigh < 0 || (atHigh > 0 && low > 0))) {
                // A tariff may begin at a least premium, with a zero between that and this one.
                high = leastDefined(low, high);
                atHigh = shortfall(high);
            }
            double crossing = high - atHigh * (high - low) / (atHigh - atLow);
            if (atHigh == 0 || (Math.abs(crossing - high) <= RELATIVE_ACCURACY * high && isSolution(high, atHigh))) {
                return high;
            }
            if (atLow * atHigh < 0) {
                double between = closeIn(low, high, crossing);
                if (isSolution(between, shortfall(between))) {
                    return between;
                }
            }
            boolean needsSlope = !Double.isNaN(atHigh) && (Double.isNaN(atLow) || high - low > 2 * SHORT_STEP * high);
            low = high;
            atLow = atHigh;
            double reach = needsSlope ? low * (1 + SHORT_STEP) : 2 * low;
            high = crossing > low * (1 + RELATIVE_ACCURACY) ? Math.min(crossing, reach) : reach;
        }
        if (undefined != null && !everDefined) {
            throw undefined;
        }
        return Double.NaN;
    }

    /** Whether the search was given up for its work. */
    boolean tookTooLong() {
        return trialsLeft < 0;
    }

    /** Where the formulas begin to have a value, between a premium at which they have none and one at which they do. */
    private double leastDefined(double without, double with) {
        double low = without;
        double high = with;
        while (high - low > GREATEST_RESIDUE * with) {
            double middle = (low + high) / 2;
            if (Double.isNaN(shortfall(middle))) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double closeIn(double low, double high, double guess) {
        BrentSolver solver = new BrentSolver(RELATIVE_ACCURACY, 0, 0);
        double start = guess > low && guess < high ? guess : (low + high) / 2;
        return solver.solve(Integer.MAX_VALUE, this::definedShortfall, low, high, start);
    }

    private static boolean isSolution(double premium, double shortfall) {
        return Math.abs(shortfall) <= GREATEST_RESIDUE * premium;
    }

    /** NaN at a premium for which a formula has no value, as one that divides by it has none at 0. */
    private double shortfall(double premium) {
        count();
        try {
            double shortfall = needed.applyAsDouble(premium) - premium;
            everDefined = true;
            return shortfall;
        } catch (RefusedException refusal) {
            undefined = undefined == null ? refusal : undefined;
            return Double.NaN;
        }
    }

    private double definedShortfall(double premium) {
        count();
        return needed.applyAsDouble(premium) - premium;
    }

    private void count() {
        if (trialsLeft-- <= 0) {
            throw undefined != null && !everDefined
                    ? undefined
                    : new RefusedException(
                            "product.benefits",
                            "the search for the gross premium takes too long with these formulas; put long lists into a lookup");
        }
    }
}
