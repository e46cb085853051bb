package id.cadangan.pricing.intake;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.pricing.book.TooMuchAtOnceException;
import id.cadangan.service.store.CopyRows;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.Topics;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The events that wait, in PostgreSQL. */
@Singleton
public class WaitingEvents {

    private static final int PAGE = 500;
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
                .query("select rejection, spent from waiting_event where policy_id = any(?)", WaitingEvents::read, ids)
                .stream()
                .sorted(Comparator.comparing(event -> event.rejection().origin(), AS_SENT))
                .toList();
    }

    /** The events of some policies that were retracted while they waited. */
    List<PolicyEvent> retracted(Collection<String> policyIds) {
        return database
                .query(
                        "select rejection, spent from waiting_event where spent and policy_id = any(?)",
                        WaitingEvents::read,
                        (Object) policyIds.toArray(String[]::new))
                .stream()
                .flatMap(spent -> spent.target().stream())
                .toList();
    }

    /** Hands over the events of one import that wait or stand by, some at a time and in order of policy. */
    public void forEachOfImport(String importId, Consumer<List<PolicyEvent>> action) {
        String policyId = "";
        String id = "";
        while (true) {
            List<WaitingEvent> page = database.query(
                    """
                    select rejection, spent from waiting_event
                    where policy_id >= ? and (policy_id > ? or id > ?) and not spent and position(? in rejection) > 0
                    order by policy_id, id limit ?""", WaitingEvents::read, policyId, policyId, id, importId.getBytes(StandardCharsets.UTF_8), PAGE);
            if (page.isEmpty()) {
                return;
            }
            action.accept(page.stream()
                    .filter(event -> importId.equals(event.rejection().origin().importId()))
                    .flatMap(event -> Stream.ofNullable(event.arrival().event()))
                    .toList());
            policyId = page.get(page.size() - 1).policyId();
            id = page.get(page.size() - 1).rejection().id();
        }
    }

    private static WaitingEvent read(ResultSet row) throws SQLException {
        return WaitingEvent.of(Json.readStored(row.getBytes(1), IntakeEvent.Rejected.class), row.getBoolean(2));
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
        CopyRows rows = new CopyRows(6);
        for (WaitingEvent event : added) {
            rows.row()
                    .text(event.rejection().id())
                    .text(event.policyId())
                    .integer(topics.partitionOf(Topic.LEDGER, event.policyId()))
                    .text(event.awaitedProduct())
                    .bytes(Json.write(event.rejection()))
                    .bool(event.spent());
        }
        database.copy("waiting_event (id, policy_id, ledger_partition, awaited_product, rejection, spent)", rows);
    }
}
