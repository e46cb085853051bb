package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonValue;
import id.cadangan.contracts.json.SinceFormat;
import java.util.Locale;

/** The steps from one run's reserve to another's, in the order in which they are taken. */
public enum MovementStep {
    /** Mistakes that were taken back or mended, at the opening date. Only in a movement across a correction. */
    @SinceFormat(2)
    CORRECTIONS,
    /** Policies that left the book, at their opening reserve; and deaths reported late on those that stay. */
    EXITS,
    /** New terms, at the opening date. */
    AMENDMENTS,
    /** From the opening date to the closing date, on the opening bases. */
    TIME,
    /** Policies that entered the book or came back, at the closing date on the opening bases. */
    NEW_BUSINESS,
    /** The table or law, its adjustments, and the assumption within the year. */
    MORTALITY,
    OTHER_DECREMENTS,
    LAPSE,
    EXPENSES,
    INTEREST,
    INDEX,
    METHOD,
    /** What the two runs' own models gave, against the model that took the other steps. Only where they differ. */
    MODEL;

    /** The name in JSON and in files, such as {@code new business}. */
    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
