package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.internal.resolve.ByMonth;
import id.cadangan.actuarial.internal.resolve.Viewpoint;

/** The premiums, at a share of −1, or an expense that goes with each of them. */
record PremiumShare(ByMonth share) implements Amounts {
    @Override
    public double at(int month, Money money, Viewpoint view) {
        return share.at(month) * money.premium(month);
    }

    @Override
    public int steadyUntil(int month, Money money) {
        return Math.min(share.steadyUntil(month), money.premiumSteadyUntil(month));
    }

    @Override
    public boolean changesWithinYears() {
        return share.changesWithinYears();
    }
}
