package id.cadangan.actuarial.internal.evaluate;

import id.cadangan.actuarial.internal.flows.Leg;
import id.cadangan.actuarial.internal.flows.LegGroup;
import id.cadangan.actuarial.internal.flows.LegSet;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.flows.Timing;
import id.cadangan.actuarial.internal.resolve.Lives;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Survival;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
import java.util.ArrayList;
import java.util.List;

/**
 * Values at anniversaries a year at a time, from {@link YearFactors}: the fast way, for terms in whole years and amounts
 * that change on anniversaries alone. A property test holds it equal to {@link MonthlySteps}.
 */
record YearlySteps(ResolvedContract contract, Viewpoint atIssue) implements AnniversaryValues {
    @Override
    public OutgoAndIncome values(LegSet legs, Money money) {
        OutgoAndIncome total = null;
        for (LegGroup group : legs.byCondition()) {
            for (int track = group.firstTrack; track < group.endTrack; track++) {
                Survival survival = contract.lives().track(track);
                if (survival == null) {
                    continue;
                }
                YearFactors factors = YearFactors.of(survival, atIssue.clock());
                double[] outgo = zeros();
                double[] income = zeros();
                addCosts(outgo, income, group, survival, factors, money);
                accumulate(outgo, income, factors.endowment);
                if (total == null) {
                    // The first track of any condition counts positively.
                    total = new OutgoAndIncome(outgo, income);
                } else {
                    add(total.outgo(), Lives.sign(track), outgo);
                    add(total.income(), Lives.sign(track), income);
                }
            }
        }
        return total == null ? new OutgoAndIncome(zeros(), zeros()) : total;
    }

    @Override
    public double valueBetween(Leg leg, Money money, int fromYear, int toYear) {
        double total = 0;
        for (int track = 0; track < Lives.STATUS_TRACKS; track++) {
            Survival survival = contract.lives().track(track);
            if (survival != null) {
                YearFactors factors = YearFactors.of(survival, atIssue.clock());
                double[] unit = factors.perUnit(leg.timing(), contract);
                double value = 0;
                for (int year = Math.min(Math.min(toYear, endYear(leg)), unit.length) - 1; year >= fromYear; year--) {
                    double amount = year < firstYear(leg) ? 0 : amount(leg, year, survival, money);
                    value = amount * unit[year] + factors.endowment[year] * value;
                }
                total += Lives.sign(track) * value;
            }
        }
        return total;
    }

    @Override
    public List<YearCosts> yearCosts(LegSet legs, Money money) {
        List<YearCosts> all = new ArrayList<>();
        for (LegGroup group : legs.byCondition()) {
            for (int track = group.firstTrack; track < group.endTrack; track++) {
                Survival survival = contract.lives().track(track);
                if (survival != null) {
                    YearFactors factors = YearFactors.of(survival, atIssue.clock());
                    double[] costs = zeros();
                    addCosts(costs, costs, group, survival, factors, money);
                    all.add(new YearCosts(Lives.sign(track), costs, factors.endowment));
                }
            }
        }
        return all;
    }

    private double[] zeros() {
        return new double[contract.wholeYears() + 1];
    }

    /** Turns each year's costs into the value of that year and all later ones. One loop takes the time of either. */
    private static void accumulate(double[] outgo, double[] income, double[] endowment) {
        int last = Math.min(outgo.length - 1, endowment.length);
        double paid = outgo[last];
        double received = income[last];
        for (int year = last - 1; year >= 0; year--) {
            paid = outgo[year] + endowment[year] * paid;
            received = income[year] + endowment[year] * received;
            outgo[year] = paid;
            income[year] = received;
        }
    }

    /** Adds the value at each anniversary of the year that follows; at the end of the term, what falls due then. */
    private void addCosts(
            double[] outgo, double[] income, LegGroup group, Survival survival, YearFactors factors, Money money) {
        for (Leg leg : group.onExit) {
            addCosts(leg.column().isIncome() ? income : outgo, leg, survival, factors, money);
        }
        for (Leg leg : group.once) {
            Timing.Once once = (Timing.Once) leg.timing();
            int month = once.month(contract.months());
            if (month <= contract.months() && survival.reaches(month)) {
                double[] costs = leg.column().isIncome() ? income : outgo;
                costs[month / 12] += once.payment(leg.amounts(), contract.months(), money, atIssue);
            }
        }
        for (Leg leg : group.instalments) {
            addCosts(leg.column().isIncome() ? income : outgo, leg, survival, factors, money);
        }
    }

    private void addCosts(double[] costs, Leg leg, Survival survival, YearFactors factors, Money money) {
        double[] unit = factors.perUnit(leg.timing(), contract);
        int end = Math.min(endYear(leg), unit.length);
        for (int year = firstYear(leg); year < end; ) {
            double amount = amount(leg, year, survival, money);
            for (int until = Math.min(end, steadyUntil(leg, year, survival, money)); year < until; year++) {
                costs[year] += unit[year] * amount;
            }
        }
    }

    /** A leg's yearly amount, or its average for an exit by any cause. */
    private double amount(Leg leg, int year, Survival survival, Money money) {
        double amount = leg.amountInYear(year, money, atIssue);
        return leg.timing() instanceof Timing.OnExit exit ? amount * exit.share(contract, survival, year) : amount;
    }

    private static int steadyUntil(Leg leg, int year, Survival survival, Money money) {
        return leg.timing() instanceof Timing.OnExit exit && exit.shareChanges(survival)
                ? year + 1
                : leg.amounts().steadyUntil(12 * year, money) / 12;
    }

    private static int firstYear(Leg leg) {
        return leg.timing() instanceof Timing.Instalments paid ? paid.firstYear() : 0;
    }

    private int endYear(Leg leg) {
        return (leg.timing() instanceof Timing.Instalments paid ? paid.end(contract) : contract.months()) / 12;
    }

    private static void add(double[] total, double sign, double[] values) {
        for (int year = 0; year < total.length; year++) {
            total[year] += sign * values[year];
        }
    }
}
