package id.cadangan.reporting.status;

import id.cadangan.service.work.Chore;
import id.cadangan.service.work.Service;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/** The number of problems in {@code /status}, to alert on. It also keeps the book audited when nobody asks. */
@Singleton
class ProblemGauge implements Chore {
    private static final long EVERY_NANOS = Duration.ofSeconds(10).toNanos();

    private final StatusCheck statusCheck;
    private volatile int problems;
    private long due = System.nanoTime();

    ProblemGauge(StatusCheck statusCheck) {
        this.statusCheck = statusCheck;
    }

    void register(@Observes StartupEvent start, MeterRegistry meters, Service service) {
        // A service that cannot start runs no chores.
        Gauge.builder(
                        "cadangan.problems",
                        () -> Math.max(problems, service.troubles().size()))
                .description("Problems that keep the platform from vouching for its book")
                .register(meters);
    }

    @Override
    public void run() {
        if (System.nanoTime() - due >= 0) {
            problems = statusCheck.status().problems().size();
            due = System.nanoTime() + EVERY_NANOS;
        }
    }
}
