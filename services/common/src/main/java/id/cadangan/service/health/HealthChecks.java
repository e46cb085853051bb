package id.cadangan.service.health;

import id.cadangan.contracts.events.Topic;
import id.cadangan.service.store.Database;
import id.cadangan.service.store.StoreException;
import id.cadangan.service.topics.LogUnavailableException;
import id.cadangan.service.topics.Topics;
import id.cadangan.service.work.Service;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** Liveness fails only where a restart would help; readiness wherever requests would fail. Anyone may read both. */
@Singleton
class HealthChecks {
    @Produces
    @Singleton
    @Liveness
    HealthCheck threads(Service service) {
        return () ->
                HealthCheckResponse.named("threads").status(service.isAlive()).build();
    }

    /** A stuck partition is counted, but the others go on. A service that a damaged topic has halted is ready to say so. */
    @Produces
    @Singleton
    @Readiness
    HealthCheck consumers(Service service) {
        return () -> HealthCheckResponse.named("consumers")
                .status((service.isStarted() || service.obstacle().isPresent()) && service.isAlive())
                .withData("stuckPartitions", service.stuckPartitions())
                .build();
    }

    @Produces
    @Singleton
    @Readiness
    HealthCheck kafka(Topics topics) {
        return () -> probe("kafka", () -> topics.survey(Topic.STORES));
    }

    @Produces
    @Singleton
    @Readiness
    HealthCheck postgres(Database database) {
        return () -> probe("postgres", () -> database.first("select 1 from schema_state", row -> true));
    }

    private static HealthCheckResponse probe(String name, Runnable question) {
        try {
            question.run();
            return HealthCheckResponse.up(name);
        } catch (LogUnavailableException | StoreException e) {
            return HealthCheckResponse.down(name);
        }
    }
}
