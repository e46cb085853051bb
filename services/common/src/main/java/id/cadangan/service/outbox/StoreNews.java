package id.cadangan.service.outbox;

import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.StoreEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.Follower;
import id.cadangan.service.log.UnhandledCaseException;
import id.cadangan.service.topics.KafkaClients;
import id.cadangan.service.topics.Topics;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What the services have said of their stores, kept up with the stores topic. */
@Singleton
public class StoreNews {
    /** An instance repeats its faults well within this, so older ones are those of an instance that is gone. */
    public static final Duration FAULTS_LAST = Duration.ofSeconds(15);

    private final Map<String, StoreEvent.TopicRecorded> records = new ConcurrentHashMap<>();
    private final Map<String, StoreEvent.SchemaReported> reports = new ConcurrentHashMap<>();
    private final Map<String, Long> serials = new ConcurrentHashMap<>();
    private final Map<String, StoreEvent.FaultsReported> faults = new ConcurrentHashMap<>();
    private final Topics topics;
    private final Follower follower;

    StoreNews(Topics topics, KafkaClients clients) {
        this.topics = topics;
        this.follower = new Follower(Topic.STORES, topics, clients, this::apply, this::forget);
    }

    /** Call this before trusting that nothing more has been said. */
    public void catchUp() {
        follower.catchUp();
    }

    /** The newest record of a topic that the stores topic itself holds. */
    public Optional<StoreEvent.TopicRecorded> recordOf(Topic topic) {
        return Optional.ofNullable(records.get(topic.topicName()));
    }

    public Optional<StoreEvent.SchemaReported> reportOf(String service) {
        return Optional.ofNullable(reports.get(service));
    }

    /** The reports of the instances that have faults now. */
    public List<StoreEvent.FaultsReported> faults() {
        Instant oldest = Instant.now().minus(FAULTS_LAST);
        return faults.values().stream()
                .filter(report -> report.reportedAt().isAfter(oldest))
                .sorted(Comparator.comparing(StoreEvent.FaultsReported::service))
                .toList();
    }

    /** The last batch of a service that may be in Kafka. */
    long serialOf(String service) {
        return serials.getOrDefault(service, 0L);
    }

    /** An instance knows of its own report before it reads it back. */
    void reached(String service, long serial) {
        serials.merge(service, serial, Math::max);
    }

    private void apply(PlatformEvent event) {
        if (event instanceof StoreEvent.TopicRecorded record) {
            records.merge(
                    record.topic(), record, (known, other) -> other.revision() > known.revision() ? other : known);
            topics.note(record);
        } else if (event instanceof StoreEvent.SchemaReported report) {
            reached(report.service(), report.serial());
            reports.put(report.service(), report);
        } else if (event instanceof StoreEvent.FaultsReported report) {
            faults.compute(
                    report.instance(), (instance, before) -> report.faults().isEmpty() ? null : report);
        } else if (event instanceof StoreEvent) {
            throw new UnhandledCaseException(event);
        }
    }

    private void forget() {
        Stream.of(records, reports, serials, faults).forEach(Map::clear);
    }

    @PreDestroy
    void close() {
        follower.close();
    }
}
