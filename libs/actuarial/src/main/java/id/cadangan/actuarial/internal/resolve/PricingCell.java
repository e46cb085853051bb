package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import id.cadangan.actuarial.contract.AgeBasis;
import id.cadangan.actuarial.contract.Contract;
import id.cadangan.actuarial.contract.Life;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.Status;
import id.cadangan.actuarial.mortality.LifeTable;

/**
 * A policy without its money and its dates. A {@link ResolvedContract} is made from this and from any {@link
 * Particulars}, so the policies of one cell that have none have the same values per unit of money.
 *
 * @param firstLife its sex and issue age, as one number
 * @param secondLife likewise, or 0
 * @param termMonths N as the policy states it, or {@link #NOT_STATED} for life
 * @param premiumMonths H as the policy states it, or {@link #NOT_STATED} for the whole term
 */
public record PricingCell(int firstLife, int secondLife, int termMonths, int premiumMonths, Frequency frequency) {
    public static final int NOT_STATED = 0;

    private static final int LIFE_BITS = 10;
    private static final int TERM_BITS = 14;
    private static final int FREQUENCY_BITS = 4;
    public static final int KEY_BITS = 2 * LIFE_BITS + 2 * TERM_BITS + FREQUENCY_BITS;

    /** Refuses a policy that does not fit the product, or whose lives start outside the basis's tables. */
    public static PricingCell of(ResolvedProduct product, Policy policy) {
        Status status = product.stated().status();
        AgeBasis ageBasis = product.stated().ageBasis();
        int termMonths = policy.statedTermMonths(ageBasis);
        if (policy.lives().size() != status.lives() || termMonths == NOT_STATED) {
            Contract.requireFit(product.stated(), policy);
        }
        return new PricingCell(
                life(product, policy, 0),
                status.lives() == 1 ? 0 : life(product, policy, 1),
                termMonths,
                policy.statedPremiumMonths(ageBasis),
                policy.premiumFrequency());
    }

    public boolean isForLife() {
        return termMonths == NOT_STATED;
    }

    /** The same lives and frequency, with cover and premiums for life. */
    public PricingCell forLife() {
        return new PricingCell(firstLife, secondLife, NOT_STATED, NOT_STATED, frequency);
    }

    /** The whole cell in {@link #KEY_BITS}, for caches. */
    public long key() {
        long key = (long) firstLife << LIFE_BITS | secondLife;
        key = (key << TERM_BITS | termMonths) << TERM_BITS | premiumMonths;
        return key << FREQUENCY_BITS | frequency.ordinal();
    }

    private static int life(ResolvedProduct product, Policy policy, int position) {
        Life life = policy.lives().get(position);
        int age = policy.ageAtIssue(position, product.stated().ageBasis());
        try {
            int key = ResolvedBasis.key(life.sex(), Require.between("age", age, 0, LifeTable.OLDEST_AGE));
            product.requireWithinTables(key);
            return key;
        } catch (RefusedException refusal) {
            int shift = product.basis().stated().mortality().ageShift();
            boolean aboutAge = refusal.field().equals("age");
            throw new RefusedException(
                    "policy.lives[" + position + "]."
                            + (aboutAge && life.age() == null ? "birthDate" : refusal.field()),
                    refusal.reason()
                            + (aboutAge && shift != 0 ? " (issue age " + age + ", ageShift " + shift + ")" : ""));
        }
    }
}
