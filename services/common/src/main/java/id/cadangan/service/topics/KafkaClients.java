package id.cadangan.service.topics;

import id.cadangan.contracts.events.Topic;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import net.jpountz.util.Native;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Makes Kafka clients from the operator's {@code kafka.*} settings, with the ones that our promises rest on fixed. */
@Singleton
public class KafkaClients {
    /** The largest record on any topic but the reserves topic. */
    public static final int MAX_RECORD_BYTES = 16 << 20;

    /** The largest result: a partition's sums grow with the number of products. */
    public static final int MAX_RESULT_BYTES = 64 << 20;

    private static final int SHORT_FETCH_MILLIS = 500;
    private static final int LONG_FETCH_MILLIS = 5000;

    /** How soon a group notices that partitions were added, which Kafka's default leaves for five minutes. */
    private static final int METADATA_MILLIS = 5000;

    private static final String COMPRESSION = "lz4";

    private final Map<String, Object> configured;

    KafkaClients(@Identifier("default-kafka-broker") Map<String, Object> configured) {
        this.configured = configured;
        loadNativeCompression();
    }

    /** Outside the system class loader, lz4-java takes its much slower Java code unless the library is loaded first. */
    private static void loadNativeCompression() {
        try {
            Native.load();
        } catch (UnsupportedOperationException | LinkageError e) {
            Logger.getLogger(KafkaClients.class)
                    .infof("Compressing in Java, as the native LZ4 library did not load: %s", e);
        }
    }

    public String compressionType() {
        return configured
                .getOrDefault(ProducerConfig.COMPRESSION_TYPE_CONFIG, COMPRESSION)
                .toString();
    }

    public KafkaProducer<byte[], byte[]> producer() {
        Map<String, Object> settings = settings(
                ProducerConfig.configNames(),
                Map.of(
                        ProducerConfig.COMPRESSION_TYPE_CONFIG,
                        COMPRESSION,
                        ProducerConfig.BATCH_SIZE_CONFIG,
                        256 << 10,
                        ProducerConfig.LINGER_MS_CONFIG,
                        1,
                        ProducerConfig.MAX_REQUEST_SIZE_CONFIG,
                        MAX_RESULT_BYTES,
                        ProducerConfig.BUFFER_MEMORY_CONFIG,
                        (long) MAX_RESULT_BYTES,
                        ProducerConfig.MAX_BLOCK_MS_CONFIG,
                        3000,
                        ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG,
                        10_000,
                        ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG,
                        15_000));
        settings.put(ProducerConfig.ACKS_CONFIG, "all");
        settings.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, true);
        return new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** A consumer that stays on a topic: in that group, or with none one that is assigned its partitions. */
    public KafkaConsumer<byte[], byte[]> follower(Topic topic, @Nullable String group) {
        // A partition that is resumed waits out the fetch for the others. With no others, a long one only saves idle
        // work.
        return consumer(group, topic.partitioned() ? SHORT_FETCH_MILLIS : LONG_FETCH_MILLIS);
    }

    /** A consumer for reading what a topic already holds. */
    public KafkaConsumer<byte[], byte[]> reader() {
        return consumer(null, SHORT_FETCH_MILLIS);
    }

    private KafkaConsumer<byte[], byte[]> consumer(@Nullable String group, int fetchMillis) {
        Map<String, Object> settings = settings(
                ConsumerConfig.configNames(),
                Map.of(
                        // Fetch limits count compressed bytes, so only this bounds what a poll of producers' records
                        // unpacks to.
                        ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
                        group == null ? 4000 : 100,
                        ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG,
                        fetchMillis,
                        ConsumerConfig.FETCH_MAX_BYTES_CONFIG,
                        4 << 20,
                        ConsumerConfig.METADATA_MAX_AGE_CONFIG,
                        METADATA_MILLIS,
                        ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG,
                        10_000));
        settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
        if (group == null) {
            settings.remove(ConsumerConfig.GROUP_PROTOCOL_CONFIG);
            settings.remove(ConsumerConfig.GROUP_REMOTE_ASSIGNOR_CONFIG);
        } else {
            settings.put(ConsumerConfig.GROUP_ID_CONFIG, group);
            // Under the consumer protocol these three are the broker's to set, and a client that has them is refused.
            if (!"consumer".equalsIgnoreCase(String.valueOf(settings.get(ConsumerConfig.GROUP_PROTOCOL_CONFIG)))) {
                settings.putIfAbsent(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 6000);
                settings.putIfAbsent(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 1000);
                settings.put(
                        ConsumerConfig.PARTITION_ASSIGNMENT_STRATEGY_CONFIG, CooperativeStickyAssignor.class.getName());
            }
        }
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        // Any reset would pass in silence over records that Kafka has lost.
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "none");
        settings.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    /** A consumer cannot close on an interrupted thread, which is how its work is stopped. */
    public static void close(KafkaConsumer<?, ?> consumer) {
        boolean interrupted = Thread.interrupted();
        consumer.close(CloseOptions.timeout(Duration.ofSeconds(1)));
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    Admin admin() {
        return Admin.create(settings(
                AdminClientConfig.configNames(),
                Map.of(
                        AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 5000,
                        AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 5000)));
    }

    private Map<String, Object> settings(Set<String> known, Map<String, Object> defaults) {
        Map<String, Object> settings = new HashMap<>(defaults);
        configured.forEach((name, value) -> {
            if (known.contains(name)) {
                settings.put(name, value);
            }
        });
        return settings;
    }
}
