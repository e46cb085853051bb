package id.cadangan.reserving.tasks;

import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.TaskEvent;
import id.cadangan.reserving.book.BookCursor;
import id.cadangan.reserving.book.BookTable;
import id.cadangan.reserving.book.RunRules;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.book.PolicyIds;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Rules;
import id.cadangan.valuation.movement.MovementPart;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out a partition's movement by walking the books of both runs side by side. */
@Singleton
class MovementParts {
    private static final int POLICIES_PER_TURN = 1000;

    private final Database database;
    private final Outbox outbox;
    private final Valuers valuers;
    private final RunRules runRules;

    private record Pair(
            @Nullable BookedPolicy before, @Nullable BookedPolicy after) {

        /** The id of the policy, if its other states are needed. */
        Stream<String> wanted() {
            return before != null && MovementPart.needsStatesBetween(before, after)
                    ? Stream.of(before.policyId())
                    : Stream.empty();
        }

        /** A movement may go back from a later run to an earlier one. */
        List<BookedPolicy> between(Map<String, List<BookedPolicy>> states) {
            if (before == null || after == null || !states.containsKey(before.policyId())) {
                return List.of();
            }
            int start = before.sequence();
            int end = after.sequence();
            return states.get(before.policyId()).stream()
                    .filter(state -> state.sequence() > Math.min(start, end) && state.sequence() < Math.max(start, end))
                    .sorted(Comparator.comparingInt(state -> Math.abs(state.sequence() - start)))
                    .toList();
        }
    }

    MovementParts(Database database, Outbox outbox, Valuers valuers, RunRules runRules) {
        this.database = database;
        this.outbox = outbox;
        this.valuers = valuers;
        this.runRules = runRules;
    }

    boolean isPublished(TaskEvent.MovementRequested task, int partition) {
        return database.first(
                        "select 1 from movement_part where from_run = ? and to_run = ? and partition = ?",
                        row -> true,
                        task.from().runId(),
                        task.to().runId(),
                        partition)
                .isPresent();
    }

    ResultEvent.MovementCalculated calculate(TaskEvent.MovementRequested task, int partition) {
        MovementPart part = new MovementPart(rules(task.from()), rules(task.to()));
        BookCursor opening =
                BookTable.stored(database).asOf(partition, task.from().cut());
        BookCursor closing =
                BookTable.stored(database).asOf(partition, task.to().cut());
        List<Pair> pairs = new ArrayList<>();
        BookedPolicy before = opening.next();
        BookedPolicy after = closing.next();
        while (before != null || after != null) {
            int order = before == null
                    ? 1
                    : after == null ? -1 : PolicyIds.ORDER.compare(before.policyId(), after.policyId());
            pairs.add(new Pair(order <= 0 ? before : null, order >= 0 ? after : null));
            before = order <= 0 ? opening.next() : before;
            after = order >= 0 ? closing.next() : after;
            if (pairs.size() == POLICIES_PER_TURN || (before == null && after == null)) {
                Map<String, List<BookedPolicy>> states = BookTable.stored(database)
                        .states(partition, pairs.stream().flatMap(Pair::wanted).toList());
                valuers.with(valuer -> {
                    pairs.forEach(pair -> part.add(pair.before(), pair.between(states), pair.after(), valuer));
                    return part;
                });
                pairs.clear();
            }
        }
        return part.result(task.from().runId(), task.to().runId(), partition);
    }

    /** Call it inside a transaction. */
    void publish(ResultEvent.MovementCalculated result) {
        database.update(
                "insert into movement_part values (?, ?, ?)", result.fromRun(), result.toRun(), result.partition());
        outbox.add(Outgoing.keptInOrder(
                result.partition(),
                "movement/" + result.fromRun() + "/" + result.toRun() + "/" + result.partition(),
                result));
    }

    private Rules rules(TaskEvent.Side side) {
        return runRules.of(side.runId(), side::pins);
    }
}
