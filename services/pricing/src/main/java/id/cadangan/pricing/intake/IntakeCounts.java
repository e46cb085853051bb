package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.util.List;

/** The running counts of each partition of the policy events. */
@Singleton
class IntakeCounts {
    private final Database database;

    IntakeCounts(Database database) {
        this.database = database;
    }

    /** Adds the records that were judged for the first time, and gives the counts up to offset {@code until}. */
    IntakeEvent.Counted add(int generation, int partition, long until, List<Outcome> outcomes) {
        long uncounted = takeUncounted(outcomes);
        return add(new IntakeEvent.Counted(
                partition,
                until,
                count(outcomes, Verdict.APPLIED) + uncounted,
                count(outcomes, Verdict.DUPLICATE) - uncounted,
                count(outcomes, Verdict.REJECTED),
                generation == 0 ? null : generation));
    }

    IntakeEvent.Counted add(IntakeEvent.Counted more) {
        return database.first(
                        """
                insert into intake_count as known (partition, applied, duplicates, rejected) values (?, ?, ?, ?)
                on conflict (partition) do update set applied = known.applied + excluded.applied,
                    duplicates = known.duplicates + excluded.duplicates, rejected = known.rejected + excluded.rejected
                returning applied, duplicates, rejected""",
                        row -> new IntakeEvent.Counted(
                                more.partition(),
                                more.until(),
                                row.getLong(1),
                                row.getLong(2),
                                row.getLong(3),
                                more.generation()),
                        more.partition(),
                        more.applied(),
                        more.duplicates(),
                        more.rejected())
                .orElseThrow();
    }

    /** These are in the ledger and will be judged again, when they will look like duplicates of themselves. */
    void expectAgain(List<Origin> applied) {
        if (!applied.isEmpty()) {
            database.update("insert into uncounted_event select unnest(?::text[]) on conflict do nothing", (Object)
                    applied.stream().map(Arrival::idOf).toArray(String[]::new));
        }
    }

    private long takeUncounted(List<Outcome> outcomes) {
        String[] duplicates = outcomes.stream()
                .filter(outcome -> !outcome.waited() && outcome.verdict() == Verdict.DUPLICATE)
                .map(outcome -> Arrival.idOf(outcome.origin()))
                .toArray(String[]::new);
        return duplicates.length == 0
                ? 0
                : database.update("delete from uncounted_event where id = any(?)", (Object) duplicates);
    }

    private static long count(List<Outcome> outcomes, Verdict verdict) {
        return outcomes.stream()
                .filter(outcome -> !outcome.waited() && outcome.verdict() == verdict)
                .count();
    }
}
