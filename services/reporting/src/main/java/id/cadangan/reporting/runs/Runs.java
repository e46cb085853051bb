package id.cadangan.reporting.runs;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.answers.Run;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.http.Problem;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.LogUnavailableException;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Finds runs. Each method reads one snapshot, and joins the caller's if there is one. */
@Singleton
public class Runs {
    private static final Logger LOG = Logger.getLogger(Runs.class);
    private static final Duration QUIET_AFTER_FAILURE = Duration.ofSeconds(5);
    private static final double ALMOST = 0.99;

    private final Database database;
    private final RunsSubscriber subscriber;
    private volatile Instant nextCatchUp = Instant.MIN;

    Runs(Database database, RunsSubscriber subscriber) {
        this.database = database;
        this.subscriber = subscriber;
    }

    /** Lets a client read back the run that it has just started or closed. While Kafka is away, what is stored will do. */
    public void catchUp() {
        try {
            if (Instant.now().isAfter(nextCatchUp)) {
                subscriber.catchUp();
            }
        } catch (LogUnavailableException e) {
            LOG.debugf("Answering about runs without catching up: %s", e.getMessage());
            nextCatchUp = Instant.now().plus(QUIET_AFTER_FAILURE);
        }
    }

    /** The run that the live book is on; empty in the moments before the first is whole. */
    public Optional<RunDefinition> findLive() {
        return database.first(
                "select definition from run where live and status = 'COMPLETED' order by id desc limit 1",
                Runs::definition);
    }

    public RunDefinition live() {
        return findLive().orElseThrow(() -> Problem.unavailable("The first run is not complete yet"));
    }

    /** The whole runs of the live book whose rows are kept, oldest first. */
    public List<RunDefinition> liveWithRows() {
        return database.query(
                "select definition from run where live and status = 'COMPLETED' and rows_kept order by id",
                Runs::definition);
    }

    public Optional<Long> liveBefore(long id) {
        return database.inSnapshot(() -> ReportedRun.liveBefore(id).map(run -> run.id));
    }

    public Run get(long id) {
        return read(id, this::answer);
    }

    public RunDefinition definition(long id) {
        return read(id, ReportedRun::run);
    }

    /** Empty if nothing of that run has been stored yet. */
    public Optional<LocalDate> valuationDate(long id) {
        return database.first("select definition from run where id = ?", Runs::definition, id)
                .map(run -> run.pins().valuationDate());
    }

    /** A run that has figures. */
    public RunDefinition completed(long id) {
        return read(id, run -> {
            if (run.status != RunStatus.COMPLETED) {
                throw Problem.conflict("Run " + id + " is " + run.status + "; only a completed run has figures");
            }
            return run.run();
        });
    }

    /** Newest first. */
    public Page<Run> list(@Nullable Boolean live, @Nullable RunStatus status, long before, int limit) {
        List<Boolean> kinds = live == null ? List.of(true, false) : List.of(live);
        List<RunStatus> statuses = status == null ? List.of(RunStatus.values()) : List.of(status);
        return database.inSnapshot(() -> Page.of(
                ReportedRun.<ReportedRun>find(
                                "id < ?1 and live in ?2 and status in ?3 order by id desc", before, kinds, statuses)
                        .range(0, limit)
                        .list()
                        .stream()
                        .map(this::answer)
                        .toList(),
                limit,
                run -> String.valueOf(run.id())));
    }

    public long newestId() {
        return database.first("select coalesce(max(id), 0) from run", row -> row.getLong(1))
                .orElseThrow();
    }

    List<Run> ofSensitivityTable(long id) {
        return database.inSnapshot(() -> ReportedRun.<ReportedRun>list("sensitivityOf = ?1 order by id", id).stream()
                .map(this::answer)
                .toList());
    }

    private <T> T read(long id, Function<ReportedRun, T> reader) {
        if (id > newestId()) {
            // If this fails the answer is "try again", never "there is no such run".
            subscriber.catchUp();
        }
        return database.inSnapshot(() -> reader.apply(ReportedRun.<ReportedRun>findByIdOptional(id)
                .orElseThrow(() -> Problem.notFound("There is no run " + id))));
    }

    private Run answer(ReportedRun run) {
        if (run.status == RunStatus.COMPLETED) {
            return run.answer(1);
        }
        double done = database.first(
                        "select coalesce(sum(progress), 0) from run_part where run_id = ? and (outcome is null or outcome = 'COMPLETED')",
                        row -> row.getDouble(1),
                        run.id)
                .orElseThrow();
        return run.answer(Math.min(ALMOST, done / run.run().partitions()));
    }

    private static RunDefinition definition(ResultSet row) throws SQLException {
        return Json.readStored(row.getString(1), RunDefinition.class);
    }
}
