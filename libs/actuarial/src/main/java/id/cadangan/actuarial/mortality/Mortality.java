package id.cadangan.actuarial.mortality;

import id.cadangan.actuarial.Require;
import id.cadangan.actuarial.formula.Formula;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A table as a basis uses it.
 *
 * @param table the unadjusted rates
 * @param multiplier scales each rate, capped at 1; a rate of 1 stays 1
 * @param ageShift is added to the age before the table is entered
 * @param multiplierFormula scales each life's rate year by year, on top of {@code multiplier}
 */
public record Mortality(
        MortalityTable table,
        double multiplier,
        int ageShift,
        @Nullable Formula multiplierFormula) {
    /** Checks the adjustments. */
    public Mortality {
        Require.notNegative("multiplier", multiplier);
        Require.between("ageShift", ageShift, -LifeTable.OLDEST_AGE, LifeTable.OLDEST_AGE);
    }

    /** With one multiplier for all lives and years. */
    public Mortality(MortalityTable table, double multiplier, int ageShift) {
        this(table, multiplier, ageShift, null);
    }

    /** A table, unadjusted. */
    public static Mortality of(MortalityTable table) {
        return new Mortality(table, 1, 0);
    }

    /** A law for both sexes, closed at age 120. */
    public static Mortality of(MortalityLaw law) {
        return of(law, MortalityLaw.DEFAULT_LAST_AGE);
    }

    /** A law for both sexes, with q = 1 at {@code lastAge}. */
    public static Mortality of(MortalityLaw law, int lastAge) {
        return of(MortalityTable.unisex(law.table(lastAge)));
    }

    /** A copy with another multiplier. */
    public Mortality withMultiplier(double value) {
        return new Mortality(table, value, ageShift, multiplierFormula);
    }

    /** A copy whose rates a formula scales too. */
    public Mortality withMultiplierFormula(@Nullable Formula value) {
        return new Mortality(table, multiplier, ageShift, value);
    }

    /** A copy with another age shift. */
    public Mortality withAgeShift(int value) {
        return new Mortality(table, multiplier, value, multiplierFormula);
    }

    /**
     * The adjusted rates of a life by policy year, up to the first rate of 1 or else the end of the table. They are
     * before any formula and any rating, which need a policy.
     */
    public double[] ratesFrom(Sex sex, int issueAge) {
        double[] rates = table.of(sex).ratesFrom(issueAge + ageShift);
        for (int year = 0; year < rates.length; year++) {
            rates[year] = rates[year] == 1 ? 1 : Math.min(1, rates[year] * multiplier);
            if (rates[year] == 1) {
                return Arrays.copyOf(rates, year + 1);
            }
        }
        return rates;
    }
}
