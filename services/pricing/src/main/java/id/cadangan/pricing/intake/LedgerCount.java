package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.pricing.book.StoredPolicies;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import id.cadangan.service.outbox.Census;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** How many policies and entries this service has put in the ledger. */
@Singleton
class LedgerCount implements Census {
    private static final int POLICIES_PER_PAGE = 10_000;

    private final Database database;
    private final StoredPolicies policies;

    LedgerCount(Database database, StoredPolicies policies) {
        this.database = database;
        this.policies = policies;
    }

    @Override
    public Counts count() {
        return database.first(
                        "select policies, entries from ledger_count", row -> new Counts(row.getLong(1), row.getLong(2)))
                .orElse(Counts.NONE);
    }

    /** How many more policies are issued once those records are stored. A retracted issue counts as one fewer. */
    static int newPolicies(Map<String, PolicyRecord> stored, Collection<PolicyRecord> changed) {
        return changed.stream()
                .mapToInt(record ->
                        (record.isIssued() ? 1 : 0) - (PolicyRecord.isIssued(stored.get(record.policyId())) ? 1 : 0))
                .sum();
    }

    /** In the transaction that writes the entries. */
    void add(int newPolicies, int entries) {
        if (entries > 0) {
            database.update(
                    "update ledger_count set policies = policies + ?, entries = entries + ?", newPolicies, entries);
        }
    }

    boolean isMissing() {
        return count().policies() == null;
    }

    /** Counts the stored policies. Call it in a transaction that holds every ledger partition. */
    void recount() {
        policies.preferIndexes();
        long held = 0;
        long entries = 0;
        for (List<BookedPolicy> page = policies.after("", POLICIES_PER_PAGE);
                !page.isEmpty();
                page = policies.after(page.get(page.size() - 1).policyId(), POLICIES_PER_PAGE)) {
            held += page.stream().filter(booked -> !booked.withdrawn()).count();
            entries += page.stream().mapToLong(BookedPolicy::sequence).sum();
        }
        set(held, entries);
    }

    void set(long held, long entries) {
        database.update("with old as (delete from ledger_count) insert into ledger_count values (?, ?)", held, entries);
    }
}
