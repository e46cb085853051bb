package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.pricing.book.StoredPolicies;
import id.cadangan.service.outbox.Census;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.util.List;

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

    /** In the transaction that writes the entries. */
    void add(List<LedgerEvent.Entry> entries) {
        if (!entries.isEmpty()) {
            database.update(
                    "update ledger_count set policies = policies + ?, entries = entries + ?",
                    entries.stream()
                            .filter(entry -> entry.booked().sequence() == 1)
                            .count(),
                    entries.size());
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
            held += page.size();
            entries += page.stream().mapToLong(BookedPolicy::sequence).sum();
        }
        set(held, entries);
    }

    void set(long held, long entries) {
        database.update("with old as (delete from ledger_count) insert into ledger_count values (?, ?)", held, entries);
    }
}
