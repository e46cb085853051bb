package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.CashFlow;
import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.contract.ClaimTiming;
import id.cadangan.actuarial.internal.resolve.ByMonth;
import id.cadangan.actuarial.internal.resolve.Lives;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Survival;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Legs on one condition, added up by month: what falls due, what an exit or a lapse costs, and what flows continuously.
 * The first leg speaks for all in how they are discounted.
 */
public final class LegGroup {
    /** The tracks of {@link Lives} that the condition is the signed sum of, from this one up to {@link #endTrack}. */
    public final int firstTrack;

    public final int endTrack;
    /** The column of the first leg. */
    public final CashFlow column;

    public final boolean straightLine;
    public final ClaimTiming claimTiming;
    public final Leg[] onExit;
    public final Leg[] onIncident;
    public final Leg[] onLapse;
    public final Leg[] once;
    public final Leg[] instalments;

    /** The legs of {@link #once} and {@link #instalments}, in their order. */
    public final Leg[] dated;

    /** Those of {@link #instalments} that go with the premiums. */
    public final Leg[] withPremiums;

    private final List<Leg> legs;
    private final boolean changesWithinYears;
    private LegGroup @Nullable [] byColumn;

    private LegGroup(List<Leg> legs, boolean straightLine) {
        this.legs = legs;
        this.firstTrack = legs.get(0).condition().firstTrack();
        this.endTrack = legs.get(0).condition().endTrack();
        this.column = legs.get(0).column();
        this.straightLine = straightLine;
        this.onExit = only(timing -> timing instanceof Timing.OnExit);
        this.onIncident = only(timing -> timing instanceof Timing.OnIncident);
        this.onLapse = only(timing -> timing instanceof Timing.OnLapse);
        this.once = only(timing -> timing instanceof Timing.Once);
        this.instalments = only(timing -> timing instanceof Timing.Instalments);
        this.dated = only(timing -> timing instanceof Timing.Once || timing instanceof Timing.Instalments);
        this.withPremiums = only(timing -> timing instanceof Timing.Instalments paid && paid.own() == null);
        if (onExit.length + onIncident.length + onLapse.length + dated.length != legs.size()) {
            throw new IllegalStateException("A timing has no place in a group: " + legs);
        }
        this.claimTiming = LegSet.firstClaimTiming(legs);
        // What is due on known dates is laid out by month beforehand, so it needs no steady stretches.
        this.changesWithinYears = changeWithinYears(onExit)
                || changeWithinYears(onIncident)
                || changeWithinYears(onLapse)
                || changeWithinYears(withPremiums);
    }

    public static LegGroup of(Leg leg) {
        return new LegGroup(List.of(leg), leg.takesStraightLine());
    }

    /** A leg on the true survival curve even under Woolhouse's formula, which is a way of discounting alone. */
    public static LegGroup undiscounted(Leg leg) {
        return new LegGroup(List.of(leg), false);
    }

    /** One group for each key, in the order in which the keys first appear. */
    static LegGroup[] split(List<Leg> legs, Function<Leg, Object> key) {
        Map<Object, List<Leg>> members = new LinkedHashMap<>();
        for (Leg leg : legs) {
            members.computeIfAbsent(key.apply(leg), unused -> new ArrayList<>()).add(leg);
        }
        return members.values().stream()
                .map(group -> new LegGroup(group, group.get(0).takesStraightLine()))
                .toArray(LegGroup[]::new);
    }

    /** These legs, with one group for each column of the run-off. */
    public LegGroup[] byColumn() {
        if (byColumn == null) {
            byColumn = split(legs, Leg::column);
        }
        return byColumn;
    }

    /**
     * The start of the stretch that holds a month. Within a stretch, {@link #perExit}, {@link #perMonthInForce}, {@link #perLapse} and {@link
     * #continuous} stay the same: it is a policy year, or one month where an amount changes within years.
     */
    public int stretchStart(int month) {
        return changesWithinYears ? month : month - month % 12;
    }

    /** The first month after the stretch that holds a month. */
    public int stretchEnd(int month) {
        return changesWithinYears ? month + 1 : month - month % 12 + 12;
    }

    /** Writes the outgo less income that is due at each month, from the viewpoint's to the end of the term. */
    public void fillDue(double[] due, ResolvedContract contract, Money money, Viewpoint view) {
        fillDue(due, 1, contract, money, view);
    }

    /** The same at the multiples of a {@link #spacing} alone. */
    public void fillDue(double[] due, int spacing, ResolvedContract contract, Money money, Viewpoint view) {
        if (spacing == 1) {
            Arrays.fill(due, view.month(), contract.months() + 1, 0);
        } else {
            for (int month = view.month() - view.month() % 12; month <= contract.months(); month += spacing) {
                due[month] = 0;
            }
        }
        for (Leg leg : dated) {
            leg.timing().addDue(due, leg.amounts(), contract, money, view);
        }
    }

    /** Everything is due at multiples of this many months. */
    public int spacing(ResolvedContract contract) {
        int spacing = 12;
        for (Leg leg : dated) {
            // Each of the possible spacings divides the next larger one.
            spacing = Math.min(spacing, leg.timing().spacing(contract));
        }
        return spacing;
    }

    /** What an exit by any cause in a month costs on average. */
    public double perExit(int month, ResolvedContract contract, Survival survival, Money money, Viewpoint view) {
        double amount = 0;
        for (Leg leg : onExit) {
            amount += leg.amounts().at(month, money, view)
                    * ((Timing.OnExit) leg.timing()).share(contract, survival, month / 12);
        }
        return amount;
    }

    /** What the claims that are no exits cost in a month, for each policy in force at its start. */
    public double perMonthInForce(int month, ResolvedContract contract, Money money, Viewpoint view) {
        double amount = 0;
        for (Leg leg : onIncident) {
            amount += leg.amounts().at(month, money, view) * ((Timing.OnIncident) leg.timing()).claims(contract, month);
        }
        return amount;
    }

    /** What a lapse at the end of a month costs. */
    public double perLapse(int month, Money money, Viewpoint view) {
        double amount = 0;
        for (Leg leg : onLapse) {
            amount += leg.amounts().at(month, money, view);
        }
        return amount;
    }

    /** The first later month in which {@link #perExit} may be another. The causes' shares change each year. */
    public int perExitSteadyUntil(int month, Survival survival, Money money) {
        for (Leg leg : onExit) {
            if (((Timing.OnExit) leg.timing()).shareChanges(survival)) {
                return stretchEnd(month);
            }
        }
        return steadyUntil(onExit, month, money);
    }

    /** The first later month in which {@link #perLapse} may be another. */
    public int perLapseSteadyUntil(int month, Money money) {
        return steadyUntil(onLapse, month, money);
    }

    /** Whether all its legs go with the premiums, so that it pays nothing from H on. */
    public boolean endsWithPremiums() {
        return withPremiums.length == legs.size();
    }

    /** Whether any leg is paid at every instant until H. */
    public boolean flowsContinuously(ResolvedContract contract) {
        return contract.frequency() == Frequency.CONTINUOUS && withPremiums.length > 0;
    }

    /** What flows during a month before H, in a group that {@link #flowsContinuously}. */
    public double continuous(int month, Money money, Viewpoint view) {
        double perYear = 0;
        for (Leg leg : withPremiums) {
            perYear += leg.amounts().at(month, money, view);
        }
        return perYear / 12;
    }

    private static int steadyUntil(Leg[] legs, int month, Money money) {
        int until = ByMonth.NEVER;
        for (Leg leg : legs) {
            until = Math.min(until, leg.amounts().steadyUntil(month, money));
        }
        return until;
    }

    private static boolean changeWithinYears(Leg[] legs) {
        for (Leg leg : legs) {
            if (leg.amounts().changesWithinYears()) {
                return true;
            }
        }
        return false;
    }

    private Leg[] only(Predicate<Timing> wanted) {
        List<Leg> found = new ArrayList<>();
        for (Leg leg : legs) {
            if (wanted.test(leg.timing())) {
                found.add(leg);
            }
        }
        return found.toArray(new Leg[0]);
    }
}
