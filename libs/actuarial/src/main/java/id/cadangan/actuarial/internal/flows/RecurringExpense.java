package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.basis.Expenses;
import id.cadangan.actuarial.internal.resolve.Viewpoint;

/** The yearly cost of keeping a policy, whose part per policy grows with inflation from month to month. */
record RecurringExpense(Expenses.Recurring cost) implements Amounts {
    @Override
    public double at(int month, Money money, Viewpoint view) {
        return cost.ofSumAssured() * money.sumAssured() + cost.perPolicy() * money.fixed() * view.inflation(month);
    }

    @Override
    public int steadyUntil(int month, Money money) {
        return month + 1;
    }

    @Override
    public boolean changesWithinYears() {
        return true;
    }

    /** One loop over the clock's inflation, since no two instalments are the same. */
    @Override
    public void addInstalments(double[] due, int first, int end, Frequency frequency, Money money, Viewpoint view) {
        double inflating = cost.perPolicy() * money.fixed() / frequency.periodsPerYear();
        double level = cost.ofSumAssured() * money.sumAssured() / frequency.periodsPerYear();
        double[] inflation = view.clock().inflation;
        int offset = view.offset();
        int period = frequency.monthsPerPeriod();
        if (period == 1) {
            for (int month = first; month < end; month++) {
                due[month] += level + inflating * inflation[month + offset];
            }
            return;
        }
        for (int month = first; month < end; month += period) {
            due[month] += level + inflating * inflation[month + offset];
        }
    }
}
