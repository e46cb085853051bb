package id.cadangan.reporting.rows;

import id.cadangan.contracts.events.ResultRows;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.reporting.sums.SumStore;
import id.cadangan.service.http.Problem;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.book.PolicyIds;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a run's rows in order of id, holding one chunk of each partition at a time. */
@Singleton
public class RunRows {
    private final Database database;
    private final ChunkStore chunks;
    private final SumStore sums;

    RunRows(Database database, ChunkStore chunks, SumStore sums) {
        this.database = database;
        this.chunks = chunks;
        this.sums = sums;
    }

    /** The rows after a cursor, read as they are taken. If the run expires meanwhile, the reader fails rather than ends early. */
    public Iterator<Row> after(RunDefinition run, PolicyFilter filter, @Nullable String after) {
        String[] kinds = filter.labels(sums.kinds(run.id()));
        return merged(IntStream.range(0, run.partitions())
                .mapToObj(partition ->
                        new PartitionRows(run.id(), partition, filter, kinds, PolicyFilter.firstAfter(after)))
                .toList());
    }

    /** Every row that one partition has published for a run, which need not be whole yet. */
    public Iterator<Row> inPartition(long runId, int partition) {
        return merged(List.of(new PartitionRows(runId, partition, PolicyFilter.ALL, null, "")));
    }

    private static Iterator<Row> merged(List<PartitionRows> partitions) {
        PriorityQueue<PartitionRows> heads =
                new PriorityQueue<>(Comparator.comparing(part -> part.head().policyId(), PolicyIds.ORDER));
        for (PartitionRows part : partitions) {
            if (part.advance()) {
                heads.add(part);
            }
        }
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !heads.isEmpty();
            }

            @Override
            public Row next() {
                PartitionRows part = heads.remove();
                Row row = part.head();
                if (part.advance()) {
                    heads.add(part);
                }
                return row;
            }
        };
    }

    /** Up to that many rows after a cursor. */
    public List<Row> first(int most, RunDefinition run, PolicyFilter filter, @Nullable String after) {
        List<Row> rows = new ArrayList<>();
        Iterator<Row> all = after(run, filter, after);
        while (rows.size() < most && all.hasNext()) {
            rows.add(all.next());
        }
        return rows;
    }

    private void requireKept(long runId) {
        if (database.first("select 1 from run where id = ? and not rows_kept", row -> true, runId)
                .isPresent()) {
            throw Problem.gone("The rows of run " + runId
                    + " are no longer kept. Its totals are, and a replay brings the rows back.");
        }
    }

    private final class PartitionRows {
        private final long runId;
        private final int partition;
        private final PolicyFilter filter;
        private final String @Nullable [] kinds;
        private String from;
        private @Nullable ResultRows chunk;
        private int index;
        private @Nullable Row head;

        PartitionRows(long runId, int partition, PolicyFilter filter, String @Nullable [] kinds, String from) {
            this.runId = runId;
            this.partition = partition;
            this.filter = filter;
            this.kinds = kinds;
            this.from = from;
        }

        Row head() {
            return Objects.requireNonNull(head);
        }

        /** Moves to the next row that the filter takes; false if there is none. */
        boolean advance() {
            for (ResultRows rows = chunk == null ? load() : chunk; rows != null; rows = load()) {
                List<String> ids = rows.policyIds();
                while (index < ids.size()) {
                    int row = index++;

                    if (filter.takes(rows.kind(row).product(), rows.kind(row).status())
                            && filter.search().matches(ids.get(row))) {
                        head = Row.of(rows, row);
                        return true;
                    }
                }
            }
            return false;
        }

        private @Nullable ResultRows load() {
            ChunkStore.Chunk stored = chunks.reaching(runId, partition, from, kinds, filter.search())
                    .orElse(null);
            requireKept(runId);
            chunk = stored == null ? null : stored.rows();
            if (stored != null) {
                int found = Collections.binarySearch(stored.rows().policyIds(), from, PolicyIds.ORDER);
                index = found < 0 ? -found - 1 : found;
                from = PolicyFilter.firstAfter(stored.lastId());
            }
            return chunk;
        }
    }
}
