package id.cadangan.reporting.runs;

import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.json.Json;
import id.cadangan.reporting.movements.MovementRequests;
import id.cadangan.reporting.sums.Scope;
import id.cadangan.reporting.sums.SumStore;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;

/** Counts a run's partitions in. The transaction that stores the last one makes the run whole, and so moves the live book. */
@Singleton
public class RunEndings {
    static final String LOCK = "runs";
    private static final Logger LOG = Logger.getLogger(RunEndings.class);

    private final Database database;
    private final SumStore sums;
    private final ReplayCheck replayCheck;
    private final MovementRequests movements;
    private final RunsSubscriber runs;

    RunEndings(
            Database database,
            SumStore sums,
            ReplayCheck replayCheck,
            MovementRequests movements,
            RunsSubscriber runs) {
        this.database = database;
        this.sums = sums;
        this.replayCheck = replayCheck;
        this.movements = movements;
        this.runs = runs;
    }

    public void progress(long runId, int partition, double progress) {
        database.update("""
                insert into run_part (run_id, partition, progress) values (?, ?, ?)
                on conflict (run_id, partition) do update set progress = greatest(run_part.progress, excluded.progress)""", runId, partition, progress);
    }

    /** A run's rows are being removed; readers must not take what is left for the whole. */
    public void expiring(long runId) {
        database.lock(LOCK);
        database.update("update run set rows_kept = false where id = ? and rows_kept", runId);
    }

    /** For a part of a replay, how its rows differ from the original's. Call it before the transaction of {@link #end}. */
    public RowComparison compareRows(ResultEvent.PartitionEnded part) {
        Long replayOf = part.run().replayOf();
        if (replayOf == null || part.outcome() != RunStatus.COMPLETED) {
            return RowComparison.NOT_MADE;
        }
        // The verdict must know whether the original's rows have expired.
        runs.catchUp();
        return replayCheck.ofRows(replayOf, part.run().id(), part.partition());
    }

    public void end(ResultEvent.PartitionEnded part, RowComparison rows) {
        database.lock(LOCK);
        RunDefinition run = part.run();
        int stored = database.update(
                """
                insert into run_part values (?, ?, 1, ?, ?, ?, ?) on conflict (run_id, partition) do update
                set progress = 1, outcome = excluded.outcome, cut = excluded.cut, fingerprint = excluded.fingerprint,
                    ended_at = excluded.ended_at
                where run_part.outcome is null""", run.id(), part.partition(), part.outcome(), part.cut(), part.fingerprint(), part.endedAt());
        if (stored == 0) {
            return;
        }
        sums.addAtCut(run.id(), part.sums());
        List<EndedParts.Part> ended = database.query(
                "select outcome, fingerprint, ended_at from run_part where run_id = ? and outcome is not null",
                row -> new EndedParts.Part(
                        RunStatus.valueOf(row.getString(1)),
                        row.getString(2),
                        row.getTimestamp(3).toInstant()),
                run.id());
        ReportedRun reported = ReportedRun.of(run);
        if (reported.countIn(part, rows, new EndedParts(ended))) {
            complete(reported, run);
        }
    }

    private void complete(ReportedRun reported, RunDefinition run) {
        reported.totals = Json.writeString(sums.totals(run.id(), Scope.AT_CUT));
        Long replayOf = run.replayOf();
        if (replayOf != null) {
            replayCheck.conclude(ReportedRun.known(replayOf), reported);
        }
        if (reported.live) {
            ReportedRun.liveBefore(run.id()).ifPresent(previous -> replace(previous.run(), reported, run));
        }
        LOG.infof("Run %d is complete, with fingerprint %s", run.id(), reported.fingerprint);
    }

    private void replace(RunDefinition previous, ReportedRun reported, RunDefinition run) {
        reported.previousRun = previous.id();
        sums.forgetChangesBefore(run.id(), previous.id());
        if (needsMovement(previous, run)) {
            movements.request(previous, run);
        }
    }

    /** Whether the movement is worked out unasked. That of a new date alone waits until someone reads it. */
    static boolean needsMovement(RunDefinition previous, RunDefinition run) {
        return run.trigger().followsChange()
                || previous.modelVersion() != run.modelVersion()
                || !previous.pins().bases().equals(run.pins().bases());
    }
}
