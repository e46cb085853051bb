package id.cadangan.pricing.imports;

import id.cadangan.contracts.events.ImportEvent;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An import as it stands. Once it is complete, {@code rows = accepted + rejected}.
 *
 * @param accepted rows that are in the book, those that were there already included
 * @param reason why corrections were made
 * @param reversed whether all that it added has been retracted
 * @param errors of the first hundred rejected rows; left out of lists
 */
public record ImportAnswer(
        String id,
        ImportStatus status,
        ImportMode mode,
        @Nullable LocalDate date,
        @Nullable String name,
        String author,
        Instant startedAt,
        @Nullable Instant endedAt,
        double progress,
        long rows,
        long accepted,
        long rejected,
        @Nullable SnapshotChanges changes,
        @Nullable String failure,
        Map<String, Object> howRead,
        List<String> warnings,
        @Nullable String reason,
        boolean reversed,
        @Nullable Reversal reversal,
        @Nullable List<ImportError> errors) {

    /**
     * Its reversal, once one has been asked for.
     *
     * @param events how many have been retracted so far
     */
    public record Reversal(
            ImportStatus status,
            double progress,
            long events,
            String author,
            String reason,
            Instant requestedAt,
            @Nullable Instant endedAt) {

        static Reversal of(ImportEvent.Reversal stored) {
            return new Reversal(
                    stored.endedAt() == null ? ImportStatus.RUNNING : ImportStatus.COMPLETED,
                    stored.progress(),
                    stored.events(),
                    stored.author(),
                    stored.reason(),
                    stored.requestedAt(),
                    stored.endedAt());
        }
    }
}
