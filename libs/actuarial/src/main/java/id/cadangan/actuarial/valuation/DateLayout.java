package id.cadangan.actuarial.valuation;

import id.cadangan.actuarial.basis.FractionalAges;
import id.cadangan.actuarial.contract.ClaimTiming;
import id.cadangan.actuarial.internal.Finite;
import id.cadangan.actuarial.internal.evaluate.BackwardPass;
import id.cadangan.actuarial.internal.evaluate.BackwardRecursion;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Lays out a {@link DateWorking} from the legs, the curves and the recursion that the reserve itself used. */
final class DateLayout {
    private final ResolvedContract contract;
    private final Money money;
    private final Viewpoint view;
    private final LapseRates lapses;
    private final BackwardRecursion recursion;
    private final BasisClock clock;
    private final Lives lives;

    DateLayout(ResolvedContract contract, Money money, Viewpoint view, LapseRates lapses, BackwardRecursion recursion) {
        this.contract = contract;
        this.money = money;
        this.view = view;
        this.lapses = lapses;
        this.recursion = recursion;
        this.clock = view.clock();
        this.lives = contract.lives();
    }

    DateWorking of(LegSet counted, FractionalAges assumption) {
        // The status comes first even where no leg is paid on it, since its lapses end every leg.
        List<Integer> tracks = IntStream.range(0, lives.trackCount())
                .filter(track -> lives.track(track) != null)
                .filter(track -> track < Lives.STATUS_TRACKS
                        || counted.legs().stream()
                                .anyMatch(leg -> leg.condition().firstTrack() == track))
                .boxed()
                .toList();
        List<DateWorking.Leg> legs = new ArrayList<>();
        for (Leg leg : counted.legs()) {
            for (int track = leg.condition().firstTrack();
                    track < leg.condition().endTrack();
                    track++) {
                if (tracks.contains(track)) {
                    legs.add(leg(leg, track, tracks.indexOf(track)));
                }
            }
        }
        legs.removeIf(leg -> leg.amount().stream().allMatch(amount -> amount == 0));
        return new DateWorking(
                view.month(),
                byMonth(t -> StrictMath.expm1(12 * clock.force[t + view.offset()])),
                byMonth(t -> clock.monthDiscount[t + view.offset()]),
                byMonth(t -> t < contract.months() ? lapses.rates[t + 1] : 0),
                tracks.stream().map(track -> curve(track, assumption)).toList(),
                List.copyOf(legs));
    }

    private DateWorking.Curve curve(int track, FractionalAges assumption) {
        Survival survival = Objects.requireNonNull(lives.track(track));
        boolean both = Lives.sign(track) < 0;
        // Past the end of a table, survival goes on as in a year whose rate is 1, so that it always follows from the
        // rate.
        IntToDoubleFunction monthly =
                both ? t -> survival(lives.byDeath(0), t) * survival(lives.byDeath(1), t) : t -> survival(survival, t);
        return new DateWorking.Curve(
                lives.nameOf(track),
                both ? -1 : 1,
                track < Lives.STATUS_TRACKS
                        ? DateWorking.Role.STATUS
                        : lives.outlivesStatus(track) ? DateWorking.Role.OUTLIVING : DateWorking.Role.LAPSING,
                both
                        ? DateWorking.Spread.PRODUCT
                        : assumption == FractionalAges.CONSTANT_FORCE
                                ? DateWorking.Spread.CONSTANT_FORCE
                                : DateWorking.Spread.EVEN,
                byMonth(t -> t < survival.months() ? survival.rates[t / 12] : 1),
                byMonth(monthly));
    }

    private static double survival(Survival curve, int month) {
        return month < curve.months() ? curve.monthly[month] : 1 - 1.0 / (12 - month % 12);
    }

    private DateWorking.Leg leg(Leg leg, int track, int curve) {
        Survival survival = Objects.requireNonNull(lives.track(track));
        LegGroup alone = LegGroup.of(leg);
        DateWorking.Event event = event(leg, alone);
        int end = Math.min(contract.months(), survival.months());
        List<Double> amount;
        if (event == DateWorking.Event.DUE) {
            BackwardPass pass = recursion.monthByMonth(alone, contract, survival, money, view, lapses);
            amount = byMonth(t -> t <= end ? pass.due(t) : 0);
        } else {
            amount = byMonth(t -> t < end ? leg.amounts().at(t, money, view) : 0);
        }
        IntToDoubleFunction share = t -> t < end ? share(leg, survival, t) : 0;
        List<Double> timing = timing(leg, event, track, share, view.month());
        List<Double> nextTiming = timing(leg, event, track, share, view.month() + 1);
        double[] values = new double[2];
        recursion.value(alone, contract, money, view, lapses, (passed, pass) -> {
            // What lapses forfeit of a leg that outlives the status is valued along the status.
            if (passed == track || !leg.condition().isStatus()) {
                values[0] += Lives.sign(passed) * pass.value(view.month());
                values[1] += Lives.sign(passed) * pass.value(view.month() + 1);
            }
        });
        boolean level = timing.equals(nextTiming);
        return new DateWorking.Leg(
                leg.name(),
                curve,
                event,
                amount,
                event == DateWorking.Event.DUE || event == DateWorking.Event.LAPSE ? List.of() : byMonth(share),
                level && timing.stream().allMatch(factor -> factor == 1) ? List.of() : timing,
                level ? List.of() : nextTiming,
                Finite.value(values[0]),
                Finite.value(values[1]));
    }

    private DateWorking.Event event(Leg leg, LegGroup alone) {
        if (alone.dated.length > 0) {
            return alone.flowsContinuously(contract) ? DateWorking.Event.CONTINUOUS : DateWorking.Event.DUE;
        }
        if (alone.onExit.length > 0) {
            return DateWorking.Event.EXIT;
        }
        if (alone.onIncident.length > 0) {
            return DateWorking.Event.INCIDENT;
        }
        if (alone.onLapse.length > 0) {
            return DateWorking.Event.LAPSE;
        }
        throw new IllegalStateException("No event is defined for " + leg.timing());
    }

    private double share(Leg leg, Survival survival, int month) {
        if (leg.timing() instanceof Timing.OnExit exit) {
            return exit.share(contract, survival, month / 12);
        }
        if (leg.timing() instanceof Timing.OnIncident incident) {
            return incident.claims(contract, month);
        }
        return month < contract.premiumMonths() ? 1.0 / 12 : 0;
    }

    /** The value of a payment of 1 at the start of its month, seen from one end. */
    private List<Double> timing(Leg leg, DateWorking.Event event, int track, IntToDoubleFunction share, int from) {
        Survival survival = Objects.requireNonNull(lives.track(track));
        int end = Math.min(contract.months(), survival.months());
        LegGroup unit = LegGroup.of(leg.perUnit());
        BackwardPass pass = recursion.monthByMonth(unit, contract, survival, money, view, lapses);
        double[] line = unit.straightLine ? straightLine(track, from, end) : new double[0];
        return byMonth(t -> {
            double claims = switch (event) {
                case DUE, LAPSE -> 0;
                case EXIT -> t < end ? (1 - survival.monthly[t]) * share.applyAsDouble(t) : 0;
                case INCIDENT, CONTINUOUS -> share.applyAsDouble(t);
            };
            double factor = event == DateWorking.Event.LAPSE
                    ? clock.monthDiscount[t + view.offset()]
                    : claims == 0 ? 1 : pass.periodValue(t) / claims;
            if (t < from || t >= end) {
                return factor;
            }
            if (leg.timing() instanceof Timing.Claim claim
                    && claim.paid() == ClaimTiming.MID_YEAR
                    && t / 12 == from / 12
                    && from % 12 != 0) {
                int yearEnd = contract.endOfYear(t / 12) + view.offset();
                return clock.discountMidway(from + view.offset(), yearEnd) * clock.accumulation[t + view.offset()];
            }
            return unit.straightLine ? factor * line[t] : factor;
        });
    }

    /**
     * By month, what Woolhouse's straight line makes of a payment along the true curve. A lapse forfeits a leg that
     * outlives the status at its value as seen from the lapse, and so along the line from there.
     */
    private double[] straightLine(int track, int from, int end) {
        Survival survival = Objects.requireNonNull(lives.track(track));
        double[] factors = new double[Math.max(from, end)];
        double[] status = {1, 1, 1};
        double onCurve = 1;
        double onLine = 0;
        double lapsed = 0;
        for (int t = from; t < end; t++) {
            double lineOverCurve = ExplainedPeriods.straightLineOverCurve(survival, t, view);
            onCurve -= lapsed;
            onLine += (t == from ? 1 : -lapsed) / lineOverCurve;
            factors[t] = onCurve == 0 ? 1 : lineOverCurve * onLine / onCurve;
            onCurve *= survival.monthly[t];
            onLine *= survival.monthly[t];
            lapsed = lives.outlivesStatus(track) ? lapseAfter(t, status) : 0;
        }
        return factors;
    }

    /** Takes what is in force along each track of the status through a month, and gives what lapses at its end. */
    private double lapseAfter(int month, double[] status) {
        double lapsed = 0;
        for (int track = 0; track < Lives.STATUS_TRACKS; track++) {
            Survival curve = lives.track(track);
            if (curve != null) {
                status[track] *= survival(curve, month);
                lapsed += Lives.sign(track) * status[track] * lapses.rates[month + 1];
                status[track] *= 1 - lapses.rates[month + 1];
            }
        }
        return lapsed;
    }

    private List<Double> byMonth(IntToDoubleFunction figure) {
        return IntStream.rangeClosed(view.month(), contract.months())
                .mapToObj(t -> Finite.value(figure.applyAsDouble(t)))
                .toList();
    }
}
