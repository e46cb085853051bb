package id.cadangan.reserving.runs;

import id.cadangan.contracts.answers.RunReceipt;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunEvent;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.http.Problem;
import id.cadangan.service.log.Outgoing;
import id.cadangan.valuation.book.ModelVersion;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run, as far as starting and keeping it goes. Its figures are on the reserves topic. */
@Entity
@Table(name = "run")
public class StoredRun extends PanacheEntityBase {
    @Id
    public long id;

    public String definition;

    @Enumerated(EnumType.STRING)
    public RunDefinition.Trigger trigger;

    public boolean live;

    @Enumerated(EnumType.STRING)
    public RunStatus status;

    public boolean closed;
    public boolean rowsKept;

    static StoredRun of(RunDefinition run) {
        StoredRun stored = new StoredRun();
        stored.id = run.id();
        stored.definition = Json.writeString(run);
        stored.trigger = run.trigger();
        stored.live = run.trigger().movesLiveBook();
        stored.status = RunStatus.RUNNING;
        stored.rowsKept = true;
        return stored;
    }

    static StoredRun required(long id) {
        return StoredRun.<StoredRun>findByIdOptional(id).orElseThrow(() -> Problem.notFound("There is no run " + id));
    }

    /** The run that the live book is on or on its way to. */
    static Optional<StoredRun> newestLive() {
        return StoredRun.<StoredRun>find("live = true order by id desc").firstResultOptional();
    }

    /** That of a new run. It never goes back, so an older instance in a rolling upgrade cannot undo a newer one's run. */
    static int nextModelVersion() {
        return Math.max(
                ModelVersion.current(),
                newestLive().map(newest -> newest.run().modelVersion()).orElse(0));
    }

    static long nextId() {
        return StoredRun.<StoredRun>find("order by id desc")
                .firstResultOptional()
                .map(run -> run.id + 1)
                .orElse(1L);
    }

    RunDefinition run() {
        return Json.readStored(definition, RunDefinition.class);
    }

    /** Marks it as reported, and gives the event that says so. Closing it again changes nothing, and gives none. */
    Optional<Outgoing> close(String author, @Nullable String reason, Instant now) {
        if (status != RunStatus.COMPLETED) {
            throw Problem.conflict("Run " + id + " is " + status + "; only a completed run can be closed");
        }
        if (!rowsKept) {
            throw Problem.conflict("The rows of run " + id + " are no longer kept. Replay it, and close the replay.");
        }
        if (closed) {
            return Optional.empty();
        }
        closed = true;
        return Optional.of(Outgoing.of(Topic.RUNS, "run/" + id, new RunEvent.Closed(id, author, reason, now)));
    }

    /**
     * Gives up its rows, and gives the records that remove them. While a partition may still add rows, it does neither.
     *
     * @param chunks how many each partition that has ended has published, in order of partition
     */
    List<Outgoing> expire(List<Integer> chunks) {
        if (chunks.size() < run().partitions()) {
            return List.of();
        }
        rowsKept = false;
        List<Outgoing> records =
                new ArrayList<>(List.of(Outgoing.of(Topic.RUNS, "run/" + id, new RunEvent.Expired(id))));
        for (int partition = 0; partition < chunks.size(); partition++) {
            for (int chunk = 0; chunk < chunks.get(partition); chunk++) {
                records.add(Outgoing.tombstone(
                        Topic.RESERVES, partition, ResultEvent.ReservesCalculated.key(id, partition, chunk)));
            }
        }
        return records;
    }

    RunReceipt receipt() {
        RunDefinition run = run();
        return new RunReceipt(id, status, run.pins().valuationDate(), closed, run.replayOf(), null);
    }
}
