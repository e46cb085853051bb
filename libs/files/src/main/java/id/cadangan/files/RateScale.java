package id.cadangan.files;

import id.cadangan.tabular.Cell;
import id.cadangan.tabular.spelling.Numerals;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The unit of a column of rates. */
public enum RateScale {
    FRACTION(0, ""),
    PERCENT(2, "%|percent|per ?cent|persen|pct"),
    PER_MILLE(3, "\u2030|per ?mil(le)?\\b|per ?(se)?ribu|per thousand|(?<![\\d.,])1[,. ]?000(?![.,]?\\d)"),
    PER_10000(4, "(?<![\\d.,])10[,. ]?000(?![.,]?\\d)"),
    PER_100000(5, "(?<![\\d.,])100[,. ]?000(?![.,]?\\d)");

    private final int digits;
    private final Pattern words;

    RateScale(int digits, String words) {
        this.digits = digits;
        this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
    }

    /** The unit that a heading names. The % of "qx at 4%" belongs to its number and is none. */
    public static @Nullable RateScale namedIn(String heading) {
        String text = Numerals.plain(heading).replace('_', ' ').replaceAll("\\d ?%", "");
        for (int i = values().length - 1; i > 0; i--) {
            if (values()[i].words.matcher(text).find()) {
                return values()[i];
            }
        }
        return null;
    }

    /** The power of ten that turns a value in this unit into a fraction. */
    public int power() {
        return -digits;
    }

    /** A cell's value as a fraction; one that has its own % sign is a fraction already. */
    public BigDecimal toFraction(BigDecimal value, Cell cell) {
        return Numerals.isScaled(cell) ? value : value.movePointLeft(digits);
    }
}
