package id.cadangan.reporting.runs;

import id.cadangan.contracts.answers.BookTotals;
import id.cadangan.contracts.answers.Run;
import id.cadangan.contracts.events.Pins;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.json.Json;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run and its outcome. Its definition, totals and differences are JSON. */
@Entity
@Table(name = "run")
public class ReportedRun extends PanacheEntityBase {
    @Id
    public long id;

    public String definition;
    public boolean live;
    public @Nullable Long sensitivityOf;

    @Enumerated(EnumType.STRING)
    public RunStatus status;

    public @Nullable Instant endedAt;
    public @Nullable String failure;
    public @Nullable String fingerprint;
    public @Nullable String totals;
    public @Nullable Long previousRun;
    public @Nullable String differences;

    /** While a replay runs, what its rows show so far. Once it is whole, null unless the model version is another. */
    @Enumerated(EnumType.STRING)
    public @Nullable Rounding rounding;

    public @Nullable String closedBy;
    public @Nullable String closedReason;
    public @Nullable Instant closedAt;
    public boolean rowsKept;

    /** The stored run, which is made if this is the first word of it: its events come by two topics. */
    static ReportedRun of(RunDefinition run) {
        return ReportedRun.<ReportedRun>findByIdOptional(run.id()).orElseGet(() -> {
            ReportedRun reported = started(run);
            reported.persistAndFlush();
            return reported;
        });
    }

    /** A run that has no results yet. It is not stored. */
    static ReportedRun started(RunDefinition run) {
        ReportedRun reported = new ReportedRun();
        reported.id = run.id();
        reported.definition = Json.writeString(run);
        reported.live = run.trigger().movesLiveBook();
        reported.sensitivityOf = run.sensitivityOf();
        reported.status = RunStatus.RUNNING;
        reported.rowsKept = true;
        return reported;
    }

    static ReportedRun known(long id) {
        return ReportedRun.<ReportedRun>findByIdOptional(id).orElseThrow();
    }

    /** The newest whole run of the live book below an id. */
    static Optional<ReportedRun> liveBefore(long id) {
        return ReportedRun.<ReportedRun>find(
                        "live = true and status = ?1 and id < ?2 order by id desc", RunStatus.COMPLETED, id)
                .firstResultOptional();
    }

    RunDefinition run() {
        return Json.readStored(definition, RunDefinition.class);
    }

    @Nullable
    BookTotals book() {
        return totals == null ? null : Json.readStored(totals, BookTotals.class);
    }

    /**
     * Counts in a partition's last word, and says whether that has made the run whole.
     *
     * @param rows for a replay, how the partition's rows differ from the original's
     * @param ended all the partitions that have ended, this one included
     */
    boolean countIn(ResultEvent.PartitionEnded part, RowComparison rows, EndedParts ended) {
        status = ended.status(part.run().partitions());
        if (part.run().replayOf() != null) {
            addDifferences(rows.differences());
            rounding = rows.rounding().worse(rounding);
        }
        if (part.failure() != null) {
            failure = part.failure();
        }
        if (status != RunStatus.RUNNING) {
            endedAt = ended.lastEndedAt();
        }
        if (status != RunStatus.COMPLETED) {
            return false;
        }
        fingerprint = ended.fingerprint();
        return true;
    }

    /** They are kept sorted, since partitions end in any order. */
    void addDifferences(List<String> more) {
        if (!more.isEmpty()) {
            differences = Json.writeString(Stream.concat(differencesSoFar().stream(), more.stream())
                    .sorted()
                    .toList());
        }
    }

    private List<String> differencesSoFar() {
        return differences == null ? List.of() : List.of(Json.readStored(differences, String[].class));
    }

    Run answer(double progress) {
        RunDefinition run = run();
        Pins pins = run.pins();
        List<String> found = run.replayOf() != null && status == RunStatus.COMPLETED ? differencesSoFar() : null;
        return new Run(
                id,
                status,
                progress,
                run.trigger(),
                live,
                pins.valuationDate(),
                pins.bases(),
                pins.products(),
                run.author(),
                run.reason(),
                run.startedAt(),
                endedAt,
                failure,
                pins.whatIf(),
                run.asOfRun(),
                sensitivityOf,
                previousRun,
                run.replayOf(),
                found == null ? null : found.isEmpty(),
                found,
                closedAt != null,
                closedBy,
                closedReason,
                closedAt,
                rowsKept,
                fingerprint,
                book(),
                run.modelVersion(),
                found == null || rounding == null ? null : rounding.isWithinACent());
    }
}
