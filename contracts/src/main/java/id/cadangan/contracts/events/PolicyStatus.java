package id.cadangan.contracts.events;

/** Where a policy stands at a valuation date. */
public enum PolicyStatus {
    NOT_STARTED,
    IN_FORCE,
    ENDED,
    /** In force, but it could not be valued. */
    FAILED;

    /** Whether it counts among the policies in force, valued or not. */
    public boolean inBook() {
        return switch (this) {
            case IN_FORCE, FAILED -> true;
            case NOT_STARTED, ENDED -> false;
        };
    }
}
