package id.cadangan.service.topics;

import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.Fault.Kind;
import id.cadangan.contracts.events.StoreEvent;
import id.cadangan.contracts.events.Topic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.config.TopicConfig;
import org.jspecify.annotations.Nullable;

/**
 * Holds a topic as it is against what the platform recorded of it. It needs no broker.
 *
 * @param recorded null in the moments of the first start
 * @param facts null if the topic is missing
 */
public record TopicCheck(
        Topic topic,
        StoreEvent.@Nullable TopicRecorded recorded,
        @Nullable TopicFacts facts) {
    private static final long CENTURY_MILLIS = Duration.ofDays(36_500).toMillis();
    private static final String FROM_BACKUP = "Restore Kafka from a backup, and rebuild all services.";

    /** All that is wrong with it. */
    public List<Fault> faults() {
        if (facts == null || mustBeReadAnew()) {
            return List.of(gone());
        }
        return Stream.of(cut(facts), partitions(facts), settings(facts), replicas(facts))
                .flatMap(Optional::stream)
                .toList();
    }

    public boolean isReplaced() {
        return facts != null && recorded != null && !facts.id().equals(recorded.id());
    }

    /** Whether its offsets no longer mean what its readers take them for. */
    public boolean mustBeReadAnew() {
        return isReplaced() || (recorded != null && recorded.loss() != null);
    }

    /** Whether it holds all that was ever written to it, as far as can be told without reading it. */
    public boolean isWhole() {
        return facts != null
                && !mustBeReadAnew()
                && facts.partitions().stream().allMatch(partition -> partition.first() == 0)
                && !isWronglyCompacted(facts);
    }

    /** Whether the platform can go on without what the topic has lost, once an operator says so. */
    public boolean canBeAccepted() {
        return facts == null || isReplaced() ? !topic.holdsTheBook() : topic != Topic.ASSUMPTIONS;
    }

    /** Whether something has gone from it since it was recorded. */
    public boolean hasNewLoss() {
        return facts == null || mustBeReadAnew() || cut(facts).isPresent();
    }

    /**
     * Where a reader that has come to an offset goes on: there, or past a loss that was accepted.
     *
     * @throws FaultException if going on would pass over records, or read others than those that it has counted on
     */
    public long resume(int partition, long offset) {
        if (facts == null || mustBeReadAnew()) {
            throw new FaultException(gone());
        }
        if (partition >= facts.partitions().size()) {
            throw new FaultException(partitions(facts).orElseGet(this::gone));
        }
        TopicFacts.Partition held = facts.partitions().get(partition);
        if (offset > held.end()) {
            throw new FaultException(Fault.of(
                    Kind.KAFKA_WENT_BACK,
                    topic,
                    name() + " ends at offset " + held.end() + " of partition " + partition
                            + ", and has been read up to "
                            + offset + ". Kafka has gone back in time: put a newer copy back, or rebuild all services"
                            + " and send again what came since."));
        }
        if (offset >= held.first()) {
            return offset;
        }
        if (topic.holdsTheBook()) {
            throw new FaultException(lost(topic, partition, offset, held.first()));
        }
        Optional<Fault> unaccepted = cut(facts);
        if (unaccepted.isPresent()) {
            throw new FaultException(unaccepted.get());
        }
        return held.first();
    }

    public boolean endsBefore(int partition, long offset) {
        return facts != null
                && partition < facts.partitions().size()
                && facts.partitions().get(partition).end() < offset;
    }

    /** Whether a reader that has come to an offset has nothing left to read. */
    public boolean isReadThrough(int partition, long offset) {
        return facts != null
                && !mustBeReadAnew()
                && partition < facts.partitions().size()
                && offset == facts.partitions().get(partition).end();
    }

    /** Fails if the topic is missing. */
    public TopicFacts requireThere() {
        if (facts == null) {
            throw new FaultException(gone());
        }
        return facts;
    }

    /** The fault of a reader that needs records of the book which are gone. */
    static Fault lost(Topic topic, int partition, long from, long until) {
        return Fault.of(
                Kind.TOPIC_CUT,
                topic,
                topic.topicName() + " has lost offsets " + from + " to " + (until - 1) + " of partition " + partition
                        + ", which this work needs. " + FROM_BACKUP);
    }

    private Fault gone() {
        if (facts != null && !isReplaced() && recorded != null && recorded.loss() != null) {
            return Fault.of(
                    Kind.TOPIC_CUT,
                    topic,
                    recorded.loss() + " " + lossOfPassingTopic() + " " + accept()
                            + " to read it again from its start.");
        }
        String wayOut =
                canBeAccepted() ? lossOfPassingTopic() + " " + accept() + " to go on with a new one." : FROM_BACKUP;
        return facts == null
                ? Fault.of(Kind.TOPIC_MISSING, topic, name() + " has been deleted. " + wayOut)
                : Fault.of(Kind.TOPIC_REPLACED, topic, name() + " has been deleted and made again. " + wayOut);
    }

    private Optional<Fault> cut(TopicFacts facts) {
        String wayOut = !canBeAccepted()
                ? FROM_BACKUP
                : topic.holdsTheBook()
                        ? FROM_BACKUP + " Without a backup, rebuild nothing: the databases hold the only copy. "
                                + accept() + " to go on, without the replays and rebuilds that need those records."
                        : lossOfPassingTopic() + " " + accept() + " to go on.";
        return IntStream.range(0, facts.partitions().size())
                .filter(partition -> facts.partitions().get(partition).first()
                        > (recorded == null ? 0 : recorded.firstOffset(partition)))
                .boxed()
                .findFirst()
                .map(partition -> Fault.of(
                        Kind.TOPIC_CUT,
                        topic,
                        name() + " has lost its oldest records: partition " + partition + " now begins at offset "
                                + facts.partitions().get(partition).first() + ". " + wayOut));
    }

    private String lossOfPassingTopic() {
        return switch (topic) {
            case POLICY_EVENTS ->
                "Events that had not been read are lost, so have the producers send their latest again; a repeat counts once.";
            case TASKS -> "What-ifs and replays that were waiting will fail, and must be started again.";
            case ACCESS -> "The named tokens that it held must be made again.";
            case IMPORTS -> "The book has lost nothing, but a rebuild will not keep the details of earlier imports.";
            case PREMIUMS, STORES -> "The book has lost nothing.";
            case ASSUMPTIONS, LEDGER, RESERVES, RUNS, REJECTIONS ->
                throw new IllegalStateException(name() + " holds the book");
        };
    }

    private String accept() {
        return "Run \"cadangan topics accept " + name() + "\"";
    }

    /** Producers may use every partition of theirs. In any other topic, the ones added later stay empty. */
    private Optional<Fault> partitions(TopicFacts facts) {
        int count = facts.partitions().size();
        if (recorded == null || topic == Topic.POLICY_EVENTS) {
            return Optional.empty();
        }
        if (count < recorded.partitions()) {
            return Optional.of(Fault.of(
                    Kind.TOPIC_PARTITIONS,
                    topic,
                    name() + " has " + count + " partitions, and the book has " + recorded.partitions()
                            + ". Add the rest."));
        }
        boolean strays = topic.holdsTheBook()
                && facts.partitions().stream().skip(recorded.partitions()).anyMatch(added -> added.end() > 0);
        return strays
                ? Optional.of(Fault.of(
                        Kind.TOPIC_PARTITIONS,
                        topic,
                        name() + " has records beyond its first " + recorded.partitions()
                                + " partitions, where they are not part of the book. Restore a backup from before the"
                                + " partitions were added, or send the policy events to a new platform."))
                : Optional.empty();
    }

    private Optional<Fault> settings(TopicFacts facts) {
        List<String> found = new ArrayList<>();
        if (isWronglyCompacted(facts)) {
            found.add(TopicConfig.CLEANUP_POLICY_CONFIG);
        }
        if (facts.cleansUpBy(TopicConfig.CLEANUP_POLICY_DELETE)) {
            long millis = facts.number(TopicConfig.RETENTION_MS_CONFIG, -1);
            if (millis >= 0 && millis < CENTURY_MILLIS) {
                found.add(TopicConfig.RETENTION_MS_CONFIG);
            }
            if (facts.number(TopicConfig.RETENTION_BYTES_CONFIG, -1) >= 0) {
                found.add(TopicConfig.RETENTION_BYTES_CONFIG);
            }
        }
        if (found.isEmpty()) {
            return Optional.empty();
        }
        String has = found.stream()
                .map(setting -> setting + "=" + facts.settings().get(setting))
                .collect(Collectors.joining(" and "));
        return Optional.of(Fault.of(
                Kind.TOPIC_SETTINGS,
                topic,
                name() + " has " + has + ", by which it would lose history. Set cleanup.policy="
                        + TopicSettings.cleanupOf(topic) + ", retention.ms=-1 and retention.bytes=-1 on it."));
    }

    private boolean isWronglyCompacted(TopicFacts facts) {
        return !topic.compacted() && facts.cleansUpBy(TopicConfig.CLEANUP_POLICY_COMPACT);
    }

    /** A broker never asks for more replicas in sync than a partition has. */
    private Optional<Fault> replicas(TopicFacts facts) {
        long least = facts.number(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, 1);
        return facts.partitions().stream()
                .filter(partition -> partition.inSync() < Math.min(least, partition.replicas()))
                .findFirst()
                .map(partition -> Fault.of(
                        Kind.TOO_FEW_REPLICAS,
                        topic,
                        name() + " has too few replicas in sync to take a write: " + partition.inSync()
                                + ", where min.insync.replicas is " + least + ". Bring the other brokers back."));
    }

    private String name() {
        return topic.topicName();
    }
}
