package id.cadangan.reserving.book;

import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.ResultRows;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.events.Sums;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.valuation.book.RunPart;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Rules;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One attempt at a partition's part of a run: values it a chunk at a time, and says how that ended. It needs no broker. */
final class ChunkValuation {
    static final int CHUNK_POLICIES = 2000;

    private final RunDefinition run;
    private final int partition;
    private final double expected;
    private final int model;
    private final RunPart part;
    private RunStatus outcome = RunStatus.RUNNING;
    private @Nullable String failure;
    private int chunks;

    /** @param model the version of this build's model */
    ChunkValuation(RunDefinition run, Rules rules, BookPartition state, int model) {
        this.run = run;
        this.partition = state.partition();
        this.expected = (double) Math.max(1, state.policies());
        this.model = model;
        this.part = new RunPart(rules);
    }

    /**
     * Values the book to its end, or until the run cannot go on.
     *
     * @param superseded is asked before each chunk
     * @param publish sends a chunk on its way, or gives the reason why it can never be sent
     */
    RunStatus value(
            BookCursor book,
            Valuers valuers,
            BooleanSupplier superseded,
            Function<ResultEvent.ReservesCalculated, Optional<Fault>> publish) {
        if (run.modelVersion() < model) {
            // Other partitions may have been valued on the older model, and a run is never a mixture.
            return run.trigger().followsChange()
                    ? end(RunStatus.SUPERSEDED, null)
                    : end(
                            RunStatus.FAILED,
                            "The model changed from version " + run.modelVersion() + " to " + model
                                    + " before the run was whole. Start it again.");
        }
        while (true) {
            List<BookedPolicy> policies = book.next(CHUNK_POLICIES);
            if (policies.isEmpty()) {
                return end(RunStatus.COMPLETED, null);
            }
            if (superseded.getAsBoolean()) {
                return end(RunStatus.SUPERSEDED, null);
            }
            ResultRows rows;
            try {
                rows = valuers.with(valuer -> part.value(policies, valuer));
            } catch (InvalidInputException e) {
                return end(RunStatus.FAILED, e.getMessage());
            }
            double progress = Math.min(1, ((double) chunks * CHUNK_POLICIES + policies.size()) / expected);
            Optional<Fault> refusal =
                    publish.apply(new ResultEvent.ReservesCalculated(run.id(), partition, chunks, progress, rows));
            if (refusal.isPresent()) {
                return end(RunStatus.FAILED, refusal.get().message());
            }
            chunks++;
        }
    }

    private RunStatus end(RunStatus status, @Nullable String cause) {
        outcome = status;
        failure = cause;
        return status;
    }

    /** How many chunks this attempt has published. */
    int chunks() {
        return chunks;
    }

    /** The partition's last word on the run, once {@link #value} has returned. */
    ResultEvent.PartitionEnded ended(long cut, Instant now) {
        boolean whole = outcome == RunStatus.COMPLETED;
        // An attempt that was cut short may have published more than this one, and expiry must remove that too.
        int published = whole ? chunks : Math.max(chunks, (int) Math.ceil(expected / CHUNK_POLICIES));
        return new ResultEvent.PartitionEnded(
                run,
                partition,
                outcome,
                cut,
                published,
                whole ? part.sums() : Sums.NONE,
                part.fingerprint(),
                failure,
                now);
    }
}
