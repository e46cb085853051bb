package id.cadangan.service.outbox;

import id.cadangan.contracts.events.Fault;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.topics.KafkaClients;
import id.cadangan.service.topics.Refusals;
import id.cadangan.service.topics.TopicCheck;
import id.cadangan.service.topics.TopicFacts;
import id.cadangan.service.topics.Topics;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.apache.kafka.common.compress.Compression;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.record.MemoryRecords;
import org.apache.kafka.common.record.SimpleRecord;

/** Foresees that Kafka would refuse a record for its size, while the change that makes it can still be undone. */
@Singleton
public class RecordSizes {
    /** Room for the key, the headers and the frame of a batch. */
    private static final int OVERHEAD_BYTES = 1024;

    private final Topics topics;
    private final Compression compression;

    RecordSizes(Topics topics, KafkaClients clients) {
        this.topics = topics;
        this.compression = Compression.of(clients.compressionType()).build();
    }

    /** Why the record cannot be sent, if it cannot. */
    public Optional<Fault> faultOf(Outgoing record) {
        byte[] value = record.value();
        TopicFacts facts =
                topics.lastSeen(record.topic()).map(TopicCheck::facts).orElse(null);
        if (value == null || facts == null) {
            return Optional.empty();
        }
        long bytes = (long) value.length + OVERHEAD_BYTES;
        long limit = KafkaClients.MAX_RESULT_BYTES;
        if (bytes <= limit) {
            // The producer's limit is on a record as it is, and the broker's on what it stores.
            limit = Math.min(
                    facts.number(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, limit),
                    facts.number(TopicConfig.SEGMENT_BYTES_CONFIG, limit));
            if (bytes > limit && !"uncompressed".equals(facts.settings().get(TopicConfig.COMPRESSION_TYPE_CONFIG))) {
                bytes = (long) MemoryRecords.withRecords(compression, new SimpleRecord(value))
                                .sizeInBytes()
                        + OVERHEAD_BYTES;
            }
        }
        return bytes <= limit
                ? Optional.empty()
                : Optional.of(Refusals.tooLarge(
                        record.topic().topicName(),
                        "this " + record.type() + " takes " + bytes + " bytes, and the limit is " + limit + "."));
    }
}
