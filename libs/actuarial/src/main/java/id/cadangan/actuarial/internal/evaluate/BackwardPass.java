package id.cadangan.actuarial.internal.evaluate;

import id.cadangan.actuarial.contract.ClaimTiming;
import id.cadangan.actuarial.internal.flows.LegGroup;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.resolve.BasisClock;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Survival;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
import java.util.Arrays;

/** One group of legs along one survival curve. Its values last until the recursion's next pass. */
public final class BackwardPass {
    static final double[] ONES = new double[BasisClock.MONTHS];
    private static final double[] ZEROS = new double[BasisClock.MONTHS];

    static {
        Arrays.fill(ONES, 1);
    }

    private final double[] due;
    private final double[] values;
    private final double[] forfeited;
    private final LegGroup group;
    private final ResolvedContract contract;
    private final Survival survival;
    private final Money money;
    private final Viewpoint view;
    private final LapseRates lapses;
    private final BasisClock clock;
    private final int end;

    /** Whether this pass values what lapses forfeit, and not the legs themselves. */
    private boolean forfeits;

    BackwardPass(
            BackwardRecursion buffers,
            LegGroup group,
            ResolvedContract contract,
            Survival survival,
            Money money,
            Viewpoint view,
            LapseRates lapses) {
        this.due = buffers.due;
        this.values = buffers.values;
        this.forfeited = buffers.forfeited;
        this.group = group;
        this.contract = contract;
        this.survival = survival;
        this.money = money;
        this.view = view;
        this.lapses = lapses;
        this.clock = view.clock();
        this.end = Math.min(contract.months(), survival.months());
    }

    /** V(t), just before anything due at t. */
    public double value(int month) {
        if (month > end) {
            return 0;
        }
        boolean midYear = group.claimTiming == ClaimTiming.MID_YEAR && !forfeits;
        return midYear && month % 12 != 0 ? values[month] + midYearCorrection(month) : values[month];
    }

    /** The value of the period that starts at a month, in a pass that goes month by month or year by year. */
    public double periodValue(int month) {
        return month > end ? 0 : values[month];
    }

    /** Outgo less income due at a month. */
    public double due(int month) {
        return forfeits || !survival.reaches(month) ? 0 : due[month];
    }

    /** The reserve when a share of the month after {@code month} has gone. */
    public double interpolated(int month, double fraction) {
        double start = value(month) - due(month);
        if (fraction == 0 || month >= end) {
            return start;
        }
        double next = value(month + 1);
        double lapse = lapses.rates[month + 1];
        if (lapse != 0) {
            double paid = forfeits ? forfeited[month + 1] : group.perLapse(month, money, view);
            next = (1 - lapse) * next + lapse * paid;
        }
        return (1 - fraction) * start + fraction * next;
    }

    /** Values the legs, with a share of the survivors leaving just before each month. */
    void run(double[] leaving) {
        values[end] = survival.reaches(end) ? due[end] : 0;
        if (view.month() >= end) {
            return;
        }
        if (group.straightLine) {
            runOnStraightLine(leaving);
            return;
        }
        double[] others = otherPayments();
        double[] paidAt = claimDiscounts();
        int first = view.month();
        boolean level = group.perExitSteadyUntil(first, survival, money) >= end;
        double perExit = level ? perExit(first) : 0;
        if (paidAt == ZEROS || (level && !claimsWaitForADate())) {
            // Neither the claim nor the date of its payment sets one year apart from the next.
            runStretch(first, end, paidAt == ZEROS ? 0 : perExit, paidAt, others, leaving);
            return;
        }
        for (int to = end; to > first; ) {
            int from = Math.max(group.stretchStart(to - 1), first);
            runStretch(from, to, (level ? perExit : perExit(from)) * claimDate(from / 12), paidAt, others, leaving);
            to = from;
        }
    }

    /** Values what {@link BackwardRecursion#forfeited} holds, as paid on each lapse. */
    void runForfeits() {
        forfeits = true;
        int last = Math.max(view.month(), Math.min(end, lapses.lastMonth()));
        Arrays.fill(values, last, contract.months() + 1, 0);
        double value = 0;
        for (int t = last - 1; t >= view.month(); t--) {
            double lapse = lapses.rates[t + 1];
            double step = clock.monthDiscount[t + view.offset()] * survival.monthly[t];
            value = step * lapse * forfeited[t + 1] + step * (1 - lapse) * value;
            values[t] = value;
        }
    }

    private void runStretch(int from, int to, double claim, double[] paidAt, double[] others, double[] leaving) {
        double[] p = survival.monthly;
        double[] v = clock.monthDiscount;
        int offset = view.offset();
        double[] dueAt = due;
        double[] out = values;
        double value = out[to];
        for (int t = to - 1; t >= from; t--) {
            double month = dueAt[t] + others[t] + (1 - p[t]) * claim * paidAt[t + offset];
            value = month + v[t + offset] * p[t] * (1 - leaving[t + 1]) * value;
            out[t] = value;
        }
    }

    private double perExit(int month) {
        return group.perExit(month, contract, survival, money, view);
    }

    /** With {@link #claimDate}, the discount from a claim's payment back to the start of the month of the exit. */
    private double[] claimDiscounts() {
        if (group.onExit.length == 0) {
            return ZEROS;
        }
        return switch (group.claimTiming) {
            case END_OF_YEAR, MID_YEAR -> clock.accumulation;
            case END_OF_MONTH -> clock.monthDiscount;
            case START_OF_MONTH -> ONES;
            case IMMEDIATELY -> survival.isSpreadEvenly() ? clock.moments[0] : ZEROS;
        };
    }

    /** Whether all claims of a policy year are paid on one date. */
    private boolean claimsWaitForADate() {
        return switch (group.claimTiming) {
            case END_OF_YEAR, MID_YEAR -> true;
            case END_OF_MONTH, START_OF_MONTH, IMMEDIATELY -> false;
        };
    }

    /** The discount to that date, or 1 where there is none. */
    private double claimDate(int year) {
        return switch (group.claimTiming) {
            case END_OF_YEAR -> clock.discount[contract.endOfYear(year) + view.offset()];
            case MID_YEAR -> clock.discountMidway(12 * year + view.offset(), contract.endOfYear(year) + view.offset());
            case END_OF_MONTH, START_OF_MONTH, IMMEDIATELY -> 1;
        };
    }

    /** The discount from the payment of a claim that is no exit back to the start of its month. */
    private double incidentDiscount(int month) {
        int index = month + view.offset();
        return switch (group.claimTiming) {
            case END_OF_YEAR, MID_YEAR -> claimDate(month / 12) * clock.accumulation[index];
            case END_OF_MONTH -> clock.monthDiscount[index];
            case START_OF_MONTH -> 1;
            case IMMEDIATELY -> StrictMath.sqrt(clock.monthDiscount[index]);
        };
    }

    /**
     * Payments on lapse, continuous ones, claims that are no exits and claims that need an integral, each valued at the
     * start of its month.
     */
    private double[] otherPayments() {
        boolean onLapse = group.onLapse.length > 0 && lapses != LapseRates.NONE;
        boolean continuous = group.flowsContinuously(contract);
        boolean integrals = group.claimTiming == ClaimTiming.IMMEDIATELY && !survival.isSpreadEvenly();
        if (!onLapse && !continuous && !integrals && group.onIncident.length == 0) {
            return ZEROS;
        }
        int offset = view.offset();
        for (int t = view.month(); t < end; ) {
            double perLapse = onLapse ? group.perLapse(t, money, view) : 0;
            double flow = continuous ? group.continuous(t, money, view) : 0;
            double claim = integrals ? perExit(t) : 0;
            double incidents = group.perMonthInForce(t, contract, money, view);
            for (int stop = Math.min(end, group.stretchEnd(t)); t < stop; t++) {
                double value = perLapse * lapses.rates[t + 1] * survival.monthly[t] * clock.monthDiscount[t + offset];
                if (flow != 0 && t < contract.premiumMonths()) {
                    value += flow * WithinMonth.continuousValue(survival, t, clock, t + offset);
                }
                if (incidents != 0) {
                    value += incidents * incidentDiscount(t);
                }
                if (claim != 0) {
                    value += claim * WithinMonth.exitValue(survival, t, clock, t + offset);
                }
                values[t] = value;
            }
        }
        return values;
    }

    /** Woolhouse: discounted survival falls in a straight line from one anniversary to the next. */
    private void runOnStraightLine(double[] leaving) {
        int flowsUntil = group.flowsContinuously(contract) ? contract.premiumMonths() : 0;
        double value = values[end];
        for (int year = (end - 1) / 12; year >= view.month() / 12; year--) {
            int start = 12 * year;
            int stop = Math.min(start + 12, end);
            double endowment =
                    clock.between(start + view.offset(), start + view.offset() + 12) * (1 - survival.rates[year]);
            double fall = (1 - endowment) / 12;
            double next = stop == start + 12 ? endowment : 1 - (stop - start) * fall;
            for (int t = stop - 1; t >= Math.max(start, view.month()); t--) {
                double here = 1 - (t - start) * fall;
                double step = next / here;
                double flow = t < flowsUntil ? group.continuous(t, money, view) : 0;
                value = due[t] + flow * (1 + step) / 2 + step * (1 - leaving[t + 1]) * value;
                values[t] = value;
                next = here;
            }
        }
    }

    /** The pass pays in the middle of the whole year; in a year already begun it is the middle of what remains. */
    private double midYearCorrection(int month) {
        int year = month / 12;
        double claims = 0;
        for (int to = contract.endOfYear(year); to > month; ) {
            int from = Math.max(group.stretchStart(to - 1), month);
            double exits = 0;
            double monthsInForce = 0;
            for (int t = to - 1; t >= from; t--) {
                double p = survival.monthly[t];
                double staying = p * (1 - lapses.rates[t + 1]);
                exits = 1 - p + staying * exits;
                monthsInForce = 1 + staying * monthsInForce;
                claims *= staying;
            }
            claims += perExit(from) * exits + group.perMonthInForce(from, contract, money, view) * monthsInForce;
            to = from;
        }
        int now = month + view.offset();
        double later = clock.discountMidway(now, contract.endOfYear(year) + view.offset()) - claimDate(year);
        return claims * later * clock.accumulation[now];
    }
}
