package id.cadangan.contracts.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The one way in and out of JSON. Every method is safe to call from many threads. */
public final class Json {
    private static final ObjectMapper STORED = configure(new JsonMapper());

    private static final ObjectMapper STRICT = JsonMapper.builder(JsonFactory.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Limits.JSON_DEPTH)
                            .maxNumberLength(Limits.NUMBER_LENGTH)
                            .maxNameLength(Limits.STRING_LENGTH)
                            .maxTokenCount(Limits.JSON_TOKENS)
                            .build())
                    .build())
            .addModule(new JavaTimeModule())
            .addModule(StrictScalars.module())
            .addModule(FormulaFields.module())
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .build();

    private Json() {}

    /**
     * Reads what a user sent, and validates it if it is {@link Validated}.
     *
     * @throws InvalidInputException for an unknown or repeated field, a value of the wrong kind, or anything else
     *     that would have to be guessed at
     */
    public static <T> T read(byte[] json, Class<T> type) {
        if (json.length > Limits.BODY_BYTES) {
            throw new InvalidInputException("", "has " + json.length + " bytes; the limit is " + Limits.BODY_BYTES);
        }
        try (JsonParser parser = STRICT.createParser(json)) {
            return read(parser, type);
        } catch (IOException e) {
            throw ReadFailures.explain(e, null);
        }
    }

    /** As {@link #read(byte[], Class)}. */
    public static <T> T read(String json, Class<T> type) {
        return read(json.getBytes(StandardCharsets.UTF_8), type);
    }

    /** As {@link #read(byte[], Class)}, for a part of a {@link #tree}. */
    public static <T> T read(JsonNode json, Class<T> type) {
        return read(STRICT.treeAsTokens(json), type);
    }

    /** What a user sent, as a tree with exact decimals, under the same limits as {@link #read(byte[], Class)}. */
    public static JsonNode tree(byte[] json) {
        return read(json, JsonNode.class);
    }

    /** Reads what the platform wrote itself, ignoring the fields that a later version may have added. */
    public static <T> T readStored(byte[] json, Class<T> type) {
        try {
            return STORED.readValue(json, type);
        } catch (IOException e) {
            throw new UncheckedIOException("Not a readable " + type.getSimpleName(), e);
        }
    }

    /** As {@link #readStored(byte[], Class)}. */
    public static <T> T readStored(String json, Class<T> type) {
        return readStored(json.getBytes(StandardCharsets.UTF_8), type);
    }

    /** Compact UTF-8, without nulls. Equal documents give equal bytes. */
    public static byte[] write(Object value) {
        try {
            return STORED.writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@link #write}. */
    public static String writeString(Object value) {
        return new String(write(value), StandardCharsets.UTF_8);
    }

    /** The mapper behind {@link #write} and {@link #readStored}. It is shared: do not configure it. */
    public static ObjectMapper mapper() {
        return STORED;
    }

    /** Makes a framework's own mapper behave as {@link #mapper()} does. */
    public static ObjectMapper configure(ObjectMapper mapper) {
        return mapper.registerModule(new JavaTimeModule())
                .registerModule(FormulaFields.module())
                .registerModule(new SimpleModule("plain-doubles")
                        .addSerializer(Double.class, new PlainDouble())
                        .addSerializer(double.class, new PlainDouble()))
                .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN.mappedFeature())
                // Double.toString gives other digits from Java 19 on; this writer gives the same everywhere.
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER.mappedFeature());
    }

    private static <T> T read(JsonParser parser, Class<T> type) {
        T value;
        try {
            if (parser.nextToken() == null) {
                throw new InvalidInputException("", "is empty; JSON was expected");
            }
            value = STRICT.readValue(parser, type);
            if (parser.nextToken() != null) {
                throw new InvalidInputException("", "has more after the end of its JSON value");
            }
        } catch (InvalidDefinitionException e) {
            throw new IllegalStateException(type.getName() + " cannot be read from JSON", e);
        } catch (IOException | NumberFormatException e) {
            throw ReadFailures.explain(e, parser);
        }
        if (value == null) {
            throw new InvalidInputException("", "must be an object, not null");
        }
        if (value instanceof Validated document) {
            document.validate();
        }
        return value;
    }

    /** Writes 25000000, where the default is 2.5E7. */
    private static final class PlainDouble extends JsonSerializer<Double> {
        @Override
        public void serialize(Double boxed, JsonGenerator out, SerializerProvider provider) throws IOException {
            double value = boxed;
            if (value == Math.rint(value) && Math.abs(value) <= 1e15) {
                out.writeNumber((long) value);
            } else {
                out.writeNumber(value);
            }
        }
    }
}
