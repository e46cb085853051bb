package id.cadangan.actuarial.contract;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which premiums and which legs count in a reserve.
 *
 * @param type the method
 * @param rate Zillmer's allowance per unit of sum assured; 0 for any other method
 * @param years the years over which Zillmer's allowance is recovered; absent means the premium term
 */
public record ReserveMethod(
        Type type, double rate, @Nullable Integer years) {
    public static final ReserveMethod NET_LEVEL = new ReserveMethod(Type.NET_LEVEL, 0, null);
    public static final ReserveMethod FACKLER = new ReserveMethod(Type.FACKLER, 0, null);
    public static final ReserveMethod FULL_PRELIMINARY_TERM = new ReserveMethod(Type.FULL_PRELIMINARY_TERM, 0, null);
    public static final ReserveMethod COMMISSIONERS = new ReserveMethod(Type.COMMISSIONERS, 0, null);
    public static final ReserveMethod ILLINOIS = new ReserveMethod(Type.ILLINOIS, 0, null);
    public static final ReserveMethod NEW_JERSEY = new ReserveMethod(Type.NEW_JERSEY, 0, null);
    public static final ReserveMethod CANADIAN = new ReserveMethod(Type.CANADIAN, 0, null);
    public static final ReserveMethod GROSS_PREMIUM = new ReserveMethod(Type.GROSS_PREMIUM, 0, null);

    /** The methods by name. */
    public enum Type {
        NET_LEVEL,
        FACKLER,
        ZILLMER,
        FULL_PRELIMINARY_TERM,
        COMMISSIONERS,
        ILLINOIS,
        NEW_JERSEY,
        CANADIAN,
        GROSS_PREMIUM;

        /** Whether it is defined for part years and for a premium pattern. */
        public boolean takesAnyPremiums() {
            return switch (this) {
                case NET_LEVEL, GROSS_PREMIUM -> true;
                case FACKLER, ZILLMER, FULL_PRELIMINARY_TERM, COMMISSIONERS, ILLINOIS, NEW_JERSEY, CANADIAN -> false;
            };
        }
    }

    /** Refuses Zillmer's parameters on another method. */
    public ReserveMethod {
        Require.notNegative("rate", rate);
        if (years != null) {
            Require.between("years", years, 1, Policy.LONGEST_TERM);
        }
        if (type != Type.ZILLMER && (rate != 0 || years != null)) {
            throw new RefusedException(rate != 0 ? "rate" : "years", "belongs to ZILLMER, not to " + type);
        }
    }

    /** Zillmer's method, with the allowance recovered over the whole premium term. */
    public static ReserveMethod zillmer(double rate) {
        return new ReserveMethod(Type.ZILLMER, rate, null);
    }

    /** Zillmer's method, with the allowance recovered over at most {@code years}. */
    public static ReserveMethod zillmer(double rate, int years) {
        return new ReserveMethod(Type.ZILLMER, rate, years);
    }
}
