package id.cadangan.reserving.runs;

import static id.cadangan.reserving.SampleInsurer.PRODUCT;
import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.events.Pins;
import id.cadangan.contracts.events.RunDefinition.Trigger;
import id.cadangan.contracts.json.FormulaOf;
import id.cadangan.reserving.SampleInsurer;
import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunCauseTest {
    /** For each field of a product that a run takes from the version that it pins, another value. */
    private static final Map<String, String> PINNED_BY_THE_RUN = Map.of(
            "reserveMethod", "\"COMMISSIONERS\"",
            "reserveFloor", "\"ZERO\"",
            "pricingBasis", "\"statutory\"",
            "valuationBasis", "\"pricing\"");

    /** The same for those that a policy keeps from the version that it was accepted on. */
    private static final Map<String, String> KEPT_BY_THE_POLICY = Map.of(
            "name",
            "\"Dwiguna Plus\"",
            "currency",
            "\"USD\"",
            "status",
            "\"JOINT\"",
            "ageBasis",
            "\"NEAREST_BIRTHDAY\"",
            "benefits",
            "[{\"type\": \"DEATH\", \"ofSumAssured\": 2}]",
            "indexLink",
            "{\"index\": \"IHSG\", \"participation\": 0.5}",
            "premiumPattern",
            "[1, 1.5]",
            "defaults",
            "{\"smoker\": \"N\"}",
            "lookups",
            "{\"tariff\": {\"keys\": [\"year\"], \"rows\": [[1, 0.5]]}}");

    private final SampleInsurer insurer = new SampleInsurer();
    private final Pins pinned = insurer.pins();

    @Test
    void nothingStartsARunWhileTheVersionsStand() {
        assertThat(cause()).isEmpty();
    }

    @Test
    void aBurstOfChangesStartsOneRunThatNamesWhoMadeTheNewestOfEachAndWhy() {
        insurer.storeBasis("pricing", 0.04, "citra", "Rates fell");
        insurer.storeBasis("statutory", 0.01, "eko", "A slip");
        insurer.storeBasis("statutory", 0.05, "dewi", "New rules");
        insurer.storeProduct(PRODUCT, "{\"reserveFloor\": \"ZERO\"}");

        assertThat(cause()).contains(new RunCause(Trigger.ASSUMPTION_CHANGED, "citra, dewi", "Rates fell; New rules"));
    }

    @Test
    void aBasisWithoutAReasonGivesARunWithoutOne() {
        insurer.storeBasis("new", 0.04, "citra", null);

        assertThat(cause()).contains(new RunCause(Trigger.ASSUMPTION_CHANGED, "citra", null));
    }

    @Test
    void aNewProductNeedsNoRunUntilItsMethodChanges() {
        insurer.storeProduct("NEW", "{}");
        assertThat(cause()).isEmpty();

        insurer.storeProduct("NEW", "{\"reserveMethod\": \"COMMISSIONERS\"}");
        assertThat(cause())
                .contains(new RunCause(Trigger.PRODUCT_CHANGED, "budi", "A new method, floor or basis for NEW"));
    }

    @ParameterizedTest
    @MethodSource("fieldsOfAProduct")
    void aFieldOfAProductStartsARunOnlyIfTheRunPinsIt(String field) {
        String value = PINNED_BY_THE_RUN.getOrDefault(field, KEPT_BY_THE_POLICY.get(field));
        assertThat(value)
                .as("Decide whether a change of %s needs a run. If so, add it to RunCause.valuedAlike", field)
                .isNotNull();

        insurer.storeProduct(PRODUCT, "{\"" + field + "\": " + value + "}");

        assertThat(cause().isPresent()).isEqualTo(PINNED_BY_THE_RUN.containsKey(field));
    }

    static Stream<String> fieldsOfAProduct() {
        return Stream.of(ProductDocument.class.getRecordComponents())
                .filter(field -> !field.isAnnotationPresent(FormulaOf.class))
                .map(RecordComponent::getName);
    }

    private Optional<RunCause> cause() {
        return RunCause.between(pinned, insurer.pins(), insurer.catalog());
    }
}
