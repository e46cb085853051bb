package id.cadangan.mortality.store;

import id.cadangan.contracts.answers.Doubt;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.contracts.events.AssumptionEvent.LookupChanged;
import java.util.List;

/**
 * What storing a lookup comes to.
 *
 * @param lookup the newest version afterwards
 * @param changed false if that version was there already
 * @param bases the versions that bases gain from it
 * @param productsLeft the products whose newest version names it, and keeps an earlier version of it
 */
public record LookupChange(
        LookupChanged lookup,
        boolean changed,
        List<BasisChanged> bases,
        List<String> productsLeft,
        List<Doubt> doubts) {}
