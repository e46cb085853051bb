package id.cadangan.service.health;

import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.StoreEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.log.Publisher;
import id.cadangan.service.work.Service;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Tells the other services what this instance keeps failing at, so that {@code /status} can say it. */
@Singleton
class FaultReports {
    private static final Logger LOG = Logger.getLogger(FaultReports.class);
    private static final long EVERY_SECONDS = 3;
    private static final int MOST_FAULTS = 10;

    private final String name;
    private final String instance = UUID.randomUUID().toString();
    private final Service service;
    private final Publisher publisher;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "fault-reports"));
    private List<Fault> lastSeen = List.of();
    /** Whether the last word may not be an empty list. An instance begins by saying that it has no faults. */
    private boolean outstanding = true;

    FaultReports(@ConfigProperty(name = "quarkus.application.name") String name, Service service, Publisher publisher) {
        this.name = name;
        this.service = service;
        this.publisher = publisher;
    }

    /** It has its own thread, since a service that cannot start runs no chores and has the most to say. */
    void start(@Observes StartupEvent event, MeterRegistry meters) {
        Gauge.builder("cadangan.faults", () -> service.troubles().size())
                .description("Causes for which some of this instance's work keeps failing")
                .register(meters);
        timer.scheduleWithFixedDelay(this::report, EVERY_SECONDS, EVERY_SECONDS, TimeUnit.SECONDS);
    }

    private void report() {
        List<Fault> now = service.troubles();
        // What has not lasted from one look to the next is not worth anyone's attention.
        List<Fault> lasting = now.stream()
                .filter(fault -> lastSeen.stream().anyMatch(before -> before.kind() == fault.kind()))
                .limit(MOST_FAULTS)
                .toList();
        lastSeen = now;
        if (lasting.isEmpty() && !outstanding) {
            return;
        }
        try {
            outstanding = true;
            publisher.publish(List.of(Outgoing.of(
                    Topic.STORES,
                    "faults/" + name,
                    new StoreEvent.FaultsReported(name, instance, lasting, Instant.now()))));
            outstanding = !lasting.isEmpty();
        } catch (RuntimeException e) {
            LOG.debugf("Could not report this instance's faults: %s", e.getMessage());
        }
    }

    @PreDestroy
    void close() {
        timer.shutdownNow();
    }
}
