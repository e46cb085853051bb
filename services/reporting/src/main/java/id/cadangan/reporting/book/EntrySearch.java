package id.cadangan.reporting.book;

import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.reporting.book.PolicyOrder.Place;
import id.cadangan.reporting.rows.Condition;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.catalog.Catalog;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Places policies by their last entries, for one query on one run. */
final class EntrySearch {
    private final Database database;
    private final long runId;
    private final PolicyOrder order;
    private final String key;
    private final Condition taken;

    EntrySearch(Database database, Catalog catalog, RunDefinition run, PolicyQuery query) {
        SearchColumns columns = new SearchColumns(run.pins().valuationDate());
        this.database = database;
        this.runId = run.id();
        this.order = query.order();
        this.key = columns.key(order.key());
        this.taken = taken(query, columns, catalog);
    }

    /** The first policies of the whole book, whatever their status. Not for the order of reserves. */
    List<Place> first(int most, @Nullable Place after) {
        return first(
                Condition.of("run_id + 0 <= ? and kind <> ?", runId, EntryStore.WITHDRAWN)
                        .and(after(after)),
                most);
    }

    /** The first of those that have changed since the cut, and are now of one of those kinds. */
    List<Place> firstSinceCut(String[] kinds, int most, @Nullable Place after) {
        return first(Condition.of("run_id = ? and kind = any(?)", runId, kinds).and(after(after)), most);
    }

    /** Those of some policies that have not changed since the cut, in no order. */
    List<Place> unchangedAmong(List<String> policyIds) {
        Condition where = Condition.of("run_id <> ?", runId).and(taken);
        return database.query(
                """
                select %s, policy_id from unnest(?::text[]) p (id), lateral (select * from policy_entry
                where policy_id = p.id collate "C" and run_id + 0 <= ? order by sequence desc limit 1) e
                where %s""".formatted(key, where.sql()),
                EntrySearch::place,
                Stream.concat(Stream.<Object>of(policyIds.toArray(String[]::new), runId), where.values().stream())
                        .toArray());
    }

    /** The offsets make PostgreSQL sort first, and look for a later entry only of those that come to the top. */
    private List<Place> first(Condition scope, int most) {
        Condition where = scope.and(taken);
        String direction = order.descending() ? " desc" : "";
        String sorted =
                (order.key() == PolicyOrder.Key.POLICY_ID ? "" : "key" + direction + ", ") + "policy_id" + direction;
        return database.query(
                """
                select key, policy_id
                from (select %s as key, policy_id, sequence from policy_entry where %s order by %s offset 0) e
                where not exists (select from policy_entry
                    where policy_id = e.policy_id and sequence > e.sequence and run_id + 0 <= ? offset 0)
                order by %3$s limit ?""".formatted(key, where.sql(), sorted), EntrySearch::place, where.valuesThen(runId, most));
    }

    private Condition after(@Nullable Place cursor) {
        if (cursor == null) {
            return Condition.TRUE;
        }
        String beyond = order.descending() ? " < " : " > ";
        return order.key() == PolicyOrder.Key.POLICY_ID
                ? Condition.of("policy_id" + beyond + "?", cursor.policyId())
                : Condition.of("(" + key + ", policy_id)" + beyond + "(?, ?)", cursor.key(), cursor.policyId());
    }

    private static Condition taken(PolicyQuery query, SearchColumns columns, Catalog catalog) {
        Condition taken = query.filter().search().on("policy_id");
        String product = query.filter().product();
        if (product != null) {
            taken = taken.and(Condition.of(columns.product() + " = ?", product));
        }
        AttributeFilter attribute = query.attribute();
        return attribute == null
                ? taken
                : taken.and(attribute.on(columns.attributes(), byDefault(attribute, columns, catalog)));
    }

    private static Condition byDefault(AttributeFilter attribute, SearchColumns columns, Catalog catalog) {
        String[] versions = catalog.products().names().stream()
                .flatMap(code -> catalog.products().history(code).stream())
                .filter(stored -> attribute.takes(stored.product().defaults()))
                .map(stored -> stored.code() + "@" + stored.version())
                .toArray(String[]::new);
        return versions.length == 0
                ? Condition.of("false")
                : Condition.of(
                        columns.product() + " || '@' || " + columns.productVersion() + " = any(?)", (Object) versions);
    }

    private static Place place(ResultSet row) throws SQLException {
        return new Place(row.getLong(1), row.getString(2));
    }
}
