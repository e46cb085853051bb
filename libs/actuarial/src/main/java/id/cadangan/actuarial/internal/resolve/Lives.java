package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.contract.Status;
import java.util.List;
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

    /** From here on, a track follows the life until an annuity's first instalment, and is certain after it. */
    public static final int FIRST_GUARANTEE = 6;

    private static final int[] NO_GUARANTEES = {};

    private static final int BOTH = 2;

    private final Status status;
    private final @Nullable Survival[] tracks;

    private final int[] guaranteedFromYear;

    /** Each life as it leaves by death alone. */
    private final List<Survival> byDeath;

    private Lives(Status status, List<Survival> byDeath, int[] guaranteedFromYear, @Nullable Survival... tracks) {
        this.status = status;
        this.byDeath = byDeath;
        this.guaranteedFromYear = guaranteedFromYear;
        this.tracks = tracks;
    }

    /** One life that leaves by death alone. */
    static Lives single(Survival life, Survival certain) {
        return single(life, life, certain, NO_GUARANTEES);
    }

    static Lives single(Survival life, Survival byDeath, Survival certain, int[] guaranteedFromYear) {
        @Nullable Survival[] tracks = new Survival[FIRST_GUARANTEE + guaranteedFromYear.length];
        tracks[0] = life;
        tracks[LIFE_1] = life;
        tracks[CERTAIN] = certain;
        for (int place = 0; place < guaranteedFromYear.length; place++) {
            tracks[FIRST_GUARANTEE + place] = life.certainFrom(guaranteedFromYear[place]);
        }
        return new Lives(Status.SINGLE, List.of(byDeath), guaranteedFromYear, tracks);
    }

    static Lives pair(Status status, Survival first, Survival second, Survival both, Survival certain) {
        return switch (status) {
            case SINGLE -> throw new IllegalArgumentException("SINGLE is the status of one life");
            case JOINT ->
                new Lives(status, List.of(first, second), NO_GUARANTEES, both, null, null, first, second, certain);
            case LAST_SURVIVOR ->
                new Lives(status, List.of(first, second), NO_GUARANTEES, first, second, both, first, second, certain);
        };
    }

    public static double sign(int track) {
        return track == BOTH ? -1 : 1;
    }

    /** These lives after a death, the first life's being in a policy month. A guarantee that had begun by then goes on. */
    Lives given(boolean firstAlive, boolean secondAlive, int monthOfDeath) {
        @Nullable Survival[] left = tracks.clone();
        left[LIFE_1] = firstAlive ? tracks[LIFE_1] : null;
        left[LIFE_2] = secondAlive ? tracks[LIFE_2] : null;
        left[0] = status == Status.LAST_SURVIVOR ? left[LIFE_1] : null;
        left[1] = status == Status.LAST_SURVIVOR ? left[LIFE_2] : null;
        left[BOTH] = null;
        for (int place = 0; place < guaranteedFromYear.length; place++) {
            if (monthOfDeath < 12 * guaranteedFromYear[place]) {
                left[FIRST_GUARANTEE + place] = null;
            }
        }
        return new Lives(status, byDeath, guaranteedFromYear, left);
    }

    /** What an explanation calls a track. */
    public String nameOf(int track) {
        return switch (track) {
            case 0 -> status == Status.LAST_SURVIVOR ? "life1" : "status";
            case LIFE_1 -> "life1";
            case 1, LIFE_2 -> "life2";
            case BOTH -> "bothLives";
            case CERTAIN -> "certain";
            default -> "guarantee";
        };
    }

    public int trackCount() {
        return tracks.length;
    }

    /** A life, counted from 0, as it leaves by death alone. */
    public Survival byDeath(int position) {
        return byDeath.get(position);
    }

    public @Nullable Survival track(int track) {
        return tracks[track];
    }

    public boolean statusHolds() {
        return tracks[0] != null || tracks[1] != null;
    }

    /**
     * Whether a track can go on after the status has failed, when it can no longer lapse. A guarantee does not count, since
     * lapses have ended before it parts from the status.
     */
    public boolean outlivesStatus(int track) {
        return track == CERTAIN || (track >= LIFE_1 && track <= LIFE_2 && status == Status.JOINT);
    }

    /** Until the first exit, for lives that are all alive. */
    public Survival allAlive() {
        return Objects.requireNonNull(tracks[status == Status.LAST_SURVIVOR ? BOTH : 0]);
    }
}
