package id.cadangan.reserving.runs;

import id.cadangan.contracts.answers.RunReceipt;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.http.Problem;
import id.cadangan.valuation.book.ModelVersion;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;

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

    RunReceipt receipt() {
        RunDefinition run = run();
        return new RunReceipt(id, status, run.pins().valuationDate(), closed, run.replayOf(), null);
    }
}
