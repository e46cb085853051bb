package id.cadangan.reporting.rows;

import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.ResultRows;
import id.cadangan.contracts.json.Json;
import id.cadangan.reporting.sums.Kind;
import id.cadangan.service.store.CopyRows;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.book.PolicyIds;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The stored chunks of runs. */
@Singleton
public class ChunkStore {
    private static final int COLUMNS = 6;

    private final Database database;

    record Chunk(ResultRows rows, String lastId) {}

    ChunkStore(Database database) {
        this.database = database;
    }

    /** Keeps the event as it came, in place of an earlier delivery of it. */
    public void put(ResultEvent.ReservesCalculated chunk, byte[] event) {
        remove(chunk.runId(), chunk.partition(), chunk.chunk());
        List<String> ids = chunk.rows().policyIds();
        String kinds = chunk.rows().kinds().stream()
                .map(kind -> new Kind(kind.product(), kind.status()).label())
                .collect(Collectors.joining("\n"));
        database.copy(
                "run_chunk (run_id, partition, chunk, last_id, kinds, event)",
                new CopyRows(COLUMNS)
                        .row()
                        .bigint(chunk.runId())
                        .integer(chunk.partition())
                        .integer(chunk.chunk())
                        .text(ids.get(ids.size() - 1))
                        .text(kinds)
                        .bytes(event));
    }

    public void remove(long runId, int partition, int chunk) {
        database.update(
                "delete from run_chunk where run_id = ? and partition = ? and chunk = ?", runId, partition, chunk);
    }

    public void removeAll(long runId) {
        database.update("delete from run_chunk where run_id = ?", runId);
    }

    /** One policy's row, if the run has it. */
    public Optional<Row> find(long runId, int partition, String policyId) {
        return finder(runId).find(partition, policyId);
    }

    public Finder finder(long runId) {
        return new Finder(runId);
    }

    /** Finds rows of one run. Asked in order of id, it reads each chunk once. */
    public final class Finder {
        private final long runId;
        private final Map<Integer, ResultRows> lastRead = new HashMap<>();

        private Finder(long runId) {
            this.runId = runId;
        }

        public Optional<Row> find(int partition, String policyId) {
            return Optional.ofNullable(lastRead.get(partition))
                    .flatMap(rows -> rowIn(rows, policyId))
                    .or(() -> read(partition, policyId).flatMap(rows -> rowIn(rows, policyId)));
        }

        private Optional<ResultRows> read(int partition, String policyId) {
            Optional<ResultRows> chunk = database.first(
                    "select event from run_chunk where run_id = ? and partition = ? and last_id >= ? order by last_id limit 1",
                    ChunkStore::rows,
                    runId,
                    partition,
                    policyId);
            chunk.ifPresent(rows -> lastRead.put(partition, rows));
            return chunk;
        }

        private static Optional<Row> rowIn(ResultRows rows, String policyId) {
            int index = Collections.binarySearch(rows.policyIds(), policyId, PolicyIds.ORDER);
            return index < 0 ? Optional.empty() : Optional.of(Row.of(rows, index));
        }
    }

    /** The first chunk that reaches an id, has one of the kinds if they are given, and may have a match for the search. */
    Optional<Chunk> reaching(long runId, int partition, String policyId, String @Nullable [] kinds, IdSearch search) {
        String stretch = search.plainStretch();
        // A chunk's ids come before its kinds and figures. Looking through them here saves sending and parsing it.
        return database.first(
                """
                select event, last_id from run_chunk where run_id = ? and partition = ? and last_id >= ?
                and coalesce(string_to_array(kinds, E'\\n') && ?::text[], true)
                and (? = '' or strpos(lower(split_part(event collate "C", '"kinds":', 1)), ?) > 0)
                order by last_id limit 1""",
                row -> new Chunk(rows(row), row.getString(2)),
                runId,
                partition,
                policyId,
                kinds,
                stretch,
                stretch);
    }

    private static ResultRows rows(ResultSet row) throws SQLException {
        return Json.readStored(row.getBytes(1), ResultEvent.ReservesCalculated.class)
                .rows();
    }
}
