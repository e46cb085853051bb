package id.cadangan.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.contracts.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.utils.Utils;

/** What Kafka alone needs to carry the book, on a scratch topic. */
record KafkaFloor(double produceSeconds, double consumeSeconds) {
    private static final String TOPIC = "bench-floor";

    static KafkaFloor measure(Path adminConfig, int partitions, EventFile events) throws IOException {
        Map<String, Object> broker = Utils.propsToMap(Utils.loadProps(adminConfig.toString()));
        try (Admin admin = Admin.create(broker)) {
            admin.createTopics(List.of(new NewTopic(TOPIC, partitions, (short) 1)))
                    .all()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
            Stopwatch producing = new Stopwatch();
            events.publish(broker, TOPIC);
            double produced = producing.seconds();
            Stopwatch consuming = new Stopwatch();
            consume(broker, partitions, events.policies());
            double consumed = consuming.seconds();
            admin.deleteTopics(List.of(TOPIC))
                    .all()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
            return new KafkaFloor(produced, consumed);
        }
    }

    private static void consume(Map<String, Object> broker, int partitions, long events) {
        try (KafkaConsumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(broker, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(IntStream.range(0, partitions)
                    .mapToObj(partition -> new TopicPartition(TOPIC, partition))
                    .toList());
            consumer.seekToBeginning(consumer.assignment());
            for (long parsed = 0; parsed < events; ) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofSeconds(1))) {
                    parsed += Json.readStored(record.value(), JsonNode.class).has("policy") ? 1 : 0;
                }
            }
        }
    }
}
