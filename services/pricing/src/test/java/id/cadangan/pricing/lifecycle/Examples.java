package id.cadangan.pricing.lifecycle;

import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.PolicyEvent.Terminated.Reason;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.events.AcceptedRevision;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.calculation.BuiltInTables;
import id.cadangan.valuation.catalog.Catalog;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A small catalog and events for the policy {@code P}, for the tests of this module. */
public final class Examples {
    public static final String POLICY_ID = "P";

    private Examples() {}

    /** The basis "pricing" at 4%, the endowments END and END-2, and the joint-life product JOINT. */
    public static Catalog catalog() {
        Catalog catalog = new Catalog();
        catalog.add(new AssumptionEvent.TableChanged(
                "T", 1, BuiltInTables.all().get(BuiltInTables.TMI_2019), "test", Instant.EPOCH));
        addBasis(catalog, 1, "0.04");
        addProduct(catalog, "END", 1, "SINGLE");
        addProduct(catalog, "END-2", 1, "SINGLE");
        addProduct(catalog, "JOINT", 1, "JOINT");
        return catalog;
    }

    /** Adds a version; {@code interest} may be followed by more fields. */
    public static void addBasis(Catalog catalog, int version, String interest) {
        BasisDocument basis =
                Json.read("{\"mortality\": {\"table\": \"T\"}, \"interest\": " + interest + "}", BasisDocument.class);
        catalog.add(new AssumptionEvent.BasisChanged("pricing", version, basis, Map.of("T", 1), "test", Instant.EPOCH));
    }

    /** Adds a version that pays its own number times the sum assured at maturity. */
    public static void addProduct(Catalog catalog, String code, int version, String status) {
        ProductDocument product = Json.read("""
                {"status": "%s", "pricingBasis": "pricing", "valuationBasis": "pricing",
                 "benefits": [{"type": "DEATH", "ofSumAssured": 1}, {"type": "MATURITY", "ofSumAssured": %d}]}
                """.formatted(status, version), ProductDocument.class);
        catalog.add(new AssumptionEvent.ProductChanged(code, version, product, "test", Instant.EPOCH));
    }

    /** A man of 25 on a 25-year endowment of 100,000,000; each change replaces a field, written with single quotes. */
    public static PolicyDocument terms(String... changes) {
        ObjectNode policy = object(
                "'policyId': 'P', 'product': 'END', 'issueDate': '2020-01-01', 'lives': [{'sex': 'MALE', 'age': 25}], 'sumAssured': 100000000, 'termYears': 25");
        Stream.of(changes).forEach(change -> policy.setAll(object(change)));
        return Json.read(policy, PolicyDocument.class);
    }

    public static PolicyEvent issued(String... changes) {
        return new PolicyEvent.Issued(terms(changes), null);
    }

    public static PolicyEvent amended(int revision, String... changes) {
        return new PolicyEvent.Amended(terms(changes), revision, null);
    }

    public static PolicyEvent died(int life, String date) {
        return new PolicyEvent.LifeDied(POLICY_ID, life, LocalDate.parse(date), null);
    }

    public static PolicyEvent terminated(String date, Reason reason) {
        return new PolicyEvent.Terminated(POLICY_ID, LocalDate.parse(date), reason, null);
    }

    public static PolicyEvent reinstated(String date) {
        return new PolicyEvent.Reinstated(POLICY_ID, LocalDate.parse(date), null);
    }

    public static PolicyEvent amendedFrom(String date, int revision, String... changes) {
        return new PolicyEvent.Amended(terms(changes), revision, null).from(LocalDate.parse(date));
    }

    public static PolicyEvent retracted(PolicyEvent event) {
        return new PolicyEvent.Retracted(event, "a slip", null);
    }

    /** A policy that was issued on those terms at a premium of 50, and then had those other events. */
    public static PolicyRecord recordOf(PolicyDocument terms, PolicyEvent... changes) {
        PolicyRecord record = PolicyRecord.EMPTY
                .with(new PolicyEvent.Issued(terms, null))
                .accepting(List.of(new AcceptedRevision(0, 1, new BigDecimal("50.00"), "pricing@1")));
        for (PolicyEvent change : changes) {
            record = record.with(change);
        }
        return record;
    }

    /** Adds a version that pays its own number times the sum assured at maturity, in place of another. */
    public static PolicyEvent correctProduct(Catalog catalog, String code, int version, int corrects) {
        Catalog scratch = new Catalog();
        addProduct(scratch, code, version, "SINGLE");
        catalog.add(new AssumptionEvent.ProductChanged(
                code,
                version,
                scratch.products().require(code, version).product(),
                "test",
                Instant.EPOCH,
                Map.of(),
                corrects,
                null));
        return new PolicyEvent.ProductCorrected(POLICY_ID, code, version, null, null);
    }

    public static Origin origin(long offset) {
        return new Origin(0, offset, Instant.EPOCH, null, null, null);
    }

    private static ObjectNode object(String fields) {
        return (ObjectNode) Json.tree(("{" + fields.replace('\'', '"') + "}").getBytes(StandardCharsets.UTF_8));
    }
}
