package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the owner of a ledger partition worked out. */
public sealed interface ResultEvent extends PlatformEvent {

    /**
     * A few thousand policies of a run. The record's key is {@link #key}, and a tombstone follows when the run expires.
     *
     * @param chunk counts from 0 within the partition
     * @param progress the share of the partition that is done
     */
    @JsonTypeName("reserves-calculated")
    record ReservesCalculated(long runId, int partition, int chunk, double progress, ResultRows rows)
            implements ResultEvent {
        public static String key(long runId, int partition, int chunk) {
            return "rows/" + runId + "/" + partition + "/" + chunk;
        }
    }

    /**
     * The last word of a partition on a run, which is whole when every partition has completed.
     *
     * @param cut the ledger offset before which entries count
     * @param chunks the number of chunks that were published
     * @param fingerprint of this partition's policies; the run's is the sum of these
     */
    @JsonTypeName("partition-ended")
    record PartitionEnded(
            RunDefinition run,
            int partition,
            RunStatus outcome,
            long cut,
            int chunks,
            Sums sums,
            String fingerprint,
            @Nullable String failure,
            Instant endedAt)
            implements ResultEvent {}

    /**
     * Ledger entries after a run's cut, valued on that run. Those that a new model version meets before its own first
     * run are valued on that run instead, and change nothing, since its cut includes them.
     *
     * @param runId 0 before the first run
     * @param until the ledger offset after the last of them, which identifies the event within its partition
     * @param change what they add to the run's sums
     */
    @JsonTypeName("entries-valued")
    record EntriesValued(long runId, int partition, long until, List<ValuedEntry> entries, Sums change)
            implements ResultEvent {}

    /** A ledger entry with the policy's figures after it. */
    record ValuedEntry(LedgerEvent.Entry entry, Figures figures) {}

    /**
     * One partition's part of a movement.
     *
     * @param movers for each currency, the policies whose reserve moved most
     */
    @JsonTypeName("movement-calculated")
    record MovementCalculated(long fromRun, long toRun, int partition, List<ProductSteps> products, List<Mover> movers)
            implements ResultEvent {}

    /** The opening reserve of a product, and the amount of each {@link MovementStep} by its label. */
    record ProductSteps(String product, String currency, BigDecimal opening, Map<String, BigDecimal> steps) {}

    /** A policy's reserve in both runs. */
    record Mover(
            String policyId,
            String product,
            String currency,
            BigDecimal opening,
            BigDecimal closing,
            BigDecimal change) {}
}
