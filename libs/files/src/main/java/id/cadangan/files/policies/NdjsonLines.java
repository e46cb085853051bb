package id.cadangan.files.policies;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.tabular.Source;
import id.cadangan.tabular.TextEncoding;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The lines of a file that has a policy's JSON on each. */
final class NdjsonLines {
    private final Source source;
    private final TextEncoding encoding;

    NdjsonLines(Source source, TextEncoding encoding) {
        this.source = source;
        this.encoding = encoding;
    }

    Map<String, Object> howRead() {
        return new TreeMap<>(
                Map.of("format", "NDJSON", "encoding", encoding.charset().name()));
    }

    List<String> warnings() {
        return encoding.guessed()
                ? List.of("The file is not Unicode and was read as windows-1252. If letters look wrong, give encoding.")
                : List.of();
    }

    static List<RowError> errors(int number, @Nullable JsonNode json, List<FieldError> faults) {
        List<RowError> errors = new ArrayList<>();
        for (FieldError fault : faults) {
            String pointer = "/" + fault.field().replaceAll("[.\\[]", "/").replace("]", "");
            errors.add(new RowError(
                    null,
                    number,
                    fault.field(),
                    json == null ? "" : json.at(pointer).asText(),
                    fault.message()));
        }
        return errors;
    }

    static JsonNode tree(String line) {
        if (line.length() > Limits.EVENT_BYTES) {
            throw new InvalidInputException("", "is longer than " + Limits.EVENT_BYTES + " characters");
        }
        if (line.indexOf('\uFFFD') >= 0) {
            throw new InvalidInputException("", "has a byte that does not fit the file's encoding");
        }
        JsonNode json = Json.tree(line.getBytes(StandardCharsets.UTF_8));
        if (!json.has("type")) {
            return json;
        }
        if (!json.path("type").asText().equals(PolicyEvent.Issued.TYPE)
                || !json.path("policy").isObject()) {
            throw new InvalidInputException(
                    "type", "must be policy-issued, with a policy; send other events to /policy-events");
        }
        return json.path("policy");
    }

    /** Keeps only the start of an overlong line, so that a file with no line ends cannot fill the heap. */
    void forEach(ObjIntConsumer<String> action) {
        StringBuilder line = new StringBuilder();
        char[] buffer = new char[1 << 16];
        int number = 1;
        char previous = 0;
        try (Reader reader = encoding.reader(source)) {
            for (int length = reader.read(buffer); length >= 0; length = reader.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    char c = buffer[i];
                    if (c == '\r' || (c == '\n' && previous != '\r')) {
                        pass(line, number++, action);
                    } else if (c != '\n' && line.length() <= Limits.EVENT_BYTES) {
                        line.append(c);
                    }
                    previous = c;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        pass(line, number, action);
    }

    /** Not blank, a comment or a code fence. */
    static boolean hasContent(String line) {
        return !line.isBlank() && !line.startsWith("#") && !line.startsWith("//") && !line.startsWith("```");
    }

    private static void pass(StringBuilder line, int number, ObjIntConsumer<String> action) {
        String text = line.toString();
        line.setLength(0);
        if (hasContent(text)) {
            action.accept(text, number);
        }
    }
}
