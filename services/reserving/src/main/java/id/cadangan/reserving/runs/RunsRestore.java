package id.cadangan.reserving.runs;

import id.cadangan.contracts.events.EventHeaders;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.RunEvent;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.TopicReader;
import id.cadangan.service.log.UnhandledCaseException;
import id.cadangan.service.store.Database;
import id.cadangan.service.work.Preparation;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds to the schema the runs on the topics, and how far results were published. The book itself comes back as the
 * ledger is read on from where the schema stands, publishing nothing twice.
 */
@Singleton
class RunsRestore implements Preparation {
    private static final String ROWS_TYPE = "reserves-calculated";

    private final Database database;
    private final TopicReader reader;
    private final RunParts parts;
    private final RunLog log;

    RunsRestore(Database database, TopicReader reader, RunParts parts, RunLog log) {
        this.database = database;
        this.reader = reader;
        this.parts = parts;
        this.log = log;
    }

    @Override
    public void restore() {
        for (Topic topic : List.of(Topic.RUNS, Topic.RESERVES)) {
            reader.readAll(
                    topic,
                    records -> database.transact(() -> records.stream()
                            .filter(record -> !ROWS_TYPE.equals(record.header(EventHeaders.TYPE)))
                            .forEach(record -> apply(record.event()))));
        }
        // The lost outbox may have held some of their markers. A partition passes over one that it has had.
        database.transact(() ->
                StoredRun.<StoredRun>list("live = true and status = ?1 order by id", RunStatus.RUNNING).stream()
                        .map(StoredRun::run)
                        .forEach(run -> log.announce(run, Topic.LEDGER, partition -> new LedgerEvent.RunMarker(run))));
    }

    private void apply(@Nullable PlatformEvent event) {
        if (event instanceof RunEvent.Started started) {
            if (StoredRun.findByIdOptional(started.run().id()).isEmpty()) {
                StoredRun.of(started.run()).persist();
            }
        } else if (event instanceof RunEvent.Closed closed) {
            StoredRun.required(closed.runId()).closed = true;
        } else if (event instanceof RunEvent.Expired expired) {
            StoredRun.required(expired.runId()).rowsKept = false;
        } else if (event instanceof ResultEvent.PartitionEnded part) {
            parts.record(part);
        } else if (event instanceof ResultEvent.MovementCalculated movement) {
            database.update(
                    "insert into movement_part values (?, ?, ?) on conflict do nothing",
                    movement.fromRun(),
                    movement.toRun(),
                    movement.partition());
        } else if (event instanceof ResultEvent.EntriesValued valued) {
            database.update("""
                    insert into book_partition (partition, published_until) values (?, ?) on conflict (partition)
                    do update set published_until = greatest(book_partition.published_until, excluded.published_until)""", valued.partition(), valued.until());
        } else if (event instanceof ResultEvent.ReservesCalculated) {
            // This schema keeps no rows.
            return;
        } else if (event instanceof RunEvent || event instanceof ResultEvent) {
            throw new UnhandledCaseException(event);
        }
    }
}
