package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.internal.resolve.ByMonth;
import id.cadangan.actuarial.internal.resolve.FormulaResults;

/**
 * One policy's money. A product's legs are shared by its policies, and their amounts are linear in this.
 *
 * @param fixed the weight of fixed amounts: 1, except when values per unit are taken apart
 * @param alpha α, the yearly premium of the first year
 * @param beta β, that of years 2 to {@code modifiedYears}
 * @param level the yearly premium after that
 * @param results of the policy's formulas, which count as fixed amounts
 */
public record Money(
        double fixed,
        double sumAssured,
        double alpha,
        double beta,
        int modifiedYears,
        double level,
        FormulaResults results) {
    /** With the same premium in every year. */
    public static Money level(double sumAssured, double premium, FormulaResults results) {
        return new Money(1, sumAssured, premium, premium, 0, premium, results);
    }

    /** The same benefits, with another premium in every year. */
    public Money paying(double premium) {
        return level(sumAssured, premium, results);
    }

    double premium(int month) {
        return month >= 12 * modifiedYears ? level : month < 12 ? alpha : beta;
    }

    int premiumSteadyUntil(int month) {
        return month >= 12 * modifiedYears ? ByMonth.NEVER : month < 12 ? 12 : 12 * modifiedYears;
    }
}
