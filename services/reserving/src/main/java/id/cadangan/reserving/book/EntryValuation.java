package id.cadangan.reserving.book;

import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.valuation.book.PolicyValuer;
import id.cadangan.valuation.book.Tally;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Applies ledger entries to the policies that they replace, and works out what they add to the live run. It needs no broker. */
final class EntryValuation {
    private final BookPartition state;
    private final @Nullable OnRun run;
    private final Catalog catalog;
    private final Map<String, BookedPolicy> newest;
    private final List<BookTable.Entry> toStore = new ArrayList<>();
    private final List<ResultEvent.ValuedEntry> valued = new ArrayList<>();
    private final Tally change = new Tally();
    private final Tally uncounted = new Tally();
    private int newPolicies;

    /** The run on which entries are valued. */
    record OnRun(long id, Rules rules) {}

    /**
     * @param run null before the partition's first marker
     * @param newest the stored state of the policies that the entries will be about
     */
    EntryValuation(BookPartition state, @Nullable OnRun run, Catalog catalog, Map<String, BookedPolicy> newest) {
        this.state = state;
        this.run = run;
        this.catalog = catalog;
        this.newest = newest;
    }

    /** Stores and values an entry, unless it has been seen before. */
    void add(long offset, LedgerEvent.Entry entry, PolicyValuer valuer) {
        BookedPolicy booked = entry.booked();
        BookedPolicy replaced = newest.get(booked.policyId());
        if (replaced != null && replaced.sequence() >= booked.sequence()) {
            return;
        }
        newPolicies += (booked.withdrawn() ? 0 : 1) - (replaced == null || replaced.withdrawn() ? 0 : 1);
        newest.put(booked.policyId(), booked);
        toStore.add(new BookTable.Entry(offset, booked));
        if (offset >= state.publishedUntil()) {
            valued.add(new ResultEvent.ValuedEntry(entry, value(booked, replaced, valuer)));
        }
    }

    private Figures value(BookedPolicy booked, @Nullable BookedPolicy replaced, PolicyValuer valuer) {
        if (run == null) {
            // It is passed on with no figures, and the first run will value it.
            String currency = catalog.products()
                    .require(booked.policy().product(), booked.productVersion())
                    .product()
                    .currency();
            return new Figures(currency, PolicyStatus.NOT_STARTED, 0, 0, null, null);
        }
        if (run.id() != state.runId()) {
            // A newer model cannot take out what the older one put in. It values the entry for its own first run, whose
            // marker is still to come, and whose sums will therefore hold it.
            return valuer.add(booked, run.rules(), uncounted);
        }
        if (replaced != null) {
            valuer.remove(replaced, run.rules(), change);
        }
        return valuer.add(booked, run.rules(), change);
    }

    List<BookTable.Entry> toStore() {
        return toStore;
    }

    /** Where the partition stands after these entries. */
    BookPartition stateAfter() {
        return state.plus(newPolicies);
    }

    /** What to publish for the entries before a ledger offset; empty if none of them is news. */
    Optional<ResultEvent.EntriesValued> result(long until) {
        return valued.isEmpty()
                ? Optional.empty()
                : Optional.of(new ResultEvent.EntriesValued(
                        run == null ? 0 : run.id(), state.partition(), until, valued, change.sums()));
    }
}
