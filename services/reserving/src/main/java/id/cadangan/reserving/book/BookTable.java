package id.cadangan.reserving.book;

import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.service.store.CopyRows;
import id.cadangan.service.store.Database;
import id.cadangan.service.store.Sql;
import id.cadangan.valuation.book.BookedPolicyFormat;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A table of ledger entries: the stored book, or the scratch copy that a replay reads from the topic. */
public record BookTable(Sql sql, String name) {
    private static final int COLUMNS = 5;

    /** One state of a policy, and where the ledger has it. */
    public record Entry(long offset, BookedPolicy booked) {}

    public static BookTable stored(Database database) {
        return new BookTable(database, "book_entry");
    }

    public void append(int partition, List<Entry> entries) {
        CopyRows rows = new CopyRows(COLUMNS);
        for (Entry entry : entries) {
            BookedPolicy booked = entry.booked();
            rows.row()
                    .bigint(entry.offset())
                    .integer(partition)
                    .integer(booked.sequence())
                    .text(booked.policyId())
                    .bytes(BookedPolicyFormat.encode(booked));
        }
        sql.copy(name + " (ledger_offset, partition, sequence, policy_id, state)", rows);
    }

    /** The newest state of each of those policies that has one. */
    Map<String, BookedPolicy> newest(int partition, Collection<String> policyIds) {
        Map<String, BookedPolicy> newest = new HashMap<>();
        states(partition, policyIds).forEach((policyId, states) -> newest.put(policyId, states.get(states.size() - 1)));
        return newest;
    }

    /** Every state of each of those policies, oldest first. */
    public Map<String, List<BookedPolicy>> states(int partition, Collection<String> policyIds) {
        if (policyIds.isEmpty()) {
            return Map.of();
        }
        return sql
                .query(
                        "select policy_id, state from " + name
                                + " where partition = ? and policy_id = any(?) order by policy_id, sequence",
                        BookTable::read,
                        partition,
                        policyIds.toArray(String[]::new))
                .stream()
                .collect(Collectors.groupingBy(BookedPolicy::policyId));
    }

    /** The partition as it stood before a ledger offset. */
    public BookCursor asOf(int partition, long cut) {
        return new BookCursor(after -> sql.query(
                "select policy_id, state from " + name
                        + " where partition = ? and (policy_id, sequence) > (?, ?) and ledger_offset < ? order by policy_id, sequence limit "
                        + BookCursor.PAGE,
                BookTable::read,
                partition,
                after == null ? "" : after.policyId(),
                after == null ? 0 : after.sequence(),
                cut));
    }

    private static BookedPolicy read(ResultSet row) throws SQLException {
        return BookedPolicyFormat.decode(row.getString(1), row.getBytes(2));
    }
}
