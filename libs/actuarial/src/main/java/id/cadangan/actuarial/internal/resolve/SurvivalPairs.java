package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.basis.FractionalAges;
import id.cadangan.actuarial.contract.Status;
import id.cadangan.actuarial.internal.BoundedCache;
import org.jspecify.annotations.Nullable;

/** The survival of pairs of lives. Each takes some 10 KB, so all the bases of a valuer share one bound. */
public final class SurvivalPairs {
    private static final int MOST = 6000;

    private final BoundedCache<Key, Survival> known = BoundedCache.byEquality(MOST);

    /** A life's curve belongs to one basis, and is the same object each time. */
    private record Key(Survival first, Survival second, boolean joint) {
        @Override
        public int hashCode() {
            return 31 * first.hashCode() + second.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && first == that.first && second == that.second && joint == that.joint;
        }
    }

    /** Two lives until the first death, in the form that the status calls for. */
    Survival of(Status status, Survival first, Survival second, FractionalAges assumption) {
        Key key = new Key(first, second, status == Status.JOINT);
        Survival pair = known.get(key);
        if (pair != null) {
            return pair;
        }
        return known.put(key, key.joint ? Survival.joint(first, second, assumption) : Survival.both(first, second));
    }

    public void clear() {
        known.clear();
    }
}
