package id.cadangan.reserving.book;

import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.Topic;
import id.cadangan.reserving.runs.RunParts;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.store.Database;
import id.cadangan.service.work.Checkpoint;
import id.cadangan.service.work.Subscriber;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Follows the ledger: an entry is valued on the partition's live run, and a marker values the whole partition. */
@Singleton
class LedgerSubscriber implements Subscriber {
    private static final Logger LOG = Logger.getLogger(LedgerSubscriber.class);

    private final Database database;
    private final Outbox outbox;
    private final Catalog catalog;
    private final Valuers valuers;
    private final RunRules runRules;
    private final RunModels models;
    private final RunParts parts;
    private final PartitionValuation valuation;
    private final BookTable book;

    LedgerSubscriber(
            Database database,
            Outbox outbox,
            Catalog catalog,
            Valuers valuers,
            RunRules runRules,
            RunModels models,
            RunParts parts,
            PartitionValuation valuation) {
        this.database = database;
        this.outbox = outbox;
        this.catalog = catalog;
        this.valuers = valuers;
        this.runRules = runRules;
        this.models = models;
        this.parts = parts;
        this.valuation = valuation;
        this.book = BookTable.stored(database);
    }

    @Override
    public Topic topic() {
        return Topic.LEDGER;
    }

    @Override
    public void handle(List<Delivery> records, Checkpoint checkpoint) {
        new LedgerBatch(records)
                .walk(entries -> apply(entries, checkpoint), (run, marker) -> run(run, marker, checkpoint));
    }

    private void apply(List<LedgerBatch.Read> entries, Checkpoint checkpoint) {
        Delivery last = entries.get(entries.size() - 1).record();
        int partition = last.partition();
        BookPartition state = BookPartition.read(database, partition);
        RunDefinition run = state.runId() == 0 ? null : models.forEntriesAfter(state.runId());
        EntryValuation batch = new EntryValuation(
                state,
                run == null ? null : new EntryValuation.OnRun(run.id(), runRules.of(run.id(), run::pins)),
                catalog,
                book.newest(
                        partition,
                        entries.stream()
                                .map(read -> read.entry().booked().policyId())
                                .toList()));
        List<Outgoing> result = valuers
                .with(valuer -> {
                    for (LedgerBatch.Read read : entries) {
                        trace(read, run);
                        batch.add(read.record().offset(), read.entry(), valuer);
                    }
                    return batch.result(last.offset() + 1);
                })
                .map(event -> Outgoing.keptInOrder(partition, "entries/" + partition + "/" + event.until(), event))
                .stream()
                .toList();
        checkpoint.commit(last, () -> {
            book.append(partition, batch.toStore());
            batch.stateAfter().save(database);
            outbox.add(result);
        });
    }

    private static void trace(LedgerBatch.Read read, @Nullable RunDefinition run) {
        if (LOG.isDebugEnabled()) {
            LOG.debugf(
                    "%s: policy %s from %s, on run %d",
                    read.record(),
                    read.entry().booked().policyId(),
                    read.entry().origin(),
                    run == null ? 0 : run.id());
        }
    }

    private void run(RunDefinition run, Delivery marker, Checkpoint checkpoint) {
        // What came before the cut should not wait for the run.
        outbox.flush();
        int partition = marker.partition();
        BookPartition state = BookPartition.read(database, partition);
        if (state.hasPassed(run)) {
            return;
        }
        ResultEvent.PartitionEnded ended = parts.hasEnded(run.id(), partition)
                ? null
                : valuation.value(run, runRules.of(run.id(), run::pins), book, partition, marker.offset());
        checkpoint.commit(marker, () -> {
            state.on(run).save(database);
            if (ended != null) {
                parts.end(ended);
            }
        });
        outbox.flush();
    }
}
