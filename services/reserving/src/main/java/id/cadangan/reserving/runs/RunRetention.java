package id.cadangan.reserving.runs;

import id.cadangan.contracts.answers.RunReceipt;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Closes runs, and expires the rows of those that {@link KeptRuns} does not keep. */
@Singleton
class RunRetention {
    private final KeptRuns kept;
    private final Database database;
    private final Outbox outbox;
    private final RunLog log;

    RunRetention(
            @ConfigProperty(name = "cadangan.kept-runs", defaultValue = "12") int kept,
            Database database,
            Outbox outbox,
            RunLog log) {
        this.kept = new KeptRuns(kept);
        this.database = database;
        this.outbox = outbox;
        this.log = log;
    }

    /** Marks a run as reported, in the current transaction. Closing it again changes nothing. */
    RunReceipt close(long id, String author, @Nullable String reason) {
        log.lock();
        StoredRun run = StoredRun.required(id);
        run.close(author, reason, Instant.now()).ifPresent(outbox::add);
        return run.receipt();
    }

    /** Call it holding the lock on runs. */
    void expireOldRows() {
        for (StoredRun run : kept.dueToExpire(StoredRun.<StoredRun>list(
                "rowsKept = true and closed = false and status <> ?1 order by id desc", RunStatus.RUNNING))) {
            List<Integer> chunks = database.query(
                    "select chunks from run_part where run_id = ? order by partition", row -> row.getInt(1), run.id);
            outbox.add(run.expire(chunks));
        }
    }
}
