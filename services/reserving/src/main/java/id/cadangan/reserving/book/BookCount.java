package id.cadangan.reserving.book;

import id.cadangan.service.outbox.Census;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;

/** How many policies the stored book holds. */
@Singleton
class BookCount implements Census {
    private final Database database;

    BookCount(Database database) {
        this.database = database;
    }

    @Override
    public Counts count() {
        return database.first(
                        "select coalesce(sum(policies), 0) from book_partition",
                        row -> new Counts(row.getLong(1), null))
                .orElseThrow();
    }
}
