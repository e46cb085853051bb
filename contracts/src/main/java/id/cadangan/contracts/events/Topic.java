package id.cadangan.contracts.events;

import static id.cadangan.contracts.events.PlatformService.MORTALITY;
import static id.cadangan.contracts.events.PlatformService.PRICING;
import static id.cadangan.contracts.events.PlatformService.REPORTING;
import static id.cadangan.contracts.events.PlatformService.RESERVING;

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
    STORES("cadangan.stores", false, true),
    /** {@link ImportEvent}s. */
    IMPORTS("cadangan.imports", false, true);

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

    /**
     * The services that read it in a consumer group. The platform is settled only once each of them is at its end. A
     * service that merely keeps a copy of a topic in memory has no group, and is not among them.
     */
    public List<PlatformService> subscribers() {
        return switch (this) {
            case POLICY_EVENTS, IMPORTS -> List.of(PRICING);
            case ASSUMPTIONS -> List.of(PRICING, RESERVING);
            case LEDGER, TASKS -> List.of(RESERVING);
            case RESERVES, RUNS, REJECTIONS -> List.of(REPORTING);
            case PREMIUMS, ACCESS, STORES -> List.of();
        };
    }

    /** The services whose databases cannot be made again without all of this topic. */
    public List<String> neededToRebuild() {
        return rebuiltFromIt().stream().map(PlatformService::serviceName).toList();
    }

    /** Whether it is part of the book's record, so that nothing but a backup can stand in for it. */
    public boolean holdsTheBook() {
        return !rebuiltFromIt().isEmpty();
    }

    private List<PlatformService> rebuiltFromIt() {
        return switch (this) {
            case ASSUMPTIONS -> List.of(MORTALITY, PRICING, RESERVING, REPORTING);
            case LEDGER -> List.of(PRICING, RESERVING);
            case RESERVES, RUNS -> List.of(RESERVING, REPORTING);
            case REJECTIONS -> List.of(PRICING, REPORTING);
            case POLICY_EVENTS, TASKS, PREMIUMS, ACCESS, STORES, IMPORTS -> List.of();
        };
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
