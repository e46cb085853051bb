package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.contracts.json.SinceFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The history of imports. Of the records with one key, the last holds. */
@SinceFormat(2)
public sealed interface ImportEvent extends PlatformEvent {

    String importId();

    /**
     * An import began, ended, or was reversed.
     *
     * @param status {@code RUNNING}, {@code COMPLETED} or {@code FAILED}
     * @param mode {@code ISSUE}, {@code SNAPSHOT} or {@code CORRECTIONS}
     * @param date of a snapshot
     * @param readRows how many of the rows had been read
     * @param sent how many events it had published
     * @param decided on how many of them the intake had decided
     * @param findings how the file was read, its warnings, and what it changed
     * @param ledgerFrom for each partition of the ledger, an offset before which it has no entry; empty if not known
     */
    @SinceFormat(2)
    @JsonTypeName("import-recorded")
    record Recorded(
            String importId,
            String status,
            String mode,
            @Nullable LocalDate date,
            @Nullable String name,
            @Nullable String reason,
            String author,
            Instant startedAt,
            @Nullable Instant endedAt,
            long rows,
            long readRows,
            long rejected,
            long sent,
            long decided,
            @Nullable String failure,
            JsonNode findings,
            List<Long> ledgerFrom,
            @Nullable Reversal reversal)
            implements ImportEvent {}

    /**
     * How far the reversal of an import has got.
     *
     * @param endedAt absent until every retraction has been applied
     * @param events how many have been retracted
     * @param reached for each partition of the ledger, the offset before which the import's entries have been retracted
     */
    record Reversal(
            String author,
            String reason,
            Instant requestedAt,
            @Nullable Instant endedAt,
            long events,
            double progress,
            List<Long> reached) {}

    /**
     * A row was not taken. A tombstone follows if it only waited, and is taken later.
     *
     * @param position its number, counted on through the sheets
     * @param row its errors, and its cells for mending
     */
    @SinceFormat(2)
    @JsonTypeName("import-row-rejected")
    record RowRejected(String importId, long position, JsonNode row) implements ImportEvent {}

    /** Someone asked for the events that an import added to be retracted. */
    @SinceFormat(2)
    @JsonTypeName("import-reversal-requested")
    record ReversalRequested(String importId, String author, String reason, Instant requestedAt)
            implements ImportEvent {}
}
