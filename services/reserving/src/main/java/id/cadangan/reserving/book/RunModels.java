package id.cadangan.reserving.book;

import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.json.Json;
import id.cadangan.reserving.runs.RunParts;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.book.ModelVersion;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Supplier;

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
        requireNotNewer(run, ModelVersion.current());
    }

    private static void requireNotNewer(RunDefinition run, int model) {
        if (run.modelVersion() > model) {
            throw new IllegalStateException("Run " + run.id() + " is on model version " + run.modelVersion()
                    + ", which needs a newer release of Cadangan");
        }
    }

    /** The run on which to value the entries after a marker: its own, or after an upgrade the first on this model. */
    RunDefinition forEntriesAfter(long runId) {
        return forEntriesAfter(
                parts.definition(runId),
                ModelVersion.current(),
                () -> database.query(
                        "select definition from run where live and id > ? order by id",
                        row -> Json.readStored(row.getString(1), RunDefinition.class),
                        runId));
    }

    /** The later runs are those of the live book, oldest first. They are asked for only after an upgrade. */
    static RunDefinition forEntriesAfter(RunDefinition run, int model, Supplier<List<RunDefinition>> laterRuns) {
        requireNotNewer(run, model);
        if (run.modelVersion() == model) {
            return run;
        }
        return laterRuns.get().stream()
                .filter(later -> later.modelVersion() == model)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "No run after run " + run.id() + " is on this release's model version, " + model));
    }
}
