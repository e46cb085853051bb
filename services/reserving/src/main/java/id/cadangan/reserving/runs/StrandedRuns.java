package id.cadangan.reserving.runs;

import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.outbox.SchemaState;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.TopicCheck;
import id.cadangan.service.topics.Topics;
import id.cadangan.service.work.Checkpoints;
import id.cadangan.service.work.Chore;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/**
 * Ends the what-ifs and replays whose tasks will never come: a database was lost when only some had been sent, or the
 * topic has lost them. A task's cut is known to that task alone, so it cannot be sent again.
 */
@Singleton
class StrandedRuns implements Chore {
    private static final String CAUSE = "Some of its tasks were lost before they could be done. Start it again.";

    private final Database database;
    private final Topics topics;
    private final Checkpoints checkpoints;
    private final SchemaState schema;
    private final Outbox outbox;
    private final RunLog log;
    private final RunParts parts;

    StrandedRuns(
            Database database,
            Topics topics,
            Checkpoints checkpoints,
            SchemaState schema,
            Outbox outbox,
            RunLog log,
            RunParts parts) {
        this.database = database;
        this.topics = topics;
        this.checkpoints = checkpoints;
        this.schema = schema;
        this.outbox = outbox;
        this.log = log;
        this.parts = parts;
    }

    @Override
    public void run() {
        List<RunDefinition> waiting = database.query(
                "select definition from run where not live and status = 'RUNNING'",
                row -> Json.readStored(row.getString(1), RunDefinition.class));
        if (waiting.isEmpty()) {
            return;
        }
        // In this order: every task that these runs have is then before the ends.
        schema.requireCurrent();
        outbox.flush();
        TopicCheck tasks = topics.survey(Topic.TASKS);
        Map<Integer, Long> done = checkpoints.stored(Topic.TASKS);
        for (int partition = 0; partition < topics.partitions(Topic.TASKS); partition++) {
            if (tasks.isReadThrough(partition, done.getOrDefault(partition, 0L))) {
                for (RunDefinition run : waiting) {
                    failUnlessEnded(run, partition);
                }
            }
        }
    }

    private void failUnlessEnded(RunDefinition run, int partition) {
        if (!parts.hasEnded(run.id(), partition)) {
            database.transact(() -> {
                log.lock();
                if (!parts.hasEnded(run.id(), partition)) {
                    parts.end(RunParts.failed(run, partition, 0, 0, CAUSE));
                }
            });
            outbox.flush();
        }
    }
}
