package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.internal.formula.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses what is counted in instalments together with premiums or discounting that know no instalments. */
final class UnsuitedTerms {
    /** Far above a product whose every benefit is a long formula, and worked through in a fraction of a second. */
    private static final long MOST_STEPS = 5_000_000;

    private final boolean woolhouse;
    private final boolean indexed;
    private final List<FormulaSlot> slots;

    /** What in the product counts instalments, or null. */
    private final @Nullable String inInstalments;

    UnsuitedTerms(Product product, ResolvedBasis basis, ProductFigures figures) {
        this.woolhouse = basis.isWoolhouse();
        this.indexed = product.isIndexed();
        this.slots = figures.slots();
        boolean readsPaid = slots.stream().anyMatch(slot -> slot.formula().reads(Name.PREMIUMS_PAID));
        this.inInstalments =
                product.hasPremiumPattern() ? "a premiumPattern" : readsPaid ? "a formula with premiumsPaid" : null;
    }

    void check(ResolvedContract contract) {
        String cause = contract.isInWholeYears() ? inInstalments : "a term or a premium term with a part year";
        if (cause != null && contract.frequency() == Frequency.CONTINUOUS) {
            throw new RefusedException("policy.premiumFrequency", "CONTINUOUS premiums do not go with " + cause);
        }
        if (cause != null && woolhouse) {
            throw new RefusedException(
                    "basis.fractionalAges", "WOOLHOUSE does not go with " + cause + "; use UDD or CONSTANT_FORCE");
        }
        if (indexed && !contract.isInWholeYears()) {
            throw new RefusedException(
                    contract.months() % 12 != 0 ? "policy.termMonths" : "policy.premiumMonths",
                    "an indexed benefit does not go with " + cause);
        }
        long steps = 0;
        for (int place = 0; place < slots.size(); place++) {
            steps += slots.get(place).steps(contract.months());
        }
        if (steps > MOST_STEPS) {
            throw new RefusedException(
                    "product.benefits",
                    "the formulas would take " + steps + " steps over this term, and the limit is " + MOST_STEPS
                            + "; put long lists into a lookup");
        }
    }
}
