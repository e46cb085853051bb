package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.basis.Expenses;
import id.cadangan.actuarial.internal.resolve.ByMonth;
import id.cadangan.actuarial.internal.resolve.MonthlyFigure;
import id.cadangan.actuarial.internal.resolve.Viewpoint;

/** The expenses at issue, whose share of the premium is of the first yearly total. */
record InitialExpense(Expenses.Initial cost, MonthlyFigure pattern) implements Amounts {
    @Override
    public double at(int month, Money money, Viewpoint view) {
        return cost.perPolicy() * money.fixed()
                + cost.ofSumAssured() * money.sumAssured()
                + cost.ofPremium() * money.premium(0) * pattern.at(0, money.results());
    }

    @Override
    public int steadyUntil(int month, Money money) {
        return ByMonth.NEVER;
    }

    @Override
    public boolean changesWithinYears() {
        return false;
    }
}
