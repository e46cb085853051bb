package id.cadangan.files.policies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.tabular.Cell;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One policy document, or one policy-issued event, on each line. */
final class NdjsonPolicyFile implements PolicyFile {
    private final NdjsonLines lines;
    private final ProductCodes products;
    private long rows;

    NdjsonPolicyFile(NdjsonLines lines, ProductCodes products) {
        this.products = products;
        this.lines = lines;
        lines.forEach((line, number) -> rows++);
    }

    @Override
    public long rows() {
        return rows;
    }

    @Override
    public Map<String, Object> howRead() {
        return lines.howRead();
    }

    @Override
    public List<String> warnings() {
        return lines.warnings();
    }

    @Override
    public List<String> sheets() {
        return List.of("");
    }

    @Override
    public Map<String, String> columns() {
        return Map.of();
    }

    @Override
    public void forEachId(Consumer<String> action) {
        forEach(row -> action.accept(row.policyId()));
    }

    @Override
    public void forEach(Consumer<PolicyRow> action) {
        lines.forEach((line, number) -> action.accept(parse(line, number)));
    }

    private PolicyRow parse(String line, int number) {
        JsonNode json = null;
        List<FieldError> faults;
        try {
            json = NdjsonLines.tree(line);
            if (json instanceof ObjectNode object
                    && (json.path("product").isTextual() || !json.hasNonNull("product"))) {
                object.put(
                        "product", products.of(Cell.ofText(json.path("product").asText(""))));
            }
            PolicyDocument policy = Json.read(json, PolicyDocument.class);
            faults = policy.errorsForBook();
            if (faults.isEmpty()) {
                return PolicyRow.of("", number, policy);
            }
        } catch (InvalidInputException e) {
            faults = e.errors();
        }
        List<RowError> errors = NdjsonLines.errors(number, json, faults);
        boolean identified = json != null
                && json.path("policyId").isTextual()
                && faults.stream().noneMatch(fault -> fault.field().equals("policyId"));
        String id = json != null && identified
                ? RowError.printable(json.path("policyId").asText())
                : "";
        return PolicyRow.unplaced(
                "", number, id.length() > Limits.NAME_LENGTH ? "" : id, errors, RowError.printable(line));
    }

    @Override
    public void close() {
        // Each pass owns its stream.
    }
}
