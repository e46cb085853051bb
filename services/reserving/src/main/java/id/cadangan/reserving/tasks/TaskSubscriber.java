package id.cadangan.reserving.tasks;

import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.TaskEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.reserving.book.BookTable;
import id.cadangan.reserving.book.PartitionValuation;
import id.cadangan.reserving.book.RunModels;
import id.cadangan.reserving.book.RunRules;
import id.cadangan.reserving.runs.RunParts;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.log.UnhandledCaseException;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.FaultException;
import id.cadangan.service.work.Checkpoint;
import id.cadangan.service.work.Checkpoints;
import id.cadangan.service.work.Subscriber;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Does a partition's tasks in turn. They have their own topic, so the live book never waits for one. */
@Singleton
class TaskSubscriber implements Subscriber {
    private static final Duration LEDGER_PATIENCE = Duration.ofSeconds(60);

    private final Database database;
    private final Checkpoints checkpoints;
    private final Outbox outbox;
    private final RunRules runRules;
    private final RunParts parts;
    private final PartitionValuation valuation;
    private final Replays replays;
    private final MovementParts movements;

    TaskSubscriber(
            Database database,
            Checkpoints checkpoints,
            Outbox outbox,
            RunRules runRules,
            RunParts parts,
            PartitionValuation valuation,
            Replays replays,
            MovementParts movements) {
        this.database = database;
        this.checkpoints = checkpoints;
        this.outbox = outbox;
        this.runRules = runRules;
        this.parts = parts;
        this.valuation = valuation;
        this.replays = replays;
        this.movements = movements;
    }

    @Override
    public Topic topic() {
        return Topic.TASKS;
    }

    @Override
    public void handle(List<Delivery> records, Checkpoint checkpoint) {
        for (Delivery record : records) {
            PlatformEvent event = record.event();
            if (event instanceof TaskEvent.ValuationRequested task) {
                value(task, record, checkpoint);
            } else if (event instanceof TaskEvent.MovementRequested task) {
                calculate(task, record, checkpoint);
            } else if (event instanceof TaskEvent) {
                throw new UnhandledCaseException(event);
            }
            outbox.flush();
        }
    }

    private void value(TaskEvent.ValuationRequested task, Delivery record, Checkpoint checkpoint) {
        int partition = record.partition();
        if (parts.hasEnded(task.run().id(), partition)) {
            return;
        }
        ResultEvent.PartitionEnded ended =
                task.run().replayOf() == null ? whatIf(task, partition) : replay(task, partition);
        checkpoint.commit(record, () -> parts.end(ended));
    }

    private void calculate(TaskEvent.MovementRequested task, Delivery record, Checkpoint checkpoint) {
        int partition = record.partition();
        if (movements.isPublished(task, partition)) {
            return;
        }
        awaitLedger(partition, Math.max(task.from().cut(), task.to().cut()));
        RunModels.requireNotNewer(parts.definition(task.from().runId()));
        RunModels.requireNotNewer(parts.definition(task.to().runId()));
        ResultEvent.MovementCalculated result = movements.calculate(task, partition);
        checkpoint.commit(record, () -> movements.publish(result));
    }

    /** A replay that the ledger can no longer give fails, rather than hold up the tasks behind it. */
    private ResultEvent.PartitionEnded replay(TaskEvent.ValuationRequested task, int partition) {
        try {
            return replays.replay(task, partition);
        } catch (FaultException e) {
            if (!e.is(Fault.Kind.TOPIC_CUT)) {
                throw e;
            }
            return RunParts.failed(
                    task.run(), partition, task.cut(), 0, e.fault().message());
        }
    }

    private ResultEvent.PartitionEnded whatIf(TaskEvent.ValuationRequested task, int partition) {
        awaitLedger(partition, task.cut());
        RunDefinition run = task.run();
        return valuation.value(
                run, runRules.of(run.id(), run::pins), BookTable.stored(database), partition, task.cut());
    }

    /** The stored book is filled by the ledger's lane, which may be on another instance and behind. */
    private void awaitLedger(int partition, long cut) {
        checkpoints.await(Topic.LEDGER, partition, cut, LEDGER_PATIENCE);
    }
}
