package id.cadangan.reporting.movements;

import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.TaskEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Limits;
import id.cadangan.service.http.Problem;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;

/** Asks each partition, once, for its part of a movement. */
@Singleton
public class MovementRequests {
    private final Database database;
    private final Outbox outbox;

    MovementRequests(Database database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    /** Both runs are complete. Call it inside a transaction. */
    public void request(RunDefinition from, RunDefinition to) {
        if (database.update("insert into movement_request values (?, ?) on conflict do nothing", from.id(), to.id())
                == 0) {
            return;
        }
        List<TaskEvent.Side> openings = sides(from);
        List<TaskEvent.Side> closings = sides(to);
        outbox.add(IntStream.range(0, to.partitions())
                .mapToObj(partition -> Outgoing.of(
                        Topic.TASKS,
                        partition,
                        "movement/" + from.id() + "/" + to.id(),
                        new TaskEvent.MovementRequested(openings.get(partition), closings.get(partition))))
                .toList());
    }

    /** As {@link #request}, for a reader, who can only queue so many. */
    void requestNow(RunDefinition from, RunDefinition to) {
        if (database.first(
                        "select 1 from movement_request where from_run = ? and to_run = ?",
                        row -> true,
                        from.id(),
                        to.id())
                .isPresent()) {
            return;
        }
        long waiting = database.first("""
                select count(*) from movement_request r where not exists
                (select 1 from movement_part p where p.from_run = r.from_run and p.to_run = r.to_run)""", row -> row.getLong(1)).orElseThrow();
        if (waiting >= Limits.QUEUED_RUNS) {
            throw Problem.tooManyRequests(
                    "At most " + Limits.QUEUED_RUNS + " movements may be waiting. Try again when some are ready.");
        }
        database.transact(() -> request(from, to));
        outbox.flush();
    }

    private List<TaskEvent.Side> sides(RunDefinition run) {
        return database.query(
                "select cut from run_part where run_id = ? order by partition",
                row -> new TaskEvent.Side(run.id(), run.pins(), row.getLong(1)),
                run.id());
    }
}
