package id.cadangan.service.topics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.Fault.Kind;
import id.cadangan.contracts.events.StoreEvent;
import id.cadangan.contracts.events.Topic;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TopicCheckTest {
    private static final TopicFacts.Partition FULL = new TopicFacts.Partition(0, 10, 3, 3);
    private static final TopicFacts.Partition EMPTY = new TopicFacts.Partition(0, 0, 3, 3);
    private static final TopicFacts.Partition CUT = new TopicFacts.Partition(6, 10, 3, 3);

    @ParameterizedTest
    @EnumSource(Topic.class)
    void everyFaultNamesItsTopicAndOnlyAPassingTopicCanBeReplaced(Topic topic) {
        TopicCheck replaced = new TopicCheck(topic, recorded(topic), new TopicFacts("other", List.of(FULL), Map.of()));
        TopicCheck missing = new TopicCheck(topic, recorded(topic), null);

        for (TopicCheck check : List.of(replaced, missing, check(topic, Map.of(), CUT))) {
            assertThat(check.isWhole()).isFalse();
            assertThat(check.faults())
                    .singleElement()
                    .extracting(Fault::message)
                    .asString()
                    .contains(topic.topicName(), check.canBeAccepted() ? "topics accept" : "backup");
            assertThatThrownBy(() -> check.resume(0, 3)).isInstanceOf(FaultException.class);
        }
        assertThat(replaced.canBeAccepted()).isEqualTo(!topic.holdsTheBook());
        assertThat(check(topic, Map.of(), FULL).faults()).isEmpty();
    }

    @Test
    void anAcceptedCutIsPassedOverExceptInTheBook() {
        TopicFacts facts = new TopicFacts("id", List.of(CUT), Map.of());
        TopicCheck events = new TopicCheck(Topic.POLICY_EVENTS, recorded(Topic.POLICY_EVENTS, 6L), facts);
        TopicCheck ledger = new TopicCheck(Topic.LEDGER, recorded(Topic.LEDGER, 6L), facts);

        assertThat(events.resume(0, 3)).isEqualTo(6);
        assertThat(ledger.faults()).isEmpty();
        assertThat(ledger.isWhole()).isFalse();
        assertThat(ledger.resume(0, 8)).isEqualTo(8);
        assertThatThrownBy(() -> ledger.resume(0, 3)).hasMessageContaining("offsets 3 to 5");
    }

    @Test
    void aReaderPastTheEndFindsThatKafkaHasGoneBack() {
        assertThat(check(Topic.LEDGER, Map.of(), FULL).resume(0, 10)).isEqualTo(10);
        assertThatThrownBy(() -> check(Topic.LEDGER, Map.of(), FULL).resume(0, 11))
                .hasMessageContaining("gone back");
    }

    @Test
    void aRecordedLossStandsThoughTheTopicHasGrownPastIt() {
        StoreEvent.TopicRecorded lost = new StoreEvent.TopicRecorded(
                "cadangan.policy-events",
                2,
                "id",
                1,
                0,
                List.of(),
                "It lost its end.",
                "cadangan",
                null,
                Instant.EPOCH);
        TopicCheck check = new TopicCheck(Topic.POLICY_EVENTS, lost, new TopicFacts("id", List.of(FULL), Map.of()));

        assertThat(check.hasNewLoss()).isTrue();
        assertThat(check.canBeAccepted()).isTrue();
        assertThatThrownBy(() -> check.resume(0, 8)).hasMessageContainingAll("It lost its end.", "topics accept");
    }

    @Test
    void addedPartitionsAreAFaultOnlyWhereTheBookHasRecordsInThem() {
        assertThat(kinds(check(Topic.LEDGER, Map.of(), FULL, EMPTY))).isEmpty();
        assertThat(kinds(check(Topic.POLICY_EVENTS, Map.of(), FULL, FULL))).isEmpty();
        assertThat(kinds(check(Topic.LEDGER, Map.of(), FULL, FULL))).containsExactly(Kind.TOPIC_PARTITIONS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LEDGER   | delete         | -1                  | -1 | true
            LEDGER   | delete         | 9223372036854775807 | -1 | true
            LEDGER   | delete         | 604800000           | -1 | false
            LEDGER   | delete         | -1                  | 1  | false
            LEDGER   | compact        | -1                  | -1 | false
            RESERVES | compact        | 604800000           | 1  | true
            RESERVES | delete         | -1                  | -1 | true
            RESERVES | compact,delete | 604800000           | -1 | false
            """)
    void settingsAreSafeOnlyIfTheyKeepHistory(Topic topic, String cleanup, String millis, String bytes, boolean safe) {
        Map<String, String> settings =
                Map.of("cleanup.policy", cleanup, "retention.ms", millis, "retention.bytes", bytes);

        assertThat(kinds(check(topic, settings, FULL))).isEqualTo(safe ? List.of() : List.of(Kind.TOPIC_SETTINGS));
    }

    @Test
    void tooFewReplicasAreNamed() {
        Map<String, String> two = Map.of("min.insync.replicas", "2");

        assertThat(kinds(check(Topic.RUNS, two, new TopicFacts.Partition(0, 1, 3, 2))))
                .isEmpty();
        assertThat(kinds(check(Topic.RUNS, two, new TopicFacts.Partition(0, 1, 1, 1))))
                .isEmpty();
        assertThat(kinds(check(Topic.RUNS, two, new TopicFacts.Partition(0, 1, 3, 1))))
                .containsExactly(Kind.TOO_FEW_REPLICAS);
    }

    @Test
    void aGapInTheOffsetsIsALossOnlyWhereNothingElseExplainsIt() {
        assertThatThrownBy(() -> Continuity.require(Topic.LEDGER, 0, 4, 7)).hasMessageContaining("offsets 4 to 6");
        assertThatCode(() -> {
                    Continuity.require(Topic.LEDGER, 0, 4, 4);
                    Continuity.require(Topic.RESERVES, 0, 4, 7);
                    Continuity.require(Topic.POLICY_EVENTS, 0, 4, 7);
                })
                .doesNotThrowAnyException();
    }

    private static List<Kind> kinds(TopicCheck check) {
        return check.faults().stream().map(Fault::kind).toList();
    }

    private static TopicCheck check(Topic topic, Map<String, String> settings, TopicFacts.Partition... partitions) {
        return new TopicCheck(topic, recorded(topic), new TopicFacts("id", List.of(partitions), settings));
    }

    private static StoreEvent.TopicRecorded recorded(Topic topic, Long... firstOffsets) {
        return new StoreEvent.TopicRecorded(
                topic.topicName(), 1, "id", 1, 0, List.of(firstOffsets), null, "cadangan", null, Instant.EPOCH);
    }
}
