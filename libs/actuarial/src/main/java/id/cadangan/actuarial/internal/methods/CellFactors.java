package id.cadangan.actuarial.internal.methods;

import id.cadangan.actuarial.internal.BoundedCache;
import id.cadangan.actuarial.internal.flows.ProductLegs;
import id.cadangan.actuarial.internal.resolve.PricingCell;

/** Keys a {@link FactorTable} by product and pricing cell. */
final class CellFactors {
    private static final int MOST_PRODUCTS = 256;

    private final FactorTable table;

    /** A numbered product keeps its basis's curves in memory, so the numbers are bounded too. */
    private final BoundedCache<ProductLegs, Integer> numbers = BoundedCache.byIdentity(MOST_PRODUCTS);

    private int numbered;

    CellFactors(int mostSlots) {
        this.table = new FactorTable(mostSlots);
    }

    FactorTable table() {
        return table;
    }

    /** A key that is never zero, and holds until the next call. */
    long key(ProductLegs legs, PricingCell cell) {
        Integer number = numbers.get(legs);
        if (number == null) {
            if (numbers.isFull()) {
                table.clear();
                numbered = 0;
            }
            number = numbers.put(legs, ++numbered);
        }
        return (long) number << PricingCell.KEY_BITS | cell.key();
    }
}
