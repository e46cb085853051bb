package id.cadangan.pricing.imports;

import id.cadangan.files.policies.PolicyFile;
import id.cadangan.service.http.Problem;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Takes an upload as far as its answer. Whatever can refuse a file does so here, before anything is published. */
@Singleton
class Importer {
    /** Each may hold a workbook's texts or a snapshot's ids in memory. */
    private static final int AT_ONCE = 2;

    private static final int TURN_SECONDS = 60;

    private final Semaphore turns = new Semaphore(AT_ONCE, true);
    private final ImportPlanner planner;
    private final ImportSender sender;
    private final Imports imports;

    Importer(ImportPlanner planner, ImportSender sender, Imports imports) {
        this.planner = planner;
        this.sender = sender;
        this.imports = imports;
    }

    void removeAbandonedFiles(@Observes StartupEvent event) {
        Spool.removeAbandoned();
    }

    DryRunAnswer dryRun(InputStream body, ImportRequest request) throws IOException {
        Deque<Runnable> held = new ArrayDeque<>();
        try {
            return planner.dryRun(open(body, request, held), request);
        } finally {
            held.forEach(Runnable::run);
        }
    }

    ImportAnswer start(InputStream body, ImportRequest request, String author) throws IOException {
        Deque<Runnable> held = new ArrayDeque<>();
        boolean handedOver = false;
        try {
            PolicyFile file = open(body, request, held);
            FileFindings read = FileFindings.of(file);
            FileFindings findings = read;
            long events = file.rows();
            Consumer<Consumer<RowAction>> actions =
                    consumer -> file.forEach(row -> consumer.accept(RowAction.issuing(row, read)));
            if (request.mode() == ImportMode.SNAPSHOT) {
                // The plan is kept, so that exactly what was counted and confirmed is what gets published.
                Spool plan = new Spool();
                held.push(plan::close);
                findings = plan.plan(consumer -> planner.snapshot(file, request, consumer));
                SnapshotChanges changes = Objects.requireNonNull(findings.changes());
                requireConfirmation(changes, request);
                events = changes.issued() + changes.amended() + changes.reinstated() + changes.terminated();
                actions = plan::forEachAction;
            }
            PolicyImport started = imports.begin(request, author, file.rows(), events, findings);
            sender.start(started, actions, () -> held.forEach(Runnable::run));
            handedOver = true;
            return started.answer(List.of());
        } finally {
            if (!handedOver) {
                held.forEach(Runnable::run);
            }
        }
    }

    private PolicyFile open(InputStream body, ImportRequest request, Deque<Runnable> held) throws IOException {
        Spool upload = new Spool();
        held.push(upload::close);
        upload.fill(body);
        awaitTurn();
        held.push(turns::release);
        PolicyFile file = planner.open(upload, request);
        held.push(file::close);
        return file;
    }

    private void awaitTurn() {
        try {
            if (!turns.tryAcquire(TURN_SECONDS, TimeUnit.SECONDS)) {
                throw Problem.tooManyRequests(
                        AT_ONCE + " other files are being read. Send this one again in a moment.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Problem.unavailable("The service is stopping.");
        }
    }

    private static void requireConfirmation(SnapshotChanges changes, ImportRequest request) {
        if (changes.needsConfirmation() && !request.confirmed()) {
            throw new ConfirmationNeededException(
                    "The snapshot would terminate " + changes.terminated() + " of the " + changes.inForce()
                            + " policies in force, which is more than a tenth. If the file is complete, give confirm=true.");
        }
    }
}
