package id.cadangan.actuarial;

import org.jspecify.annotations.Nullable;

/** The range checks that the value types share. Each returns the value, or refuses it by name. */
public final class Require {
    private Require() {}

    /** Not null. */
    public static <T> T present(String field, @Nullable T value) {
        if (value == null) {
            throw new RefusedException(field, "is required");
        }
        return value;
    }

    /** Neither NaN nor infinite. */
    public static double finite(String field, double value) {
        if (!Double.isFinite(value)) {
            throw new RefusedException(field, "must be a finite number");
        }
        return value;
    }

    /** Zero or more. */
    public static double notNegative(String field, double value) {
        if (finite(field, value) < 0) {
            throw new RefusedException(field, "must not be negative, but is " + value);
        }
        return value;
    }

    /** Strictly above a bound. */
    public static double above(String field, double value, int bound) {
        if (finite(field, value) <= bound) {
            throw new RefusedException(field, "must be above " + bound + ", but is " + value);
        }
        return value;
    }

    /** From 0 to 1. */
    public static double probability(String field, double value) {
        if (finite(field, value) < 0 || value > 1) {
            throw new RefusedException(field, "must be a fraction from 0 to 1, but is " + value);
        }
        return value;
    }

    /** From {@code least} to {@code most}, both included. */
    public static int between(String field, int value, int least, int most) {
        if (value < least || value > most) {
            throw new RefusedException(field, "must be from " + least + " to " + most + ", but is " + value);
        }
        return value;
    }
}
