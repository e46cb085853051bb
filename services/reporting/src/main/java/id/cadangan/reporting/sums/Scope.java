package id.cadangan.reporting.sums;

/** Which of a run's sums are meant. */
public enum Scope {
    /** The run as it was valued, which never changes. */
    AT_CUT,
    /** That, moved by every event since. */
    WITH_LATER_EVENTS;

    boolean includesLaterEvents() {
        return switch (this) {
            case AT_CUT -> false;
            case WITH_LATER_EVENTS -> true;
        };
    }
}
