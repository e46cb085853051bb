package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a run values, and why.
 *
 * @param partitions the number of parts in which it reports
 * @param asOfRun the run whose book a what-if values; absent for the book as it stood
 * @param replayOf the run that a replay computes again
 * @param sensitivityOf the unshocked run of the sensitivity table that this run is a row of
 * @param modelVersion the version of the model that values it; 1 if absent
 */
public record RunDefinition(
        long id,
        Trigger trigger,
        Pins pins,
        int partitions,
        String author,
        @Nullable String reason,
        Instant startedAt,
        @Nullable Long asOfRun,
        @Nullable Long replayOf,
        @Nullable Long sensitivityOf,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) int modelVersion) {

    public RunDefinition {
        modelVersion = Math.max(1, modelVersion);
    }

    /** A run on model version 1. */
    public RunDefinition(
            long id,
            Trigger trigger,
            Pins pins,
            int partitions,
            String author,
            @Nullable String reason,
            Instant startedAt,
            @Nullable Long asOfRun,
            @Nullable Long replayOf,
            @Nullable Long sensitivityOf) {
        this(id, trigger, pins, partitions, author, reason, startedAt, asOfRun, replayOf, sensitivityOf, 1);
    }

    /** What started a run. */
    public enum Trigger {
        FIRST_START,
        ASSUMPTION_CHANGED,
        PRODUCT_CHANGED,
        VALUATION_DATE,
        MONTH_END,
        WHAT_IF,
        REPLAY,
        MODEL_CHANGED;

        /** Whether such a run becomes the live book. */
        public boolean movesLiveBook() {
            return switch (this) {
                case FIRST_START, ASSUMPTION_CHANGED, PRODUCT_CHANGED, VALUATION_DATE, MONTH_END, MODEL_CHANGED -> true;
                case WHAT_IF, REPLAY -> false;
            };
        }

        /** Whether it follows a change of assumption, product or model, so that a later run may supersede it. */
        public boolean followsChange() {
            return switch (this) {
                case ASSUMPTION_CHANGED, PRODUCT_CHANGED, MODEL_CHANGED -> true;
                case FIRST_START, VALUATION_DATE, MONTH_END, WHAT_IF, REPLAY -> false;
            };
        }
    }
}
