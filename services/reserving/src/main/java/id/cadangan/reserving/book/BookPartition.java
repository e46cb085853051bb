package id.cadangan.reserving.book;

import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.service.store.Database;

/**
 * Where a partition of the book stands.
 *
 * @param runId of the last marker read; 0 before the first
 * @param publishedUntil after a restore, the offset before which entries have been valued and published already
 */
record BookPartition(int partition, long runId, long policies, long publishedUntil) {

    /** Whether the run's marker is a repeat, or has come after that of a later run. */
    boolean hasPassed(RunDefinition run) {
        return run.id() <= runId;
    }

    BookPartition on(RunDefinition run) {
        return new BookPartition(partition, run.id(), policies, publishedUntil);
    }

    BookPartition plus(long newPolicies) {
        return new BookPartition(partition, runId, policies + newPolicies, publishedUntil);
    }

    static BookPartition read(Database database, int partition) {
        return database.first(
                        "select run_id, policies, published_until from book_partition where partition = ?",
                        row -> new BookPartition(partition, row.getLong(1), row.getLong(2), row.getLong(3)),
                        partition)
                .orElse(new BookPartition(partition, 0, 0, 0));
    }

    /** Leaves {@code publishedUntil} alone, which only a restore moves. */
    void save(Database database) {
        database.update("""
                insert into book_partition (partition, run_id, policies) values (?, ?, ?)
                on conflict (partition) do update set run_id = excluded.run_id, policies = excluded.policies""", partition, runId, policies);
    }
}
