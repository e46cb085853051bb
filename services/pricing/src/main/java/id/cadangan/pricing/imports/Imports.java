package id.cadangan.pricing.imports;

import id.cadangan.contracts.events.ImportEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.Topics;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stored state of imports, which every instance of the service can answer from. Its beginning and its end go to the log too. */
@Singleton
public class Imports implements PanacheRepositoryBase<PolicyImport, String> {

    private final Database database;
    private final RejectedRows rejectedRows;
    private final Outbox outbox;
    private final Topics topics;

    Imports(Database database, RejectedRows rejectedRows, Outbox outbox, Topics topics) {
        this.database = database;
        this.rejectedRows = rejectedRows;
        this.outbox = outbox;
        this.topics = topics;
    }

    /** Whether the platform could have given that id. Any producer can put any text in an event's header. */
    static boolean isId(String text) {
        return text.matches("[0-9a-f-]{36}");
    }

    PolicyImport begin(ImportRequest request, String author, long rows, long events, FileFindings findings) {
        PolicyImport started = PolicyImport.of(new ImportEvent.Recorded(
                UUID.randomUUID().toString(),
                ImportStatus.RUNNING.name(),
                request.mode().name(),
                request.date(),
                request.name(),
                request.reason(),
                author,
                now(),
                null,
                rows,
                0,
                0,
                0,
                0,
                null,
                Json.mapper().valueToTree(findings),
                topics.endOffsets(Topic.LEDGER),
                null));
        started.expected = events;
        started.sending = true;
        database.transact(() -> {
            persistAndFlush(started);
            outbox.add(ImportLog.state(started));
        });
        return started;
    }

    static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }

    Optional<PolicyImport> withId(String id) {
        return isId(id) ? database.transactFor(() -> findByIdOptional(id)) : Optional.empty();
    }

    /** In the caller's transaction, as its statements have left it. */
    PolicyImport current(String id) {
        PolicyImport job = findByIdOptional(id).orElseThrow();
        getEntityManager().detach(job);
        return job;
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

    boolean anyBeingReversed() {
        return !beingReversed().isEmpty();
    }

    List<String> beingReversed() {
        return database.query(
                "select id from policy_import where reversal is not null and reversal::jsonb -> 'endedAt' is null",
                row -> row.getString(1));
    }

    /** Records rows that are about to be published; false if the import has been given up meanwhile. */
    boolean advance(String id, long rows, long events, List<RejectedRow> unread) {
        return database.transactFor(() -> {
            List<RejectedRow> added = rejectedRows.add(id, unread);
            boolean running = database.update("""
                    update policy_import set read_rows = read_rows + ?, sent = sent + ?, rejected = rejected + ?, alive_at = now()
                    where id = ? and status = 'RUNNING'""", rows, events, unread.size(), id) > 0;
            outbox.add(ImportLog.rows(id, added));
            return running;
        });
    }

    void finishSending(String id) {
        database.transact(() -> {
            database.update("update policy_import set sending = false where id = ?", id);
            outbox.add(stateIfEnded(id));
        });
    }

    /** Counts the intake's decisions, in the intake's own transaction. Gives the records for the log. */
    List<Outgoing> countDecisions(String id, long events, Collection<RejectedRow> refused, List<Long> noLongerRefused) {
        List<Long> removed = rejectedRows.remove(id, noLongerRefused);
        List<RejectedRow> added = rejectedRows.add(id, refused);
        database.update(
                "update policy_import set judged = judged + ?, rejected = rejected + ? where id = ?",
                events,
                added.size() - removed.size(),
                id);
        return Stream.of(
                        removed.stream()
                                .map(position -> ImportLog.rowTaken(id, position))
                                .toList(),
                        ImportLog.rows(id, added),
                        stateIfEnded(id))
                .flatMap(List::stream)
                .toList();
    }

    private List<Outgoing> stateIfEnded(String id) {
        database.update("""
                update policy_import set status = 'COMPLETED', ended_at = now()
                where id = ? and status = 'RUNNING' and not sending and judged >= sent""", id);
        PolicyImport job = current(id);
        return job.status == ImportStatus.RUNNING ? List.of() : List.of(ImportLog.state(job));
    }

    /** In the caller's transaction. Empty too for an import that is reversed, whose rows stay as they were. */
    Optional<FileFindings> findingsOf(String id) {
        return database.first(
                "select account from policy_import where id = ? and reversal is null",
                row -> Json.readStored(row.getString(1), FileFindings.class),
                id);
    }

    void keepAlive(String id) {
        database.update("update policy_import set alive_at = now() where id = ?", id);
    }

    void fail(String id, String cause) {
        database.transact(() -> {
            if (database.update(
                            "update policy_import set status = 'FAILED', ended_at = now(), failure = ? where id = ? and status = 'RUNNING'",
                            cause,
                            id)
                    > 0) {
                outbox.add(ImportLog.state(current(id)));
            }
        });
    }

    /** Imports that are still being sent, by an instance that has not been heard from for that long. */
    List<String> silentFor(Duration silence) {
        return database.query(
                "select id from policy_import where status = 'RUNNING' and sending and alive_at < now() - make_interval(secs => ?)",
                row -> row.getString(1),
                (double) silence.toSeconds());
    }
}
