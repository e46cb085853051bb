package id.cadangan.tests.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Utils;

/**
 * A stack's Kafka, through plain kafka-clients. The caller closes each client.
 *
 * @param settings how a producer or a consumer gets in
 * @param adminSettings the same with every right
 */
public record Topics(Map<String, Object> settings, Map<String, Object> adminSettings) {
    public static final String POLICY_EVENTS = "cadangan.policy-events";
    private static final int LARGEST_RECORD = 16 << 20;

    /** The settings in a client properties file. */
    public static Map<String, Object> settingsIn(String file) {
        try {
            return Utils.propsToMap(Utils.loadProps(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An admin client with every right. */
    public Admin admin() {
        return Admin.create(adminSettings);
    }

    /** The same broker, with producers and consumers that have every right: {@code asAdmin().producer()}. */
    public Topics asAdmin() {
        return new Topics(adminSettings, adminSettings);
    }

    /** The same broker, with more client settings for producers and consumers. */
    public Topics with(Map<String, ?> more) {
        Map<String, Object> all = new HashMap<>(settings);
        all.putAll(more);
        return new Topics(all, adminSettings);
    }

    public KafkaProducer<String, byte[]> producer() {
        return new KafkaProducer<>(
                with(Map.of("max.request.size", LARGEST_RECORD)).settings,
                new StringSerializer(),
                new ByteArraySerializer());
    }

    /** A consumer of committed records, in no group unless the settings name one. */
    public KafkaConsumer<String, byte[]> consumer() {
        return new KafkaConsumer<>(
                with(Map.of("isolation.level", "read_committed", "auto.offset.reset", "earliest")).settings,
                new StringDeserializer(),
                new ByteArrayDeserializer());
    }

    public void publish(String policyId, String event) {
        publish(List.of(Map.entry(policyId, event)));
    }

    /** Publishes policy events, each under its policy's id, and returns once the broker has them all. */
    public void publish(Iterable<? extends Map.Entry<String, String>> events) {
        try (KafkaProducer<String, byte[]> producer = producer()) {
            List<Future<?>> receipts = new ArrayList<>();
            for (Map.Entry<String, String> event : events) {
                byte[] json = event.getValue().getBytes(StandardCharsets.UTF_8);
                receipts.add(producer.send(new ProducerRecord<>(POLICY_EVENTS, event.getKey(), json)));
            }
            for (Future<?> receipt : receipts) {
                receipt.get();
            }
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Every committed record that a topic holds now. */
    public List<ConsumerRecord<String, byte[]>> readAll(String topic) {
        try (KafkaConsumer<String, byte[]> consumer = consumer()) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
            consumer.assign(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
            return records;
        }
    }
}
