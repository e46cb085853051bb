package id.cadangan.actuarial.internal.evaluate;

import id.cadangan.actuarial.internal.flows.Leg;
import id.cadangan.actuarial.internal.flows.LegGroup;
import id.cadangan.actuarial.internal.flows.LegSet;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.Lives;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Survival;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Values at anniversaries from the monthly recursion: the plain way, which holds for any legs and any term. */
record MonthlySteps(ResolvedContract contract, Viewpoint atIssue, BackwardRecursion recursion)
        implements AnniversaryValues {
    @Override
    public OutgoAndIncome values(LegSet legs, Money money) {
        return new OutgoAndIncome(atAnniversaries(legs.outgo(), money), atAnniversaries(legs.income(), money));
    }

    @Override
    public double valueBetween(Leg leg, Money money, int fromYear, int toYear) {
        double[] total = new double[1];
        recursion.value(
                LegGroup.of(leg),
                contract.endingBy(12 * toYear),
                money,
                atIssue,
                LapseRates.NONE,
                (track, pass) -> total[0] += Lives.sign(track) * pass.value(12 * fromYear));
        return total[0];
    }

    @Override
    public List<YearCosts> yearCosts(LegSet legs, Money money) {
        List<YearCosts> all = new ArrayList<>();
        for (LegGroup group : legs.byDiscounting()) {
            for (int track = group.firstTrack; track < group.endTrack; track++) {
                Survival survival = contract.lives().track(track);
                if (survival != null) {
                    BackwardPass pass = recursion.yearByYear(group, contract, survival, money, atIssue);
                    double[] costs = new double[contract.wholeYears() + 1];
                    Arrays.setAll(costs, year -> pass.periodValue(12 * year));
                    all.add(new YearCosts(
                            Lives.sign(track), costs, YearFactors.of(survival, atIssue.clock()).endowment));
                }
            }
        }
        return all;
    }

    private double[] atAnniversaries(LegSet legs, Money money) {
        double[] values = new double[contract.years() + 1];
        recursion.value(legs, contract, money, atIssue, LapseRates.NONE, (track, pass) -> {
            for (int year = 0; year < values.length; year++) {
                values[year] += Lives.sign(track) * pass.value(Math.min(12 * year, contract.months()));
            }
        });
        return values;
    }
}
