package id.cadangan.service.topics;

import id.cadangan.contracts.events.StoreEvent;
import id.cadangan.contracts.events.Topic;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.utils.Utils;

/** The platform's topics: what was recorded of each, what the broker last showed, and how far they reach. */
@Singleton
public class Topics {
    /** A policy's entries, tasks and results lie in the same partition of these. */
    public static final Set<Topic> OF_THE_BOOK = Set.of(Topic.LEDGER, Topic.TASKS, Topic.RESERVES);

    private static final List<Topic> ALL = List.of(Topic.values());

    private final Broker broker;
    private final Map<Topic, StoreEvent.TopicRecorded> recorded = new ConcurrentHashMap<>();
    private final Map<Topic, Optional<TopicFacts>> seen = new ConcurrentHashMap<>();

    private volatile boolean created;

    Topics(Broker broker) {
        this.broker = broker;
    }

    /** Asks the broker about every topic. */
    public List<TopicCheck> survey() {
        return survey(ALL);
    }

    /** Asks the broker about one topic. */
    public TopicCheck survey(Topic topic) {
        return survey(List.of(topic)).get(0);
    }

    /** Each topic as it was last seen; none before the first survey. */
    public List<TopicCheck> lastSeen() {
        return ALL.stream().flatMap(topic -> lastSeen(topic).stream()).toList();
    }

    public Optional<TopicCheck> lastSeen(Topic topic) {
        return Optional.ofNullable(seen.get(topic))
                .map(facts -> new TopicCheck(topic, recorded.get(topic), facts.orElse(null)));
    }

    /** Makes a topic that is missing. */
    public void create(Topic topic) {
        broker.create(List.of(topic));
    }

    /** Takes note of what a topic is checked against, unless a later revision is known. */
    public void note(StoreEvent.TopicRecorded record) {
        Topic.named(record.topic())
                .ifPresent(topic -> recorded.merge(
                        topic, record, (known, other) -> other.revision() > known.revision() ? other : known));
    }

    public Optional<StoreEvent.TopicRecorded> recorded(Topic topic) {
        return Optional.ofNullable(recorded.get(topic));
    }

    /** How many times the topic has been made again. */
    public int generation(Topic topic) {
        return required(topic).generation();
    }

    /** The partitions in use. Producers may use all of theirs; elsewhere, more would move policies away from their past. */
    public int partitions(Topic topic) {
        if (!topic.partitioned()) {
            return 1;
        }
        Optional<TopicFacts> facts =
                topic == Topic.POLICY_EVENTS ? seen.getOrDefault(topic, Optional.empty()) : Optional.empty();
        return facts.map(found -> found.partitions().size())
                .orElseGet(() -> required(topic).partitions());
    }

    /** The partition for a key: the one that Kafka's Java producer would choose. */
    public int partitionOf(Topic topic, String key) {
        return Utils.toPositive(Utils.murmur2(key.getBytes(StandardCharsets.UTF_8))) % partitions(topic);
    }

    public List<TopicPartition> partitionsOf(Topic topic) {
        return IntStream.range(0, partitions(topic))
                .mapToObj(partition -> new TopicPartition(topic.topicName(), partition))
                .toList();
    }

    /** For each partition of the topic, the offset after its last record, even one behind an open transaction. */
    public List<Long> endOffsets(Topic topic) {
        Map<TopicPartition, Long> ends = endOffsets(List.of(topic));
        return IntStream.range(0, ends.size())
                .mapToObj(
                        partition -> Objects.requireNonNull(ends.get(new TopicPartition(topic.topicName(), partition))))
                .toList();
    }

    public Map<TopicPartition, Long> endOffsets(Collection<Topic> topics) {
        createOnce();
        // Kafka's client would wait for a missing topic until its time is up, and then not say why.
        topics.stream()
                .filter(topic -> seen.containsKey(topic) && seen.get(topic).isEmpty())
                .forEach(topic -> survey(topic).requireThere());
        return broker.offsets(
                topics.stream().flatMap(topic -> partitionsOf(topic).stream()).toList(), OffsetSpec.latest());
    }

    /** How far each consumer group has finished, effects and outgoing events included. */
    public Map<String, Map<TopicPartition, OffsetAndMetadata>> committedOffsets(Collection<String> groups) {
        return broker.committedOffsets(groups);
    }

    private List<TopicCheck> survey(List<Topic> topics) {
        createOnce();
        Map<Topic, TopicFacts> facts = broker.survey(topics);
        topics.forEach(topic -> seen.put(topic, Optional.ofNullable(facts.get(topic))));
        return topics.stream()
                .map(topic -> new TopicCheck(topic, recorded.get(topic), facts.get(topic)))
                .toList();
    }

    /** Only at the start: later, a missing topic is one that somebody is about to make again in their own way. */
    private void createOnce() {
        if (!created) {
            broker.create(ALL);
            created = true;
        }
    }

    private StoreEvent.TopicRecorded required(Topic topic) {
        return recorded(topic).orElseThrow(() -> new LogUnavailableException("The topics have not been checked yet"));
    }
}
