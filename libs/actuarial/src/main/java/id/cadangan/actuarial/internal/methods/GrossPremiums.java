package id.cadangan.actuarial.internal.methods;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.internal.Finite;
import id.cadangan.actuarial.internal.evaluate.BackwardRecursion;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.flows.ProductLegs;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.Lives;
import id.cadangan.actuarial.internal.resolve.PricingCell;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;

/**
 * The gross premium G, at which the legs of {@link ProductLegs#pricing} are worth nothing at issue. They are linear in a
 * policy's money, so G = (fixed outgo + sum assured × outgo per unit) / income per unit of premium.
 *
 * <p>The policies of a pricing cell share those three factors. G is always put together from them, whether they were
 * cached or not, so the cache cannot change a bit of it. For one thread.
 */
public final class GrossPremiums {
    private static final int SLOTS = 1 << 19;

    /** A premium of 1 that is worth less than this after its loadings pays for nothing. */
    private static final double LEAST_INCOME = 1e-12;

    private static final Money FIXED = new Money(1, 0, 0, 0, 0, 0);
    private static final Money SUM_ASSURED = new Money(0, 1, 0, 0, 0, 0);
    private static final Money PREMIUM = new Money(0, 0, 1, 1, 0, 1);

    private final BackwardRecursion recursion;
    private final LapseRates lapseBuffer;
    private final CellFactors known = new CellFactors(SLOTS);

    public GrossPremiums(BackwardRecursion recursion, LapseRates lapseBuffer) {
        this.recursion = recursion;
        this.lapseBuffer = lapseBuffer;
    }

    /** G, as a yearly total. */
    public double of(ProductLegs legs, PricingCell cell, double sumAssured) {
        long key = known.key(legs, cell);
        FactorTable table = known.table();
        int place = table.find(key);
        if (place == FactorTable.ABSENT) {
            ResolvedContract contract = legs.contract(cell);
            LapseRates lapses = legs.lapses(lapseBuffer, contract, 0);
            place = table.put(
                    key,
                    atIssue(legs, contract, FIXED, lapses),
                    atIssue(legs, contract, SUM_ASSURED, lapses),
                    -atIssue(legs, contract, PREMIUM, lapses));
        }
        double fixed = table.factor(place, 0);
        double perSumAssured = table.factor(place, 1);
        double income = table.factor(place, 2);
        if (Finite.value(income) < LEAST_INCOME) {
            throw new RefusedException(
                    "basis.expenses",
                    "the commission, the expenses on premium and the profit margin take the whole premium, and leave no"
                            + " positive premium that pays for the benefits");
        }
        return Finite.value((fixed + perSumAssured * sumAssured) / income);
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
