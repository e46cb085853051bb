package id.cadangan.actuarial;

import java.math.BigDecimal;
import java.util.Locale;

/** What an attribute, a key of a lookup or a part of a formula is. */
public enum ValueKind {
    NUMBER,
    TEXT,
    /** Not known until the policy is. */
    EITHER;

    /** A name or a text as it is compared, since letter case does not count. */
    public static String folded(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** A number or a text as a formula would write it. */
    public static String inWords(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) && Math.abs(number) < 1e21 && (number == 0 || Math.abs(number) > 1e-12)
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : number.toString();
        }
        return "'" + value + "'";
    }
}
