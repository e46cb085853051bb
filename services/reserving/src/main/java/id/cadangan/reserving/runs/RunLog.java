package id.cadangan.reserving.runs;

import id.cadangan.contracts.answers.RunReceipt;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunEvent;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Limits;
import id.cadangan.service.http.Problem;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The steps that every kind of run takes when it starts. Each is called inside a transaction. */
@Singleton
class RunLog {
    private final Database database;
    private final Outbox outbox;

    RunLog(Database database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    /** Makes this transaction the only writer of runs, which gives every partition the markers in the same order. */
    void lock() {
        database.lock("runs");
    }

    void requireRoomFor(int runs) {
        if (StoredRun.count("status", RunStatus.RUNNING) + runs > Limits.QUEUED_RUNS) {
            throw Problem.tooManyRequests(
                    "At most " + Limits.QUEUED_RUNS + " runs may be waiting. Try again when some have finished.");
        }
    }

    /** Stores and announces a run, and hands each partition its order. */
    RunReceipt start(RunDefinition run, Topic topic, IntFunction<PlatformEvent> order) {
        StoredRun stored = StoredRun.of(run);
        stored.persistAndFlush();
        announce(run, topic, order);
        return stored.receipt();
    }

    void announce(RunDefinition run, Topic topic, IntFunction<PlatformEvent> order) {
        String key = "run/" + run.id();
        // A batch of its own, which Kafka confirms first: a restore learns from it that the run's id is taken.
        outbox.add(Outgoing.of(Topic.RUNS, key, new RunEvent.Started(run)));
        List<Outgoing> records = new ArrayList<>();
        for (int partition = 0; partition < run.partitions(); partition++) {
            records.add(Outgoing.of(topic, partition, key, order.apply(partition)));
        }
        outbox.add(records);
    }
}
