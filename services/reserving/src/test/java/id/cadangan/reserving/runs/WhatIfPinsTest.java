package id.cadangan.reserving.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.contracts.documents.Reference;
import id.cadangan.contracts.documents.WhatIf;
import id.cadangan.contracts.events.Pins;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.reserving.SampleInsurer;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatIfPinsTest {
    private final SampleInsurer insurer = new SampleInsurer();

    @Test
    void aNamedBasisIsTiedToItsNewestVersionUnlessItNamesOne() {
        insurer.storeBasis("pricing", 0.04, "ani", null);

        Pins pins = pin("{\"bases\": {\"statutory\": \"pricing\", \"pricing\": \"pricing@1\"}}");

        assertThat(pins.whatIf().bases())
                .isEqualTo(Map.of("statutory", Reference.named("pricing@2"), "pricing", Reference.named("pricing@1")));
        assertThat(pins.tables()).isEmpty();
    }

    @Test
    void aBasisGivenInPlaceIsTiedToTheNewestVersionsOfItsTables() {
        insurer.storeTable();

        assertThat(pin(inPlace(SampleInsurer.TABLE)).tables()).isEqualTo(Map.of(SampleInsurer.TABLE, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"bases": {"absent": "pricing"}}      | there is no basis of this name to replace; there are [pricing, statutory]
            {"bases": {"statutory": "absent"}}    | names a basis or a version that is not stored
            {"bases": {"statutory": "pricing@2"}} | names a basis or a version that is not stored
            """)
    void aNameThatIsNotStoredIsRefused(String whatIf, String cause) {
        assertThatThrownBy(() -> pin(whatIf))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("whatIf.bases.", cause);
    }

    @Test
    void aBasisThatCannotBeBuiltIsRefusedBeforeAnyRunStarts() {
        assertThatThrownBy(() -> pin(inPlace("absent")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("whatIf.bases.statutory", "absent");
    }

    @Test
    void everyFieldOfAWhatIfReachesItsPinsExceptTheRunThatItStartsFrom() {
        String json = """
                {"bases": {"statutory": "pricing@1"}, "method": "COMMISSIONERS", "shocks": {"mortality": 1.1}, "asOfRun": 4}""";
        ObjectNode asked = Json.mapper().valueToTree(Json.read(json, WhatIf.class));
        assertThat(asked.fieldNames())
                .toIterable()
                .as("Give the new field a value here, and carry it over in WhatIfPins.of")
                .containsExactlyInAnyOrderElementsOf(fieldsOf(WhatIf.class));

        assertThat(Json.mapper().<ObjectNode>valueToTree(pin(json).whatIf())).isEqualTo(asked.without("asOfRun"));
    }

    @Test
    void everyFieldOfThePinsIsCarriedOver() {
        assertThat(fieldsOf(Pins.class))
                .as("Carry the new field over in WhatIfPins.of and WhatIfPins.movedTo")
                .containsExactly("valuationDate", "bases", "products", "whatIf", "tables", "lookups");
        insurer.storeBasis("statutory", 0.04, "ani", null);
        LocalDate later = SampleInsurer.YEAR_END.plusDays(31);

        assertThat(pin("{}"))
                .usingRecursiveComparison()
                .ignoringFields("whatIf")
                .isEqualTo(insurer.pins());
        assertThat(WhatIfPins.movedTo(later, insurer.pins()))
                .isEqualTo(insurer.catalog().pinsAt(later));
    }

    @Test
    void theStandardTableShocksEachFieldOnceUpAndOnceDown() {
        List<String> shocked = new ArrayList<>();
        StandardShocks.BY_NAME
                .values()
                .forEach(row -> Json.mapper().valueToTree(row).fieldNames().forEachRemaining(shocked::add));

        assertThat(shocked)
                .as("Give the new shock its two rows in StandardShocks")
                .isEqualTo(fieldsOf(WhatIf.Shocks.class).stream()
                        .flatMap(field -> Stream.of(field, field))
                        .toList());
    }

    private static List<String> fieldsOf(Class<? extends Record> type) {
        return Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }

    private static String inPlace(String table) {
        return "{\"bases\": {\"statutory\": {\"mortality\": {\"table\": \"" + table + "\"}, \"interest\": 0.03}}}";
    }

    private Pins pin(String whatIf) {
        return WhatIfPins.of(insurer.pins(), Json.read(whatIf, WhatIf.class), insurer.catalog());
    }
}
