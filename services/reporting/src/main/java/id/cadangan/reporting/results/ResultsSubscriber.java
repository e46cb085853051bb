package id.cadangan.reporting.results;

import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.reporting.book.EntryStore;
import id.cadangan.reporting.movements.Movements;
import id.cadangan.reporting.results.ResultBatch.Read;
import id.cadangan.reporting.rows.ChunkStore;
import id.cadangan.reporting.runs.RowComparison;
import id.cadangan.reporting.runs.RunEndings;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.log.UnhandledCaseException;
import id.cadangan.service.store.StoreException;
import id.cadangan.service.work.Checkpoint;
import id.cadangan.service.work.Subscriber;
import jakarta.inject.Singleton;
import java.util.List;

/** Projects a partition's results in order. */
@Singleton
class ResultsSubscriber implements Subscriber {
    private final ChunkStore chunks;
    private final EntryStore entries;
    private final RunEndings endings;
    private final Movements movements;

    ResultsSubscriber(ChunkStore chunks, EntryStore entries, RunEndings endings, Movements movements) {
        this.chunks = chunks;
        this.entries = entries;
        this.endings = endings;
        this.movements = movements;
    }

    @Override
    public Topic topic() {
        return Topic.RESERVES;
    }

    @Override
    public void handle(List<Delivery> records, Checkpoint checkpoint) {
        new ResultBatch(records).forEachTransaction(group -> commit(group, checkpoint));
    }

    private void commit(List<Read> group, Checkpoint checkpoint) {
        PlatformEvent first = group.get(0).event();
        if (first instanceof ResultEvent.PartitionEnded part) {
            RowComparison differences = endings.compareRows(part);
            checkpoint.commit(group.get(0).record(), () -> endings.end(part, differences));
            return;
        }
        Delivery last = group.get(group.size() - 1).record();
        if (first instanceof ResultEvent.EntriesValued) {
            commitEntries(
                    group.stream()
                            .map(Read::event)
                            .map(ResultEvent.EntriesValued.class::cast)
                            .toList(),
                    last,
                    checkpoint);
        } else {
            checkpoint.commit(last, () -> group.forEach(this::apply));
        }
    }

    private void commitEntries(List<ResultEvent.EntriesValued> events, Delivery last, Checkpoint checkpoint) {
        try {
            checkpoint.commit(last, () -> entries.add(events));
        } catch (StoreException e) {
            if (!e.isDuplicateKey()) {
                throw e;
            }
            checkpoint.commit(last, () -> entries.addOverlapping(events));
        }
    }

    private void apply(Read read) {
        PlatformEvent event = read.event();
        byte[] value = read.record().value();
        if (value == null) {
            ChunkKey.parse(read.record().key()).ifPresent(this::remove);
        } else if (event instanceof ResultEvent.ReservesCalculated chunk) {
            chunks.put(chunk, value);
            endings.progress(chunk.runId(), chunk.partition(), chunk.progress());
        } else if (event instanceof ResultEvent.MovementCalculated part) {
            movements.store(part);
        } else if (event instanceof ResultEvent) {
            throw new UnhandledCaseException(event);
        }
    }

    private void remove(ChunkKey key) {
        endings.expiring(key.runId());
        chunks.remove(key.runId(), key.partition(), key.chunk());
    }
}
