package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.Product;

/** The guaranteed annuities of a product. Those that begin together share a track of {@link Lives}. */
final class Guarantees {
    /** The policy year in which each track's first instalment falls. */
    final int[] firstYears;

    private final Product product;

    Guarantees(Product product, ResolvedBasis basis) {
        this.product = product;
        this.firstYears = product.benefits().stream()
                .filter(Guarantees::isGuaranteed)
                .mapToInt(benefit -> ((Benefit.Annuity) benefit).deferredYears())
                .distinct()
                .toArray();
        if (firstYears.length > 0 && basis.isWoolhouse()) {
            throw new RefusedException(
                    "basis.fractionalAges",
                    "WOOLHOUSE cannot value an annuity with guaranteedYears; use UDD or CONSTANT_FORCE");
        }
    }

    /** The track of the guarantees that begin in a policy year. */
    int track(int firstYear) {
        int place = 0;
        while (firstYears[place] != firstYear) {
            place++;
        }
        return Lives.FIRST_GUARANTEE + place;
    }

    void requireWithin(int termMonths) {
        for (int place = 0; firstYears.length > 0 && place < product.benefits().size(); place++) {
            if (product.benefits().get(place) instanceof Benefit.Annuity annuity && isGuaranteed(annuity)) {
                int end = 12 * (annuity.deferredYears() + annuity.guaranteedYears());
                if (end > termMonths) {
                    throw new RefusedException(
                            "product.benefits[" + place + "].guaranteedYears",
                            "the guarantee ends " + end + " months after issue, but the cover ends after "
                                    + termMonths);
                }
            }
        }
    }

    private static boolean isGuaranteed(Benefit benefit) {
        return benefit instanceof Benefit.Annuity annuity && annuity.guaranteedYears() > 0;
    }
}
