package id.cadangan.cli.policies;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.corrections.PolicyFields;
import id.cadangan.cli.terminal.TextTable;
import id.cadangan.contracts.documents.PolicyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A policy's history in plain lines. */
final class HistoryText {
    private HistoryText() {}

    static String of(History history) {
        TextTable table = new TextTable(6).row("No", "Recorded", "By", "Event", "Date", "What");
        Map<String, String> terms = Map.of();
        for (JsonNode event : history.answer().path("events")) {
            List<String> facts = new ArrayList<>();
            if (event.path("retracted").asBoolean()) {
                facts.add("TAKEN BACK by no " + event.path("retractedBy").asText());
            }
            if (event.hasNonNull("revision") && event.path("revision").asInt() > 0) {
                facts.add((event.path("correction").asBoolean() ? "correction, revision " : "revision ")
                        + event.path("revision").asText());
            }
            if (event.hasNonNull("policy") && !event.has("retracts")) {
                Map<String, String> stated = PolicyFields.of(event.path("policy"));
                boolean issue = event.path("type").asText().equals(PolicyEvent.Issued.TYPE);
                facts.add(
                        issue
                                ? stated.get("product") + ", sum_assured " + stated.get("sum_assured")
                                : differences(terms, stated));
                terms = isTakenBackBeforeNextTerms(event, history) ? terms : stated;
            }
            addFacts(event, facts);
            table.row(
                    event.path("sequence").asText(),
                    event.at("/origin/receivedAt").asText().replaceFirst("T.*", ""),
                    event.at("/origin/author").asText(""),
                    event.path("type").asText(),
                    event.path("date").asText(""),
                    String.join("; ", facts));
        }
        String events = history.answer().path("events").isEmpty()
                ? "The policy is not in the book." + System.lineSeparator()
                : table.toString();
        return history.waiting().isEmpty() ? events : events + System.lineSeparator() + waiting(history.waiting());
    }

    /** Then the next amendment was made to the terms before this one. */
    private static boolean isTakenBackBeforeNextTerms(JsonNode event, History history) {
        int sequence = event.path("sequence").asInt();
        return event.hasNonNull("retractedBy")
                && history.answer()
                        .path("events")
                        .valueStream()
                        .filter(other -> other.hasNonNull("policy") && !other.has("retracts"))
                        .mapToInt(other -> other.path("sequence").asInt())
                        .noneMatch(other -> other > sequence
                                && other < event.path("retractedBy").asInt());
    }

    private static void addFacts(JsonNode event, List<String> facts) {
        if (event.hasNonNull("retracts")) {
            facts.add("takes back no " + event.path("retracts").asText());
        }
        if (event.hasNonNull("life")) {
            facts.add("life " + event.path("life").asText());
        }
        if (event.path("type").asText().equals("product-corrected")) {
            facts.add("to version " + event.path("productVersion").asText());
        }
        if (event.hasNonNull("reason")) {
            facts.add(event.path("reason").asText());
        }
        if (event.path("origin").hasNonNull("importId")) {
            facts.add("import " + event.at("/origin/importId").asText());
        }
    }

    private static String waiting(JsonNode rejections) {
        TextTable table = new TextTable(4).row("Waiting", "Event", "Date", "Why");
        for (JsonNode rejection : rejections) {
            JsonNode event = History.eventOf(rejection);
            table.row(
                    rejection.path("id").asText(),
                    event.path("type").asText(),
                    event.path("date").asText(""),
                    rejection.path("message").asText());
        }
        return table.toString();
    }

    static String differences(Map<String, String> before, Map<String, String> after) {
        List<String> names = PolicyFields.differing(before, after);
        return names.isEmpty()
                ? "the same terms"
                : names.stream()
                        .map(name -> name + " " + after.getOrDefault(name, "cleared"))
                        .collect(Collectors.joining(", "));
    }
}
