package id.cadangan.pricing.products;

import id.cadangan.contracts.answers.Doubt;
import id.cadangan.contracts.events.AssumptionEvent;
import java.util.List;

/**
 * What a PUT of a product does, or would do.
 *
 * @param product the newest version afterwards
 * @param changed false if that version was there already
 */
record ProductChange(AssumptionEvent.ProductChanged product, boolean changed, List<Doubt> doubts) {}
