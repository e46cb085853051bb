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
public class SchemaMigration {
    private final Flyway flyway;
    private final Database database;
    private volatile long steps;

    SchemaMigration(Flyway flyway, Database database) {
        this.flyway = flyway;
        this.database = database;
    }

    void start(@Observes @Priority(1) StartupEvent start) {
        OwnSessions.require(
                flyway.getConfiguration().getDataSource(),
                flyway.getConfiguration().getConnectRetries());
        migrate();
    }

    /** Whether the database has since been replaced by one that lacks a migration, such as a copy from before an upgrade. */
    public boolean isUndone() {
        try {
            return stepsTaken() < steps;
        } catch (StoreException e) {
            if (e.isMissingTable()) {
                return true;
            }
            throw e;
        }
    }

    public void migrate() {
        boolean newer = Arrays.stream(flyway.info().applied())
                .anyMatch(migration -> migration.getState() == MigrationState.FUTURE_SUCCESS
                        || migration.getState() == MigrationState.MISSING_SUCCESS);
        if (newer) {
            throw new FlywayException(
                    "The database was written by a newer release of Cadangan. It was left as it is; run that release.");
        }
        flyway.migrate();
        steps = stepsTaken();
    }

    private long stepsTaken() {
        return database.first(
                        "select count(version) from flyway_schema_history where version <> '0'", row -> row.getLong(1))
                .orElseThrow();
    }
}
