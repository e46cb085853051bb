package id.cadangan.service.topics;

import id.cadangan.contracts.events.Topic;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsOptions;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsSpec;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;

/** The questions and orders that go to Kafka's admin API. Each fails within seconds, with Kafka's own cause if it gave one. */
@Singleton
class Broker {
    private static final int PATIENCE_MILLIS = 3000;

    private final Admin admin;
    private final TopicSettings settings;

    Broker(KafkaClients clients, TopicSettings settings) {
        this.admin = clients.admin();
        this.settings = settings;
    }

    /** Makes those of the topics that are missing. Tasks and results lie in the partitions of the ledger. */
    void create(Collection<Topic> topics) {
        Map<Topic, TopicDescription> existing = describe(List.of(Topic.values()));
        int ofTheBook = Stream.of(Topic.LEDGER, Topic.RESERVES, Topic.TASKS)
                .map(existing::get)
                .filter(Objects::nonNull)
                .map(description -> description.partitions().size())
                .findFirst()
                .orElse(settings.partitions());
        List<NewTopic> missing = topics.stream()
                .filter(topic -> !existing.containsKey(topic))
                .map(topic -> settings.definition(
                        topic, Topics.OF_THE_BOOK.contains(topic) ? ofTheBook : settings.partitions()))
                .toList();
        admin.createTopics(missing).values().forEach((name, made) -> unless(TopicExistsException.class, made, name));
    }

    /** The facts of those of the topics that exist. */
    Map<Topic, TopicFacts> survey(Collection<Topic> topics) {
        Map<Topic, TopicDescription> described = describe(topics);
        List<TopicPartition> partitions = described.values().stream()
                .flatMap(topic ->
                        topic.partitions().stream().map(each -> new TopicPartition(topic.name(), each.partition())))
                .toList();
        var configs = admin.describeConfigs(
                        described.keySet().stream().map(Broker::resource).toList())
                .values();
        Map<TopicPartition, Long> firsts = offsets(partitions, OffsetSpec.earliest());
        Map<TopicPartition, Long> ends = offsets(partitions, OffsetSpec.latest());
        Map<Topic, TopicFacts> facts = new EnumMap<>(Topic.class);
        described.forEach((topic, description) -> {
            List<TopicFacts.Partition> held = new ArrayList<>();
            for (TopicPartitionInfo each : description.partitions()) {
                TopicPartition partition = new TopicPartition(topic.topicName(), each.partition());
                held.add(new TopicFacts.Partition(
                        Objects.requireNonNull(firsts.get(partition)),
                        Objects.requireNonNull(ends.get(partition)),
                        each.replicas().size(),
                        each.isr().size()));
            }
            Config config = await(Objects.requireNonNull(configs.get(resource(topic))), topic.topicName());
            facts.put(
                    topic,
                    new TopicFacts(
                            description.topicId().toString(),
                            held,
                            config.entries().stream()
                                    .filter(entry -> entry.value() != null)
                                    .collect(Collectors.toMap(ConfigEntry::name, ConfigEntry::value))));
        });
        return facts;
    }

    Map<TopicPartition, Long> offsets(Collection<TopicPartition> partitions, OffsetSpec which) {
        Map<TopicPartition, OffsetSpec> request = new HashMap<>();
        partitions.forEach(partition -> request.put(partition, which));
        Map<TopicPartition, Long> offsets = new HashMap<>();
        await(
                        admin.listOffsets(request, new ListOffsetsOptions().timeoutMs(PATIENCE_MILLIS))
                                .all(),
                        null)
                .forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }

    Map<String, Map<TopicPartition, OffsetAndMetadata>> committedOffsets(Collection<String> groups) {
        Map<String, ListConsumerGroupOffsetsSpec> request = new HashMap<>();
        groups.forEach(group -> request.put(group, new ListConsumerGroupOffsetsSpec()));
        return await(
                admin.listConsumerGroupOffsets(
                                request, new ListConsumerGroupOffsetsOptions().timeoutMs(PATIENCE_MILLIS))
                        .all(),
                null);
    }

    private Map<Topic, TopicDescription> describe(Collection<Topic> topics) {
        var answers = admin.describeTopics(topics.stream().map(Topic::topicName).toList())
                .topicNameValues();
        Map<Topic, TopicDescription> existing = new EnumMap<>(Topic.class);
        for (Topic topic : topics) {
            unless(
                            UnknownTopicOrPartitionException.class,
                            Objects.requireNonNull(answers.get(topic.topicName())),
                            topic.topicName())
                    .ifPresent(description -> existing.put(topic, description));
        }
        return existing;
    }

    private static ConfigResource resource(Topic topic) {
        return new ConfigResource(ConfigResource.Type.TOPIC, topic.topicName());
    }

    /** The answer, or nothing if it is the one error that the caller expects. */
    private static <T> Optional<T> unless(Class<? extends ApiException> expected, KafkaFuture<T> answer, String topic) {
        try {
            return Optional.ofNullable(await(answer, topic));
        } catch (LogUnavailableException e) {
            if (expected.isInstance(e.getCause())) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static <T> T await(KafkaFuture<T> answer, @Nullable String topic) {
        try {
            return answer.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw Refusals.explain(cause, topic, "Kafka did not answer: " + cause.getMessage());
        } catch (TimeoutException e) {
            throw new LogUnavailableException("Kafka did not answer in time", e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}
