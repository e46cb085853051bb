package id.cadangan.reporting.rejections;

import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.log.UnhandledCaseException;
import id.cadangan.service.store.Database;
import id.cadangan.service.work.Checkpoint;
import id.cadangan.service.work.Subscriber;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Projects the rejections topic. What is final stays final, so a record that is delivered again late changes nothing. */
@Singleton
class RejectionsSubscriber implements Subscriber {
    private static final int RESOLVED_ROW = -1;

    private final Database database;

    RejectionsSubscriber(Database database) {
        this.database = database;
    }

    @Override
    public Topic topic() {
        return Topic.REJECTIONS;
    }

    @Override
    public void handle(List<Delivery> records, Checkpoint checkpoint) {
        Map<String, IntakeEvent.Rejected> rejected = new HashMap<>();
        List<IntakeEvent.Resolved> resolved = new ArrayList<>();
        List<IntakeEvent.Counted> counts = new ArrayList<>();
        for (Delivery record : records) {
            PlatformEvent event = record.event();
            if (event instanceof IntakeEvent.Rejected rejection) {
                rejected.merge(
                        rejection.id(),
                        rejection,
                        (earlier, later) -> earlier.waiting() || earlier.standsBy() ? later : earlier);
            } else if (event instanceof IntakeEvent.Resolved resolution) {
                resolved.add(resolution);
            } else if (event instanceof IntakeEvent.Counted count) {
                counts.add(count);
            } else if (event instanceof IntakeEvent) {
                throw new UnhandledCaseException(event);
            }
        }
        checkpoint.commit(records.get(records.size() - 1), () -> {
            reject(List.copyOf(rejected.values()));
            resolve(resolved);
            counts.forEach(this::count);
        });
    }

    private void reject(List<IntakeEvent.Rejected> events) {
        if (events.isEmpty()) {
            return;
        }
        database.update(
                """
                insert into rejection select id, arrival, policy_id, code, waiting::boolean, event
                from unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::text[]) r (id, arrival, policy_id, code, waiting, event)
                where not exists (select 1 from rejection_resolved s where s.id = r.id)
                on conflict (id) do update set code = excluded.code, waiting = excluded.waiting, event = excluded.event
                where rejection.waiting or rejection.code like 'CONFLICTING%'""",
                column(events, IntakeEvent.Rejected::id),
                column(events, event -> Rejections.arrival(event.origin())),
                column(
                        events,
                        event -> event.policyId() == null
                                ? null
                                : event.policyId().replace('\0', '\uFFFD')),
                column(events, IntakeEvent.Rejected::code),
                column(events, event -> String.valueOf(event.waiting())),
                column(events, Json::writeString));
    }

    private void resolve(List<IntakeEvent.Resolved> events) {
        if (events.isEmpty()) {
            return;
        }
        int applied =
                markResolved(events.stream().filter(event -> !event.duplicate()).toList());
        int duplicates = markResolved(
                events.stream().filter(IntakeEvent.Resolved::duplicate).toList());
        database.update("""
                insert into intake_count as c values (?, 0, ?, ?, ?) on conflict (partition) do update
                set applied = c.applied + excluded.applied, duplicates = c.duplicates + excluded.duplicates,
                    rejected = c.rejected + excluded.rejected""", RESOLVED_ROW, applied, duplicates, -applied - duplicates);
    }

    /** Gives the number that were not resolved before. */
    private int markResolved(List<IntakeEvent.Resolved> events) {
        Object ids = column(events, IntakeEvent.Resolved::id);
        database.update("delete from rejection where id = any(?)", ids);
        return database.update("insert into rejection_resolved select unnest(?::text[]) on conflict do nothing", ids);
    }

    private void count(IntakeEvent.Counted count) {
        database.update(
                """
                insert into intake_count as c values (?, ?, ?, ?, ?, ?) on conflict (partition) do update
                set until = excluded.until, applied = excluded.applied, duplicates = excluded.duplicates,
                    rejected = excluded.rejected, generation = excluded.generation
                where (c.generation, c.until) < (excluded.generation, excluded.until)""",
                count.partition(),
                count.until(),
                count.applied(),
                count.duplicates(),
                count.rejected(),
                Objects.requireNonNullElse(count.generation(), 0));
    }

    private static <T> String[] column(List<T> events, Function<T, @Nullable String> value) {
        return events.stream().map(value).toArray(String[]::new);
    }
}
