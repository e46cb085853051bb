package id.cadangan.actuarial.internal.evaluate;

import id.cadangan.actuarial.internal.flows.LegGroup;
import id.cadangan.actuarial.internal.flows.LegSet;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.resolve.BasisClock;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.Lives;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Survival;
import java.util.Arrays;

/** The probability, seen from a month, that each track of the lives is alive and has not lapsed. A buffer. */
public final class InForce {
    private double[][] tracks = new double[Lives.FIRST_GUARANTEE][BasisClock.MONTHS];
    private final double[] lapsed = new double[BasisClock.MONTHS];

    /** Fills the status, and any other track that the legs depend on, to the end of the term. */
    public void fill(LegSet legs, ResolvedContract contract, LapseRates lapses, int month) {
        Lives lives = contract.lives();
        int end = contract.months();
        if (tracks.length < lives.trackCount()) {
            tracks = new double[lives.trackCount()][BasisClock.MONTHS];
        }
        for (int track = 0; track < Lives.STATUS_TRACKS; track++) {
            fillLapsing(lives, track, lapses.rates, month, end);
        }
        if (!legs.paysOffStatus()) {
            return;
        }
        fillLapsed(lives, lapses.rates, month, end);
        for (LegGroup group : legs.byCondition()) {
            int track = group.firstTrack;
            if (lives.outlivesStatus(track)) {
                fillOutliving(lives, track, month, end);
            } else if (track >= Lives.STATUS_TRACKS) {
                fillLapsing(lives, track, lapses.rates, month, end);
            }
        }
    }

    /** By month, just after any lapse at it. */
    public double[] of(int track) {
        return tracks[track];
    }

    /** The probability that the status holds and the policy has not lapsed. */
    public double onStatus(Lives lives, int month) {
        double total = 0;
        for (int track = 0; track < Lives.STATUS_TRACKS; track++) {
            total += lives.track(track) == null ? 0 : Lives.sign(track) * tracks[track][month];
        }
        return total;
    }

    /** The probability that some leg can still pay after a month. */
    double onAnyLeg(LegSet legs, ResolvedContract contract, Money money, int month) {
        Lives lives = contract.lives();
        double onStatus = onStatus(lives, month);
        if (!legs.paysOffStatus()) {
            return onStatus;
        }
        if (legs.lastPayment(Lives.CERTAIN, contract, money) > month) {
            return tracks[Lives.CERTAIN][month];
        }
        double total = onStatus;
        for (int track = Lives.LIFE_1; track <= Lives.LIFE_2; track++) {
            if (lives.track(track) != null
                    && lives.outlivesStatus(track)
                    && legs.lastPayment(track, contract, money) > month) {
                total += Math.max(0, tracks[track][month] - onStatus);
            }
        }
        // Whoever has reached a later guarantee, or is still alive, has reached every earlier one.
        for (int track = Lives.FIRST_GUARANTEE; track < lives.trackCount(); track++) {
            if (lives.track(track) != null && legs.lastPayment(track, contract, money) > month) {
                total = Math.max(total, tracks[track][month]);
            }
        }
        return total;
    }

    private void fillLapsing(Lives lives, int track, double[] lapse, int month, int end) {
        Survival survival = lives.track(track);
        if (survival == null) {
            return;
        }
        double[] exposure = tracks[track];
        double[] p = survival.monthly;
        int last = Math.min(end, p.length);
        double reached = 1;
        exposure[month] = 1;
        for (int t = month; t < last; t++) {
            reached *= p[t] * (1 - lapse[t + 1]);
            exposure[t + 1] = reached;
        }
        Arrays.fill(exposure, last + 1, end + 1, 0);
    }

    private void fillLapsed(Lives lives, double[] lapse, int month, int end) {
        Arrays.fill(lapsed, month, end + 1, 0);
        for (int track = 0; track < Lives.STATUS_TRACKS; track++) {
            Survival survival = lives.track(track);
            if (survival != null) {
                double sign = Lives.sign(track);
                for (int t = month; t < Math.min(end, survival.monthly.length); t++) {
                    lapsed[t + 1] += sign * tracks[track][t] * survival.monthly[t] * lapse[t + 1];
                }
            }
        }
    }

    /** Such a track loses only the policies that lapse while the status holds. */
    private void fillOutliving(Lives lives, int track, int month, int end) {
        Survival survival = lives.track(track);
        if (survival == null) {
            return;
        }
        double[] exposure = tracks[track];
        int last = Math.min(end, survival.monthly.length);
        double reached = 1;
        exposure[month] = 1;
        for (int t = month; t < last; t++) {
            reached = reached * survival.monthly[t] - lapsed[t + 1];
            exposure[t + 1] = reached;
        }
        Arrays.fill(exposure, last + 1, end + 1, 0);
    }
}
