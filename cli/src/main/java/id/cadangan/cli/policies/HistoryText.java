package id.cadangan.cli.policies;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.corrections.PolicyFields;
import id.cadangan.cli.terminal.TextTable;
import id.cadangan.contracts.documents.PolicyEvent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A policy's history in plain lines. */
final class HistoryText {
    private HistoryText() {}

    static String of(History history) {
        TextTable table = new TextTable(6).row("No", "Recorded", "By", "Event", "Date", "What");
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
                facts.add(terms(event, history));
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

    /** An amendment by what it changed in the terms of its day. */
    private static String terms(JsonNode event, History history) {
        Map<String, String> stated = PolicyFields.of(event.path("policy"));
        LocalDate start = History.effectiveDate(event.path("event"));
        int sequence = event.path("sequence").asInt();
        // A correction issues the terms of each date again, and its first event hides those that the next one mends.
        return history.termsBefore(sequence)
                .filter(earlier -> event.path("correction").asBoolean()
                        && Objects.equals(start, History.effectiveDate(earlier.path("event"))))
                .max(Comparator.comparingInt(earlier -> earlier.path("revision").asInt()))
                .or(() -> history.termsOn(start, sequence))
                .filter(earlier -> event.path("type").asText().equals(PolicyEvent.Amended.TYPE))
                .map(earlier -> differences(PolicyFields.of(earlier.path("policy")), stated))
                .orElse(stated.get("product") + ", sum_assured " + stated.get("sum_assured"));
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
