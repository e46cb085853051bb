package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.pricing.lifecycle.Decision;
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

    /** Adds the records that were decided on for the first time, and gives the counts up to offset {@code until}. */
    IntakeEvent.Counted add(int generation, int partition, long until, List<DecidedEvent> decidedEvents) {
        long uncounted = takeUncounted(decidedEvents);
        return add(new IntakeEvent.Counted(
                partition,
                until,
                count(decidedEvents, Decision.Kind.APPLIED) + uncounted,
                count(decidedEvents, Decision.Kind.DUPLICATE) - uncounted,
                count(decidedEvents, Decision.Kind.REJECTED),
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

    /** These are in the ledger and will be decided on again, when they will look like duplicates of themselves. */
    void expectAgain(List<Origin> applied) {
        if (!applied.isEmpty()) {
            database.update("insert into uncounted_event select unnest(?::text[]) on conflict do nothing", (Object)
                    applied.stream().map(Arrival::idOf).toArray(String[]::new));
        }
    }

    private long takeUncounted(List<DecidedEvent> decidedEvents) {
        String[] duplicates = decidedEvents.stream()
                .filter(decided -> !decided.waited() && decided.decision() == Decision.Kind.DUPLICATE)
                .map(decided -> Arrival.idOf(decided.origin()))
                .toArray(String[]::new);
        return duplicates.length == 0
                ? 0
                : database.update("delete from uncounted_event where id = any(?)", (Object) duplicates);
    }

    private static long count(List<DecidedEvent> decidedEvents, Decision.Kind decision) {
        return decidedEvents.stream()
                .filter(decided -> !decided.waited() && decided.decision() == decision)
                .count();
    }
}
