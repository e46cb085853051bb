package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.internal.resolve.ByMonth;

/**
 * One policy's money. A product's legs are shared by its policies, and their amounts are linear in this.
 *
 * @param fixed the weight of fixed amounts: 1, except when values per unit are taken apart
 * @param alpha α, the yearly premium of the first year
 * @param beta β, that of years 2 to {@code modifiedYears}
 * @param level the yearly premium after that
 */
public record Money(double fixed, double sumAssured, double alpha, double beta, int modifiedYears, double level) {
    /** With the same premium in every year. */
    public static Money level(double sumAssured, double premium) {
        return new Money(1, sumAssured, premium, premium, 0, premium);
    }

    double premium(int month) {
        return month >= 12 * modifiedYears ? level : month < 12 ? alpha : beta;
    }

    int premiumSteadyUntil(int month) {
        return month >= 12 * modifiedYears ? ByMonth.NEVER : month < 12 ? 12 : 12 * modifiedYears;
    }
}
