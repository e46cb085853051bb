package id.cadangan.actuarial.internal.methods;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.internal.Finite;
import id.cadangan.actuarial.internal.evaluate.BackwardRecursion;
import id.cadangan.actuarial.internal.flows.LegFormulas;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.flows.ProductLegs;
import id.cadangan.actuarial.internal.resolve.FormulaResults;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.Lives;
import id.cadangan.actuarial.internal.resolve.Particulars;
import id.cadangan.actuarial.internal.resolve.PricingCell;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The gross premium G, at which the legs of {@link ProductLegs#pricing} are worth nothing at issue. Unless a benefit reads
 * the premium, they are linear in a policy's money, so G = (fixed outgo + sum assured × outgo per unit) / income per unit
 * of premium.
 *
 * <p>The policies of a pricing cell that have no particulars share those three factors. Their G is always put together from
 * them, whether they were cached or not, so the cache cannot change a bit of it. For one thread.
 */
public final class GrossPremiums {
    private static final int SLOTS = 1 << 19;

    /** A premium of 1 that is worth less than this after its loadings pays for nothing. */
    private static final double LEAST_INCOME = 1e-12;

    /** The steps of formulas that the search for one premium may take. */
    private static final long MOST_STEPS = 100_000_000;

    private static final Money FIXED = new Money(1, 0, 0, 0, 0, 0, FormulaResults.NONE);
    private static final Money SUM_ASSURED = new Money(0, 1, 0, 0, 0, 0, FormulaResults.NONE);

    private final BackwardRecursion recursion;
    private final LapseRates lapseBuffer;
    private final CellFactors known = new CellFactors(SLOTS);

    public GrossPremiums(BackwardRecursion recursion, LapseRates lapseBuffer) {
        this.recursion = recursion;
        this.lapseBuffer = lapseBuffer;
    }

    /** The refusal of a policy that needs a gross premium and has none. */
    public static RefusedException noSolution() {
        return new RefusedException(
                "policy.annualPremium",
                "is needed, because no gross premium pays for benefits that grow with the premium as these do");
    }

    /**
     * G, as a yearly total; or NaN if the benefits read the premium and no premium pays for them.
     *
     * @param stated the premium that the policy pays in place of G, if any. A formula then need only hold on that premium
     */
    public double of(
            ProductLegs legs, PricingCell cell, Particulars particulars, double sumAssured, @Nullable Double stated) {
        return particulars.isNone()
                ? shared(legs, cell, sumAssured)
                : own(legs, legs.contract(cell, particulars), sumAssured, stated);
    }

    private double shared(ProductLegs legs, PricingCell cell, double sumAssured) {
        long key = known.key(legs, cell);
        FactorTable table = known.table();
        int place = table.find(key);
        if (place == FactorTable.ABSENT) {
            ResolvedContract contract = legs.contract(cell, Particulars.NONE);
            LapseRates lapses = legs.lapses(lapseBuffer, contract, 0);
            place = table.put(
                    key,
                    atIssue(legs, contract, FIXED, lapses),
                    atIssue(legs, contract, SUM_ASSURED, lapses),
                    income(legs, contract, FormulaResults.NONE, lapses));
        }
        double income = requireIncome(legs, table.factor(place, 2));
        return Finite.value((table.factor(place, 0) + table.factor(place, 1) * sumAssured) / income);
    }

    private double own(ProductLegs legs, ResolvedContract contract, double sumAssured, @Nullable Double stated) {
        LapseRates lapses = legs.lapses(lapseBuffer, contract, 0);
        LegFormulas formulas = legs.formulas();
        LegFormulas.Span span = LegFormulas.Span.fromIssue(lapses);
        FormulaResults results = formulas.beforePremium(contract, span);
        double income = requireIncome(legs, income(legs, contract, results, lapses));
        if (!formulas.readsPremium()) {
            return Finite.value(atIssue(legs, contract, Money.level(sumAssured, 0, results), lapses) / income);
        }
        DoubleUnaryOperator needed = premium -> {
            FormulaResults tried = formulas.onPremium(results, contract, span, premium, false);
            return Finite.value(atIssue(legs, contract, Money.level(sumAssured, 0, tried), lapses) / income);
        };
        PremiumSearch search = new PremiumSearch(needed, MOST_STEPS / formulas.stepsOnPremium(contract));
        try {
            double premium = search.first(sumAssured);
            if (!Double.isNaN(premium)) {
                formulas.onPremium(results, contract, span, premium, true);
            }
            return premium;
        } catch (RefusedException refusal) {
            if (stated == null || search.tookTooLong()) {
                throw refusal;
            }
            formulas.onPremium(results, contract, span, stated, true);
            return Double.NaN;
        }
    }

    private double income(ProductLegs legs, ResolvedContract contract, FormulaResults results, LapseRates lapses) {
        return -atIssue(legs, contract, new Money(0, 0, 1, 1, 0, 1, results), lapses);
    }

    private static double requireIncome(ProductLegs legs, double income) {
        if (NetPremiums.requirePremiums(legs, Finite.value(income)) < LEAST_INCOME) {
            throw new RefusedException(
                    "basis.expenses",
                    "the commission, the expenses on premium and the profit margin take the whole premium, and leave no"
                            + " positive premium that pays for the benefits");
        }
        return income;
    }

    private double atIssue(ProductLegs legs, ResolvedContract contract, Money money, LapseRates lapses) {
        double[] total = new double[1];
        recursion.value(
                legs.pricing(),
                contract,
                money,
                legs.product().atIssue(),
                lapses,
                (track, pass) -> total[0] += Lives.sign(track) * pass.value(0));
        return total[0];
    }
}
