package id.cadangan.cli.policies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.ApiProblem;
import id.cadangan.cli.client.Listing;
import id.cadangan.cli.client.QueryString;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.json.Json;
import java.time.LocalDate;
import java.util.Base64;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A policy's events, and those that wait for something among the rejections.
 *
 * @param answer of {@code /history}; with no events for a policy that has only waiting ones
 */
record History(ObjectNode answer, ArrayNode waiting) {
    static History of(ApiClient api, String id) {
        ArrayNode waiting = Listing.all(
                        api,
                        "/rejections",
                        new QueryString().with("policyId", id).flag("waiting", true))
                .items();
        try {
            return new History((ObjectNode) api.get("/policies/" + ApiClient.encode(id) + "/history"), waiting);
        } catch (ApiProblem problem) {
            if (problem.status() != 404 || waiting.isEmpty()) {
                throw problem;
            }
            ObjectNode none = Json.mapper().createObjectNode().put("policyId", id);
            none.putArray("events");
            return new History(none, waiting);
        }
    }

    /** The issue and the amendments that stood just before the event with that number. */
    Stream<JsonNode> termsBefore(int sequence) {
        return answer.path("events")
                .valueStream()
                .filter(event -> event.hasNonNull("policy") && !event.has("retracts"))
                .filter(event -> event.path("sequence").asInt() < sequence
                        && event.path("retractedBy").asInt(sequence) >= sequence);
    }

    /** Of those, the one that held on a day; with no day, from the issue. */
    Optional<JsonNode> termsOn(@Nullable LocalDate day, int sequence) {
        return termsBefore(sequence)
                .filter(event -> {
                    LocalDate start = effectiveDate(event.path("event"));
                    return start == null || (day != null && !start.isAfter(day));
                })
                .max(Comparator.comparingInt(event -> event.path("revision").asInt()));
    }

    static @Nullable LocalDate effectiveDate(JsonNode terms) {
        return terms.hasNonNull("effectiveDate")
                ? LocalDate.parse(terms.path("effectiveDate").asText())
                : null;
    }

    /** The event of a rejection, out of any envelope that it came in. */
    static JsonNode eventOf(JsonNode rejection) {
        byte[] sent = Base64.getDecoder().decode(rejection.path("bytes").asText());
        return Json.tree(Json.write(PolicyEvent.read(sent)));
    }
}
