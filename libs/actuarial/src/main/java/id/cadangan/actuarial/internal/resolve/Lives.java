package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.contract.PaidWhile;
import id.cadangan.actuarial.contract.Status;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The survival curves behind each condition, for one state of the lives. The status is the signed sum of tracks 0 to
 * 2 (life 1 + life 2 − both, for a last survivor); every other condition is one track. A failed track is null.
 */
public final class Lives {
    public static final int STATUS_TRACKS = 3;
    public static final int LIFE_1 = 3;
    public static final int LIFE_2 = 4;
    public static final int CERTAIN = 5;
    public static final int TRACKS = 6;

    private static final int BOTH = 2;

    private final Status status;
    private final @Nullable Survival[] tracks;

    private Lives(Status status, @Nullable Survival... tracks) {
        this.status = status;
        this.tracks = tracks;
    }

    static Lives single(Survival life, Survival certain) {
        return new Lives(Status.SINGLE, life, null, null, life, null, certain);
    }

    static Lives pair(Status status, Survival first, Survival second, Survival both, Survival certain) {
        return switch (status) {
            case SINGLE -> throw new IllegalArgumentException("SINGLE is the status of one life");
            case JOINT -> new Lives(status, both, null, null, first, second, certain);
            case LAST_SURVIVOR -> new Lives(status, first, second, both, first, second, certain);
        };
    }

    public static double sign(int track) {
        return track == BOTH ? -1 : 1;
    }

    /** The first track of a condition. */
    public static int firstTrack(PaidWhile condition) {
        return switch (condition) {
            case STATUS -> 0;
            case LIFE_1 -> LIFE_1;
            case LIFE_2 -> LIFE_2;
            case CERTAIN -> CERTAIN;
        };
    }

    /** One past the last track of a condition. */
    public static int endTrack(PaidWhile condition) {
        return condition == PaidWhile.STATUS ? STATUS_TRACKS : firstTrack(condition) + 1;
    }

    /** These lives after any deaths. */
    Lives given(boolean firstAlive, boolean secondAlive) {
        if (firstAlive && secondAlive) {
            return this;
        }
        Survival first = firstAlive ? tracks[LIFE_1] : null;
        Survival second = secondAlive ? tracks[LIFE_2] : null;
        return status == Status.LAST_SURVIVOR
                ? new Lives(status, first, second, null, first, second, tracks[CERTAIN])
                : new Lives(status, null, null, null, first, second, tracks[CERTAIN]);
    }

    public @Nullable Survival track(int track) {
        return tracks[track];
    }

    public boolean statusHolds() {
        return tracks[0] != null || tracks[1] != null;
    }

    /** Whether a track can go on after the status has failed, when it can no longer lapse. */
    public boolean outlivesStatus(int track) {
        return track == CERTAIN || (track >= LIFE_1 && status == Status.JOINT);
    }

    /** Until the first exit, for lives that are all alive. */
    public Survival allAlive() {
        return Objects.requireNonNull(tracks[status == Status.LAST_SURVIVOR ? BOTH : 0]);
    }
}
