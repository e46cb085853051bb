package id.cadangan.reserving.tasks;

import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.Pins;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.TaskEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.reserving.book.BookTable;
import id.cadangan.reserving.book.PartitionValuation;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.log.TopicReader;
import id.cadangan.service.log.UnhandledCaseException;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.Topics;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.Rules;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** Computes a past run again from the ledger topic. It reads neither the stored book nor any stored result. */
@Singleton
class Replays {
    private static final String SCRATCH = "pg_temp.replayed_entry";

    private final Database database;
    private final Catalog catalog;
    private final TopicReader reader;
    private final Topics topics;
    private final PartitionValuation valuation;

    Replays(Database database, Catalog catalog, TopicReader reader, Topics topics, PartitionValuation valuation) {
        this.database = database;
        this.catalog = catalog;
        this.reader = reader;
        this.topics = topics;
        this.valuation = valuation;
    }

    ResultEvent.PartitionEnded replay(TaskEvent.ValuationRequested task, int partition) {
        AtomicReference<ResultEvent.PartitionEnded> ended = new AtomicReference<>();
        // A temporary table sorts a book of any size, and goes with its connection if this instance dies.
        database.inSession(session -> {
            session.update("drop table if exists " + SCRATCH);
            session.update("create table " + SCRATCH + " (like book_entry)");
            try {
                BookTable book = new BookTable(session, SCRATCH);
                Pins pins = load(task, partition, book);
                session.update("create index on " + SCRATCH + " (partition, policy_id, sequence)");
                ended.set(valuation.value(task.run(), new Rules(catalog, pins), book, partition, task.cut()));
            } finally {
                session.update("drop table if exists " + SCRATCH);
            }
        });
        return Objects.requireNonNull(ended.get());
    }

    /** Copies the entries before the cut. A live run's pins come from its own marker, which lies at the cut. */
    private Pins load(TaskEvent.ValuationRequested task, int partition, BookTable book) {
        AtomicReference<Pins> pins = new AtomicReference<>(task.run().pins());
        long end = Math.min(task.cut() + 1, topics.endOffsets(Topic.LEDGER).get(partition));
        reader.read(Topic.LEDGER, partition, end, records -> {
            List<BookTable.Entry> entries = new ArrayList<>();
            for (Delivery record : records) {
                PlatformEvent event = record.event();
                if (event instanceof LedgerEvent.Entry entry) {
                    entries.add(new BookTable.Entry(record.offset(), entry.booked()));
                } else if (event instanceof LedgerEvent.RunMarker marker) {
                    if (Objects.equals(marker.run().id(), task.run().replayOf())) {
                        pins.set(marker.run().pins());
                    }
                } else if (event instanceof LedgerEvent) {
                    throw new UnhandledCaseException(event);
                }
            }
            book.append(partition, entries);
        });
        return Objects.requireNonNull(pins.get());
    }
}
