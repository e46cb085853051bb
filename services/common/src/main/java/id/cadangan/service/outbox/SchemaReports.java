package id.cadangan.service.outbox;

import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.StoreEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.log.Publisher;
import id.cadangan.service.topics.FaultException;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Tells Kafka how far this service's schema has got. Call it under the outbox's lock, so that reports keep their order. */
@Singleton
class SchemaReports {
    private final String service;
    private final StoreNews news;
    private final Publisher publisher;
    private final Instance<Census> census;

    SchemaReports(
            @ConfigProperty(name = "quarkus.application.name") String service,
            StoreNews news,
            Publisher publisher,
            Instance<Census> census) {
        this.service = service;
        this.news = news;
        this.publisher = publisher;
        this.census = census;
    }

    /** Returns once Kafka knows that the batches after {@code sentThrough}, up to {@code serial}, may follow. */
    void announce(long sentThrough, long serial) {
        requireRemembered(sentThrough);
        Census.Counts counts = counts();
        long highest = Math.max(serial, news.serialOf(service));
        publisher.publish(List.of(Outgoing.of(
                Topic.STORES,
                "schema/" + service,
                new StoreEvent.SchemaReported(service, highest, sentThrough, counts.policies(), counts.entries()))));
        news.reached(service, highest);
    }

    /** Whether the last report still holds for a schema that has sent all its batches. */
    boolean isUpToDate(long serial) {
        return news.reportOf(service)
                .filter(report -> report.serial() >= serial)
                .filter(report -> counts().equals(new Census.Counts(report.policies(), report.entries())))
                .isPresent();
    }

    /** Once it fails it goes on failing, since no later report is sent that could hide the loss. */
    private void requireRemembered(long sent) {
        if (sent > news.serialOf(service)) {
            news.catchUp();
        }
        if (sent > news.serialOf(service) && news.reportOf(service).isPresent()) {
            throw new FaultException(
                    Fault.of(
                            Fault.Kind.KAFKA_WENT_BACK,
                            Topic.STORES,
                            "Kafka has gone back in time: by " + Topic.STORES.topicName() + ", it lacks events that "
                                    + service
                                    + " has sent. Put a newer copy back, or rebuild all services and send again what came since."));
        }
    }

    private Census.Counts counts() {
        return census.isResolvable() ? census.get().count() : Census.Counts.NONE;
    }
}
