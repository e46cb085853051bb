package id.cadangan.actuarial.contract;

import id.cadangan.actuarial.RefusedException;

/**
 * A policy together with its product: everything that is promised.
 *
 * @param product the benefits
 * @param policy the lives and the terms
 */
public record Contract(Product product, Policy policy) {
    /** Refuses a policy that does not fit its product on any basis. */
    public Contract {
        requireFit(product, policy);
    }

    /** The checks of a contract, for a caller that keeps the product and the policy apart. */
    public static void requireFit(Product product, Policy policy) {
        int needed = product.status().lives();
        if (policy.lives().size() != needed) {
            throw new RefusedException(
                    "policy.lives",
                    "the status " + product.status() + " needs " + (needed == 1 ? "one life" : "two lives")
                            + ", but the policy has " + policy.lives().size());
        }
        if (!policy.hasTerm()) {
            for (Benefit benefit : product.benefits()) {
                if (benefit instanceof Benefit.Maturity) {
                    throw new RefusedException("policy.termYears", "a MATURITY benefit needs a term");
                }
                if (benefit instanceof Benefit.Annuity && benefit.paidWhile() == PaidWhile.CERTAIN) {
                    throw new RefusedException("policy.termYears", "a CERTAIN annuity needs a term");
                }
            }
        }
    }
}
