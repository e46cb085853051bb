package id.cadangan.contracts.documents;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import id.cadangan.actuarial.Attributes;
import id.cadangan.actuarial.formula.Formula;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A value that is a number or a text, as an attribute and the key of a lookup are. */
final class NumberOrText {
    private static final int MOST_DECIMALS = 40;

    private NumberOrText() {}

    /** In the order of their names, with every number a {@link BigDecimal} in one spelling. */
    static Map<String, Object> canonical(@Nullable Map<String, ?> values) {
        if (values == null || values.isEmpty()) {
            return Map.of();
        }
        Map<String, Object> sorted = new TreeMap<>();
        values.forEach((name, value) -> sorted.put(name, canonical(value)));
        return Collections.unmodifiableMap(sorted);
    }

    static Object canonical(Object value) {
        if (value instanceof BigDecimal decimal) {
            return Canonical.decimal(decimal);
        }
        return value instanceof Number number && Double.isFinite(number.doubleValue())
                ? Canonical.decimal(new BigDecimal(number.toString()))
                : value;
    }

    static Attributes toModel(String field, Map<String, Object> attributes) {
        return attributes.isEmpty() ? Attributes.NONE : Refusals.under(field, () -> Attributes.of(attributes));
    }

    static void checkAttributes(Checks checks, String field, Map<String, Object> attributes) {
        if (attributes.isEmpty() || !checks.size(field, attributes.size(), Limits.ATTRIBUTES)) {
            return;
        }
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        attributes.forEach((name, value) -> {
            String path = field + "." + name;
            checks.name(path, name);
            if (name.isEmpty()) {
                checks.fail(field, "an attribute needs a name");
            } else if (Formula.isBuiltIn(name)) {
                checks.fail(path, "is a built-in name of formulas; choose another");
            } else if (!names.add(name)) {
                checks.fail(path, "stands twice, since letter case does not count");
            }
            String fault = faultIn(value);
            if (fault != null) {
                checks.fail(path, fault);
            }
        });
    }

    /** What is wrong with a value, or null. */
    static @Nullable String faultIn(Object value) {
        if (value instanceof String text) {
            return text.length() > Limits.TEXT_LENGTH
                    ? "has " + text.length() + " characters; the limit is " + Limits.TEXT_LENGTH
                    : text.chars().anyMatch(Character::isISOControl) ? "must not contain a control character" : null;
        }
        if (value instanceof BigDecimal number) {
            return number.abs().compareTo(Limits.AMOUNT) > 0
                    ? "must be from -" + Limits.AMOUNT + " to " + Limits.AMOUNT
                    : number.scale() > MOST_DECIMALS ? "has more than " + MOST_DECIMALS + " decimal places" : null;
        }
        return "must be a number or a text";
    }

    static final class Reader extends JsonDeserializer<Object> {
        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            if (parser.hasToken(JsonToken.VALUE_STRING)) {
                return context.readValue(parser, String.class);
            }
            if (!parser.currentToken().isNumeric()) {
                throw JsonMappingException.from(parser, "must be a number or a text in quotes");
            }
            return context.readValue(parser, BigDecimal.class);
        }
    }

    /** Reads a list of them. */
    static final class RowReader extends JsonDeserializer<List<Object>> {
        private final Reader entries = new Reader();

        @Override
        public List<Object> deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            if (!parser.isExpectedStartArrayToken()) {
                throw JsonMappingException.from(parser, "must be a list of the row's keys and then its value");
            }
            List<Object> row = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                try {
                    row.add(entries.deserialize(parser, context));
                } catch (JsonMappingException failure) {
                    throw JsonMappingException.wrapWithPath(failure, row, row.size());
                }
            }
            return row;
        }
    }
}
