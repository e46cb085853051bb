package id.cadangan.contracts.answers;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import id.cadangan.contracts.documents.WhatIf;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunStatus;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run. Its totals and fingerprint come when it is complete, and never change.
 *
 * @param progress from 0 to 1
 * @param live whether it is, was or will be the live book, as a what-if or a replay is not
 * @param productVersions the version of each product that gave its method, floor and basis names
 * @param previousRun the live run that it replaced
 * @param identical for a complete replay, whether it equals what is stored of {@code replayOf}
 * @param differences what is not equal, in words
 * @param rowsKept whether each policy's figures can still be read
 * @param modelVersion the version of the model that values it
 * @param withinRounding for a complete replay on another model version, whether no policy differs by more than a cent;
 *     absent if only the original's rows could tell, and they are no longer kept
 */
public record Run(
        long id,
        RunStatus status,
        double progress,
        RunDefinition.Trigger trigger,
        boolean live,
        LocalDate valuationDate,
        Map<String, Integer> bases,
        Map<String, Integer> productVersions,
        String author,
        @Nullable String reason,
        Instant startedAt,
        @Nullable Instant endedAt,
        @Nullable String failure,
        @Nullable WhatIf whatIf,
        @Nullable Long asOfRun,
        @Nullable Long sensitivityOf,
        @Nullable Long previousRun,
        @Nullable Long replayOf,
        @Nullable Boolean identical,
        @Nullable List<String> differences,
        boolean closed,
        @Nullable String closedBy,
        @Nullable String closedReason,
        @Nullable Instant closedAt,
        boolean rowsKept,
        @Nullable String fingerprint,
        @JsonUnwrapped @Nullable BookTotals book,
        int modelVersion,
        @Nullable Boolean withinRounding) {

    /** A run on model version 1. */
    public Run(
            long id,
            RunStatus status,
            double progress,
            RunDefinition.Trigger trigger,
            boolean live,
            LocalDate valuationDate,
            Map<String, Integer> bases,
            Map<String, Integer> productVersions,
            String author,
            @Nullable String reason,
            Instant startedAt,
            @Nullable Instant endedAt,
            @Nullable String failure,
            @Nullable WhatIf whatIf,
            @Nullable Long asOfRun,
            @Nullable Long sensitivityOf,
            @Nullable Long previousRun,
            @Nullable Long replayOf,
            @Nullable Boolean identical,
            @Nullable List<String> differences,
            boolean closed,
            @Nullable String closedBy,
            @Nullable String closedReason,
            @Nullable Instant closedAt,
            boolean rowsKept,
            @Nullable String fingerprint,
            @Nullable BookTotals book) {
        this(
                id,
                status,
                progress,
                trigger,
                live,
                valuationDate,
                bases,
                productVersions,
                author,
                reason,
                startedAt,
                endedAt,
                failure,
                whatIf,
                asOfRun,
                sensitivityOf,
                previousRun,
                replayOf,
                identical,
                differences,
                closed,
                closedBy,
                closedReason,
                closedAt,
                rowsKept,
                fingerprint,
                book,
                1,
                null);
    }
}
