package id.cadangan.contracts.documents;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** Takes a policy event out of a CloudEvents 1.0 envelope in structured mode. */
final class Envelope {
    private static final List<String> TYPES = List.of(
            PolicyEvent.Issued.TYPE,
            PolicyEvent.Amended.TYPE,
            PolicyEvent.LifeDied.TYPE,
            PolicyEvent.Terminated.TYPE,
            PolicyEvent.Reinstated.TYPE,
            PolicyEvent.Retracted.TYPE);

    private Envelope() {}

    /** The event inside; empty if the bytes are no envelope. */
    static Optional<PolicyEvent> open(byte[] json) {
        JsonNode envelope;
        try {
            envelope = Json.tree(json);
        } catch (InvalidInputException notJson) {
            return Optional.empty();
        }
        return envelope.has("specversion") ? Optional.of(eventIn(envelope)) : Optional.empty();
    }

    private static PolicyEvent eventIn(JsonNode envelope) {
        if (!envelope.path("specversion").asText().equals("1.0")) {
            throw new InvalidInputException("specversion", "must be \"1.0\", the version of CloudEvents that is read");
        }
        String contentType = envelope.path("datacontenttype").asText("application/json");
        if (!contentType.matches("(?i)[^/]+/([^;]*\\+)?json\\s*(;.*)?")) {
            throw new InvalidInputException("datacontenttype", "must be JSON, such as application/json");
        }
        if (envelope.hasNonNull("data") && envelope.hasNonNull("data_base64")) {
            throw new InvalidInputException("data_base64", "cannot be given beside data");
        }
        String field = envelope.hasNonNull("data_base64") ? "data_base64" : "data";
        try {
            return Json.read(completed(dataOf(envelope), envelope), PolicyEvent.class);
        } catch (InvalidInputException e) {
            throw e.under(field);
        }
    }

    private static ObjectNode dataOf(JsonNode envelope) {
        JsonNode data = envelope.path("data");
        if (envelope.hasNonNull("data_base64")) {
            data = Json.tree(decoded(envelope.path("data_base64").asText()));
        }
        if (data instanceof ObjectNode event) {
            return event;
        }
        throw new InvalidInputException("", "must be the policy event, as a JSON object");
    }

    private static byte[] decoded(String base64) {
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("", "is not Base64");
        }
    }

    /** The envelope's type and id stand in for the event's own. Its type may have a prefix, as CloudEvents advises. */
    private static ObjectNode completed(ObjectNode event, JsonNode envelope) {
        String outer = envelope.path("type").asText();
        Optional<String> named = TYPES.stream()
                .filter(type -> outer.equals(type) || outer.endsWith("." + type))
                .findFirst();
        if (!event.hasNonNull("type")) {
            event.put(
                    "type",
                    named.orElseThrow(() -> new InvalidInputException(
                            "type",
                            "is required, unless the envelope's type ends in one of " + String.join(", ", TYPES))));
        } else if (named.filter(type -> !type.equals(event.path("type").asText()))
                .isPresent()) {
            throw new InvalidInputException("type", "differs from the envelope's, which is " + named.get());
        }
        if (!event.hasNonNull("eventId") && envelope.path("id").isTextual()) {
            event.set("eventId", envelope.path("id"));
        }
        return event;
    }
}
