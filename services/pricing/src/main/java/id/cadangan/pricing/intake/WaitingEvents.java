package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.pricing.book.TooMuchAtOnceException;
import id.cadangan.service.store.CopyRows;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.Topics;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The events that wait, in PostgreSQL. */
@Singleton
class WaitingEvents {
    private static final Comparator<Origin> AS_SENT = Comparator.comparing(
                    Origin::generation, Comparator.nullsFirst(Comparator.<Integer>naturalOrder()))
            .thenComparingInt(Origin::partition)
            .thenComparingLong(Origin::offset);

    private final Database database;
    private final Topics topics;

    WaitingEvents(Database database, Topics topics) {
        this.database = database;
        this.topics = topics;
    }

    /**
     * The waiting events of some policies, in the order in which they were sent.
     *
     * @throws TooMuchAtOnceException if they are too large together
     */
    List<WaitingEvent> of(Collection<String> policyIds) {
        Object ids = policyIds.toArray(String[]::new);
        long bytes = database.first(
                        "select coalesce(sum(octet_length(rejection)), 0) from waiting_event where policy_id = any(?)",
                        row -> row.getLong(1),
                        ids)
                .orElseThrow();
        if (bytes == 0) {
            return List.of();
        }
        if (bytes > TooMuchAtOnceException.MOST_BYTES && policyIds.size() > 1) {
            throw new TooMuchAtOnceException();
        }
        return database
                .query(
                        "select rejection from waiting_event where policy_id = any(?)",
                        row -> Json.readStored(row.getBytes(1), IntakeEvent.Rejected.class),
                        ids)
                .stream()
                .sorted(Comparator.comparing(IntakeEvent.Rejected::origin, AS_SENT))
                .map(WaitingEvent::of)
                .toList();
    }

    /** The next policies of a ledger partition, in order of id, that have an event waiting for the product. */
    List<String> policiesAwaiting(String product, int ledgerPartition, String after, int limit) {
        return database.query("""
                select distinct policy_id from waiting_event
                where awaited_product = ? and ledger_partition = ? and policy_id > ?
                order by policy_id limit ?""", row -> row.getString(1), product, ledgerPartition, after, limit);
    }

    /** The next policies, in order of id, that have any event waiting. */
    List<String> policiesAfter(String after, int limit) {
        return database.query(
                "select distinct policy_id from waiting_event where policy_id > ? order by policy_id limit ?",
                row -> row.getString(1),
                after,
                limit);
    }

    /** Removes the events of one generation of the topic that lie at or after their partition's offset, which is 0 if not given. */
    void removeFrom(int generation, Map<Integer, Long> offsets) {
        database.update("""
                delete from waiting_event where split_part(id, '-', 3) = ?
                and split_part(id, '-', 2)::bigint >= coalesce((?::json ->> split_part(id, '-', 1))::bigint, 0)""", generation == 0 ? "" : String.valueOf(generation), Json.writeString(offsets));
    }

    /** Removes some events by id, and then adds others. */
    void replace(Collection<String> removed, Collection<WaitingEvent> added) {
        if (!removed.isEmpty()) {
            database.update("delete from waiting_event where id = any(?)", (Object) removed.toArray(String[]::new));
        }
        CopyRows rows = new CopyRows(5);
        for (WaitingEvent event : added) {
            rows.row()
                    .text(event.rejection().id())
                    .text(event.policyId())
                    .integer(topics.partitionOf(Topic.LEDGER, event.policyId()))
                    .text(event.awaitedProduct())
                    .bytes(Json.write(event.rejection()));
        }
        database.copy("waiting_event (id, policy_id, ledger_partition, awaited_product, rejection)", rows);
    }
}
