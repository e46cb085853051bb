package id.cadangan.actuarial.internal.evaluate;

import java.util.ArrayList;
import id.cadangan.actuarial.internal.flows.Leg;
import id.cadangan.actuarial.internal.flows.LegGroup;
import id.cadangan.actuarial.internal.flows.LegSet;
import java.util.List;
import id.cadangan.actuarial.internal.resolve.Lives;
import id.cadangan.actuarial.internal.flows.Money;
import org.jspecify.annotations.Nullable;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Survival;
import id.cadangan.actuarial.internal.flows.Timing;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
/**
 * Values at anniversaries a year at a time, from {@link YearFactors}: the fast way, for terms in whole years and amounts
 * that change on anniversaries alone. A property test holds it equal to {@link MonthlySteps}.
 */
record YearlySteps(ResolvedContract contract, Viewpoint atIssue) implements AnniversaryValues {
    @Override
    public double[] values(LegSet legs, Money money) {
        double[] total = null;
        for (LegGroup group : legs.byCondition()) {
            for (int track = group.firstTrack; track < group.endTrack; track++) {
                Survival survival = contract.lives().track(track);
                if (survival != null) {
                    YearFactors factors = YearFactors.of(survival, atIssue.clock());
                    double[] values = costs(group, survival, factors, money);
                    accumulate(values, factors.endowment);
                    if (total == null) {
                        // The first track of any condition counts positively.
                        total = values;
                    } else {
                        add(total, Lives.sign(track), values);
                    }
                }
            }
        }
        return total == null ? new double[contract.years() + 1] : total;
    }

    @Override
    public void addValues(Leg leg, Money money, double[] values) {
        stepBack(leg, money, 0, contract.years(), values);
    }

    @Override
    public double valueBetween(Leg leg, Money money, int fromYear, int toYear) {
        return stepBack(leg, money, fromYear, toYear, null);
    }

    @Override
    public List<YearCosts> yearCosts(LegSet legs, Money money) {
        List<YearCosts> all = new ArrayList<>();
        for (LegGroup group : legs.byCondition()) {
            for (int track = group.firstTrack; track < group.endTrack; track++) {
                Survival survival = contract.lives().track(track);
                if (survival != null) {
                    YearFactors factors = YearFactors.of(survival, atIssue.clock());
                    all.add(new YearCosts(Lives.sign(track), costs(group, survival, factors, money), factors.endowment));
                }
            }
        }
        return all;
    }

    /** Turns each year's cost into the value of that year and all later ones. */
    static void accumulate(double[] costs, double[] endowment) {
        int last = Math.min(costs.length - 1, endowment.length);
        double value = costs[last];
        for (int year = last - 1; year >= 0; year--) {
            value = costs[year] + endowment[year] * value;
            costs[year] = value;
        }
    }

    private double[] costs(LegGroup group, Survival survival, YearFactors factors, Money money) {
        double[] costs = new double[contract.years() + 1];
        for (Leg leg : group.onExit) {
            addCosts(costs, leg, survival, factors, money);
        }
        for (Leg leg : group.once) {
            Timing.Once once = (Timing.Once) leg.timing();
            int month = once.month(contract.months());
            if (month <= contract.months() && survival.reaches(month)) {
                costs[month / 12] += once.payment(leg.amounts(), contract.months(), money, atIssue);
            }
        }
        for (Leg leg : group.instalments) {
            addCosts(costs, leg, survival, factors, money);
        }
        return costs;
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

    /** One leg's value at {@code from}, with no array of its own; its value at each anniversary goes into any given. */
    private double stepBack(Leg leg, Money money, int from, int to, double @Nullable [] values) {
        double total = 0;
        int end = Math.min(to, endYear(leg));
        for (int track = 0; track < Lives.STATUS_TRACKS; track++) {
            Survival survival = contract.lives().track(track);
            if (survival != null) {
                total += Lives.sign(track) * stepBack(leg, survival, money, from, end, values, Lives.sign(track));
            }
        }
        return total;
    }

    private double stepBack(Leg leg, Survival survival, Money money, int from, int to, double @Nullable [] values, double sign) {
        YearFactors factors = YearFactors.of(survival, atIssue.clock());
        double[] unit = factors.perUnit(leg.timing(), contract);
        double[] endowment = factors.endowment;
        int end = Math.min(to, unit.length);
        boolean level = steadyUntil(leg, 0, survival, money) >= end;
        double amount = amount(leg, 0, survival, money);
        double value = 0;
        if (level && values == null) {
            for (int year = end - 1; year >= from; year--) {
                value = amount * unit[year] + endowment[year] * value;
            }
            return value;
        }
        for (int year = end - 1; year >= from; year--) {
            value = (level ? amount : amount(leg, year, survival, money)) * unit[year] + endowment[year] * value;
            if (values != null) {
                values[year] += sign * value;
            }
        }
        return value;
    }

    /** A leg's yearly amount, or its average for an exit by any cause. */
    private double amount(Leg leg, int year, Survival survival, Money money) {
        double amount = leg.amountInYear(year, money, atIssue);
        return leg.timing() instanceof Timing.OnExit exit ? amount * survival.share(exit.cause(), year) : amount;
    }

    private static int steadyUntil(Leg leg, int year, Survival survival, Money money) {
        return survival.hasOtherCauses() && leg.timing() instanceof Timing.OnExit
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
