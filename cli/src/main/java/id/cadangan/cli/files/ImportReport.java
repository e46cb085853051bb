package id.cadangan.cli.files;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ApiProblem;
import id.cadangan.cli.corrections.PreviewText;
import id.cadangan.cli.terminal.TextTable;
import id.cadangan.files.policies.RowError;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An import's result in plain lines. */
final class ImportReport {
    private static final int ERRORS_SHOWN = 20;

    private ImportReport() {}

    static String of(JsonNode result, boolean dryRun) {
        List<String> lines = new ArrayList<>();
        if (dryRun) {
            result.path("howRead").properties().forEach(fact -> describe(fact.getKey(), fact.getValue(), lines));
            result.path("policies").valueStream().limit(3).forEach(policy -> lines.add("read as: " + policy));
        }
        result.path("warnings").forEach(warning -> lines.add("Warning: " + ReadingOptions.withFlags(warning.asText())));
        result.path("errors").valueStream().limit(ERRORS_SHOWN).forEach(error -> lines.add(error(error)));
        long rejected = result.path("rejected").asLong();
        if (rejected > 0 && !dryRun) {
            lines.add("For all rejected rows: cadangan export rejected "
                    + result.path("id").asText() + " -o rejected.csv");
        }
        JsonNode changes = result.path("changes");
        if (changes.isObject()) {
            boolean corrections = result.path("mode").asText().equals("CORRECTIONS");
            lines.add((corrections
                            ? Stream.of("amended", "unchanged")
                            : Stream.of("issued", "amended", "reinstated", "terminated", "unchanged"))
                    .map(kind -> count(changes.path(kind)) + " " + kind)
                    .collect(Collectors.joining(", ", "Against the book: ", ".")));
        }
        if (dryRun && changes.path("needsConfirmation").asBoolean()) {
            lines.add("That ends more than a tenth of the book, so it needs --confirm.");
        }
        String counts = counts(result);
        lines.add(
                dryRun
                        ? counts + " This was a dry run; nothing was changed."
                        : "Import " + result.path("id").asText() + ", " + counts);
        if (result.hasNonNull("failure")) {
            lines.add("Failed: " + result.path("failure").asText());
        }
        return String.join(System.lineSeparator(), lines);
    }

    /** The preview of a list of corrections, with how its columns were read if {@code inFull}. */
    static String ofCorrections(JsonNode preview, boolean inFull) {
        List<String> lines = new ArrayList<>();
        if (inFull) {
            preview.path("howRead").properties().forEach(fact -> describe(fact.getKey(), fact.getValue(), lines));
        }
        lines.add(PreviewText.changes(preview));
        preview.path("warnings")
                .forEach(warning -> lines.add("Warning: " + ReadingOptions.withFlags(warning.asText())));
        preview.path("errors").valueStream().limit(ERRORS_SHOWN).forEach(error -> lines.add(error(error)));
        lines.add(counts(preview));
        return String.join(System.lineSeparator(), lines);
    }

    private static String counts(JsonNode result) {
        return TextTable.count(result.path("rows").asLong(), "row", "rows") + ": " + count(result.path("accepted"))
                + " accepted, " + count(result.path("rejected")) + " rejected.";
    }

    static String refusal(ApiProblem problem) {
        JsonNode errors = problem.document().path("errors");
        if (errors.isEmpty()) {
            return ReadingOptions.withFlags(String.valueOf(problem.getMessage()));
        }
        List<String> lines = new ArrayList<>(List.of("Nothing was imported."));
        for (JsonNode error : errors) {
            String message = error.path("message").asText();
            boolean followsField = !message.isEmpty() && Character.isLowerCase(message.charAt(0));
            lines.add("  " + (followsField ? error.path("field").asText() + " " : "")
                    + ReadingOptions.withFlags(message));
        }
        return String.join(System.lineSeparator(), lines);
    }

    private static void describe(String name, JsonNode fact, List<String> lines) {
        if (fact.isObject()) {
            fact.properties()
                    .forEach(entry -> lines.add(
                            "column " + entry.getKey() + ": " + entry.getValue().asText()));
        } else if (fact.isArray()) {
            fact.forEach(item -> lines.add(name + ": " + item.asText()));
        } else {
            lines.add(name + ": " + fact.asText());
        }
    }

    private static String error(JsonNode error) {
        return new RowError(
                        error.path("sheet").asText(""),
                        error.path("row").asInt(),
                        error.path("column").asText(""),
                        error.path("value").asText(""),
                        error.path("message").asText())
                .toString();
    }

    private static String count(JsonNode number) {
        return String.format(Locale.ROOT, "%,d", number.asLong());
    }
}
