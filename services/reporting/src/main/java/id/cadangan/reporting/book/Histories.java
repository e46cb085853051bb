package id.cadangan.reporting.book;

import id.cadangan.contracts.answers.PolicyHistory;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.reporting.rows.ChunkStore;
import id.cadangan.reporting.rows.Row;
import id.cadangan.reporting.runs.Runs;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.book.Cents;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A policy's events, and its reserve in each run. */
@Singleton
class Histories {
    private final Database database;
    private final Runs runs;
    private final EntryStore entries;
    private final ChunkStore chunks;

    Histories(Database database, Runs runs, EntryStore entries, ChunkStore chunks) {
        this.database = database;
        this.runs = runs;
        this.entries = entries;
        this.chunks = chunks;
    }

    PolicyHistory of(String policyId) {
        return database.inSnapshot(() -> {
            long liveRun = runs.live().id();
            List<EntryStore.Stored> stored = entries.history(liveRun, policyId);
            if (stored.isEmpty()) {
                throw LiveBook.notFound(policyId);
            }
            EntryStore.Stored last = stored.get(stored.size() - 1);
            List<PolicyHistory.InRun> reserves = new ArrayList<>();
            for (RunDefinition run : runs.liveWithRows()) {
                Supplier<Optional<Figures>> row =
                        () -> chunks.find(run.id(), last.partition(), policyId).map(Row::figures);
                Optional<Figures> figures = run.id() == liveRun ? last.figuresOn(liveRun, row) : row.get();
                figures.ifPresent(found -> reserves.add(new PolicyHistory.InRun(
                        run.id(),
                        run.pins().valuationDate(),
                        run.trigger(),
                        found.status(),
                        Cents.amount(found.reserveCents()),
                        Cents.amount(found.heldReserveCents()))));
            }
            return new PolicyHistory(
                    policyId,
                    HistoryEvents.of(
                            stored.stream().map(entry -> entry.valued().entry()).toList()),
                    reserves);
        });
    }
}
