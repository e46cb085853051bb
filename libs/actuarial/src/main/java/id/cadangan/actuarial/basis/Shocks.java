package id.cadangan.actuarial.basis;

import id.cadangan.actuarial.Require;
import id.cadangan.actuarial.formula.Formula;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Scenarios as functions from basis to basis. A factor of 1, or 0 basis points, changes nothing. */
public final class Shocks {
    private static final double BASIS_POINTS_IN_ONE = 10_000;

    private Shocks() {}

    /** A parallel shift of any kind of curve. */
    public static UnaryOperator<Basis> interest(double basisPoints) {
        Require.finite("interest", basisPoints);
        return basis -> basis.withInterest(basis.interest().shifted(basisPoints / BASIS_POINTS_IN_ONE));
    }

    /** Scales the death rates, and with them each decrement that is a multiple of mortality. */
    public static UnaryOperator<Basis> mortality(double factor) {
        Require.notNegative("mortality", factor);
        return basis -> basis.withMortality(
                basis.mortality().withMultiplier(basis.mortality().multiplier() * factor));
    }

    /** Scales the lapse rates, capped at 1. */
    public static UnaryOperator<Basis> lapse(double factor) {
        Require.notNegative("lapse", factor);
        return basis -> {
            Formula formula = basis.lapseFormula();
            return formula != null
                    ? basis.toBuilder().lapseFormula(formula.times(factor)).build()
                    : basis.withLapse(basis.lapse().map(rate -> Math.min(1, rate * factor)));
        };
    }

    /** Scales every expense, commission included. */
    public static UnaryOperator<Basis> expenses(double factor) {
        Require.notNegative("expenses", factor);
        return basis -> basis.withExpenses(basis.expenses().times(factor));
    }

    /** Scales the level of every index. */
    public static UnaryOperator<Basis> indexLevel(double factor) {
        Require.above("index", factor, 0);
        return basis -> {
            Map<String, MarketIndex> moved = new TreeMap<>(basis.indices());
            moved.replaceAll((name, index) -> new MarketIndex(index.level() * factor, index.volatility()));
            return basis.withIndices(moved);
        };
    }
}
