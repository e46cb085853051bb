package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.MarketIndex;
import id.cadangan.actuarial.contract.IndexLink;
import id.cadangan.actuarial.internal.StandardNormal;
import id.cadangan.actuarial.mortality.LifeTable;
import org.jspecify.annotations.Nullable;

/** The expected factor of a point-to-point benefit: the floor plus a spread of two undiscounted Black calls. */
final class IndexOption {
    private static final int YEARS = LifeTable.OLDEST_AGE + 2;

    private final double participation;
    private final MarketIndex market;
    private final double[] floors = new double[YEARS];
    private final Strike[] floorStrikes = new Strike[YEARS];
    private final @Nullable Strike[] capStrikes = new Strike[YEARS];

    private record Strike(double value, double log) {}

    IndexOption(IndexLink link, Basis basis) {
        MarketIndex named = basis.indices().get(link.index());
        if (named == null) {
            throw new RefusedException(
                    "basis.indices",
                    "the product follows the index '" + link.index() + "', which the basis lacks; it has "
                            + basis.indices().keySet());
        }
        this.market = named;
        this.participation = link.participation();
        Double capRate = link.capRate();
        for (int year = 0; year < YEARS; year++) {
            floors[year] = link.guaranteeShare() * StrictMath.pow(1 + link.guaranteeRate(), year);
            floorStrikes[year] = strike(floors[year]);
            // A cap at or under the floor takes the floor's strike, and the two calls cancel.
            capStrikes[year] =
                    capRate == null ? null : strike(Math.max(floors[year], StrictMath.pow(1 + capRate, year)));
        }
    }

    private Strike strike(double level) {
        double value = (level - 1 + participation) / participation;
        return new Strike(value, value > 0 ? StrictMath.log(value) : 0);
    }

    double level() {
        return market.level();
    }

    /** The factors of payments at the end of each year to {@code years}, when R stands at {@code ratio} at a month. */
    double[] factors(double ratio, BasisClock clock, int month, int offset, int years) {
        double[] factors = new double[years + 1];
        double logRatio = StrictMath.log(ratio);
        int now = month + offset;
        for (int year = month / 12 + 1; year <= years; year++) {
            int then = 12 * year + offset;
            double forward = ratio / clock.between(now, then);
            double logForward = logRatio + clock.logAccumulation[then] - clock.logAccumulation[now];
            double deviation = market.volatility() * StrictMath.sqrt((then - now) / 12.0);
            Strike cap = capStrikes[year];
            double spread = call(forward, logForward, deviation, floorStrikes[year])
                    - (cap == null ? 0 : call(forward, logForward, deviation, cap));
            factors[year] = floors[year] + participation * spread;
        }
        return factors;
    }

    private static double call(double forward, double logForward, double deviation, Strike strike) {
        if (strike.value <= 0 || deviation == 0) {
            return Math.max(forward - strike.value, 0);
        }
        double d1 = (logForward - strike.log) / deviation + deviation / 2;
        return forward * StandardNormal.cumulative(d1) - strike.value * StandardNormal.cumulative(d1 - deviation);
    }
}
