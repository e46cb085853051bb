package id.cadangan.actuarial.mortality;

import id.cadangan.actuarial.RefusedException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A table by sex. One that lacks a sex refuses lives of that sex.
 *
 * @param male the rates of men
 * @param female the rates of women
 */
public record MortalityTable(
        @Nullable LifeTable male, @Nullable LifeTable female) {
    /** Refuses a table with no rates at all. */
    public MortalityTable {
        if (male == null && female == null) {
            throw new RefusedException("male", "a table needs male, female or unisex rates");
        }
    }

    /** The same rates for both sexes. */
    public static MortalityTable unisex(LifeTable rates) {
        return new MortalityTable(rates, rates);
    }

    /** The rates of one sex. */
    public LifeTable of(Sex sex) {
        LifeTable rates = switch (sex) {
            case MALE -> male;
            case FEMALE -> female;
        };
        if (rates == null) {
            throw new RefusedException("sex", "the table has no " + sex.name().toLowerCase(Locale.ROOT) + " rates");
        }
        return rates;
    }
}
