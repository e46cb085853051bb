package id.cadangan.service.outbox;

import id.cadangan.service.log.Outgoing;
import id.cadangan.service.log.Publisher;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.FaultException;
import id.cadangan.service.topics.LogUnavailableException;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.kafka.common.errors.InterruptException;

/** Events stored in the transaction that caused them, and sent in order after it: never one without the other. */
@Singleton
public class Outbox {
    private static final int BATCHES_PER_ROUND = 8;

    private final Database database;
    private final Publisher publisher;
    private final SchemaState schema;
    private final SchemaReports reports;
    private final RecordSizes sizes;
    private final ReentrantLock flushing = new ReentrantLock();

    private record Stored(long id, UUID batch, Instant time, byte[] records) {}

    Outbox(Database database, Publisher publisher, SchemaState schema, SchemaReports reports, RecordSizes sizes) {
        this.schema = schema;
        this.reports = reports;
        this.sizes = sizes;
        this.database = database;
        this.publisher = publisher;
    }

    /**
     * Adds records in the current transaction, which other writers then wait for: so call it last. Transactions are sent
     * in the order in which they commit.
     *
     * @throws FaultException if Kafka could never take one of them, which would hold up all that follows
     */
    public void add(List<Outgoing> records) {
        if (!QuarkusTransaction.isActive()) {
            throw new IllegalStateException("The outbox is written only inside a transaction");
        }
        if (!records.isEmpty()) {
            for (Outgoing record : records) {
                sizes.faultOf(record).ifPresent(fault -> {
                    throw new FaultException(fault);
                });
            }
            byte[] batch = OutboxFormat.encode(records);
            database.update("insert into outbox (id, records) values (?, ?)", schema.nextSerial(), batch);
        }
    }

    public void add(Outgoing record) {
        add(List.of(record));
    }

    /**
     * Returns once Kafka has all that was committed before this call. Call it outside any transaction.
     *
     * @throws LogUnavailableException if Kafka is away; the records stay, and are sent when it is back
     */
    public void flush() {
        Long last = database.first("select id from outbox order by id desc limit 1", row -> row.getLong(1))
                .orElse(null);
        if (last == null) {
            return;
        }
        try {
            if (!flushing.tryLock(20, TimeUnit.SECONDS)) {
                throw new LogUnavailableException("Earlier events are still waiting for Kafka");
            }
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
        try {
            // The lane that had the lock may have sent these too.
            boolean more = database.first("select 1 from outbox where id <= ? limit 1", row -> true, last)
                    .isPresent();
            while (more) {
                more = database.transactFor(() -> sendRound(last));
            }
        } finally {
            flushing.unlock();
        }
    }

    /** Brings Kafka's word on this schema up to date, where no batch is about to. */
    public void report() {
        if (!reports.isUpToDate(schema.current().serial())) {
            database.transact(() -> {
                database.lock("outbox");
                long serial = schema.current().serial();
                if (database.first("select 1 from outbox limit 1", row -> true).isEmpty()) {
                    reports.announce(serial, serial);
                }
            });
        }
    }

    private boolean sendRound(long last) {
        database.lock("outbox");
        schema.requireCurrent();
        // Losing the delete only means sending again, which every reader tolerates.
        database.update("set local synchronous_commit = off");
        List<Stored> round = database.query(
                "select id, batch, created_at, records from outbox order by id limit " + BATCHES_PER_ROUND,
                row -> new Stored(
                        row.getLong(1),
                        row.getObject(2, UUID.class),
                        row.getTimestamp(3).toInstant(),
                        row.getBytes(4)));
        if (!round.isEmpty()) {
            reports.announce(round.get(0).id() - 1, round.get(round.size() - 1).id());
        }
        for (Stored stored : round) {
            publisher
                    .send(OutboxFormat.decode(stored.records()), stored.batch(), stored.time())
                    .await();
            // One at a time, which also keeps a slow broker from making this transaction look abandoned.
            database.update("delete from outbox where id = ?", stored.id());
        }
        return round.size() == BATCHES_PER_ROUND && round.get(round.size() - 1).id() < last;
    }
}
