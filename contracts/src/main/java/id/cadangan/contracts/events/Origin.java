package id.cadangan.contracts.events;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where a policy event came from.
 *
 * @param partition of {@code cadangan.policy-events}
 * @param author who sent it, if it came over HTTP
 * @param importId with {@code row}, if it came from a file
 * @param generation how many times the topic had been made again, each time with offsets from 0; absent if never
 */
public record Origin(
        int partition,
        long offset,
        Instant receivedAt,
        @Nullable String author,
        @Nullable String importId,
        @Nullable Long row,
        @Nullable Integer generation) {
    /** On a topic that has never been made again. */
    public Origin(
            int partition,
            long offset,
            Instant receivedAt,
            @Nullable String author,
            @Nullable String importId,
            @Nullable Long row) {
        this(partition, offset, receivedAt, author, importId, row, null);
    }
}
