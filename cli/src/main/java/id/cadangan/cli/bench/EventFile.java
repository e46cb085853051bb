package id.cadangan.cli.bench;

import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.sample.SampleBook;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** The sample book as policy events, written before any clock starts. Its ids come in no order, as the floor's do. */
record EventFile(Path path, long policies) {
    /** A prime above any size of book, so that multiplying by it shuffles the numbers. */
    private static final long SHUFFLE = 2_654_435_761L;

    static EventFile write(Path path, long policies, long seed) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(path)) {
            Iterator<PolicyDocument> book = SampleBook.policies(policies, seed).iterator();
            for (long i = 0; i < policies; i++) {
                String id = id(shuffled(i, policies));
                out.append(id).append(' ').append(event(id, book.next())).append('\n');
            }
        }
        return new EventFile(path, policies);
    }

    /** Each number below {@code count} once, in no order. */
    static long shuffled(long number, long count) {
        return number * SHUFFLE % count;
    }

    /** The id of a policy, counted from 0 in order of id. */
    static String id(long number) {
        return "P" + Long.toString(1_000_000_000L + number).substring(1);
    }

    static String event(String id, PolicyDocument terms) {
        return Json.writeString(
                new PolicyEvent.Issued(terms.toBuilder().policyId(id).build(), null));
    }

    static KafkaProducer<String, String> producer(Map<String, Object> broker) {
        Map<String, Object> settings = new HashMap<>(broker);
        settings.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
        settings.put(ProducerConfig.BATCH_SIZE_CONFIG, 256 << 10);
        return new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    }

    /** Returns once the broker has every event. */
    void publish(Map<String, Object> broker, String topic) throws IOException {
        AtomicReference<@Nullable Exception> failure = new AtomicReference<>();
        try (KafkaProducer<String, String> producer = producer(broker);
                BufferedReader lines = Files.newBufferedReader(path)) {
            for (String line = lines.readLine(); line != null && failure.get() == null; line = lines.readLine()) {
                int space = line.indexOf(' ');
                producer.send(
                        new ProducerRecord<>(topic, line.substring(0, space), line.substring(space + 1)),
                        (stored, refused) -> {
                            if (refused != null) {
                                failure.set(refused);
                            }
                        });
            }
        }
        if (failure.get() != null) {
            throw new CommandFailure("Kafka did not take the events: " + failure.get());
        }
    }
}
