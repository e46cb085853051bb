package id.cadangan.reserving.book;

import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.events.Topic;
import id.cadangan.reserving.runs.RunParts;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.log.Publisher;
import id.cadangan.service.outbox.RecordSizes;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.book.ModelVersion;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Rules;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Values one partition for a run, publishing its rows as it goes. Done twice, it publishes the same rows under the same keys. */
@Singleton
public class PartitionValuation {
    private static final Logger LOG = Logger.getLogger(PartitionValuation.class);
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
        ChunkValuation valuation =
                new ChunkValuation(run, rules, BookPartition.read(database, partition), ModelVersion.current());
        Deque<Publisher.Receipt> inFlight = new ArrayDeque<>();
        RunStatus outcome = valuation.value(
                book.asOf(partition, cut), valuers, () -> parts.isSuperseded(run), chunk -> send(chunk, inFlight));
        inFlight.forEach(Publisher.Receipt::await);
        Duration took = Duration.ofNanos(System.nanoTime() - began);
        meters.timer("cadangan.run", "trigger", run.trigger().name(), "outcome", outcome.name())
                .record(took);
        LOG.infof(
                "Run %d, partition %d: %s after %d chunks in %d ms",
                run.id(), partition, outcome, valuation.chunks(), took.toMillis());
        return valuation.ended(cut, Instant.now());
    }

    /** Sends a chunk, or gives the reason why Kafka would refuse it. */
    private Optional<Fault> send(ResultEvent.ReservesCalculated chunk, Deque<Publisher.Receipt> inFlight) {
        String key = ResultEvent.ReservesCalculated.key(chunk.runId(), chunk.partition(), chunk.chunk());
        Outgoing record = Outgoing.of(Topic.RESERVES, chunk.partition(), key, chunk);
        Optional<Fault> refusal = sizes.faultOf(record);
        if (refusal.isEmpty()) {
            inFlight.add(publisher.send(List.of(record)));
            if (inFlight.size() > CHUNKS_IN_FLIGHT) {
                inFlight.remove().await();
            }
        }
        return refusal;
    }
}
