package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.basis.Expenses;
import id.cadangan.actuarial.internal.resolve.ByMonth;
import id.cadangan.actuarial.internal.resolve.FormulaResults;
import id.cadangan.actuarial.internal.resolve.MonthlyFigure;
import id.cadangan.actuarial.internal.resolve.SizeByMonth;
import id.cadangan.actuarial.internal.resolve.Viewpoint;

/**
 * A benefit, or the expense of settling it.
 *
 * @param share of the benefit: 1 for the benefit itself
 * @param perClaim an expense on top, inflated to the start of the policy year
 */
record BenefitAmounts(MonthlyFigure fixed, ByMonth ofSumAssured, boolean indexed, double share, double perClaim)
        implements Amounts {
    /** A benefit of 1. */
    static final BenefitAmounts ONE = of(new SizeByMonth(ByMonth.of(1), ByMonth.of(0)), false);

    static BenefitAmounts of(SizeByMonth size, boolean indexed) {
        return new BenefitAmounts(size.fixed(), size.ofSumAssured(), indexed, 1, 0);
    }

    /** What it costs to settle this benefit. */
    BenefitAmounts expense(Expenses.Claim cost) {
        return new BenefitAmounts(fixed, ofSumAssured, indexed, cost.ofBenefit(), cost.perPolicy());
    }

    @Override
    public double at(int month, Money money, Viewpoint view) {
        double amount = share
                * (money.fixed() * fixed.at(month, money.results()) + money.sumAssured() * ofSumAssured.at(month));
        if (indexed) {
            amount *= view.indexFactor(month);
        }
        if (perClaim != 0) {
            amount += perClaim * money.fixed() * view.inflation(month - month % 12);
        }
        return amount;
    }

    @Override
    public int steadyUntil(int month, Money money) {
        int until = Math.min(fixed.steadyUntil(month), ofSumAssured.steadyUntil(month));
        return indexed || perClaim != 0 ? Math.min(until, month - month % 12 + 12) : until;
    }

    @Override
    public boolean changesWithinYears() {
        return fixed.changesWithinYears() || ofSumAssured.changesWithinYears();
    }

    @Override
    public int lastNonZeroBefore(int end, FormulaResults results) {
        return perClaim != 0
                ? end - 1
                : Math.max(fixed.lastNonZeroBefore(end, results), ofSumAssured.lastNonZeroBefore(end, results));
    }
}
