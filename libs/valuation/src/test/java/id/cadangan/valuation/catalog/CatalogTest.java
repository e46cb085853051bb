package id.cadangan.valuation.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CatalogTest {
    @Test
    void aVersionOfAProductStandsForTheLastOfItsCorrections() {
        ProductDocument product =
                Json.read("{\"benefits\": [{\"type\": \"DEATH\", \"amount\": 1}]}", ProductDocument.class);
        Catalog catalog = new Catalog();
        Map<Integer, Integer> corrects = Map.of(3, 1, 5, 3);
        for (int version = 1; version <= 5; version++) {
            catalog.add(new AssumptionEvent.ProductChanged(
                    "P", version, product, "ayu", Instant.EPOCH, Map.of(), corrects.get(version), null));
        }

        assertThat(IntStream.rangeClosed(1, 5).map(version -> catalog.correctedVersion("P", version)))
                .containsExactly(5, 2, 5, 4, 5);
    }

    @Test
    void keepsEveryKindOfAssumption() throws IOException {
        Catalog catalog = new Catalog();
        List<Class<?>> kinds = new ArrayList<>();
        for (String type : List.of("table-changed", "assumption-changed", "product-changed")) {
            Path sample = Path.of("../../contracts/samples/0.1.0/events/" + type + ".json");
            AssumptionEvent event = (AssumptionEvent) Json.readStored(Files.readAllBytes(sample), PlatformEvent.class);
            catalog.add(event);
            kinds.add(event.getClass());
        }

        var lapses = new LookupDocument(List.of("year"), List.of(), List.of(List.of(1, 0.1)));
        var lookup = new AssumptionEvent.LookupChanged("lapses", 1, lapses, "actuary", Instant.EPOCH);
        catalog.add(lookup);
        kinds.add(lookup.getClass());

        assertThat(List.of(
                        catalog.tables().names(),
                        catalog.lookups().names(),
                        catalog.bases().names(),
                        catalog.products().names()))
                .allSatisfy(names -> assertThat(names).hasSize(1));
        assertThat(kinds)
                .as("Give a new kind of assumption its place in Catalog.add, and a sample here")
                .containsExactlyInAnyOrder(AssumptionEvent.class.getPermittedSubclasses());
    }
}
