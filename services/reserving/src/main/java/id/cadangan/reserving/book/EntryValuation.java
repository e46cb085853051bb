package id.cadangan.reserving.book;

import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.valuation.book.PolicyValuer;
import id.cadangan.valuation.book.Tally;
import id.cadangan.valuation.catalog.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Applies ledger entries to the policies that they replace, and works out what they add to the live run. It needs no broker. */
final class EntryValuation {
    private final Map<String, BookedPolicy> newest;
    private final List<BookTable.Entry> toStore = new ArrayList<>();
    private final List<ResultEvent.ValuedEntry> valued = new ArrayList<>();
    private final Tally change = new Tally();
    private final Tally uncounted = new Tally();
    private int newPolicies;

    /** Starts from the stored state of the policies that the entries will be about. */
    EntryValuation(Map<String, BookedPolicy> newest) {
        this.newest = newest;
    }

    /** Stores and values an entry, unless it has been seen before. */
    void value(long offset, LedgerEvent.Entry entry, Rules rules, PolicyValuer valuer) {
        BookedPolicy replaced = newest.get(entry.booked().policyId());
        if (store(offset, entry)) {
            if (replaced != null) {
                valuer.remove(replaced, rules, change);
            }
            valued.add(new ResultEvent.ValuedEntry(entry, valuer.add(entry.booked(), rules, change)));
        }
    }

    /**
     * Stores and values an entry for a run whose marker is still to come, and whose own sums will therefore hold it.
     * A newer model does this in place of a difference, since it cannot take out what the older one put in.
     */
    void valueAhead(long offset, LedgerEvent.Entry entry, Rules rules, PolicyValuer valuer) {
        if (store(offset, entry)) {
            valued.add(new ResultEvent.ValuedEntry(entry, valuer.add(entry.booked(), rules, uncounted)));
        }
    }

    /** Stores an entry that came before any run, and passes it on with no figures: the first run will value it. */
    void passOn(long offset, LedgerEvent.Entry entry, String currency) {
        if (store(offset, entry)) {
            valued.add(new ResultEvent.ValuedEntry(
                    entry, new Figures(currency, PolicyStatus.NOT_STARTED, 0, 0, null, null)));
        }
    }

    /** Only stores an entry; false if it has been seen before. */
    boolean store(long offset, LedgerEvent.Entry entry) {
        BookedPolicy booked = entry.booked();
        BookedPolicy replaced = newest.get(booked.policyId());
        if (replaced != null && replaced.sequence() >= booked.sequence()) {
            return false;
        }
        newPolicies += replaced == null ? 1 : 0;
        newest.put(booked.policyId(), booked);
        toStore.add(new BookTable.Entry(offset, booked));
        return true;
    }

    List<BookTable.Entry> toStore() {
        return toStore;
    }

    int newPolicies() {
        return newPolicies;
    }

    Optional<ResultEvent.EntriesValued> result(long runId, int partition, long until) {
        return valued.isEmpty()
                ? Optional.empty()
                : Optional.of(new ResultEvent.EntriesValued(runId, partition, until, valued, change.sums()));
    }
}
