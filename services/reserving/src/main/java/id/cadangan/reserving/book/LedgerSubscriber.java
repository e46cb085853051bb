package id.cadangan.reserving.book;

import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.PlatformEvent;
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
import id.cadangan.valuation.book.PolicyValuer;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.Rules;
import jakarta.inject.Singleton;
import java.util.ArrayList;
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

    private record Read(Delivery record, LedgerEvent.Entry entry) {}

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
        List<Read> entries = new ArrayList<>();
        for (Delivery record : records) {
            PlatformEvent event = record.event();
            if (event instanceof LedgerEvent.Entry entry) {
                entries.add(new Read(record, entry));
            } else if (event instanceof LedgerEvent.RunMarker marker) {
                apply(entries, checkpoint);
                entries.clear();
                // What came before the cut should not wait for the run.
                outbox.flush();
                run(marker.run(), record, checkpoint);
            }
        }
        apply(entries, checkpoint);
    }

    private void apply(List<Read> entries, Checkpoint checkpoint) {
        if (entries.isEmpty()) {
            return;
        }
        Delivery last = entries.get(entries.size() - 1).record();
        int partition = last.partition();
        BookPartition state = BookPartition.read(database, partition);
        RunDefinition run = state.runId() == 0 ? null : models.forEntriesAfter(state.runId());
        long runId = run == null ? 0 : run.id();
        Rules rules = run == null ? null : runRules.of(runId, run::pins);
        EntryValuation batch = new EntryValuation(book.newest(
                partition,
                entries.stream().map(read -> read.entry().booked().policyId()).toList()));
        List<Outgoing> result = valuers
                .with(valuer -> {
                    entries.forEach(read -> apply(read, batch, state, runId, rules, valuer));
                    return batch.result(runId, partition, last.offset() + 1);
                })
                .map(event -> Outgoing.keptInOrder(partition, "entries/" + partition + "/" + event.until(), event))
                .stream()
                .toList();
        checkpoint.commit(last, () -> {
            book.append(partition, batch.toStore());
            state.moveOn(database, state.runId(), batch.newPolicies());
            outbox.add(result);
        });
    }

    private void apply(
            Read read,
            EntryValuation batch,
            BookPartition state,
            long runId,
            @Nullable Rules rules,
            PolicyValuer valuer) {
        long offset = read.record().offset();
        BookedPolicy booked = read.entry().booked();
        if (LOG.isDebugEnabled()) {
            LOG.debugf(
                    "%s: policy %s from %s, on run %d",
                    read.record(), booked.policyId(), read.entry().origin(), runId);
        }
        if (offset < state.publishedUntil()) {
            batch.store(offset, read.entry());
        } else if (rules == null) {
            batch.passOn(
                    offset,
                    read.entry(),
                    catalog.products()
                            .require(booked.policy().product(), booked.productVersion())
                            .product()
                            .currency());
        } else if (runId == state.runId()) {
            batch.value(offset, read.entry(), rules, valuer);
        } else {
            batch.valueAhead(offset, read.entry(), rules, valuer);
        }
    }

    private void run(RunDefinition run, Delivery marker, Checkpoint checkpoint) {
        int partition = marker.partition();
        BookPartition state = BookPartition.read(database, partition);
        if (run.id() <= state.runId()) {
            return;
        }
        ResultEvent.PartitionEnded ended = parts.hasEnded(run.id(), partition)
                ? null
                : valuation.value(run, runRules.of(run.id(), run::pins), book, partition, marker.offset());
        checkpoint.commit(marker, () -> {
            state.moveOn(database, run.id(), 0);
            if (ended != null) {
                parts.end(ended);
            }
        });
        outbox.flush();
    }
}
