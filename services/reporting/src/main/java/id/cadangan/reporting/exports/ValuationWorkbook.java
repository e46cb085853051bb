package id.cadangan.reporting.exports;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.contracts.answers.BookTotals;
import id.cadangan.contracts.answers.Movement;
import id.cadangan.contracts.answers.Projection;
import id.cadangan.contracts.answers.Run;
import id.cadangan.contracts.answers.Subtotal;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.json.Json;
import id.cadangan.reporting.rows.Row;
import id.cadangan.tabular.TabularWriter;
import id.cadangan.valuation.catalog.Catalog;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that is reported of one run.
 *
 * @param movements one for each currency; none for a run with no run before it
 */
record ValuationWorkbook(
        Run run,
        BookTotals book,
        Catalog catalog,
        List<Movement> movements,
        List<Projection> projections,
        Iterator<Row> failures) {

    void writeTo(TabularWriter writer) {
        summary(writer);
        facts(writer);
        bases(writer);
        ResultExports.movementSheet(writer, movements);
        ResultExports.movementByProductSheet(writer, movements);
        ResultExports.projectionSheet(writer, projections);
        ResultExports.projectionByProductSheet(writer, projections);
        writer.sheet("Failures", List.of("policyId", "product", "failure"));
        failures.forEachRemaining(
                row -> writer.row(row.policyId(), row.product(), row.figures().failure()));
        if (book.failed() > 0 && !run.rowsKept()) {
            writer.row(
                    null,
                    null,
                    book.failed() + " policies failed. This run's rows are no longer kept; a replay brings them back.");
        }
    }

    private void summary(TabularWriter writer) {
        writer.sheet(
                "Summary",
                List.of(
                        "by",
                        "name",
                        "currency",
                        "policies",
                        "failed",
                        "reserve",
                        "heldReserve",
                        "sumAssured",
                        "contractPremium",
                        "currentPremium"));
        book.totals().forEach(total -> subtotal(writer, "total", null, total));
        book.products().forEach(total -> subtotal(writer, "product", total.product(), total));
        book.methods().forEach(total -> subtotal(writer, "method", total.method(), total));
        book.issueYears().forEach(total -> subtotal(writer, "issue year", total.issueYear(), total));
    }

    private static void subtotal(TabularWriter writer, String by, @Nullable Object name, Subtotal total) {
        writer.row(
                by,
                name,
                total.currency(),
                total.policies(),
                total.failed(),
                total.reserve(),
                total.heldReserve(),
                total.sumAssured(),
                total.contractPremium(),
                total.currentPremium());
    }

    private void facts(TabularWriter writer) {
        writer.sheet("Run", List.of("field", "value"));
        writer.row("run", run.id());
        writer.row("valuationDate", run.valuationDate());
        writer.row("trigger", run.trigger());
        writer.row("author", run.author());
        writer.row("reason", run.reason());
        writer.row("startedAt", run.startedAt());
        writer.row("closedBy", run.closedBy());
        writer.row("fingerprint", run.fingerprint());
        writer.row("policies", book.policies());
        writer.row("valued", book.valued());
        writer.row("failed", book.failed());
        writer.row("notStarted", book.notStarted());
        writer.row("ended", book.ended());
        writer.row("modelVersion", run.modelVersion());
        if (run.replayOf() != null) {
            writer.row("replayOf", run.replayOf());
            writer.row("identical", run.identical());
            writer.row("withinRounding", run.withinRounding());
        }
    }

    private void bases(TabularWriter writer) {
        writer.sheet("Bases", List.of("kind", "name", "version", "field", "value"));
        new TreeMap<>(run.bases()).forEach((name, version) -> {
            AssumptionEvent.BasisChanged stored = catalog.bases().require(name, version);
            BiConsumer<String, Object> row = (field, value) -> writer.row("basis", name, version, field, value);
            flatten("", Json.mapper().valueToTree(stored.basis()), row);
            new TreeMap<>(stored.tables())
                    .forEach((table, tableVersion) -> row.accept("version of table " + table, tableVersion));
            stored.lookups()
                    .forEach((lookup, lookupVersion) -> row.accept("version of lookup " + lookup, lookupVersion));
        });
        new TreeMap<>(run.productVersions()).forEach((code, version) -> {
            JsonNode product = Json.mapper()
                    .valueToTree(catalog.products().require(code, version).product());
            for (String field : List.of("reserveMethod", "reserveFloor", "valuationBasis", "pricingBasis")) {
                flatten(field, product.path(field), (path, value) -> writer.row("product", code, version, path, value));
            }
        });
        if (run.whatIf() != null) {
            flatten(
                    "",
                    Json.mapper().valueToTree(run.whatIf()),
                    (field, value) -> writer.row("what-if", null, null, field, value));
        }
    }

    private static void flatten(String path, JsonNode node, BiConsumer<String, Object> row) {
        if (node.isObject()) {
            node.properties()
                    .forEach(field -> flatten(
                            path.isEmpty() ? field.getKey() : path + "." + field.getKey(), field.getValue(), row));
        } else if (node.isArray()) {
            IntStream.range(0, node.size()).forEach(i -> flatten(path + "[" + i + "]", node.get(i), row));
        } else if (node.isNumber()) {
            row.accept(path, node.doubleValue());
        } else if (node.isValueNode()) {
            row.accept(path, path.endsWith("effectiveFrom") ? LocalDate.parse(node.asText()) : node.asText());
        }
    }
}
