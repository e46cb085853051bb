package id.cadangan.service.outbox;

import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.StoreEvent;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.FaultException;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Whether this service's schema may be worked on. It may not while it is being restored, nor when Kafka knows of a later
 * serial than it does: it would then give out again the numbers that the topics already hold.
 */
@Singleton
public class SchemaState {
    private final String service;
    private final Database database;
    private final StoreNews news;
    private volatile @Nullable Thread restorer;

    /** The one row of the schema's state. */
    public record Row(long serial, boolean whole, UUID epoch) {}

    SchemaState(@ConfigProperty(name = "quarkus.application.name") String service, Database database, StoreNews news) {
        this.service = service;
        this.database = database;
        this.news = news;
    }

    /**
     * For work that answers from the schema without adding to the outbox, which checks for itself.
     *
     * @throws FaultException if the schema lacks some of what the topics say
     */
    public void requireCurrent() {
        current();
    }

    public boolean isCurrent() {
        return read().isPresent();
    }

    public Row current() {
        return read().orElseThrow(this::behind);
    }

    /** The next serial. Its row stays locked until the transaction ends, so serials have no gaps and commit in order. */
    long nextSerial() {
        return database.first(
                        "update schema_state set serial = serial + 1 where serial >= ? and (whole or ?) returning serial",
                        row -> row.getLong(1),
                        news.serialOf(service),
                        isRestorer())
                .orElseThrow(this::behind);
    }

    /** Keeps every other thread and instance off the schema until the work has filled it. One instance at a time. */
    public void restore(Runnable work) {
        long sent = news.reportOf(service)
                .map(StoreEvent.SchemaReported::sentThrough)
                .orElse(Long.MIN_VALUE);
        UUID epoch = UUID.randomUUID();
        database.transact(() -> {
            database.update(
                    "update schema_state set serial = greatest(serial, ?), whole = false, epoch = ?",
                    news.serialOf(service),
                    epoch);
            // Sent again after all that has followed them, these could take the place of newer records.
            database.update("delete from outbox where id <= ?", sent);
        });
        restorer = Thread.currentThread();
        try {
            work.run();
        } finally {
            restorer = null;
        }
        if (database.update("update schema_state set whole = true where epoch = ?", epoch) == 0) {
            // The database went back once more meanwhile, or another instance has begun again.
            throw behind();
        }
    }

    public Fault restoring() {
        return new Fault(
                Fault.Kind.RESTORING,
                null,
                "The database of " + service + " lacks some of what the topics hold, and is being filled from them.");
    }

    private Optional<Row> read() {
        // Taken before the row, since both only rise and Kafka hears of a serial after the database.
        long known = news.serialOf(service);
        return database.first(
                        "select serial, whole, epoch from schema_state",
                        row -> new Row(row.getLong(1), row.getBoolean(2), row.getObject(3, UUID.class)))
                .filter(row -> row.serial() >= known && (row.whole() || isRestorer()));
    }

    private boolean isRestorer() {
        return Thread.currentThread().equals(restorer);
    }

    private FaultException behind() {
        return new FaultException(restoring());
    }
}
