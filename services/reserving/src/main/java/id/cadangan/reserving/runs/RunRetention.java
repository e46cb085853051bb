package id.cadangan.reserving.runs;

import id.cadangan.contracts.answers.RunReceipt;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.RunEvent;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.http.Problem;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Decides whose rows are kept: every closed run's, and the newest few of the live runs and of the others. */
@Singleton
class RunRetention {
    /** Readers stay on the run before the newest until all of the newest has reached them. */
    private static final int FEWEST_KEPT = 2;

    private final int kept;
    private final Database database;
    private final Outbox outbox;
    private final RunLog log;

    RunRetention(
            @ConfigProperty(name = "cadangan.kept-runs", defaultValue = "12") int kept,
            Database database,
            Outbox outbox,
            RunLog log) {
        if (kept < FEWEST_KEPT) {
            throw new IllegalArgumentException("CADANGAN_KEPT_RUNS must be at least " + FEWEST_KEPT + ", not " + kept);
        }
        this.kept = kept;
        this.database = database;
        this.outbox = outbox;
        this.log = log;
    }

    /** Marks a run as reported, in the current transaction. Closing it again changes nothing. */
    RunReceipt close(long id, String author, @Nullable String reason) {
        log.lock();
        StoredRun run = StoredRun.required(id);
        if (run.status != RunStatus.COMPLETED) {
            throw Problem.conflict("Run " + id + " is " + run.status + "; only a completed run can be closed");
        }
        if (!run.rowsKept) {
            throw Problem.conflict("The rows of run " + id + " are no longer kept. Replay it, and close the replay.");
        }
        if (!run.closed) {
            run.closed = true;
            outbox.add(Outgoing.of(Topic.RUNS, "run/" + id, new RunEvent.Closed(id, author, reason, Instant.now())));
        }
        return run.receipt();
    }

    /** Call it holding the lock on runs. */
    void expireOldRows() {
        Map<Boolean, Integer> newerByKind = new HashMap<>();
        for (StoredRun run : StoredRun.<StoredRun>list(
                "rowsKept = true and closed = false and status <> ?1 order by id desc", RunStatus.RUNNING)) {
            if (run.status != RunStatus.COMPLETED || newerByKind.merge(run.live, 1, Integer::sum) > kept) {
                expire(run);
            }
        }
    }

    private void expire(StoredRun run) {
        List<Integer> chunks = database.query(
                "select chunks from run_part where run_id = ? order by partition", row -> row.getInt(1), run.id);
        if (chunks.size() < run.run().partitions()) {
            return;
        }
        run.rowsKept = false;
        List<Outgoing> records =
                new ArrayList<>(List.of(Outgoing.of(Topic.RUNS, "run/" + run.id, new RunEvent.Expired(run.id))));
        for (int partition = 0; partition < chunks.size(); partition++) {
            for (int chunk = 0; chunk < chunks.get(partition); chunk++) {
                records.add(Outgoing.tombstone(
                        Topic.RESERVES, partition, ResultEvent.ReservesCalculated.key(run.id, partition, chunk)));
            }
        }
        outbox.add(records);
    }
}
