package id.cadangan.pricing.imports;

import id.cadangan.contracts.answers.Preview;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.ImportEvent;
import id.cadangan.contracts.json.Json;
import id.cadangan.pricing.intake.IntakeProgress;
import id.cadangan.pricing.previews.Previews;
import id.cadangan.pricing.previews.Trial;
import id.cadangan.service.http.Problem;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the request to reverse an import, or shows what that would do. */
@Singleton
class Reversals {

    private final Database database;
    private final Imports imports;
    private final AddedEvents added;
    private final IntakeProgress intake;
    private final Previews previews;
    private final Outbox outbox;

    Reversals(
            Database database,
            Imports imports,
            AddedEvents added,
            IntakeProgress intake,
            Previews previews,
            Outbox outbox) {
        this.database = database;
        this.imports = imports;
        this.added = added;
        this.intake = intake;
        this.previews = previews;
        this.outbox = outbox;
    }

    static List<PolicyEvent> retractions(String importId, List<PolicyEvent> events, String reason) {
        return events.stream()
                .<PolicyEvent>map(event -> new PolicyEvent.Retracted(event, reason, "reversal-of-" + importId))
                .toList();
    }

    Preview preview(PolicyImport job, @Nullable LocalDate date) {
        requireReversible(job);
        intake.awaitForRequest();
        Trial trial = previews.begin(date);
        Consumer<List<PolicyEvent>> tried = events -> trial.add(retractions(job.id, events, "a dry run"));
        added.outsideTheLedger(job, tried);
        added.inTheLedger(job, List.of(), stretch -> tried.accept(stretch.events()));
        return trial.result(List.of());
    }

    /** Returns once Kafka has the request, which {@link ReversalSubscriber} then carries out. */
    PolicyImport request(String id, String author, String reason) {
        ImportEvent.Reversal reversal = new ImportEvent.Reversal(author, reason, Imports.now(), null, 0, 0, List.of());
        PolicyImport requested = database.transactFor(() -> {
            database.query("select 1 from policy_import where id = ? for update", row -> true, id);
            requireReversible(imports.current(id));
            store(id, reversal);
            PolicyImport job = imports.current(id);
            outbox.add(List.of(ImportLog.state(job), ImportLog.reversalRequest(id, reversal)));
            return job;
        });
        outbox.flush();
        return requested;
    }

    /** Once it has ended, it stays so, even if an instance that lost the work is still at it. */
    void store(String id, ImportEvent.Reversal reversal) {
        database.update(
                "update policy_import set reversal = ? where id = ? and reversal::jsonb -> 'endedAt' is null",
                Json.writeString(reversal),
                id);
    }

    private static void requireReversible(PolicyImport job) {
        if (job.status == ImportStatus.RUNNING) {
            throw Problem.conflict("The import is still running. Reverse it when it has ended.");
        }
        job.readReversal().ifPresent(reversal -> {
            throw Problem.conflict("The import " + (reversal.endedAt() == null ? "is being reversed" : "was reversed")
                    + " already, as " + reversal.author() + " asked at " + reversal.requestedAt()
                    + ". To have its policies back, import the file again.");
        });
    }
}
