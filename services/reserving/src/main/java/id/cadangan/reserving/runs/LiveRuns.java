package id.cadangan.reserving.runs;

import id.cadangan.contracts.answers.RunReceipt;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.Pins;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunDefinition.Trigger;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.Topics;
import id.cadangan.service.work.Checkpoint;
import id.cadangan.service.work.Preparation;
import id.cadangan.service.work.Subscriber;
import id.cadangan.valuation.book.ModelVersion;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Starts the runs of the live book. It compares what the newest one pins with what a new one would, rather than
 * answering each event, so a burst of changes ends on the last however it is delivered.
 */
@Singleton
class LiveRuns implements Subscriber, Preparation {
    static final String PLATFORM = "cadangan";
    private static final Logger LOG = Logger.getLogger(LiveRuns.class);

    private final Database database;
    private final Catalog catalog;
    private final Topics topics;
    private final RunLog log;

    LiveRuns(Database database, Catalog catalog, Topics topics, RunLog log) {
        this.database = database;
        this.catalog = catalog;
        this.topics = topics;
        this.log = log;
    }

    @Override
    public void prepare() {
        catalog.catchUp();
        database.transact(() -> {
            log.lock();
            RunDefinition newest = StoredRun.newestLive().map(StoredRun::run).orElse(null);
            if (newest == null) {
                start(Trigger.FIRST_START, catalog.pinsAt(LocalDate.now(ZoneId.systemDefault())), PLATFORM, null);
            } else if (newest.modelVersion() < ModelVersion.current()) {
                // On the same pins, so that its movement shows the model alone.
                String reason = "Model version " + ModelVersion.current() + " replaces " + newest.modelVersion();
                start(Trigger.MODEL_CHANGED, newest.pins(), PLATFORM, reason);
            }
        });
    }

    @Override
    public Topic topic() {
        return Topic.ASSUMPTIONS;
    }

    @Override
    public void handle(List<Delivery> records, Checkpoint checkpoint) {
        checkpoint.commit(records.get(records.size() - 1), () -> {
            Pins pinned = lockNewest();
            Pins wanted = catalog.pinsAt(pinned.valuationDate());
            RunCause.between(pinned, wanted, catalog)
                    .ifPresent(cause -> start(cause.trigger(), wanted, cause.author(), cause.reason()));
        });
    }

    /** Moves the book to a date, or with none values it again where it is. Call it inside a transaction. */
    RunReceipt moveTo(@Nullable LocalDate date, Trigger trigger, String author, @Nullable String reason) {
        Pins pinned = lockNewest();
        log.requireRoomFor(1);
        return start(trigger, catalog.pinsAt(date == null ? pinned.valuationDate() : date), author, reason);
    }

    /** Catching up inside the lock keeps a slow instance from pinning older versions than the run before. */
    private Pins lockNewest() {
        log.lock();
        catalog.catchUp();
        return StoredRun.newestLive().orElseThrow().run().pins();
    }

    private RunReceipt start(Trigger trigger, Pins pins, String author, @Nullable String reason) {
        RunDefinition run = new RunDefinition(
                StoredRun.nextId(),
                trigger,
                pins,
                topics.partitions(Topic.LEDGER),
                author,
                reason,
                Instant.now(),
                null,
                null,
                null,
                StoredRun.nextModelVersion());
        LOG.infof("Starting run %d (%s) at %s on %s", run.id(), trigger, pins.valuationDate(), pins.bases());
        return log.start(run, Topic.LEDGER, partition -> new LedgerEvent.RunMarker(run));
    }
}
