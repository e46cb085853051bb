package id.cadangan.contracts.answers;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value that is allowed but hardly meant, in a form that a screen can translate and place.
 *
 * @param field its path in the document; empty for the whole document
 * @param value as the document has it; for interest, a yearly rate
 * @param before the value in the version that is replaced
 * @param subject the currency or the other document that it concerns
 * @param message the same as a sentence
 */
public record Doubt(
        String field,
        Kind kind,
        @Nullable Double value,
        @Nullable Double before,
        @Nullable String subject,
        String message) {

    /** Why it is doubted. */
    public enum Kind {
        INTEREST,
        MULTIPLIER,
        TOO_LARGE,
        TOO_SMALL,
        TENFOLD,
        EXPENSE_SCALE,
        CURRENCY,
        NO_BENEFIT,
        ARCHIVED,
        FORMULA
    }

    /** Their sentences, in order. */
    public static List<String> messages(List<Doubt> doubts) {
        return doubts.stream().map(Doubt::message).toList();
    }
}
