package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.contract.ClaimTiming;
import id.cadangan.actuarial.internal.resolve.Lives;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Legs that count together. They are grouped for each kind of work when that work first asks. */
public final class LegSet {
    private final List<Leg> legs;
    private final boolean paysOffStatus;
    private final boolean yearly;
    private LegGroup @Nullable [] byDiscounting;
    private LegGroup @Nullable [] byCondition;
    private @Nullable LegSet outgo;
    private @Nullable LegSet income;

    public LegSet(List<Leg> legs) {
        this.legs = legs;
        boolean offStatus = false;
        boolean withinYears = false;
        for (Leg leg : legs) {
            offStatus |= !leg.condition().isStatus();
            withinYears |= leg.amounts().changesWithinYears()
                    || leg.timing() instanceof Timing.OnIncident
                    || (leg.timing() instanceof Timing.Once once && once.month(12) % 12 != 0);
        }
        this.paysOffStatus = offStatus;
        this.yearly = !withinYears;
    }

    public List<Leg> legs() {
        return legs;
    }

    /** Whether any leg depends on something other than the status. */
    public boolean paysOffStatus() {
        return paysOffStatus;
    }

    /** Whether, in a term of whole years, amounts change and single payments fall on anniversaries alone, and every claim is an exit. */
    public boolean isYearly() {
        return yearly;
    }

    /** The legs that the insurer pays. */
    public LegSet outgo() {
        if (outgo == null) {
            outgo = new LegSet(
                    legs.stream().filter(leg -> !leg.column().isIncome()).toList());
        }
        return outgo;
    }

    /** The legs that the insurer receives. */
    public LegSet income() {
        if (income == null) {
            income = new LegSet(
                    legs.stream().filter(leg -> leg.column().isIncome()).toList());
        }
        return income;
    }

    /** As few groups as the backward recursion can take: one condition, claim timing and way of discounting each. */
    public LegGroup[] byDiscounting() {
        if (byDiscounting == null) {
            ClaimTiming usual = firstClaimTiming(legs);
            byDiscounting = LegGroup.split(
                    legs,
                    leg -> List.of(
                            leg.condition(),
                            leg.takesStraightLine(),
                            leg.timing() instanceof Timing.Claim claim ? claim.paid() : usual));
        }
        return byDiscounting;
    }

    /** One group for each condition, for work that does not discount by month. */
    public LegGroup[] byCondition() {
        if (byCondition == null) {
            byCondition = LegGroup.split(legs, Leg::condition);
        }
        return byCondition;
    }

    /** The last month in which anything can be paid to a contract's lives, or −1. */
    public int lastPayment(ResolvedContract contract, Money money) {
        if (contract.lives().statusHolds()) {
            return contract.months();
        }
        int last = -1;
        for (int track = Lives.LIFE_1; track < contract.lives().trackCount(); track++) {
            if (contract.lives().track(track) != null) {
                last = Math.max(last, lastPayment(track, contract, money));
            }
        }
        return last;
    }

    /** The last month in which a track other than the status pays, or −1. */
    public int lastPayment(int track, ResolvedContract contract, Money money) {
        int last = -1;
        for (LegGroup group : byCondition()) {
            if (group.firstTrack == track) {
                for (Leg leg : group.dated) {
                    last = Math.max(last, leg.timing().lastDue(leg.amounts(), contract.months(), money.results()));
                }
            }
        }
        return last;
    }

    /** When the first of the legs that pays on a claim does so; without one, at the end of the year. */
    static ClaimTiming firstClaimTiming(List<Leg> legs) {
        for (Leg leg : legs) {
            if (leg.timing() instanceof Timing.Claim claim) {
                return claim.paid();
            }
        }
        return ClaimTiming.END_OF_YEAR;
    }
}
