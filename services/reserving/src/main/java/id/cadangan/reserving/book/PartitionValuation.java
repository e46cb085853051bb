package id.cadangan.reserving.book;

import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.ResultRows;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.events.Sums;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.reserving.runs.RunParts;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.log.Publisher;
import id.cadangan.service.outbox.RecordSizes;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.book.ModelVersion;
import id.cadangan.valuation.book.RunPart;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Rules;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jboss.logging.Logger;

/** Values one partition for a run, publishing its rows as it goes. Done twice, it publishes the same rows under the same keys. */
@Singleton
public class PartitionValuation {
    private static final Logger LOG = Logger.getLogger(PartitionValuation.class);
    private static final int CHUNK_POLICIES = 2000;
    private static final int CHUNKS_IN_FLIGHT = 4;

    private final Database database;
    private final Publisher publisher;
    private final RecordSizes sizes;
    private final Valuers valuers;
    private final RunParts parts;
    private final MeterRegistry meters;

    PartitionValuation(
            Database database,
            Publisher publisher,
            RecordSizes sizes,
            Valuers valuers,
            RunParts parts,
            MeterRegistry meters) {
        this.database = database;
        this.publisher = publisher;
        this.sizes = sizes;
        this.valuers = valuers;
        this.parts = parts;
        this.meters = meters;
    }

    /** Returns, once Kafka has every row, the event that ends the partition's part; the caller commits it. */
    public ResultEvent.PartitionEnded value(RunDefinition run, Rules rules, BookTable book, int partition, long cut) {
        RunModels.requireNotNewer(run);
        long began = System.nanoTime();
        double expected =
                (double) Math.max(1, BookPartition.read(database, partition).policies());
        RunPart part = new RunPart(rules);
        BookCursor cursor = book.asOf(partition, cut);
        Deque<Publisher.Receipt> inFlight = new ArrayDeque<>();
        RunStatus outcome = RunStatus.COMPLETED;
        String failure = null;
        int chunks = 0;
        if (run.modelVersion() < ModelVersion.current()) {
            // Other partitions may have been valued on the older model, and a run is never a mixture.
            outcome = run.trigger().followsChange() ? RunStatus.SUPERSEDED : RunStatus.FAILED;
            failure = outcome == RunStatus.FAILED
                    ? "The model changed from version " + run.modelVersion() + " to " + ModelVersion.current()
                            + " before the run was whole. Start it again."
                    : null;
        }
        for (List<BookedPolicy> next = cursor.next(CHUNK_POLICIES);
                outcome == RunStatus.COMPLETED && !next.isEmpty();
                next = cursor.next(CHUNK_POLICIES)) {
            if (parts.isSuperseded(run)) {
                outcome = RunStatus.SUPERSEDED;
                break;
            }
            List<BookedPolicy> policies = next;
            ResultRows rows;
            try {
                rows = valuers.with(valuer -> part.value(policies, valuer));
            } catch (InvalidInputException e) {
                outcome = RunStatus.FAILED;
                failure = e.getMessage();
                break;
            }
            double progress = Math.min(1, ((double) chunks * CHUNK_POLICIES + policies.size()) / expected);
            var event = new ResultEvent.ReservesCalculated(run.id(), partition, chunks, progress, rows);
            Outgoing record = Outgoing.of(
                    Topic.RESERVES, partition, ResultEvent.ReservesCalculated.key(run.id(), partition, chunks), event);
            failure = sizes.faultOf(record).map(Fault::message).orElse(null);
            if (failure != null) {
                outcome = RunStatus.FAILED;
                break;
            }
            chunks++;
            inFlight.add(publisher.send(List.of(record)));
            if (inFlight.size() > CHUNKS_IN_FLIGHT) {
                inFlight.remove().await();
            }
        }
        inFlight.forEach(Publisher.Receipt::await);
        Duration took = Duration.ofNanos(System.nanoTime() - began);
        meters.timer("cadangan.run", "trigger", run.trigger().name(), "outcome", outcome.name())
                .record(took);
        LOG.infof(
                "Run %d, partition %d: %s after %d chunks in %d ms",
                run.id(), partition, outcome, chunks, took.toMillis());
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
                Instant.now());
    }
}
