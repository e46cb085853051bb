package id.cadangan.contracts.events;

import org.jspecify.annotations.Nullable;

/**
 * Something that keeps the platform from vouching for its book.
 *
 * @param topic the topic that it is about, if any
 * @param message in sentences, with the way out
 */
public record Fault(Kind kind, @Nullable String topic, String message) {
    /** Later releases may add kinds. */
    public enum Kind {
        TOPIC_MISSING,
        /** The topic has another id than the one that the platform knows it by. */
        TOPIC_REPLACED,
        /** Records have gone from the topic. */
        TOPIC_CUT,
        /** The topic has too few partitions, or records where the platform reads none. */
        TOPIC_PARTITIONS,
        /** The topic's retention or compaction would lose history. */
        TOPIC_SETTINGS,
        TOO_FEW_REPLICAS,
        RECORD_TOO_LARGE,
        /** Kafka turned a service away, for its rights or for what it asked. */
        KAFKA_REFUSED,
        /** Kafka is older than a database. */
        KAFKA_WENT_BACK,
        KAFKA_AWAY,
        /** A service is filling its database from the topics, which ends by itself. */
        RESTORING,
        /** The services disagree on how many policies or ledger entries there are. */
        COUNTS_DIFFER,
        /** The live book's newest run failed, or its totals are in doubt. */
        RUN_UNSOUND,
        /** Some work keeps failing for another cause, and is being tried again. */
        STUCK;

        /** Whether it may well end with nobody's help. */
        public boolean mayPass() {
            return switch (this) {
                case KAFKA_AWAY, RESTORING, STUCK, TOO_FEW_REPLICAS -> true;
                case TOPIC_MISSING,
                        TOPIC_REPLACED,
                        TOPIC_CUT,
                        TOPIC_PARTITIONS,
                        TOPIC_SETTINGS,
                        RECORD_TOO_LARGE,
                        KAFKA_REFUSED,
                        KAFKA_WENT_BACK,
                        COUNTS_DIFFER,
                        RUN_UNSOUND -> false;
            };
        }
    }

    public static Fault of(Kind kind, Topic topic, String message) {
        return new Fault(kind, topic.topicName(), message);
    }
}
