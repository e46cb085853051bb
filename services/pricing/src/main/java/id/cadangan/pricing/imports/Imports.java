package id.cadangan.pricing.imports;

import id.cadangan.contracts.json.Json;
import id.cadangan.service.store.CopyRows;
import id.cadangan.service.store.Database;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The stored state of imports, which every instance of the service can answer from. */
@Singleton
public class Imports implements PanacheRepositoryBase<PolicyImport, String> {
    private final Database database;

    Imports(Database database) {
        this.database = database;
    }

    PolicyImport begin(ImportRequest request, String author, long rows, long events, FileFindings findings) {
        PolicyImport started = new PolicyImport();
        started.id = UUID.randomUUID().toString();
        started.status = ImportStatus.RUNNING;
        started.mode = request.mode();
        started.asOf = request.date();
        started.name = request.name();
        started.author = author;
        started.startedAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        started.totalRows = rows;
        started.expected = events;
        started.sending = true;
        started.findings = Json.writeString(findings);
        database.transact(() -> persist(started));
        return started;
    }

    Optional<PolicyImport> withId(String id) {
        return id.matches("[0-9a-f-]{36}") ? database.transactFor(() -> findByIdOptional(id)) : Optional.empty();
    }

    /** Newest first; everyone's where {@code author} is null. */
    List<PolicyImport> before(long number, @Nullable String author, int limit) {
        return database.transactFor(() -> (author == null
                        ? find("number < ?1 order by number desc", number)
                        : find("number < ?1 and author = ?2 order by number desc", number, author))
                .range(0, limit - 1)
                .list());
    }

    boolean anyRunning() {
        return database.transactFor(() -> count("status", ImportStatus.RUNNING) > 0);
    }

    /** Records rows that are about to be published; false if the import has been given up meanwhile. */
    boolean advance(String id, long rows, long events, List<RejectedRow> unread) {
        return database.transactFor(() -> {
            CopyRows copy = new CopyRows(3);
            unread.forEach(row -> copy.row().text(id).bigint(row.position()).bytes(Json.write(row)));
            database.copy("import_rejected_row (import_id, position, content)", copy);
            return database.update("""
                    update policy_import set read_rows = read_rows + ?, sent = sent + ?, rejected = rejected + ?, alive_at = now()
                    where id = ? and status = 'RUNNING'""", rows, events, unread.size(), id) > 0;
        });
    }

    void finishSending(String id) {
        database.transact(() -> {
            database.update("update policy_import set sending = false where id = ?", id);
            completeIfDecided(id);
        });
    }

    /** Counts the intake's decisions, in the intake's own transaction. */
    void countDecisions(String id, long events, Collection<RejectedRow> refused, List<Long> noLongerRefused) {
        long change = 0;
        if (!noLongerRefused.isEmpty()) {
            change -= database.update(
                    "delete from import_rejected_row where import_id = ? and position = any(?)",
                    id,
                    noLongerRefused.toArray(Long[]::new));
        }
        if (!refused.isEmpty()) {
            change += database.update(
                    """
                    insert into import_rejected_row (import_id, position, content)
                    select ?, * from unnest(?::bigint[], ?::text[]) on conflict do nothing""",
                    id,
                    refused.stream().map(RejectedRow::position).toArray(Long[]::new),
                    refused.stream().map(Json::writeString).toArray(String[]::new));
        }
        database.update(
                "update policy_import set judged = judged + ?, rejected = rejected + ? where id = ?",
                events,
                change,
                id);
        completeIfDecided(id);
    }

    private void completeIfDecided(String id) {
        database.update("""
                update policy_import set status = 'COMPLETED', ended_at = now()
                where id = ? and status = 'RUNNING' and not sending and judged >= sent""", id);
    }

    /** In the caller's transaction. */
    Optional<FileFindings> findingsOf(String id) {
        return database.first(
                "select account from policy_import where id = ?",
                row -> Json.readStored(row.getString(1), FileFindings.class),
                id);
    }

    void keepAlive(String id) {
        database.update("update policy_import set alive_at = now() where id = ?", id);
    }

    void fail(String id, String cause) {
        database.update(
                "update policy_import set status = 'FAILED', ended_at = now(), failure = ? where id = ? and status = 'RUNNING'",
                cause,
                id);
    }

    void failAll(String cause) {
        database.update(
                "update policy_import set status = 'FAILED', ended_at = now(), failure = ? where status = 'RUNNING'",
                cause);
    }

    /** Imports that are still being sent, by an instance that has not been heard from for that long. */
    List<String> silentFor(Duration silence) {
        return database.query(
                "select id from policy_import where status = 'RUNNING' and sending and alive_at < now() - make_interval(secs => ?)",
                row -> row.getString(1),
                (double) silence.toSeconds());
    }

    List<RejectedRow> rejectedAfter(String id, long position, int limit) {
        return database.query(
                "select content from import_rejected_row where import_id = ? and position > ? order by position limit ?",
                row -> Json.readStored(row.getString(1), RejectedRow.class),
                id,
                position,
                limit);
    }
}
