package id.cadangan.pricing.intake;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a request body that holds one policy event, an array of them, or one on each line. */
public final class PostedEvents<T> {
    private static final int MOST_ERRORS = 100;
    private static final JsonFactory SCANNER = new JsonFactory();

    private final byte[] body;
    private final BiFunction<PolicyEvent, byte[], T> mapping;
    private final List<T> events = new ArrayList<>();
    private final List<FieldError> errors = new ArrayList<>();
    private int place;

    private PostedEvents(byte[] body, BiFunction<PolicyEvent, byte[], T> mapping) {
        this.body = body;
        this.mapping = mapping;
    }

    /**
     * Validates every event, and maps each with its own bytes.
     *
     * @throws InvalidInputException with the faults of each bad event, under its place from 0 unless it stands alone
     */
    public static <T> List<T> read(byte[] body, BiFunction<PolicyEvent, byte[], T> mapping) {
        if (body.length > Limits.BODY_BYTES) {
            throw new InvalidInputException("", "has " + body.length + " bytes; the limit is " + Limits.BODY_BYTES);
        }
        PostedEvents<T> posted = new PostedEvents<>(body, mapping);
        posted.scan();
        if (!posted.errors.isEmpty()) {
            throw new InvalidInputException(posted.errors);
        }
        return posted.events;
    }

    private void scan() {
        boolean array = false;
        try (JsonParser parser = SCANNER.createParser(body)) {
            JsonToken token = parser.nextToken();
            if (token == null) {
                throw new InvalidInputException("", "is empty; a policy event was expected");
            }
            if (parser.currentTokenLocation().getByteOffset() < 0) {
                throw new InvalidInputException("", "must be in UTF-8");
            }
            array = token == JsonToken.START_ARRAY;
            if (array) {
                token = parser.nextToken();
            }
            while (token != null && token != JsonToken.END_ARRAY && errors.size() < MOST_ERRORS) {
                token = take(parser, array);
            }
            if (token == JsonToken.END_ARRAY && parser.nextToken() != null) {
                errors.add(new FieldError("", "has more after the end of its array"));
            }
        } catch (IOException e) {
            // The parser's own words quote the text around the fault, which may be personal data.
            JsonLocation at = e instanceof JsonProcessingException syntax ? syntax.getLocation() : null;
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            errors.add(new FieldError(array || place > 0 ? "[" + place + "]" : "", "is not valid JSON" + where));
        }
    }

    /** Takes the value at the parser, and gives the token after it. */
    private @Nullable JsonToken take(JsonParser parser, boolean array) throws IOException {
        int from = (int) parser.currentTokenLocation().getByteOffset();
        boolean object = parser.isExpectedStartObjectToken();
        parser.skipChildren();
        int to = (int) parser.currentLocation().getByteOffset();
        String field = "[" + place++ + "]";
        try {
            if (!object) {
                throw new InvalidInputException("", "must be an object");
            }
            byte[] item = Arrays.copyOfRange(body, from, to);
            events.add(mapping.apply(PolicyEvent.read(item), item));
        } catch (InvalidInputException e) {
            errors.addAll((!array && place == 1 && isBlankFrom(to) ? e : e.under(field)).errors());
        }
        return parser.nextToken();
    }

    private boolean isBlankFrom(int offset) {
        return IntStream.range(offset, body.length).allMatch(at -> Character.isWhitespace(body[at]));
    }
}
