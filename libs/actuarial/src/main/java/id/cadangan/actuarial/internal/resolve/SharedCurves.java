package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.basis.FractionalAges;
import id.cadangan.actuarial.contract.Status;
import id.cadangan.actuarial.internal.BoundedCache;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The survival of pairs of lives, and of lives with rates of their own. Each takes up to 10 KB, so all the bases of a
 * valuer share one bound.
 */
public final class SharedCurves {
    private static final int MOST = 6000;

    private final BoundedCache<Pair, Survival> pairs = BoundedCache.byEquality(MOST);
    private final BoundedCache<Rates, Survival> singles = BoundedCache.byEquality(MOST);

    /** A life's curve belongs to one basis, and is the same object each time. */
    private record Pair(Survival first, Survival second, boolean joint) {
        @Override
        public int hashCode() {
            return 31 * first.hashCode() + second.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Pair that && first == that.first && second == that.second && joint == that.joint;
        }
    }

    private record Rates(ResolvedBasis basis, double[] yearly) {
        @Override
        public int hashCode() {
            return Arrays.hashCode(yearly);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Rates that && basis == that.basis && Arrays.equals(yearly, that.yearly);
        }
    }

    /** Two lives until the first death, in the form that the status calls for. */
    Survival pair(Status status, Survival first, Survival second, FractionalAges assumption) {
        Pair key = new Pair(first, second, status == Status.JOINT);
        Survival pair = pairs.get(key);
        if (pair != null) {
            return pair;
        }
        return pairs.put(key, key.joint ? Survival.joint(first, second, assumption) : Survival.both(first, second));
    }

    /** One life with these yearly rates, on the clock of this basis. */
    Survival single(ResolvedBasis basis, double[] rates) {
        Rates key = new Rates(basis, rates);
        Survival life = singles.get(key);
        return life != null
                ? life
                : singles.put(key, Survival.of(rates, basis.stated().fractionalAges()));
    }

    public void clear() {
        pairs.clear();
        singles.clear();
    }
}
