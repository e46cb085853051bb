package id.cadangan.reserving.book;

import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.json.Json;
import id.cadangan.reserving.runs.RunParts;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.book.ModelVersion;
import jakarta.inject.Singleton;

/** Keeps this build's model from adding a figure to a run of another model version. */
@Singleton
public class RunModels {
    private final Database database;
    private final RunParts parts;

    RunModels(Database database, RunParts parts) {
        this.database = database;
        this.parts = parts;
    }

    /** Stops the lane at a run of a newer model, until an instance that has it takes the partition. */
    public static void requireNotNewer(RunDefinition run) {
        if (run.modelVersion() > ModelVersion.current()) {
            throw new IllegalStateException("Run " + run.id() + " is on model version " + run.modelVersion()
                    + ", which needs a newer release of Cadangan");
        }
    }

    /** The run on which to value the entries after a marker: its own, or after an upgrade the first on this model. */
    RunDefinition forEntriesAfter(long runId) {
        RunDefinition run = parts.definition(runId);
        requireNotNewer(run);
        if (run.modelVersion() == ModelVersion.current()) {
            return run;
        }
        return database
                .query(
                        "select definition from run where live and id > ? order by id",
                        row -> Json.readStored(row.getString(1), RunDefinition.class),
                        runId)
                .stream()
                .filter(later -> later.modelVersion() == ModelVersion.current())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No run after run " + runId
                        + " is on this release's model version, " + ModelVersion.current()));
    }
}
