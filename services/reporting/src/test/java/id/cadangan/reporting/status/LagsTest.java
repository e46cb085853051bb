package id.cadangan.reporting.status;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.events.Topic;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LagsTest {
    private static final long END = 10;

    private final Map<TopicPartition, Long> ends = new HashMap<>();
    private final Map<String, Map<TopicPartition, OffsetAndMetadata>> committed = new HashMap<>();
    private final Map<Topic, Map<Integer, Long>> stored = new EnumMap<>(Topic.class);

    @BeforeEach
    void everyServiceIsAtTheEnd() {
        for (Topic topic : Topic.values()) {
            partitionsOf(topic).forEach(partition -> ends.put(partition, END));
            topic.subscribers().forEach(service -> commit(service.serviceName(), topic, END));
            stored.put(topic, Map.of(0, END, 1, END));
        }
    }

    @Test
    void everyServiceIsListedEvenWithNothingToRead() {
        assertThat(lag()).isEqualTo(Map.of("mortality", 0L, "pricing", 0L, "reserving", 0L, "reporting", 0L));
    }

    @Test
    void aServiceIsBehindByTheSumOverItsTopicsAndPartitions() {
        commit("reserving", Topic.LEDGER, 7);
        commit("reserving", Topic.ASSUMPTIONS, 9);

        assertThat(lag()).containsEntry("reserving", 3L + 3 + 1).containsEntry("pricing", 0L);
    }

    @Test
    void aGroupThatHasNeverCommittedHasEverythingBeforeIt() {
        committed.remove("cadangan.policy-events.pricing");

        assertThat(lag()).containsEntry("pricing", 2 * END);
    }

    @Test
    void aGroupThatHasReadPastTheEndsDoesNotHideAnotherThatIsBehind() {
        commit("reserving", Topic.LEDGER, 15);
        commit("reserving", Topic.TASKS, 9);

        assertThat(lag()).containsEntry("reserving", 2L);
    }

    @Test
    void reportingIsBehindWhenItsDatabaseHasGoneBackWhateverKafkaSays() {
        stored.put(Topic.RESERVES, Map.of(0, 6L));
        stored.put(Topic.LEDGER, Map.of());

        assertThat(lag()).containsEntry("reporting", 4 + END).containsEntry("reserving", 0L);
    }

    private Map<String, Long> lag() {
        return Lags.behind(ends, committed, LagsTest::partitionsOf, stored::get);
    }

    private void commit(String service, Topic topic, long offset) {
        committed.put(
                topic.topicName() + "." + service,
                partitionsOf(topic).stream()
                        .collect(Collectors.toMap(partition -> partition, partition -> new OffsetAndMetadata(offset))));
    }

    private static List<TopicPartition> partitionsOf(Topic topic) {
        return IntStream.range(0, topic.partitioned() ? 2 : 1)
                .mapToObj(partition -> new TopicPartition(topic.topicName(), partition))
                .toList();
    }
}
