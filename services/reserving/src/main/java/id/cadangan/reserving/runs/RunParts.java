package id.cadangan.reserving.runs;

import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.events.Sums;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.outbox.RecordSizes;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.book.Fingerprint;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What each partition has done for each run. */
@Singleton
public class RunParts {
    private final Database database;
    private final Outbox outbox;
    private final RunLog log;
    private final RunRetention retention;
    private final RecordSizes sizes;

    RunParts(Database database, Outbox outbox, RunLog log, RunRetention retention, RecordSizes sizes) {
        this.sizes = sizes;
        this.database = database;
        this.outbox = outbox;
        this.log = log;
        this.retention = retention;
    }

    public boolean hasEnded(long runId, int partition) {
        return database.first(
                        "select 1 from run_part where run_id = ? and partition = ?", row -> true, runId, partition)
                .isPresent();
    }

    /** A run that someone asked for is always finished; one that followed a change gives way to a later run. */
    public boolean isSuperseded(RunDefinition run) {
        return run.trigger().followsChange()
                && database.first("select 1 from run where live and id > ? limit 1", row -> true, run.id())
                        .isPresent();
    }

    public RunDefinition definition(long runId) {
        return database.first(
                        "select definition from run where id = ?",
                        row -> Json.readStored(row.getString(1), RunDefinition.class),
                        runId)
                .orElseThrow();
    }

    /** The last word of a partition that cannot do its part of a run. */
    public static ResultEvent.PartitionEnded failed(
            RunDefinition run, int partition, long cut, int chunks, String cause) {
        return new ResultEvent.PartitionEnded(
                run,
                partition,
                RunStatus.FAILED,
                cut,
                chunks,
                Sums.NONE,
                new Fingerprint().hex(),
                cause,
                Instant.now());
    }

    /** Stores and publishes a partition's last word on a run, in the current transaction. Sums that Kafka could never take fail the run. */
    public void end(ResultEvent.PartitionEnded part) {
        Outgoing word = outgoing(part);
        Optional<ResultEvent.PartitionEnded> instead = sizes.faultOf(word)
                .map(fault -> failed(part.run(), part.partition(), part.cut(), part.chunks(), fault.message()));
        log.lock();
        record(instead.orElse(part));
        outbox.add(instead.map(RunParts::outgoing).orElse(word));
        retention.expireOldRows();
    }

    private static Outgoing outgoing(ResultEvent.PartitionEnded part) {
        return Outgoing.keptInOrder(part.partition(), "ended/" + part.run().id() + "/" + part.partition(), part);
    }

    void record(ResultEvent.PartitionEnded part) {
        RunDefinition run = part.run();
        database.update(
                "insert into run_part values (?, ?, ?, ?, ?) on conflict do nothing",
                run.id(),
                part.partition(),
                part.outcome(),
                part.cut(),
                part.chunks());
        StoredRun stored = StoredRun.<StoredRun>findByIdOptional(run.id()).orElseGet(() -> StoredRun.of(run));
        stored.status = RunStatus.of(
                database.query(
                        "select outcome from run_part where run_id = ?",
                        row -> RunStatus.valueOf(row.getString(1)),
                        run.id()),
                run.partitions());
        stored.persistAndFlush();
    }

    List<Long> cuts(long runId) {
        return database.query(
                "select cut from run_part where run_id = ? order by partition", row -> row.getLong(1), runId);
    }
}
