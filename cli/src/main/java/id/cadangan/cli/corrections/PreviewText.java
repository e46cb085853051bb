package id.cadangan.cli.corrections;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.terminal.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A preview in plain lines: what changes, field by field, with the premium and the reserve. */
public final class PreviewText {
    private static final int SHOWN = 10;
    private static final String PREMIUM = "contract premium";
    private static final String RESERVE = "reserve";
    private static final String NONE = "-";

    private PreviewText() {}

    /** The changes, the refusals and the warnings. */
    public static String of(JsonNode preview) {
        List<String> lines = new ArrayList<>(List.of(changes(preview)));
        preview.path("refusals")
                .valueStream()
                .limit(SHOWN)
                .forEach(refusal -> lines.add("Refused: " + refusal(refusal)));
        if (preview.path("refused").asLong() > SHOWN) {
            lines.add(
                    TextTable.count(preview.path("refused").asLong(), "event", "events") + " would be refused in all.");
        }
        preview.path("warnings").forEach(warning -> lines.add("Warning: " + warning.asText()));
        return String.join(System.lineSeparator(), lines);
    }

    private static String refusal(JsonNode refusal) {
        return refusal.path("policyId").asText() + ": "
                + refusal.path("message").asText() + " (" + refusal.path("code").asText() + ")";
    }

    /** The first few policies, and how many there are. */
    public static String changes(JsonNode preview) {
        long policies = preview.path("policies").asLong();
        if (policies == 0) {
            return "No policy would change.";
        }
        String count = TextTable.count(policies, "policy", "policies") + " would change";
        List<JsonNode> examples =
                preview.path("examples").valueStream().limit(SHOWN).toList();
        if (examples.isEmpty()) {
            return count + ". Only a token that may read the book is shown how.";
        }
        TextTable table = new TextTable(2).row("Policy", "Field", "Before", "After");
        examples.forEach(example -> addRows(table, example));
        return table + count + (policies > examples.size() ? ", of which these are " + examples.size() : "")
                + ". Status and reserve are at " + preview.path("valuationDate").asText() + ".";
    }

    private static void addRows(TextTable table, JsonNode example) {
        Map<String, String> before = fields(example.path("before"));
        Map<String, String> after = fields(example.path("after"));
        // Of a policy that enters or leaves the book every field differs, and a few say enough.
        List<String> names = new ArrayList<>(
                before.isEmpty() || after.isEmpty()
                        ? List.of("status", "product", "sum_assured")
                        : PolicyFields.differing(before, after));
        names.removeAll(List.of(PREMIUM, RESERVE));
        names.addAll(List.of(PREMIUM, RESERVE));
        String id = example.path("policyId").asText();
        for (String name : names) {
            String absent = name.equals("status") ? "not in the book" : NONE;
            table.row(id, name, before.getOrDefault(name, absent), after.getOrDefault(name, absent));
            id = "";
        }
    }

    private static Map<String, String> fields(JsonNode state) {
        if (!state.isObject()) {
            return Map.of();
        }
        Map<String, String> fields = PolicyFields.of(state.path("policy"));
        String currency = state.path("currency").asText() + " ";
        fields.put("terms hold from", state.path("effectiveDate").asText("issue"));
        fields.put("product version", state.path("productVersion").asText());
        fields.put("terminations", PolicyFields.terminations(state.path("terminations")));
        fields.put("status", state.path("status").asText());
        fields.put(PREMIUM, currency + PolicyFields.money(state.path("contractPremium")));
        fields.put(RESERVE, currency + PolicyFields.money(state.path("reserve")));
        fields.values().removeIf(String::isEmpty);
        return fields;
    }
}
