package id.cadangan.reporting.movements;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.answers.Movement;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.documents.WhatIf;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.Pins;
import id.cadangan.contracts.json.Json;
import id.cadangan.reporting.Samples;
import id.cadangan.valuation.catalog.Catalog;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PinChangesTest {
    private final Catalog catalog = new Catalog();

    @BeforeEach
    void storeVersions() {
        basis(1, 0.06, 1, "ani", null);
        basis(2, 0.05, 1, "budi", "Rates fell");
        basis(3, 0.05, 2, "citra", "A new table");
        basis(4, 0.06, 1, "budi", "Back again");
        product(1, "\"pricingBasis\": \"a\", \"valuationBasis\": \"a\"");
    }

    @Test
    void aBasisShowsEachFieldThatDiffersWithEveryoneWhoChangedItAndWhy() {
        assertThat(changes(Samples.pins(1), Samples.pins(3))).singleElement().satisfies(change -> {
            assertThat(change)
                    .extracting(
                            Movement.Change::kind,
                            Movement.Change::name,
                            Movement.Change::fromVersion,
                            Movement.Change::toVersion)
                    .containsExactly(Movement.Kind.BASIS, "statutory", 1, 3);
            assertThat(change.authors()).containsExactly("budi", "citra");
            assertThat(change.reasons()).containsExactly("Rates fell", "A new table");
        });
        assertThat(fields(Samples.pins(1), Samples.pins(3)))
                .containsExactly("interest: 0.06 to 0.05", "tables.T: 1 to 2");
    }

    @Test
    void aMovementBackToAnEarlierVersionNamesTheSameAuthors() {
        assertThat(changes(Samples.pins(3), Samples.pins(1)).get(0).authors()).containsExactly("budi", "citra");
    }

    @Test
    void versionsThatSayTheSameAreNoChange() {
        assertThat(changes(Samples.pins(2), Samples.pins(2))).isEmpty();
        assertThat(changes(Samples.pins(1), Samples.pins(4))).isEmpty();
    }

    @Test
    void aWhatIfShowsItsBasisAsAChangeOfTheStoredOneAndItsShocksApart() {
        Pins named = whatIf("{\"bases\": {\"statutory\": \"statutory@2\"}, \"shocks\": {\"lapse\": 1.1}}");
        Pins inPlace = whatIf("{\"bases\": {\"statutory\": {\"mortality\": {\"table\": \"T\"}, \"interest\": 0.06}}}");

        assertThat(changes(Samples.pins(1), named))
                .extracting(Movement.Change::kind)
                .containsExactly(Movement.Kind.BASIS, Movement.Kind.WHAT_IF);
        assertThat(fields(Samples.pins(1), named))
                .containsExactly("interest: 0.06 to 0.05", "shocks.lapse: null to 1.1");
        assertThat(fields(Samples.pins(1), inPlace)).containsExactly("tables.T: 1 to 7");
    }

    @Test
    void aProductShowsOnlyWhatMovesTheReserveOfAPolicyInTheBook() {
        product(2, """
                "name": "New", "currency": "USD", "reserveMethod": "COMMISSIONERS", "reserveFloor": "ZERO",
                "pricingBasis": "b", "valuationBasis": "b"\s""");
        Pins later = new Pins(Samples.YEAR_END, Map.of(), Map.of("TERM", 2), null, Map.of());

        assertThat(changes(Samples.pins(1), later))
                .singleElement()
                .satisfies(change -> assertThat(change.fields())
                        .extracting(field -> field.field().replaceFirst("\\..*", ""))
                        .containsExactly("reserveMethod", "reserveFloor", "valuationBasis"));
    }

    @Test
    void everyFieldOfAProductAndOfThePinsHasBeenConsidered() {
        assertThat(ProductDocument.class.getRecordComponents())
                .extracting(RecordComponent::getName)
                .as("If the new field moves the reserve of a policy in the book, add it to PinChanges.VALUED_BY")
                .containsExactlyInAnyOrder(
                        "name",
                        "currency",
                        "status",
                        "ageBasis",
                        "benefits",
                        "indexLink",
                        "reserveMethod",
                        "reserveFloor",
                        "pricingBasis",
                        "valuationBasis",
                        "premiumPattern",
                        "premiumPatternFormula",
                        "defaults",
                        "lookups");
        assertThat(Pins.class.getRecordComponents())
                .extracting(RecordComponent::getName)
                .as("Compare the new field in PinChanges.all")
                .containsExactlyInAnyOrder("valuationDate", "bases", "products", "whatIf", "tables", "lookups");
    }

    private List<Movement.Change> changes(Pins from, Pins to) {
        return new PinChanges(catalog, from, to).all();
    }

    private Stream<String> fields(Pins from, Pins to) {
        return changes(from, to).stream()
                .flatMap(change -> change.fields().stream())
                .map(field -> field.field() + ": " + field.from() + " to " + field.to());
    }

    private static Pins whatIf(String json) {
        return new Pins(
                Samples.YEAR_END, Map.of("statutory", 1), Map.of(), Json.read(json, WhatIf.class), Map.of("T", 7));
    }

    private void basis(int version, double interest, int table, String author, String reason) {
        Map<String, Object> basis = new HashMap<>(Map.of("mortality", Map.of("table", "T"), "interest", interest));
        basis.put("reason", reason);
        catalog.add(new AssumptionEvent.BasisChanged(
                "statutory",
                version,
                Json.read(Json.write(basis), BasisDocument.class),
                Map.of("T", table),
                author,
                Instant.EPOCH));
    }

    private void product(int version, String fields) {
        String json = "{\"benefits\": [{\"type\": \"DEATH\", \"ofSumAssured\": " + version + "}], " + fields + "}";
        catalog.add(new AssumptionEvent.ProductChanged(
                "TERM", version, Json.read(json, ProductDocument.class), "dewi", Instant.EPOCH));
    }
}
