package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the services know of their stores. Each store is checked against it, so that none has to be trusted. */
public sealed interface StoreEvent extends PlatformEvent {
    /**
     * A topic as the platform first met it, or as an operator last accepted it. The highest revision holds.
     *
     * @param id Kafka's id, which a topic that is made again does not keep
     * @param partitions how many of its partitions the platform writes to
     * @param generation how many times it has been read anew, after being made again or losing its newest records
     * @param firstOffsets where each partition is accepted to begin; 0 for those that are left out
     * @param loss a loss that the topic no longer shows, in words; it stands until it is accepted
     */
    @JsonTypeName("topic-recorded")
    record TopicRecorded(
            String topic,
            int revision,
            String id,
            int partitions,
            int generation,
            List<Long> firstOffsets,
            @Nullable String loss,
            String author,
            @Nullable String reason,
            Instant recordedAt)
            implements StoreEvent {
        public long firstOffset(int partition) {
            return partition < firstOffsets.size() ? firstOffsets.get(partition) : 0;
        }
    }

    /**
     * How far a service's database has got. It numbers its batches of outgoing events, and this is sent ahead of them.
     *
     * @param serial the last batch that may be in Kafka; a database that has not reached it has gone back in time
     * @param sentThrough the last batch that is surely in Kafka, whole
     * @param policies how many the service holds, if it counts them
     * @param entries how many ledger entries they have, if it counts them
     */
    @JsonTypeName("schema-reported")
    record SchemaReported(
            String service,
            long serial,
            long sentThrough,
            @Nullable Long policies,
            @Nullable Long entries) implements StoreEvent {}

    /** What one instance keeps failing at. It is repeated every few seconds, and ends with an empty list. */
    @JsonTypeName("faults-reported")
    record FaultsReported(String service, String instance, List<Fault> faults, Instant reportedAt)
            implements StoreEvent {}
}
