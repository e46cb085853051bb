package id.cadangan.service.topics;

import id.cadangan.contracts.events.Topic;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What the operator has set for the topics that the services make. A topic that exists keeps its own settings. */
@Singleton
class TopicSettings {
    private static final int MEBIBYTE = 1 << 20;

    private final int partitions;
    private final short replication;
    private final int leastInSync;
    private final Optional<Integer> recordBytes;
    private final Optional<Integer> segmentBytes;

    TopicSettings(
            @ConfigProperty(name = "cadangan.partitions", defaultValue = "4") int partitions,
            @ConfigProperty(name = "cadangan.replication", defaultValue = "1") short replication,
            @ConfigProperty(name = "cadangan.min-insync-replicas") Optional<Integer> leastInSync,
            @ConfigProperty(name = "cadangan.max-record-bytes") Optional<Integer> recordBytes,
            @ConfigProperty(name = "cadangan.segment-bytes") Optional<Integer> segmentBytes) {
        this.partitions = partitions;
        this.replication = replication;
        this.leastInSync = leastInSync.orElse(replication / 2 + 1);
        this.recordBytes = recordBytes;
        this.segmentBytes = segmentBytes;
        require(
                this.leastInSync >= 1 && this.leastInSync <= replication,
                "CADANGAN_MIN_INSYNC_REPLICAS must be from 1 to CADANGAN_REPLICATION, which is " + replication + ".");
        require(recordBytes.orElse(MEBIBYTE) >= 1_000_000, "CADANGAN_MAX_RECORD_BYTES must be at least 1000000.");
        require(segmentBytes.orElse(MEBIBYTE) >= MEBIBYTE, "CADANGAN_SEGMENT_BYTES must be at least " + MEBIBYTE + ".");
    }

    static String cleanupOf(Topic topic) {
        return topic.compacted() ? TopicConfig.CLEANUP_POLICY_COMPACT : TopicConfig.CLEANUP_POLICY_DELETE;
    }

    /** How many partitions a topic gets where no other says so. */
    int partitions() {
        return partitions;
    }

    NewTopic definition(Topic topic, int partitionCount) {
        int segment = segmentBytes.orElse(usualSegmentBytes(topic));
        // Kafka refuses a record that would not fit in a segment.
        int largest = Math.min(segment, recordBytes.orElse(usualRecordBytes(topic)));
        return new NewTopic(topic.topicName(), topic.partitioned() ? partitionCount : 1, replication)
                .configs(Map.of(
                        TopicConfig.CLEANUP_POLICY_CONFIG, cleanupOf(topic),
                        TopicConfig.RETENTION_MS_CONFIG, "-1",
                        TopicConfig.RETENTION_BYTES_CONFIG, "-1",
                        TopicConfig.SEGMENT_BYTES_CONFIG, String.valueOf(segment),
                        TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, String.valueOf(leastInSync),
                        TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(largest)));
    }

    private static int usualRecordBytes(Topic topic) {
        return topic == Topic.RESERVES ? KafkaClients.MAX_RESULT_BYTES : KafkaClients.MAX_RECORD_BYTES;
    }

    /** Only closed segments are compacted. They must close often enough to free expired rows, and to keep a start quick. */
    private static int usualSegmentBytes(Topic topic) {
        return MEBIBYTE * (topic == Topic.STORES ? 4 : topic.compacted() ? 64 : 512);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new ConfigurationException(otherwise);
        }
    }
}
