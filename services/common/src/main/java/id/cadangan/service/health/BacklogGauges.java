package id.cadangan.service.health;

import id.cadangan.contracts.events.Topic;
import id.cadangan.service.store.Database;
import id.cadangan.service.store.StoreException;
import id.cadangan.service.topics.LogUnavailableException;
import id.cadangan.service.topics.Topics;
import id.cadangan.service.work.Chore;
import id.cadangan.service.work.Service;
import id.cadangan.service.work.Subscriber;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The work that waits for a service. Measured apart from a scrape, which an outage must not hold up; NaN during one. */
@Singleton
class BacklogGauges implements Chore {
    private static final long EVERY_NANOS = Duration.ofSeconds(5).toNanos();

    private final String name;
    private final Topics topics;
    private final Database database;
    private final Map<Topic, Double> lags = new ConcurrentHashMap<>();
    private volatile double outboxBatches = Double.NaN;
    private long due = System.nanoTime();

    BacklogGauges(@ConfigProperty(name = "quarkus.application.name") String name, Topics topics, Database database) {
        this.name = name;
        this.topics = topics;
        this.database = database;
    }

    void register(
            @Observes StartupEvent event, MeterRegistry registry, Service service, Instance<Subscriber> subscribers) {
        for (Subscriber subscriber : subscribers) {
            Topic topic = subscriber.topic();
            lags.put(topic, Double.NaN);
            Gauge.builder("cadangan.consumer.lag", () -> lags.get(topic))
                    .tag("topic", topic.topicName())
                    .description("Records of the topic that the service, in all its instances, has not finished")
                    .register(registry);
        }
        Gauge.builder("cadangan.stuck.partitions", () -> service.stuckPartitions())
                .description("Partitions whose next records this instance keeps failing to handle")
                .register(registry);
        Gauge.builder("cadangan.outbox.pending", () -> outboxBatches)
                .description("Batches of events that are stored and not yet confirmed by Kafka")
                .register(registry);
    }

    @Override
    public void run() {
        if (System.nanoTime() - due >= 0) {
            due = System.nanoTime() + EVERY_NANOS;
            lags.keySet().forEach(topic -> lags.put(topic, unlessAway(() -> lagOf(topic))));
            outboxBatches = unlessAway(() -> database.first("select count(*) from outbox", row -> row.getLong(1))
                    .orElse(0L));
        }
    }

    private long lagOf(Topic topic) {
        String group = Service.groupOf(name, topic);
        Map<TopicPartition, OffsetAndMetadata> finished =
                topics.committedOffsets(List.of(group)).getOrDefault(group, Map.of());
        long lag = 0;
        for (Map.Entry<TopicPartition, Long> end :
                topics.endOffsets(List.of(topic)).entrySet()) {
            OffsetAndMetadata reached = finished.get(end.getKey());
            lag += Math.max(0, end.getValue() - (reached == null ? 0 : reached.offset()));
        }
        return lag;
    }

    private static double unlessAway(LongSupplier measure) {
        try {
            return (double) measure.getAsLong();
        } catch (LogUnavailableException | StoreException e) {
            return Double.NaN;
        }
    }
}
