package id.cadangan.service.store;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Arrays;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationState;

/** Brings the schema up to date before anything else starts, and refuses one that a later release wrote. */
@Singleton
class SchemaMigration {
    void migrate(@Observes @Priority(1) StartupEvent start, Flyway flyway) {
        OwnSessions.require(
                flyway.getConfiguration().getDataSource(),
                flyway.getConfiguration().getConnectRetries());
        boolean newer = Arrays.stream(flyway.info().applied())
                .anyMatch(migration -> migration.getState() == MigrationState.FUTURE_SUCCESS
                        || migration.getState() == MigrationState.MISSING_SUCCESS);
        if (newer) {
            throw new FlywayException(
                    "The database was written by a newer release of Cadangan. It was left as it is; run that release.");
        }
        flyway.migrate();
    }
}
