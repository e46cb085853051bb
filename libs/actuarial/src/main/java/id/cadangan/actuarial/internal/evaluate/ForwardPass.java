package id.cadangan.actuarial.internal.evaluate;

import id.cadangan.actuarial.basis.Interest;
import id.cadangan.actuarial.internal.flows.Leg;
import id.cadangan.actuarial.internal.flows.LegGroup;
import id.cadangan.actuarial.internal.flows.LegSet;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.flows.Timing;
import id.cadangan.actuarial.internal.resolve.BasisClock;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.Lives;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Survival;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
import java.util.Arrays;

/** The forward pass behind the run-off: expected counts and undiscounted cash flows. A buffer, for one thread. */
public final class ForwardPass {
    private static final BasisClock NO_INTEREST = new BasisClock(Interest.flat(0), 0);

    private final InForce inForce = new InForce();
    private final Stretches stretches = new Stretches();
    private final double[] due = new double[BasisClock.MONTHS];

    /** By stretch, the payments of the column in hand. */
    private final double[] paid = new double[BasisClock.MONTHS];

    /** Projects the months after the viewpoint's. The reserves are left at zero. */
    public void project(
            LegSet legs, ResolvedContract contract, Money money, Viewpoint view, LapseRates lapses, ExpectedFlows out) {
        int month = view.month();
        inForce.fill(legs, contract, lapses, month);
        int last = legs.lastPayment(contract, money);
        int years = (last - month + 11) / 12;
        out.reset(years + 1);
        for (int year = 0; year < years; year++) {
            out.setInForce(year, inForce.onAnyLeg(legs, contract, money, month + 12 * year));
        }
        for (LegGroup group : legs.byCondition()) {
            for (int track = group.firstTrack; track < group.endTrack; track++) {
                Survival survival = contract.lives().track(track);
                if (survival != null) {
                    stretches.cut(group, survival, inForce.of(track), lapses, month, Math.min(last, survival.months()));
                    for (LegGroup column : group.byColumn()) {
                        addColumn(column, track, survival, contract, money, view, out);
                    }
                }
            }
        }
    }

    /** The probability of a track at each month of the policy last projected. */
    public double[] inForce(int track) {
        return inForce.of(track);
    }

    private void addColumn(
            LegGroup legs,
            int track,
            Survival survival,
            ResolvedContract contract,
            Money money,
            Viewpoint view,
            ExpectedFlows out) {
        int count = legs.endsWithPremiums() ? stretches.beginningBefore(contract.premiumMonths()) : stretches.count;
        if (count == 0) {
            return;
        }
        if (legs.dated.length > 0) {
            int spacing = legs.spacing(contract);
            legs.fillDue(due, spacing, contract, money, view);
            sumDue(inForce.of(track), spacing, count);
        } else {
            Arrays.fill(paid, 0, count, 0);
        }
        for (int s = 0; legs.onExit.length > 0 && s < count; ) {
            double amount = legs.perExit(stretches.bounds[s], contract, survival, money, view);
            s = addSteady(stretches.exits, amount, s, legs.perExitSteadyUntil(stretches.bounds[s], survival, money));
        }
        for (int s = 0; legs.onLapse.length > 0 && s < count; ) {
            double amount = legs.perLapse(stretches.bounds[s], money, view);
            s = addSteady(stretches.lapses, amount, s, legs.perLapseSteadyUntil(stretches.bounds[s], money));
        }
        for (int s = 0; legs.onIncident.length > 0 && s < count; s++) {
            paid[s] += monthsInForce(inForce.of(track), s)
                    * legs.perMonthInForce(stretches.bounds[s], contract, money, view);
        }
        double sign = legs.column.isIncome() ? -Lives.sign(track) : Lives.sign(track);
        out.addCashFlows(legs.column, sign, paid, stretches.years, count);
        if (legs.flowsContinuously(contract)) {
            int end = Math.min(stretches.bounds[count], contract.premiumMonths());
            double[] reached = inForce.of(track);
            for (int t = view.month(); t < end; t++) {
                double paying = sign * reached[t] * WithinMonth.continuousValue(survival, t, NO_INTEREST, 0) / 12;
                for (Leg leg : legs.withPremiums) {
                    out.addCashFlow(
                            legs.column,
                            (t - view.month()) / 12,
                            paying * leg.amounts().at(t, money, view));
                }
            }
        }
    }

    private double monthsInForce(double[] reached, int stretch) {
        double sum = 0;
        for (int t = stretches.bounds[stretch]; t < stretches.bounds[stretch + 1]; t++) {
            sum += reached[t];
        }
        return sum;
    }

    /** A stretch has what falls due after its start, up to and including its end. */
    private void sumDue(double[] reached, int spacing, int count) {
        int t = Timing.Instalments.firstDueFrom(stretches.bounds[0] + 1, spacing);
        for (int s = 0; s < count; s++) {
            double sum = 0;
            for (int end = stretches.bounds[s + 1]; t <= end; t += spacing) {
                sum += reached[t] * due[t];
            }
            paid[s] = sum;
        }
    }

    /** Pays an amount on each event, in the stretches from the first that start before a month; gives the next. */
    private int addSteady(double[] events, double amount, int first, int until) {
        int s = first;
        for (; s < stretches.count && stretches.bounds[s] < until; s++) {
            paid[s] += events[s] * amount;
        }
        return s;
    }
}
