package id.cadangan.contracts.documents;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.Validated;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A document given in place, or the name of a stored one: {@code "statutory"} for its newest version, {@code
 * "statutory@3"} for one in particular.
 */
@JsonDeserialize(using = Reference.Reader.class)
public record Reference<T extends Validated>(
        @Nullable T inline, String name, @Nullable Integer version) implements Validated {

    private static final Pattern VERSIONED = Pattern.compile("(.+)@([0-9]{1,9})");

    public static <T extends Validated> Reference<T> to(T inline) {
        return new Reference<>(inline, "", null);
    }

    /** From a name, with or without its version. */
    public static <T extends Validated> Reference<T> named(String text) {
        Matcher versioned = VERSIONED.matcher(text);
        return versioned.matches()
                ? new Reference<>(null, versioned.group(1), Integer.valueOf(versioned.group(2)))
                : new Reference<>(null, text, null);
    }

    @Override
    public void check(Checks checks) {
        if (inline == null) {
            checks.required("", name);
            checks.name("", name);
        }
        checks.nested("", inline);
    }

    /** The name as it is written, with its version if it has one; empty for a document in place. */
    public String text() {
        return version == null ? name : name + "@" + version;
    }

    @JsonValue
    Object json() {
        return inline != null ? inline : text();
    }

    static final class Reader extends JsonDeserializer<Reference<?>> implements ContextualDeserializer {
        private final Class<? extends Validated> document;

        Reader() {
            this(Validated.class);
        }

        private Reader(Class<? extends Validated> document) {
            this.document = document;
        }

        @Override
        public JsonDeserializer<?> createContextual(DeserializationContext context, BeanProperty property) {
            return new Reader(
                    context.getContextualType().containedType(0).getRawClass().asSubclass(Validated.class));
        }

        @Override
        public Reference<?> deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            if (parser.hasToken(JsonToken.VALUE_STRING)) {
                return named(context.readValue(parser, String.class));
            }
            if (!parser.isExpectedStartObjectToken()) {
                throw JsonMappingException.from(parser, "must be an object, or the name of a stored one");
            }
            return to(context.readValue(parser, document));
        }
    }
}
