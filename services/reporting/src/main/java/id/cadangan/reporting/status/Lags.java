package id.cadangan.reporting.status;

import id.cadangan.contracts.events.PlatformService;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.topics.Topics;
import id.cadangan.service.work.Checkpoints;
import id.cadangan.service.work.Service;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** How many records each service has yet to finish. */
@Singleton
class Lags {

    private final Topics topics;
    private final Checkpoints checkpoints;

    Lags(Topics topics, Checkpoints checkpoints) {
        this.topics = topics;
        this.checkpoints = checkpoints;
    }

    /** The ends of every partition that a service reads. */
    Map<TopicPartition, Long> ends() {
        return topics.endOffsets(Stream.of(Topic.values())
                .filter(topic -> !topic.subscribers().isEmpty())
                .toList());
    }

    Map<String, Long> behind(Map<TopicPartition, Long> ends) {
        var committed = topics.committedOffsets(Stream.of(PlatformService.values())
                .flatMap(service -> service.subscriptions().stream().map(topic -> groupOf(service, topic)))
                .toList());
        return behind(ends, committed, topics::partitionsOf, checkpoints::stored);
    }

    /**
     * @param committed each group's offsets in Kafka
     * @param stored this service's own offsets, by partition, as its database has them
     */
    static Map<String, Long> behind(
            Map<TopicPartition, Long> ends,
            Map<String, Map<TopicPartition, OffsetAndMetadata>> committed,
            Function<Topic, List<TopicPartition>> partitions,
            Function<Topic, Map<Integer, Long>> stored) {
        Map<String, Long> lag = new TreeMap<>();
        for (PlatformService service : PlatformService.values()) {
            long records = 0;
            for (Topic topic : service.subscriptions()) {
                Map<TopicPartition, OffsetAndMetadata> offsets =
                        committed.getOrDefault(groupOf(service, topic), Map.of());
                // Kafka's word is not enough for the database that answers the queries: it may have just gone back.
                Map<Integer, Long> own = service == PlatformService.REPORTING ? stored.apply(topic) : null;
                for (TopicPartition partition : partitions.apply(topic)) {
                    OffsetAndMetadata told = offsets.get(partition);
                    long reached = told == null ? 0 : told.offset();
                    if (own != null) {
                        reached = Math.min(reached, own.getOrDefault(partition.partition(), 0L));
                    }
                    records += Math.max(0, ends.getOrDefault(partition, 0L) - reached);
                }
            }
            lag.put(service.serviceName(), records);
        }
        return lag;
    }

    private static String groupOf(PlatformService service, Topic topic) {
        return Service.groupOf(service.serviceName(), topic);
    }
}
