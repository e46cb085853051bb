package id.cadangan.valuation.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.events.ArchiveChanged;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.contracts.events.AssumptionEvent.ProductChanged;
import id.cadangan.contracts.json.Json;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchiveTest {
    private static final DocumentName BASIS = DocumentName.basis("b");
    private static final DocumentName PRODUCT = DocumentName.product("P");

    private final Catalog catalog = new Catalog();
    private final Archive archive = catalog.archive();

    @Test
    void anEventThatComesAgainDoesNotUndoALaterOne() {
        ArchiveChanged archived = toggle(BASIS);
        assertThat(archive.names(ArchiveChanged.Kind.BASIS)).containsExactly("b");
        assertThat(archive.holds(DocumentName.table("b"))).isFalse();

        toggle(BASIS);
        archive.add(archived);
        assertThat(archive.holds(BASIS)).isFalse();
    }

    @Test
    void aTableIsInUseWhileAVersionThatStillCountsReadsIt() {
        basis(1, "VOID", null);
        basis(2, "EARLY", null);
        basis(3, "LATE", "\"2027-01-01\"");

        assertThat(archive.usersOf(DocumentName.table("VOID"))).isEmpty();
        assertThat(archive.usersOf(DocumentName.table("EARLY"))).containsExactly(BASIS);
        assertThat(archive.usersOf(DocumentName.table("LATE"))).containsExactly(BASIS);
        toggle(BASIS);
        assertThat(archive.usersOf(DocumentName.table("LATE"))).isEmpty();
    }

    @Test
    void aProductNeedsItsLookupsItsBasesAndTheirTables() {
        basis(1, "T", null);
        catalog.add(new ProductChanged("P", 1, Json.read("""
                {"benefits": [{"type": "DEATH", "amount": "tariff(age)"}], "lookups": {"tariff": "rates@2"},
                 "pricingBasis": "b", "valuationBasis": "b"}""", ProductDocument.class), "ayu", Instant.EPOCH));
        assertThat(archive.usersOf(DocumentName.lookup("rates"))).containsExactly(PRODUCT);
        assertThat(archive.usersOf(BASIS)).containsExactly(PRODUCT);
        assertThat(archive.neededBy(PRODUCT)).isEmpty();

        List<DocumentName> all = List.of(PRODUCT, BASIS, DocumentName.table("T"), DocumentName.lookup("rates"));
        all.forEach(this::toggle);
        toggle(DocumentName.table("OTHER"));
        assertThat(archive.neededBy(PRODUCT)).isEqualTo(all);
    }

    private ArchiveChanged toggle(DocumentName document) {
        ArchiveChanged event = archive.toggle(document, "ayu", Instant.EPOCH);
        archive.add(event);
        return event;
    }

    private void basis(int version, String table, String from) {
        String json = """
                {"mortality": {"table": "%s"}, "interest": 0.05, "effectiveFrom": %s}""".formatted(table, from);
        catalog.add(new BasisChanged(
                "b", version, Json.read(json, BasisDocument.class), Map.of(table, 1), "ayu", Instant.EPOCH));
    }
}
