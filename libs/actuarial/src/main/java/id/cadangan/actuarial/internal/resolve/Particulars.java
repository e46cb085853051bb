package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.contract.Life;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.internal.formula.FormulaLog;
import id.cadangan.actuarial.internal.formula.Inputs;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What sets a policy apart from the others of its {@link PricingCell}: the ratings of its lives, and what formulas read.
 *
 * @param inputs null for a policy that has no particulars, and so shares its cell's values per unit of money
 */
public record Particulars(List<Life> lives, @Nullable Inputs inputs) {
    public static final Particulars NONE = new Particulars(List.of(), null);

    /** What formulas take as the end of cover for life. */
    private static final int AGE_FOR_LIFE = 120;

    /** The log, if there is one, is told of every result of a formula. */
    public static Particulars of(ResolvedProduct product, PricingCell cell, Policy policy, @Nullable FormulaLog log) {
        List<Life> lives = policy.lives();
        if (!product.hasFormulas()
                && !lives.get(0).isRated()
                && !lives.get(lives.size() - 1).isRated()) {
            return NONE;
        }
        int term = cell.isForLife() ? 12 * (AGE_FOR_LIFE - ResolvedBasis.age(cell.firstLife())) : cell.termMonths();
        int paying = cell.frequency() == Frequency.SINGLE
                ? Math.min(12, term)
                : cell.premiumMonths() == PricingCell.NOT_STATED ? term : cell.premiumMonths();
        Inputs.Terms terms = new Inputs.Terms(
                lives.size() == 1
                        ? List.of(insured(cell.firstLife()))
                        : List.of(insured(cell.firstLife()), insured(cell.secondLife())),
                policy.issueDate(),
                term,
                paying,
                cell.frequency().periodsPerYear(),
                policy.sumAssured());
        return new Particulars(
                lives, new Inputs(terms, policy.attributes(), product.stated().defaults(), log));
    }

    public boolean isNone() {
        return inputs == null;
    }

    /** For a policy on a product or a basis with formulas, which always has them. */
    public Inputs requiredInputs() {
        return Objects.requireNonNull(inputs);
    }

    boolean isRated(int position) {
        return !isNone() && lives.get(position).isRated();
    }

    private static Inputs.Insured insured(int life) {
        return new Inputs.Insured(ResolvedBasis.sex(life), ResolvedBasis.age(life));
    }
}
