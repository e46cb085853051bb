package id.cadangan.pricing.book;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import id.cadangan.pricing.lifecycle.PolicyRecordFormat;
import id.cadangan.service.store.CopyRows;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads and writes the records of policies, many with each statement. */
@Singleton
public class StoredPolicies {
    private static final int PAGE = 2000;

    private final Database database;

    StoredPolicies(Database database) {
        this.database = database;
    }

    /** The next policies in order of id, withdrawn ones too; start with the empty string. */
    public List<BookedPolicy> after(String policyId, int limit) {
        return recordsAfter(policyId, limit).stream().map(PolicyRecord::booked).toList();
    }

    /** Hands over every record in order of id, a page at a time and outside any transaction. */
    public void forEachPage(Consumer<List<PolicyRecord>> action) {
        String after = "";
        while (true) {
            String from = after;
            List<PolicyRecord> page = database.transactFor(() -> {
                preferIndexes();
                return recordsAfter(from, PAGE);
            });
            if (page.isEmpty()) {
                return;
            }
            action.accept(page);
            after = page.get(page.size() - 1).policyId();
        }
    }

    private List<PolicyRecord> recordsAfter(String policyId, int limit) {
        return database.query(
                "select policy_id, record from policy where policy_id > ? order by policy_id limit ?",
                row -> PolicyRecordFormat.decode(row.getString(1), row.getBytes(2)),
                policyId,
                limit);
    }

    /** The retracted events of those of the policies that have any. */
    public List<PolicyEvent> retracted(Collection<String> policyIds) {
        return database
                .query(
                        "select policy_id, record from policy where has_retractions and policy_id = any(?)",
                        row -> PolicyRecordFormat.decode(row.getString(1), row.getBytes(2))
                                .retracted(),
                        (Object) policyIds.toArray(String[]::new))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** As {@link #after(String, int)}, on some products only. */
    public List<BookedPolicy> after(String policyId, int limit, Collection<String> products) {
        return database.query(
                "select policy_id, record from policy where policy_id > ? and product = any(?) order by policy_id limit ?",
                row -> PolicyRecordFormat.decode(row.getString(1), row.getBytes(2))
                        .booked(),
                policyId,
                products.toArray(String[]::new),
                limit);
    }

    /**
     * The records of those of the policies that the book has, by id.
     *
     * @throws TooMuchAtOnceException if they are too large together
     */
    public Map<String, PolicyRecord> records(Collection<String> policyIds) {
        Map<String, PolicyRecord> found = new HashMap<>();
        database.query(
                        """
                select policy_id, case when sum(octet_length(record)) over () <= ? then record end
                from policy where policy_id = any(?)""",
                        row -> {
                            byte[] stored = row.getBytes(2);
                            if (stored == null) {
                                throw new TooMuchAtOnceException();
                            }
                            return PolicyRecordFormat.decode(row.getString(1), stored);
                        },
                        TooMuchAtOnceException.MOST_BYTES,
                        policyIds.toArray(String[]::new))
                .forEach(record -> found.put(record.policyId(), record));
        return found;
    }

    /** Writes records in the current transaction; {@code stored} holds the ids that have a row already. */
    public void save(Collection<PolicyRecord> records, Set<String> stored) {
        CopyRows added = new CopyRows(4);
        List<PolicyRecord> changed = new ArrayList<>();
        for (PolicyRecord record : records) {
            if (stored.contains(record.policyId())) {
                changed.add(record);
            } else {
                added.row()
                        .text(record.policyId())
                        .text(record.product())
                        .bytes(PolicyRecordFormat.encode(record))
                        .bool(!record.retracted().isEmpty());
            }
        }
        database.copy("policy (policy_id, product, record, has_retractions)", added);
        if (!changed.isEmpty()) {
            database.update(
                    """
                    update policy set product = changed.product, record = changed.record, has_retractions = changed.retractions
                    from unnest(?::text[], ?::text[], ?::bytea[], ?::boolean[]) as changed (policy_id, product, record, retractions)
                    where policy.policy_id = changed.policy_id""",
                    changed.stream().map(PolicyRecord::policyId).toArray(String[]::new),
                    changed.stream().map(PolicyRecord::product).toArray(String[]::new),
                    changed.stream().map(PolicyRecordFormat::encode).toArray(byte[][]::new),
                    changed.stream()
                            .map(record -> !record.retracted().isEmpty())
                            .toArray(Boolean[]::new));
        }
    }

    /**
     * Makes the current transaction go by the indexes. A plan made while a table was small would otherwise scan it for
     * every batch as it grows, and planning anew for thousands of ids costs more than looking them up.
     */
    public void preferIndexes() {
        database.query("""
                select set_config('plan_cache_mode', 'force_generic_plan', true), set_config('enable_' || step, 'off', true)
                from unnest(array['seqscan', 'bitmapscan', 'hashjoin', 'mergejoin', 'sort']) as step""", row -> true);
    }
}
