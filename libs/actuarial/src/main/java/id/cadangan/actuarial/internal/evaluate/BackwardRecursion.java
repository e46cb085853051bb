package id.cadangan.actuarial.internal.evaluate;

import id.cadangan.actuarial.internal.flows.LegGroup;
import id.cadangan.actuarial.internal.flows.LegSet;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.resolve.BasisClock;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.Lives;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Survival;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
import java.util.Arrays;

/**
 * The monthly backward recursion behind every schedule, gross premium and reserve at a date:
 *
 * <pre>V(t) = due at t + value of the month's other payments + v·p·(1 − w)·V(t+1)</pre>
 *
 * A group of legs takes one {@link BackwardPass} along each survival curve of its condition, and a reader collects what
 * it needs from each. The arrays are buffers, so an instance serves one thread.
 */
public final class BackwardRecursion {
    /** Takes one pass's values, which count with the sign of the track. */
    @FunctionalInterface
    public interface Reader {
        void read(int track, BackwardPass pass);
    }

    /** Everybody leaves at each anniversary, so that no policy year carries the value of the next. */
    private static final double[] LEAVING_YEARLY = new double[BasisClock.MONTHS];

    static {
        Arrays.setAll(LEAVING_YEARLY, month -> month % 12 == 0 ? 1 : 0);
    }

    final double[] due = new double[BasisClock.MONTHS];
    final double[] values = new double[BasisClock.MONTHS];
    final double[] forfeited = new double[BasisClock.MONTHS];

    /** Values legs for the contract's state of the lives, from the viewpoint's month to the end of the term. */
    public void value(
            LegSet legs, ResolvedContract contract, Money money, Viewpoint view, LapseRates lapses, Reader reader) {
        for (LegGroup group : legs.byDiscounting()) {
            value(group, contract, money, view, lapses, reader);
        }
    }

    /** The same for one group. */
    public void value(
            LegGroup group, ResolvedContract contract, Money money, Viewpoint view, LapseRates lapses, Reader reader) {
        group.fillDue(due, contract, money, view);
        Lives lives = contract.lives();
        for (int track = group.firstTrack; track < group.endTrack; track++) {
            Survival survival = lives.track(track);
            if (survival == null) {
                continue;
            }
            boolean outlives = lives.outlivesStatus(track);
            LapseRates leaving = outlives ? LapseRates.NONE : lapses;
            BackwardPass pass = new BackwardPass(this, group, contract, survival, money, view, leaving);
            pass.run(leaving.rates);
            reader.read(track, pass);
            if (outlives && lapses != LapseRates.NONE) {
                // Only a policy whose status holds can lapse, and it then forfeits the value without lapses.
                for (int month = view.month(); month <= contract.months(); month++) {
                    forfeited[month] = -pass.value(month);
                }
                forfeit(group, contract, money, view, lapses, reader);
            }
        }
    }

    /** A pass whose {@link BackwardPass#periodValue} is each month's own payments, with nothing from later months. */
    public BackwardPass monthByMonth(
            LegGroup group,
            ResolvedContract contract,
            Survival survival,
            Money money,
            Viewpoint view,
            LapseRates lapses) {
        group.fillDue(due, contract, money, view);
        BackwardPass pass = new BackwardPass(this, group, contract, survival, money, view, lapses);
        pass.run(BackwardPass.ONES);
        return pass;
    }

    /** A pass whose {@link BackwardPass#periodValue} at an anniversary is that policy year's own payments. */
    BackwardPass yearByYear(LegGroup group, ResolvedContract contract, Survival survival, Money money, Viewpoint view) {
        group.fillDue(due, contract, money, view);
        BackwardPass pass = new BackwardPass(this, group, contract, survival, money, view, LapseRates.NONE);
        pass.run(LEAVING_YEARLY);
        return pass;
    }

    private void forfeit(
            LegGroup group, ResolvedContract contract, Money money, Viewpoint view, LapseRates lapses, Reader reader) {
        for (int track = 0; track < Lives.STATUS_TRACKS; track++) {
            Survival status = contract.lives().track(track);
            if (status != null) {
                BackwardPass pass = new BackwardPass(this, group, contract, status, money, view, lapses);
                pass.runForfeits();
                reader.read(track, pass);
            }
        }
    }
}
