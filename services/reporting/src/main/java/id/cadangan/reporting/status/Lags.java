package id.cadangan.reporting.status;

import id.cadangan.contracts.events.Topic;
import id.cadangan.service.topics.Topics;
import id.cadangan.service.work.Checkpoints;
import id.cadangan.service.work.Service;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** How many records each service has yet to finish. */
@Singleton
class Lags {
    private static final String THIS_SERVICE = "reporting";
    private static final Map<String, List<Topic>> READERS = Map.of(
            "mortality",
            List.of(),
            "pricing",
            List.of(Topic.POLICY_EVENTS, Topic.ASSUMPTIONS),
            "reserving",
            List.of(Topic.ASSUMPTIONS, Topic.LEDGER, Topic.TASKS),
            THIS_SERVICE,
            List.of(Topic.RESERVES, Topic.RUNS, Topic.REJECTIONS));

    private final Topics topics;
    private final Checkpoints checkpoints;

    Lags(Topics topics, Checkpoints checkpoints) {
        this.topics = topics;
        this.checkpoints = checkpoints;
    }

    /** The ends of every partition that a service reads. */
    Map<TopicPartition, Long> ends() {
        return topics.endOffsets(READERS.values().stream().flatMap(List::stream).collect(Collectors.toSet()));
    }

    Map<String, Long> behind(Map<TopicPartition, Long> ends) {
        List<String> groups = new ArrayList<>();
        READERS.forEach((reader, read) -> read.forEach(topic -> groups.add(Service.groupOf(reader, topic))));
        var committed = topics.committedOffsets(groups);
        Map<String, Long> lag = new TreeMap<>();
        READERS.forEach((reader, read) -> {
            long records = 0;
            for (Topic topic : read) {
                Map<TopicPartition, OffsetAndMetadata> offsets =
                        committed.getOrDefault(Service.groupOf(reader, topic), Map.of());
                // Kafka's word is not enough for the database that answers the queries: it may have just gone back.
                Map<Integer, Long> stored = reader.equals(THIS_SERVICE) ? checkpoints.stored(topic) : null;
                for (TopicPartition partition : topics.partitionsOf(topic)) {
                    OffsetAndMetadata told = offsets.get(partition);
                    long reached = told == null ? 0 : told.offset();
                    if (stored != null) {
                        reached = Math.min(reached, stored.getOrDefault(partition.partition(), 0L));
                    }
                    records += Math.max(0, ends.getOrDefault(partition, 0L) - reached);
                }
            }
            lag.put(reader, records);
        });
        return lag;
    }
}
