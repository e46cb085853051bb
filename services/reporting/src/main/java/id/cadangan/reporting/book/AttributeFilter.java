package id.cadangan.reporting.book;

import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Limits;
import id.cadangan.reporting.rows.Condition;
import id.cadangan.reporting.rows.IdSearch;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the policies whose attribute has a value. Letter case counts in neither, and numbers compare by value.
 *
 * <p>Attributes are stored as {@link #lines}, so that the test is a search for a line.
 */
public record AttributeFilter(String name, String value) {
    /** From the value of {@code attribute}. */
    static AttributeFilter parse(String text) {
        int colon = text.indexOf(':');
        if (colon < 1 || text.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidInputException(
                    "attribute", "must be a name, a colon and a value, such as branch:Medan, not \"" + text + "\"");
        }
        return new AttributeFilter(text.substring(0, colon), text.substring(colon + 1));
    }

    /** Null for none. Names and texts hold no control character, so tabs and line ends can part them. */
    static @Nullable String lines(Map<String, Object> attributes) {
        if (attributes.isEmpty()) {
            return null;
        }
        StringBuilder lines = new StringBuilder();
        attributes.forEach((name, value) -> lines.append(start(name)).append(written(value)));
        return lines.append('\n').toString();
    }

    boolean takes(Map<String, Object> attributes) {
        String lines = lines(attributes);
        return lines != null && wanted().stream().anyMatch(lines::contains);
    }

    /**
     * @param lines SQL for a policy's attributes
     * @param byDefault whether its product gives the value to a policy that lacks the attribute
     */
    Condition on(String lines, Condition byDefault) {
        Condition takes = byDefault.and(Condition.of("coalesce(strpos(" + lines + ", ?), 0) = 0", start(name)));
        for (String line : wanted()) {
            takes = Condition.of("strpos(" + lines + ", ?) > 0", line).or(takes);
        }
        return takes;
    }

    private List<String> wanted() {
        return Stream.<Object>concat(Stream.of(value), number().stream())
                .map(form -> start(name) + written(form) + "\n")
                .toList();
    }

    private Optional<BigDecimal> number() {
        try {
            // No stored number is that long, and stripping the zeros of one with a vast exponent would overflow.
            return Optional.of(new BigDecimal(value))
                    .filter(number -> Math.abs((long) number.scale()) <= Limits.STRING_LENGTH);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static String start(String name) {
        return "\n" + IdSearch.fold(name) + "\t";
    }

    /** A number has a second tab, so that the text "7" is not found as 007. */
    private static String written(Object value) {
        return value instanceof BigDecimal number
                ? "\t" + number.stripTrailingZeros()
                : IdSearch.fold(value.toString());
    }
}
