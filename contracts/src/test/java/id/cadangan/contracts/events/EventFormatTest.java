package id.cadangan.contracts.events;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.Reference;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.SinceFormat;
import id.cadangan.contracts.json.Validated;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EventFormatTest {
    enum Kind {
        OLD,
        @SinceFormat(3)
        NEW
    }

    sealed interface Amount {}

    record Fixed(double value) implements Amount {}

    @SinceFormat(4)
    record Formula(String text) implements Amount {}

    record Part(Kind kind, Amount amount) implements Validated {
        @Override
        public void check(Checks checks) {
            checks.required("kind", kind);
        }
    }

    record Terms(
            @SinceFormat(1) String remark,
            @SinceFormat(2) Boolean endsPolicy,
            @SinceFormat(2) int months,
            @SinceFormat(2) Map<String, String> attributes) {}

    record Whole(List<Terms> terms, Map<String, Reference<Part>> parts) {}

    private static int formatOf(Terms terms) {
        return EventFormat.of(new Whole(List.of(new Terms("", null, 0, Map.of()), terms), Map.of()));
    }

    private static int formatOf(Part part) {
        return EventFormat.of(new Whole(List.of(), Map.of("part", Reference.to(part))));
    }

    @Test
    void anEventThatUsesNothingNewStaysAtOne() {
        assertThat(formatOf(new Terms("may be ignored", null, 0, Map.of()))).isEqualTo(1);
        assertThat(formatOf(new Part(Kind.OLD, new Fixed(1)))).isEqualTo(1);
    }

    @Test
    void aFieldRaisesTheFormatWhereItIsUsed() {
        assertThat(formatOf(new Terms("", false, 0, Map.of()))).isEqualTo(2);
        assertThat(formatOf(new Terms("", null, 7, Map.of()))).isEqualTo(2);
        assertThat(formatOf(new Terms("", null, 0, Map.of("smoker", "Y")))).isEqualTo(2);
    }

    @Test
    void soDoAChoiceAndATypeAndTheHighestCounts() {
        assertThat(formatOf(new Part(Kind.NEW, new Fixed(1)))).isEqualTo(3);
        assertThat(formatOf(new Part(Kind.NEW, new Formula("account")))).isEqualTo(4);
    }

    @Test
    void aReaderKnowsTheHighestFormatThatItsTypesDeclare() {
        assertThat(EventFormat.newestIn(Terms.class, new HashSet<>())).isEqualTo(2);
        assertThat(EventFormat.newestIn(Whole.class, new HashSet<>())).isEqualTo(4);
    }

    /** It fails if a document fills a new field with a default, which would stop the consumers of every record. */
    @Test
    void theEventsOfTheFirstReleaseStayAtOne() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("samples/0.1.0/events"))) {
            assertThat(files.toList()).isNotEmpty().allSatisfy(file -> {
                byte[] json = Files.readAllBytes(file);
                PlatformEvent event = Json.readStored(json, PlatformEvent.class);
                assertThat(EventFormat.of(event instanceof UnknownEvent ? PolicyEvent.read(json) : event))
                        .isEqualTo(1);
            });
        }
    }
}
