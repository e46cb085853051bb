package id.cadangan.pricing.imports;

import id.cadangan.contracts.events.ImportEvent;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.pricing.intake.LedgerImports;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.log.TopicReader;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.store.Database;
import id.cadangan.service.work.Preparation;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the history of imports back from the log, and puts there what an earlier release kept in the schema alone. */
@Singleton
class ImportRestore implements Preparation {

    private static final FileFindings ONLY_IN_THE_LEDGER = new FileFindings(
            Map.of(),
            List.of(
                    "This import is known only from its entries in the ledger, so its rows are not listed and its counts are of events."),
            List.of(""),
            Map.of(),
            null);

    private final Database database;
    private final Imports imports;
    private final RejectedRows rejectedRows;
    private final TopicReader reader;
    private final Outbox outbox;

    ImportRestore(Database database, Imports imports, RejectedRows rejectedRows, TopicReader reader, Outbox outbox) {
        this.database = database;
        this.imports = imports;
        this.rejectedRows = rejectedRows;
        this.reader = reader;
        this.outbox = outbox;
    }

    @Override
    public void restore() {
        outbox.flush();
        reader.readAll(Topic.IMPORTS, records -> database.transact(() -> restore(records)));
        // The decisions on their rows were counted in the part of the database that is gone.
        ids("status = 'RUNNING'")
                .forEach(id -> imports.fail(
                        id, "The database went back in time during the import." + ImportSender.SEND_AGAIN));
    }

    /** Release 0.1.0 lost its list of imports at a rebuild, yet they can be reversed. */
    void on(@Observes LedgerImports found) {
        found.byId().forEach((id, trace) -> {
            if (Imports.isId(id) && imports.withId(id).isEmpty()) {
                Instant time = trace.first().receivedAt();
                long count = trace.entries();
                PolicyImport traced = PolicyImport.of(new ImportEvent.Recorded(
                        id,
                        ImportStatus.COMPLETED.name(),
                        (trace.onlyIssues() ? ImportMode.ISSUE : ImportMode.SNAPSHOT).name(),
                        null,
                        null,
                        null,
                        Objects.requireNonNullElse(trace.first().author(), ""),
                        time,
                        time,
                        count,
                        count,
                        0,
                        count,
                        count,
                        null,
                        Json.mapper().valueToTree(ONLY_IN_THE_LEDGER),
                        List.of(),
                        null));
                traced.logged = false;
                database.transact(() -> imports.persist(traced));
            }
        });
    }

    @Override
    public void prepare() {
        for (String id : ids("not logged")) {
            rejectedRows.forEachPage(id, page -> database.transact(() -> outbox.add(ImportLog.rows(id, page))));
            database.transact(() -> {
                database.update("update policy_import set logged = true where id = ?", id);
                outbox.add(ImportLog.state(imports.current(id)));
            });
        }
        // The request may have been lost with its topic. A second one finds the work done.
        imports.beingReversed()
                .forEach(id -> database.transact(() -> outbox.add(ImportLog.reversalRequest(
                        id, imports.current(id).readReversal().orElseThrow()))));
    }

    private void restore(List<Delivery> records) {
        Map<String, Map<Long, @Nullable RejectedRow>> rows = new HashMap<>();
        for (Delivery record : records) {
            PlatformEvent event = record.event();
            if (event instanceof ImportEvent.Recorded state) {
                imports.getEntityManager().merge(PolicyImport.of(state));
            } else if (event instanceof ImportEvent.RowRejected row) {
                rows.computeIfAbsent(row.importId(), id -> new HashMap<>())
                        .put(row.position(), Json.readStored(Json.write(row.row()), RejectedRow.class));
            } else {
                ImportLog.rowTakenBy(record)
                        .ifPresent(row -> rows.computeIfAbsent(row.getKey(), id -> new HashMap<>())
                                .put(row.getValue(), null));
            }
        }
        rows.forEach((id, byPosition) -> {
            rejectedRows.remove(id, byPosition.keySet());
            rejectedRows.add(
                    id, byPosition.values().stream().flatMap(Stream::ofNullable).toList());
        });
    }

    private List<String> ids(String condition) {
        return database.query("select id from policy_import where " + condition, row -> row.getString(1));
    }
}
