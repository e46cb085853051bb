package id.cadangan.mortality.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.contracts.events.AssumptionEvent.LookupChanged;
import id.cadangan.contracts.events.AssumptionEvent.TableChanged;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.calculation.BuiltInTables;
import id.cadangan.valuation.catalog.Catalog;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReissueTest {
    private static final TableChanged NEW_TABLE =
            new TableChanged("A", 2, BuiltInTables.all().get(BuiltInTables.TMI_2019), "ayu", Instant.EPOCH);

    @Test
    void issuesOnlyTheNewestWhereNoVersionHasADate() {
        assertThat(Reissue.of(List.of(version(1, "A", null), version(2, "A", null)), NEW_TABLE))
                .singleElement()
                .satisfies(issued -> {
                    assertThat(issued.version()).isEqualTo(3);
                    assertThat(issued.tables()).isEqualTo(Map.of("A", 2));
                    assertThat(issued.author()).isEqualTo("ayu");
                    assertThat(issued.basis().reason())
                            .isEqualTo("Version 2 issued again for version 2 of the table A");
                });
    }

    @Test
    void aNewLookupReachesABasisUnlessThatNamesAVersion() {
        var lapses = new LookupDocument(List.of("year"), List.of("year"), List.of(List.of(1, 0.1)));
        var lookup = new LookupChanged("lapses", 3, lapses, "ayu", Instant.EPOCH);
        Function<String, List<BasisChanged>> reading = written -> List.of(new BasisChanged(
                "b",
                1,
                version(1, "A", null).basis(),
                Map.of("A", 1),
                "budi",
                Instant.EPOCH,
                null,
                Map.of(written, 2)));

        assertThat(Reissue.of(reading.apply("lapses"), lookup)).singleElement().satisfies(issued -> {
            assertThat(issued.lookups()).isEqualTo(Map.of("lapses", 3));
            assertThat(issued.tables()).isEqualTo(Map.of("A", 1));
            assertThat(issued.basis().reason()).isEqualTo("Version 1 issued again for version 3 of the lookup lapses");
        });
        assertThat(Reissue.of(reading.apply("lapses@2"), lookup)).isEmpty();
        assertThat(Reissue.of(reading.apply("lapses"), NEW_TABLE).get(0).lookups())
                .isEqualTo(Map.of("lapses", 2));
    }

    @Test
    void leavesABasisThatNoLongerReadsTheTable() {
        assertThat(Reissue.of(List.of(version(1, "A", 2020), version(2, "B", 2019)), NEW_TABLE))
                .isEmpty();
    }

    @Test
    void everyDateKeepsItsAssumptionsOnTheNewTable() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed * 7919L);
            List<BasisChanged> history = IntStream.rangeClosed(1, 1 + random.nextInt(6))
                    .mapToObj(number -> version(
                            number,
                            random.nextBoolean() ? "A" : "B",
                            number == 1 || random.nextInt(6) == 0 ? null : 2020 + random.nextInt(5)))
                    .toList();
            Catalog before = catalogOf(history);
            Catalog after = catalogOf(history);
            Reissue.of(history, NEW_TABLE).forEach(after::add);

            for (int year = 2019; year <= 2025; year++) {
                BasisChanged was = before.basisAt("b", LocalDate.of(year, 6, 1));
                BasisChanged is = after.basisAt("b", LocalDate.of(year, 6, 1));
                assertThat(Reissue.withReason(is.basis(), null))
                        .as("seed %d", seed)
                        .isEqualTo(was.basis());
                assertThat(is.tables()).isEqualTo(was.tables().containsKey("A") ? Map.of("A", 2) : was.tables());
            }
            assertThat(after.bases().newest().get(0).basis().interest())
                    .isEqualTo(before.bases().newest().get(0).basis().interest());
        }
    }

    @Test
    void aReaderThatHasOnlyPartOfAReissueDoesNotUseIt() {
        List<BasisChanged> history = List.of(version(1, "A", null), version(2, "A", 2020));
        Catalog catalog = catalogOf(history);
        catalog.add(Reissue.of(history, NEW_TABLE).get(0));

        assertThatThrownBy(() -> catalog.basisAt("b", LocalDate.of(2025, 1, 1)))
                .hasMessageContaining("Version 4 of the basis b has not arrived");
    }

    private static Catalog catalogOf(List<BasisChanged> history) {
        Catalog catalog = new Catalog();
        history.forEach(catalog::add);
        return catalog;
    }

    private static BasisChanged version(int number, String table, Integer fromYear) {
        String from = fromYear == null ? "null" : "\"" + fromYear + "-01-01\"";
        String json = "{\"mortality\": {\"table\": \"%s\"}, \"interest\": 0.0%d, \"effectiveFrom\": %s}"
                .formatted(table, number, from);
        return new BasisChanged(
                "b", number, Json.read(json, BasisDocument.class), Map.of(table, 1), "budi", Instant.EPOCH);
    }
}
