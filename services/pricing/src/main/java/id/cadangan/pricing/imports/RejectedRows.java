package id.cadangan.pricing.imports;

import id.cadangan.contracts.json.Json;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The rows that each import did not take, in PostgreSQL. */
@Singleton
class RejectedRows {

    private final Database database;

    RejectedRows(Database database) {
        this.database = database;
    }

    /** Gives those that were not there already. */
    List<RejectedRow> add(String id, Collection<RejectedRow> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        Set<Long> added = new HashSet<>(database.query(
                """
                insert into import_rejected_row (import_id, position, content)
                select ?, * from unnest(?::bigint[], ?::text[]) on conflict do nothing returning position""",
                row -> row.getLong(1),
                id,
                rows.stream().map(RejectedRow::position).toArray(Long[]::new),
                rows.stream().map(Json::writeString).toArray(String[]::new)));
        return rows.stream().filter(row -> added.contains(row.position())).toList();
    }

    /** Gives the positions that were there. */
    List<Long> remove(String id, Collection<Long> positions) {
        return positions.isEmpty()
                ? List.of()
                : database.query(
                        "delete from import_rejected_row where import_id = ? and position = any(?) returning position",
                        row -> row.getLong(1),
                        id,
                        positions.toArray(Long[]::new));
    }

    List<RejectedRow> after(String id, long position, int limit) {
        return database.query(
                "select content from import_rejected_row where import_id = ? and position > ? order by position limit ?",
                row -> Json.readStored(row.getString(1), RejectedRow.class),
                id,
                position,
                limit);
    }

    void forEachPage(String id, Consumer<List<RejectedRow>> action) {
        List<RejectedRow> page = after(id, RowAction.NO_ROW, ImportPlanner.SHOWN);
        while (!page.isEmpty()) {
            action.accept(page);
            page = after(id, page.get(page.size() - 1).position(), Batches.SIZE / 2);
        }
    }
}
