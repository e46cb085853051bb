package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.contract.PaidWhile;

/** Who must be alive for a payment: the signed sum of the tracks of {@link Lives} from the first up to the end. */
public record Condition(int firstTrack, int endTrack) {
    public static final Condition STATUS = new Condition(0, Lives.STATUS_TRACKS);

    public static Condition of(PaidWhile paidWhile) {
        return switch (paidWhile) {
            case STATUS -> STATUS;
            case LIFE_1 -> onTrack(Lives.LIFE_1);
            case LIFE_2 -> onTrack(Lives.LIFE_2);
            case CERTAIN -> onTrack(Lives.CERTAIN);
        };
    }

    static Condition onTrack(int track) {
        return new Condition(track, track + 1);
    }

    public boolean isStatus() {
        return firstTrack == 0;
    }

    public boolean isGuarantee() {
        return firstTrack >= Lives.FIRST_GUARANTEE;
    }
}
