package id.cadangan.actuarial.contract;

import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import id.cadangan.actuarial.formula.Formula;
import org.jspecify.annotations.Nullable;

/**
 * The size of a benefit: a fixed amount plus a share of the sum assured, both by policy year.
 *
 * @param amount the fixed part
 * @param ofSumAssured the part per unit of sum assured
 * @param formula gives the fixed part month by month, in place of {@code amount}
 */
public record Size(
        ByYear amount, ByYear ofSumAssured, @Nullable Formula formula) {
    /** Exactly the sum assured. */
    public static final Size SUM_ASSURED = shareOfSumAssured(1);

    /** Checks both parts. */
    public Size {
        for (double value : amount.values()) {
            Require.notNegative("amount", value);
        }
        for (double value : ofSumAssured.values()) {
            Require.notNegative("ofSumAssured", value);
        }
        if (formula != null && !amount.isZero()) {
            throw new RefusedException("amount", "is either figures or a formula, not both");
        }
    }

    /** A size without a formula. */
    public Size(ByYear amount, ByYear ofSumAssured) {
        this(amount, ofSumAssured, null);
    }

    /** A share of the sum assured, by policy year. */
    public static Size shareOfSumAssured(double... byYear) {
        return new Size(ByYear.ZERO, ByYear.of(byYear));
    }

    /** A fixed amount, by policy year. */
    public static Size fixed(double... byYear) {
        return new Size(ByYear.of(byYear), ByYear.ZERO);
    }

    /** An amount that a formula gives. */
    public static Size of(Formula formula) {
        return new Size(ByYear.ZERO, ByYear.ZERO, formula);
    }

    /** The last of the first {@code years} policy years in which there may be anything to pay, counted from 0; or −1. */
    public int lastPayingYear(int years) {
        return formula != null
                ? years - 1
                : Math.max(amount.lastNonZeroYear(years), ofSumAssured.lastNonZeroYear(years));
    }

    /**
     * The size in a policy year, counted from 0.
     *
     * @throws RefusedException if it has a formula, which needs a whole policy
     */
    public double at(int year, double sumAssured) {
        if (formula != null) {
            throw new RefusedException("amount", "is a formula, which has a value only for a policy; use a Calculator");
        }
        return amount.at(year) + ofSumAssured.at(year) * sumAssured;
    }
}
