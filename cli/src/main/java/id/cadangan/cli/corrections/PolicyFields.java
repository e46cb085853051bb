package id.cadangan.cli.corrections;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.terminal.TextTable;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.json.Json;
import id.cadangan.files.policies.PolicyColumn;
import id.cadangan.files.policies.PolicyExports;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A policy's fields as text, under the headings of a policy file, so that what is shown can be typed back. */
public final class PolicyFields {
    public static final String ATTRIBUTE = "attributes.";

    private static final Set<PolicyColumn> AMOUNTS = Set.of(PolicyColumn.SUM_ASSURED, PolicyColumn.ANNUAL_PREMIUM);

    private PolicyFields() {}

    public static PolicyDocument document(JsonNode policy) {
        return Json.readStored(policy.toString(), PolicyDocument.class);
    }

    /** Those that have a value, without the id. */
    public static Map<String, String> of(JsonNode json) {
        PolicyDocument policy = document(json);
        List<String> texts = PolicyExports.texts(policy);
        Map<String, String> fields = new LinkedHashMap<>();
        for (PolicyColumn column : PolicyColumn.values()) {
            String text = texts.get(column.ordinal());
            if (column != PolicyColumn.POLICY_ID && !text.isEmpty()) {
                fields.put(column.heading(), AMOUNTS.contains(column) ? TextTable.amount(new BigDecimal(text)) : text);
            }
        }
        PolicyExports.attributeTexts(policy).forEach((name, text) -> fields.put(ATTRIBUTE + name, text));
        return fields;
    }

    /** Such as "LAPSE 2024-03-01, reinstated 2024-06-01"; empty for none. */
    public static String terminations(JsonNode terminations) {
        return terminations
                .valueStream()
                .map(each -> each.path("reason").asText() + " "
                        + each.path("date").asText()
                        + (each.hasNonNull("reinstatedOn")
                                ? ", reinstated " + each.path("reinstatedOn").asText()
                                : ""))
                .collect(Collectors.joining("; "));
    }

    /** An amount of money, to the cent; empty if it is absent. */
    public static String money(JsonNode amount) {
        return amount.isNumber() ? TextTable.amount(amount.decimalValue().setScale(2, RoundingMode.HALF_EVEN)) : "";
    }

    /** The names whose values differ, in the order of the fields. */
    public static List<String> differing(Map<String, String> before, Map<String, String> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(before.get(name), after.get(name)))
                .toList();
    }
}
