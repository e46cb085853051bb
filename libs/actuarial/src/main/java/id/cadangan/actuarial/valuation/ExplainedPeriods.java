package id.cadangan.actuarial.valuation;

import id.cadangan.actuarial.basis.Interest;
import id.cadangan.actuarial.internal.Finite;
import id.cadangan.actuarial.internal.evaluate.BackwardPass;
import id.cadangan.actuarial.internal.evaluate.BackwardRecursion;
import id.cadangan.actuarial.internal.evaluate.InForce;
import id.cadangan.actuarial.internal.flows.Leg;
import id.cadangan.actuarial.internal.flows.LegGroup;
import id.cadangan.actuarial.internal.methods.Fackler;
import id.cadangan.actuarial.internal.resolve.BasisClock;
import id.cadangan.actuarial.internal.resolve.Lives;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.ResolvedProduct;
import id.cadangan.actuarial.internal.resolve.Survival;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The periods of an explanation, read from the legs, the curves and the recursion that the schedule itself uses. */
final class ExplainedPeriods {
    private final Schedule schedule;
    private final BackwardRecursion recursion;
    private final ResolvedProduct product;
    private final ResolvedContract contract;
    private final BasisClock clock;
    private final InForce inForce = new InForce();

    ExplainedPeriods(Schedule schedule, BackwardRecursion recursion) {
        this.schedule = schedule;
        this.recursion = recursion;
        this.product = schedule.product();
        this.contract = schedule.contract();
        this.clock = product.basis().clock();
        inForce.fill(schedule.method().legs(), contract, schedule.lapses(), 0);
    }

    List<Explanation.Period> explain(@Nullable Fackler fackler) {
        BasisClock noInterest = new BasisClock(
                Interest.flat(0), product.basis().stated().expenses().inflation());
        Map<String, double[]> cashFlows = columns(
                new Viewpoint(noInterest, 0, BasisClock.START, product.atIssue().indexFactors()),
                LegGroup::undiscounted);
        Map<String, double[]> presentValues = columns(product.atIssue(), LegGroup::of);
        List<Explanation.Period> periods = new ArrayList<>();
        for (int row = 0; row < schedule.rowCount(); row++) {
            int month = schedule.month(row);
            Double u = null;
            Double k = null;
            if (fackler != null && month % 12 == 0 && month / 12 < fackler.u().length) {
                u = Finite.value(fackler.u()[month / 12]);
                k = Finite.value(fackler.k()[month / 12]);
            }
            periods.add(new Explanation.Period(
                    month,
                    month < contract.months() ? rates(month, schedule.month(row + 1) - month) : Map.of(),
                    Finite.value(inForce.onStatus(contract.lives(), month)),
                    Finite.value(clock.between(BasisClock.START, BasisClock.START + month)),
                    Schedule.across(cashFlows, row),
                    Schedule.across(presentValues, row),
                    u,
                    k));
        }
        return List.copyOf(periods);
    }

    /** Each leg's payments by period, valued at issue on the viewpoint's clock. */
    private Map<String, double[]> columns(Viewpoint view, Function<Leg, LegGroup> grouping) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Leg leg : schedule.method().legs().legs()) {
            double[] column = columns.computeIfAbsent(leg.name(), name -> new double[schedule.rowCount()]);
            LegGroup alone = grouping.apply(leg);
            for (int track = alone.firstTrack; track < alone.endTrack; track++) {
                Survival survival = contract.lives().track(track);
                if (survival == null) {
                    continue;
                }
                BackwardPass pass = recursion.monthByMonth(
                        alone, contract, survival, schedule.method().money(), view, schedule.lapses());
                for (int month = 0; month <= contract.months() && survival.reaches(month); month++) {
                    double weight =
                            inForce.of(track)[month] * view.clock().between(BasisClock.START, BasisClock.START + month);
                    if (alone.straightLine) {
                        weight *= straightLineOverCurve(survival, month, product.atIssue());
                    }
                    column[schedule.rowOf(month)] += Lives.sign(track) * weight * pass.periodValue(month);
                }
            }
        }
        return columns;
    }

    /** Woolhouse's discounted survival at a month, over the true one. */
    static double straightLineOverCurve(Survival survival, int month, Viewpoint view) {
        int gone = month % 12;
        if (gone == 0) {
            return 1;
        }
        int start = month - gone;
        double curve = 1;
        for (int t = start; t < month; t++) {
            curve *= view.clock().monthDiscount[t + view.offset()] * survival.monthly[t];
        }
        double endowment = view.clock().between(start + view.offset(), start + view.offset() + 12)
                * (1 - survival.rates[month / 12]);
        return (1 - gone * (1 - endowment) / 12) / curve;
    }

    /** The rates of the period of so many months that starts at a month. */
    private Map<String, Double> rates(int month, int months) {
        int year = month / 12;
        Map<String, Double> rates = new LinkedHashMap<>();
        Survival allAlive = contract.lives().allAlive();
        if (product.stated().status().lives() == 1) {
            rates.put("death", allAlive.rates[year] * allAlive.share(0, year));
            List<String> causes = product.otherCauses();
            for (int cause = 1; cause <= causes.size(); cause++) {
                rates.put("decrement:" + causes.get(cause - 1), allAlive.rates[year] * allAlive.share(cause, year));
            }
            List<String> incidents = product.incidents();
            for (int cause = 0; cause < incidents.size(); cause++) {
                rates.put("decrement:" + incidents.get(cause), contract.incidence()[cause][year]);
            }
        } else {
            rates.put("deathOfLife1", rate(contract.lives().byDeath(0), year));
            rates.put("deathOfLife2", rate(contract.lives().byDeath(1), year));
            rates.put("firstDeath", rate(allAlive, year));
        }
        double staying = 1;
        for (int t = month + 1; t <= month + months; t++) {
            staying *= 1 - schedule.lapses().rates[t];
        }
        rates.put("lapse", 1 - staying);
        int start = BasisClock.START + month;
        rates.put("interest", StrictMath.pow(clock.between(start, start + months), -12.0 / months) - 1);
        if (product.isIndexed()) {
            rates.put("indexFactor", product.atIssue().indexFactor(month));
        }
        return Finite.values(rates);
    }

    private static double rate(Survival survival, int year) {
        return year < survival.years() ? survival.rates[year] : 1;
    }
}
