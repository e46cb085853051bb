package id.cadangan.reporting.runs;

import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.RunEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.reporting.rows.ChunkStore;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.log.UnhandledCaseException;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.Topics;
import id.cadangan.service.work.Checkpoint;
import id.cadangan.service.work.Checkpoints;
import id.cadangan.service.work.Subscriber;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Projects the life of runs, and lets a reader wait until it has all that reserving has answered for. */
@Singleton
public class RunsSubscriber implements Subscriber {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Database database;
    private final Topics topics;
    private final Checkpoints checkpoints;
    private final ChunkStore chunks;

    RunsSubscriber(Database database, Topics topics, Checkpoints checkpoints, ChunkStore chunks) {
        this.checkpoints = checkpoints;
        this.database = database;
        this.topics = topics;
        this.chunks = chunks;
    }

    @Override
    public Topic topic() {
        return Topic.RUNS;
    }

    @Override
    public void handle(List<Delivery> records, Checkpoint checkpoint) {
        checkpoint.commit(records.get(records.size() - 1), () -> {
            database.lock(RunEndings.LOCK);
            records.forEach(record -> apply(record.event()));
        });
    }

    /**
     * Returns once every run event published so far is stored.
     *
     * @throws LogUnavailableException if that takes too long
     */
    public void catchUp() {
        checkpoints.await(Topic.RUNS, 0, topics.endOffsets(Topic.RUNS).get(0), PATIENCE);
    }

    private void apply(@Nullable PlatformEvent event) {
        if (event instanceof RunEvent.Started started) {
            ReportedRun.of(started.run());
        } else if (event instanceof RunEvent.Closed closed) {
            ReportedRun run = ReportedRun.known(closed.runId());
            run.closedBy = closed.author();
            run.closedReason = closed.reason();
            run.closedAt = closed.closedAt();
        } else if (event instanceof RunEvent.Expired expired) {
            ReportedRun.known(expired.runId()).rowsKept = false;
            // Tombstones do this too, but Kafka keeps them for a day only.
            chunks.removeAll(expired.runId());
        } else if (event instanceof RunEvent) {
            throw new UnhandledCaseException(event);
        }
    }
}
