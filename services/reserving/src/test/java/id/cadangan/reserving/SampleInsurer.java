package id.cadangan.reserving;

import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Pins;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.book.ModelVersion;
import id.cadangan.valuation.calculation.BuiltInTables;
import id.cadangan.valuation.catalog.Catalog;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** An insurer with one table, one product and two bases, whose assumptions a test may change. */
public final class SampleInsurer {
    public static final LocalDate YEAR_END = LocalDate.of(2026, 12, 31);
    public static final String PRODUCT = "DWIGUNA";
    public static final String TABLE = "TMI-2019";

    private final Catalog catalog = new Catalog();

    public SampleInsurer() {
        storeTable();
        storeBasis("pricing", 0.05, "ani", null);
        storeBasis("statutory", 0.06, "ani", null);
        storeProduct(PRODUCT, "{}");
    }

    public Catalog catalog() {
        return catalog;
    }

    public Pins pins() {
        return catalog.pinsAt(YEAR_END);
    }

    public void storeTable() {
        int version = catalog.tables().history(TABLE).size() + 1;
        catalog.add(new AssumptionEvent.TableChanged(
                TABLE, version, BuiltInTables.all().get(TABLE), "ani", Instant.EPOCH));
    }

    public void storeBasis(String name, double interest, String author, String reason) {
        BasisDocument basis = Json.read(
                "{\"mortality\": {\"table\": \"%s\"}, \"interest\": %s, \"reason\": %s}"
                        .formatted(TABLE, interest, reason == null ? null : Json.writeString(reason)),
                BasisDocument.class);
        int version = catalog.bases().history(name).size() + 1;
        catalog.add(new AssumptionEvent.BasisChanged(name, version, basis, Map.of(TABLE, 1), author, Instant.EPOCH));
    }

    /** Stores an endowment, with the fields of a JSON object in place of its own. */
    public void storeProduct(String code, String changes) {
        ObjectNode product = Json.readStored("""
                {"benefits": [{"type": "DEATH", "ofSumAssured": 1}, {"type": "MATURITY", "ofSumAssured": 1}],
                 "pricingBasis": "pricing", "valuationBasis": "statutory"}""", ObjectNode.class);
        product.setAll(Json.readStored(changes, ObjectNode.class));
        int version = catalog.products().history(code).size() + 1;
        catalog.add(new AssumptionEvent.ProductChanged(
                code, version, Json.read(product, ProductDocument.class), "budi", Instant.EPOCH));
    }

    /** A run of one partition on the assumptions as they stand, and on this build's model. */
    public RunDefinition run(long id, RunDefinition.Trigger trigger) {
        return run(id, trigger, 1, ModelVersion.current());
    }

    public RunDefinition run(long id, RunDefinition.Trigger trigger, int partitions, int model) {
        return new RunDefinition(id, trigger, pins(), partitions, "ani", null, Instant.EPOCH, null, null, null, model);
    }

    /** The state of an endowment after so many events. Its issue year and age follow from its number. */
    public static BookedPolicy policy(int number, int sequence, long sumAssured) {
        PolicyDocument terms = Json.read(
                """
                {"policyId": "P%05d", "product": "%s", "issueDate": "%s-03-17", "lives": [{"sex": "FEMALE", "age": %s}],
                 "sumAssured": %s, "termYears": 20}""".formatted(number, PRODUCT, 2015 + number % 7, 25 + number % 11, sumAssured), PolicyDocument.class);
        return new BookedPolicy(terms, sequence, sequence - 1, 1, BigDecimal.valueOf(sumAssured * 3, 2), List.of());
    }

    /** The state after one more event, a lapse before the year's end. */
    public static BookedPolicy lapsed(BookedPolicy booked) {
        var lapse = new BookedPolicy.Termination(YEAR_END.minusMonths(2), PolicyEvent.Terminated.Reason.LAPSE, null);
        return new BookedPolicy(
                booked.policy(), booked.sequence() + 1, booked.revision(), 1, booked.contractPremium(), List.of(lapse));
    }
}
