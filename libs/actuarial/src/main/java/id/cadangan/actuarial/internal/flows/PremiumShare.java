package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.internal.resolve.MonthlyFigure;
import id.cadangan.actuarial.internal.resolve.Viewpoint;

/** The premiums, at a share of −1, or an expense that goes with each of them. Both follow the premium pattern. */
record PremiumShare(MonthlyFigure share, MonthlyFigure pattern) implements Amounts {
    @Override
    public double at(int month, Money money, Viewpoint view) {
        return share.at(month, money.results()) * money.premium(month) * pattern.at(month, money.results());
    }

    @Override
    public int steadyUntil(int month, Money money) {
        return Math.min(
                Math.min(share.steadyUntil(month), pattern.steadyUntil(month)), money.premiumSteadyUntil(month));
    }

    @Override
    public boolean changesWithinYears() {
        return share.changesWithinYears() || pattern.changesWithinYears();
    }
}
