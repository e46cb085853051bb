package id.cadangan.files.policies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.tabular.Cell;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A line with part of a policy. A null changes nothing, since that is how programs write an empty cell.
 *
 * @param stated empty if the line is no JSON object
 * @param faults why the line does not say which policy it is
 */
record NdjsonCorrection(int number, String line, ObjectNode stated, List<FieldError> faults) implements CorrectionRow {
    /** Fields that say one thing in different ways, so that stating one drops the others. */
    private static final List<List<String>> FORMS = List.of(
            List.of("termYears", "termMonths", "termToAge"),
            List.of("premiumYears", "premiumMonths", "premiumToAge"),
            List.of("age", "birthDate"));

    static NdjsonCorrection of(String line, int number, ProductCodes products) {
        ObjectNode stated = Json.mapper().createObjectNode();
        try {
            if (!(NdjsonLines.tree(line) instanceof ObjectNode object)) {
                throw new InvalidInputException("", "must be an object with a policyId");
            }
            stated = object;
        } catch (InvalidInputException e) {
            return new NdjsonCorrection(number, line, stated, e.errors());
        }
        JsonNode product = stated.path("product");
        if (!stated.hasNonNull("product") || (product.isTextual() && !Clearing.isAskedBy(product))) {
            String code = products.of(Cell.ofText(product.asText("")));
            if (!code.isEmpty()) {
                stated.put("product", code);
            }
        }
        JsonNode id = stated.path("policyId");
        var checks = new Checks();
        if (id.isTextual()) {
            checks.required("policyId", id.asText().strip());
            checks.name("policyId", id.asText());
        } else {
            checks.fail("policyId", stated.hasNonNull("policyId") ? "must be a text in quotes" : "is required");
        }
        return new NdjsonCorrection(number, line, stated, checks.errors());
    }

    boolean isOnlyAnId() {
        return faults.isEmpty()
                && stated.valueStream().filter(value -> !value.isNull()).count() == 1;
    }

    boolean hasNull() {
        return hasNull(stated);
    }

    private static boolean hasNull(JsonNode json) {
        return json.isNull() || json.valueStream().anyMatch(NdjsonCorrection::hasNull);
    }

    @Override
    public String policyId() {
        return faults.isEmpty() ? Normalizer.normalize(stated.path("policyId").asText(), Normalizer.Form.NFC) : "";
    }

    @Override
    public PolicyRow applyTo(PolicyDocument booked) {
        if (!faults.isEmpty()) {
            return refused(faults);
        }
        ObjectNode terms = (ObjectNode) Json.tree(Json.write(booked));
        merge(terms, stated);
        try {
            PolicyDocument policy = Json.read(terms, PolicyDocument.class);
            List<FieldError> errors = policy.errorsForBook();
            return errors.isEmpty() ? PolicyRow.of("", number, policy) : refused(errors);
        } catch (InvalidInputException e) {
            return refused(e.errors());
        }
    }

    /** A cleared field becomes a null rather than going, so that the strict reader still refuses a misspelt one. */
    private static void merge(ObjectNode terms, JsonNode changes) {
        FORMS.stream()
                .filter(forms -> forms.stream().anyMatch(changes::hasNonNull))
                .forEach(terms::remove);
        for (Map.Entry<String, JsonNode> change : changes.properties()) {
            String name = change.getKey();
            JsonNode value = change.getValue();
            if (name.equals("lives") && value.isArray()) {
                mergeLives(terms.withArrayProperty(name), value);
            } else if (name.equals("attributes") && value.isObject()) {
                mergeAttributes(terms.withObjectProperty(name), value);
            } else if (Clearing.isAskedBy(value)) {
                terms.putNull(name);
            } else if (!value.isNull()) {
                terms.set(name, value);
            }
        }
    }

    private static void mergeLives(ArrayNode lives, JsonNode changes) {
        for (int place = 0; place < changes.size(); place++) {
            JsonNode change = changes.get(place);
            if (change.isObject()) {
                merge(lives.get(place) instanceof ObjectNode life ? life : lives.addObject(), change);
            } else if (place == 1 && changes.size() == 2 && Clearing.isAskedBy(change)) {
                lives.remove(place);
            } else if (!change.isNull()) {
                // The strict reader says what is wrong with it.
                lives.remove(place);
                lives.insert(place, change);
            }
        }
    }

    private static void mergeAttributes(ObjectNode attributes, JsonNode changes) {
        for (Map.Entry<String, JsonNode> change : changes.properties()) {
            String name = attributes
                    .propertyStream()
                    .map(Map.Entry::getKey)
                    .filter(change.getKey()::equalsIgnoreCase)
                    .findFirst()
                    .orElse(change.getKey());
            if (Clearing.isAskedBy(change.getValue())) {
                attributes.remove(name);
            } else if (!change.getValue().isNull()) {
                attributes.set(name, change.getValue());
            }
        }
    }

    @Override
    public PolicyRow refused(List<FieldError> causes) {
        List<String> mendable = ColumnMap.ALL.stream().map(this::cell).toList();
        Map<String, String> attributes = new TreeMap<>();
        stated.path("attributes").properties().forEach(attribute -> {
            JsonNode value = attribute.getValue();
            attributes.put(
                    RowError.printable(attribute.getKey()),
                    value.isTextual() && !Clearing.isAskedBy(value)
                            ? PolicyExports.attributeText(value.asText())
                            : text(value));
        });
        List<RowError> errors = NdjsonLines.errors(number, stated, faults.isEmpty() ? causes : faults);
        return new PolicyRow("", number, policyId(), null, errors, mendable, RowError.printable(line), attributes);
    }

    private String cell(PolicyColumn column) {
        boolean removesLife = column == PolicyColumn.SEX_2 && Clearing.isAskedBy(stated.at("/lives/1"));
        return removesLife ? CorrectionFile.CLEAR : text(stated.at(column.pointer()));
    }

    private static String text(JsonNode value) {
        // 1e999999999 must not be spelled out.
        boolean plain = value.isNumber() && Math.abs((long) value.decimalValue().scale()) <= Limits.NUMBER_LENGTH;
        return PolicyExports.text(plain ? value.decimalValue() : value.asText(""));
    }
}
