package id.cadangan.contracts.events;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The platform's Kafka topics. None expires by age. */
public enum Topic {
    /** What producers send: {@code PolicyEvent}s. */
    POLICY_EVENTS("cadangan.policy-events", true, false),
    /** {@link AssumptionEvent}s. */
    ASSUMPTIONS("cadangan.assumptions", false, false),
    /** {@link LedgerEvent}s: for each partition, one order of policies and runs. */
    LEDGER("cadangan.ledger", true, false),
    /** {@link TaskEvent}s: work on a partition of the book that leaves the live book alone. */
    TASKS("cadangan.tasks", true, false),
    /** {@link ResultEvent}s, in the partition of the ledger that they come from. */
    RESERVES("cadangan.reserves", true, true),
    /** {@link RunEvent}s. */
    RUNS("cadangan.runs", false, false),
    /** {@link PremiumsRecalculated}. */
    PREMIUMS("cadangan.premiums", true, true),
    /** {@link IntakeEvent}s. */
    REJECTIONS("cadangan.rejections", false, true),
    /** {@link AccessEvent}s. */
    ACCESS("cadangan.access", false, false),
    /** {@link StoreEvent}s. */
    STORES("cadangan.stores", false, true);

    private final String topicName;
    private final boolean partitioned;
    private final boolean compacted;

    Topic(String topicName, boolean partitioned, boolean compacted) {
        this.topicName = topicName;
        this.partitioned = partitioned;
        this.compacted = compacted;
    }

    /** The topic of that name on the broker, if it is one of the platform's. */
    public static Optional<Topic> named(String topicName) {
        return Stream.of(values())
                .filter(topic -> topic.topicName.equals(topicName))
                .findFirst();
    }

    /** The services whose databases cannot be made again without all of this topic. */
    public List<String> neededToRebuild() {
        return switch (this) {
            case ASSUMPTIONS -> List.of("mortality", "pricing", "reserving", "reporting");
            case LEDGER -> List.of("pricing", "reserving");
            case RESERVES, RUNS -> List.of("reserving", "reporting");
            case REJECTIONS -> List.of("pricing", "reporting");
            case POLICY_EVENTS, TASKS, PREMIUMS, ACCESS, STORES -> List.of();
        };
    }

    /** Whether it is part of the book's record, so that nothing but a backup can stand in for it. */
    public boolean holdsTheBook() {
        return !neededToRebuild().isEmpty();
    }

    /** The name on the broker. */
    public String topicName() {
        return topicName;
    }

    /** Whether it has as many partitions as are configured; the others have one. */
    public boolean partitioned() {
        return partitioned;
    }

    /** Whether only the last record of each key is kept. */
    public boolean compacted() {
        return compacted;
    }
}
