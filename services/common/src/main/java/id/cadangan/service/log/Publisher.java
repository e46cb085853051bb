package id.cadangan.service.log;

import id.cadangan.contracts.events.EventHeaders;
import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.topics.FaultException;
import id.cadangan.service.topics.KafkaClients;
import id.cadangan.service.topics.LogUnavailableException;
import id.cadangan.service.topics.Refusals;
import id.cadangan.service.topics.Topics;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Writes straight to Kafka. What goes with a change to the database belongs in the {@link Outbox} instead. */
@Singleton
public class Publisher {
    private static final Duration PATIENCE = Duration.ofSeconds(16);
    private static final String UNCONFIRMED = "Kafka did not confirm the write";
    private static final Header SPEC_VERSION = header("ce_specversion", "1.0");
    private static final Header CONTENT_TYPE = header("content-type", "application/json");
    private static final Header FIRST_FORMAT =
            header(EventHeaders.FORMAT_VERSION, String.valueOf(EventHeaders.CURRENT_FORMAT));

    private final KafkaClients clients;
    private final Topics topics;
    private final Header source;
    private volatile KafkaProducer<byte[], byte[]> producer;

    Publisher(KafkaClients clients, Topics topics, @ConfigProperty(name = "quarkus.application.name") String service) {
        this.clients = clients;
        this.topics = topics;
        this.source = header("ce_source", "/cadangan/" + service);
        this.producer = clients.producer();
    }

    /**
     * Returns once Kafka has every record durably.
     *
     * @throws LogUnavailableException when that is not certain; some of the records may still have been kept
     */
    public void publish(List<Outgoing> records) {
        send(records).await();
    }

    /** Starts sending, so that the caller can prepare the next records meanwhile. */
    public Receipt send(List<Outgoing> records) {
        return send(records, UUID.randomUUID(), Instant.now());
    }

    /** A batch that is sent again keeps its id and time, so that each of its events keeps its CloudEvents id. */
    public Receipt send(List<Outgoing> records, UUID batch, Instant time) {
        Receipt receipt = new Receipt(producer, records);
        Header timeHeader =
                header("ce_time", time.truncatedTo(ChronoUnit.MILLIS).toString());
        String idPrefix = batch + "-";
        try {
            for (int i = 0; i < records.size() && !receipt.outcome.isCompletedExceptionally(); i++) {
                Outgoing record = records.get(i);
                List<Header> headers = new ArrayList<>(List.of(
                        SPEC_VERSION,
                        CONTENT_TYPE,
                        source,
                        timeHeader,
                        header(EventHeaders.TYPE, record.type()),
                        header(EventHeaders.ID, idPrefix + i)));
                addOwnHeaders(record, headers);
                byte[] key = record.keyForOneSend().getBytes(StandardCharsets.UTF_8);
                receipt.sender.send(
                        new ProducerRecord<>(
                                record.topic().topicName(), record.partition(), key, record.value(), headers),
                        (stored, failure) -> receipt.settle(record.topic(), failure));
            }
        } catch (InterruptException e) {
            throw e;
        } catch (KafkaException | IllegalStateException e) {
            receipt.outcome.completeExceptionally(e);
        }
        return receipt;
    }

    /** The broker's word on some records. */
    public final class Receipt {
        private final KafkaProducer<byte[], byte[]> sender;
        private final AtomicInteger open;
        private final CompletableFuture<Boolean> outcome = new CompletableFuture<>();

        private final Set<Topic> written = EnumSet.noneOf(Topic.class);

        private Receipt(KafkaProducer<byte[], byte[]> sender, List<Outgoing> records) {
            this.sender = sender;
            this.open = new AtomicInteger(records.size());
            records.forEach(record -> written.add(record.topic()));
            if (records.isEmpty()) {
                outcome.complete(true);
            }
        }

        private void settle(Topic topic, @Nullable Exception failure) {
            if (failure != null) {
                outcome.completeExceptionally(Refusals.explain(failure, topic.topicName(), UNCONFIRMED));
                abandon(sender);
            } else if (open.decrementAndGet() == 0) {
                outcome.complete(true);
            }
        }

        public void await() {
            try {
                outcome.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
            } catch (ExecutionException | TimeoutException e) {
                abandon(sender);
                throw Refusals.faultIn(e)
                        .or(this::silentRefusal)
                        .<LogUnavailableException>map(fault -> new FaultException(fault, e))
                        .orElseGet(() -> new LogUnavailableException(UNCONFIRMED, e));
            } catch (InterruptedException e) {
                throw new InterruptException(e);
            }
        }

        /** A producer retries these until its time is up, and then reports only that. */
        private Optional<Fault> silentRefusal() {
            return written.stream()
                    .flatMap(topic -> topics.lastSeen(topic).stream())
                    .flatMap(check -> check.faults().stream())
                    .filter(fault ->
                            fault.kind() == Fault.Kind.TOO_FEW_REPLICAS || fault.kind() == Fault.Kind.TOPIC_MISSING)
                    .findFirst();
        }
    }

    /** A producer goes on with later records after giving up on one; closing it keeps them from overtaking. */
    private void abandon(KafkaProducer<byte[], byte[]> failed) {
        synchronized (this) {
            if (producer != failed) {
                return;
            }
            producer = clients.producer();
        }
        failed.close(Duration.ZERO);
    }

    /** Adds the record's own headers, which always include one format. */
    static void addOwnHeaders(Outgoing record, List<Header> headers) {
        if (!record.headers().containsKey(EventHeaders.FORMAT_VERSION)) {
            headers.add(FIRST_FORMAT);
        }
        record.headers().forEach((name, value) -> headers.add(header(name, value)));
    }

    private static Header header(String name, String value) {
        return new RecordHeader(name, value.getBytes(StandardCharsets.UTF_8));
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ofSeconds(1));
    }
}
