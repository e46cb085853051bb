package id.cadangan.pricing.imports;

import id.cadangan.files.policies.CorrectionFile;
import id.cadangan.files.policies.PolicyFile;
import id.cadangan.pricing.previews.Previews;
import id.cadangan.pricing.previews.Trial;
import id.cadangan.service.http.Problem;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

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
    private final Previews previews;

    Importer(ImportPlanner planner, ImportSender sender, Imports imports, Previews previews) {
        this.previews = previews;
        this.planner = planner;
        this.sender = sender;
        this.imports = imports;
    }

    void removeAbandonedFiles(@Observes StartupEvent event) {
        Spool.removeAbandoned();
    }

    /** What is to be sent, and what was found on the way. */
    private record Plan(long rows, long events, FileFindings findings, Consumer<Consumer<RowAction>> actions) {}

    /** A {@link CorrectionsDryRun} or a {@link DryRunAnswer}. */
    Object dryRun(InputStream body, ImportRequest request) throws IOException {
        Deque<Runnable> held = new ArrayDeque<>();
        try {
            Spool upload = receive(body, held);
            return request.mode() == ImportMode.CORRECTIONS
                    ? tryCorrections(openCorrections(upload, request, held), request)
                    : planner.dryRun(open(upload, request, held), request);
        } finally {
            held.forEach(Runnable::run);
        }
    }

    ImportAnswer start(InputStream body, ImportRequest request, String author) throws IOException {
        Deque<Runnable> held = new ArrayDeque<>();
        boolean handedOver = false;
        try {
            Plan plan = plan(receive(body, held), request, held);
            PolicyImport started = imports.begin(request, author, plan.rows(), plan.events(), plan.findings());
            sender.start(started, plan.actions(), () -> held.forEach(Runnable::run));
            handedOver = true;
            return started.answer(List.of());
        } finally {
            if (!handedOver) {
                held.forEach(Runnable::run);
            }
        }
    }

    private Plan plan(Spool upload, ImportRequest request, Deque<Runnable> held) throws IOException {
        return switch (request.mode()) {
            case ISSUE -> {
                PolicyFile file = open(upload, request, held);
                FileFindings read = FileFindings.of(file);
                yield new Plan(
                        file.rows(),
                        file.rows(),
                        read,
                        consumer -> file.forEach(row -> consumer.accept(RowAction.issuing(row, read))));
            }
            case SNAPSHOT -> {
                PolicyFile file = open(upload, request, held);
                yield compared(file.rows(), consumer -> planner.snapshot(file, request, consumer), request, held);
            }
            case CORRECTIONS -> {
                CorrectionFile file = openCorrections(upload, request, held);
                yield compared(file.rows(), consumer -> planner.corrections(file, request, consumer), request, held);
            }
        };
    }

    /** The plan is kept, so that exactly what was counted and confirmed is what gets published. */
    private static Plan compared(
            long rows,
            Function<Consumer<RowAction>, FileFindings> comparison,
            ImportRequest request,
            Deque<Runnable> held)
            throws IOException {
        Spool plan = new Spool();
        held.push(plan::close);
        FileFindings findings = plan.plan(comparison);
        SnapshotChanges changes = Objects.requireNonNull(findings.changes());
        requireConfirmation(changes, request);
        long events = changes.issued() + changes.amended() + changes.reinstated() + changes.terminated();
        return new Plan(rows, events, findings, plan::forEachAction);
    }

    private CorrectionsDryRun tryCorrections(CorrectionFile file, ImportRequest request) {
        Trial trial = previews.beginWithNextAttempts(request.valuationDate());
        List<ImportError> errors = new ArrayList<>();
        long[] rejected = {0};
        FileFindings found = planner.corrections(file, request, action -> {
            trial.add(action.events());
            if (action.rejected() != null && rejected[0]++ < ImportPlanner.SHOWN) {
                action.rejected().answers().forEach(errors::add);
            }
        });
        return new CorrectionsDryRun(
                trial.result(found.warnings()),
                file.rows(),
                file.rows() - rejected[0],
                rejected[0],
                Objects.requireNonNull(found.changes()),
                errors,
                found.howRead());
    }

    private Spool receive(InputStream body, Deque<Runnable> held) throws IOException {
        Spool upload = new Spool();
        held.push(upload::close);
        upload.fill(body);
        planner.awaitReversals();
        awaitTurn();
        held.push(turns::release);
        return upload;
    }

    private PolicyFile open(Spool upload, ImportRequest request, Deque<Runnable> held) {
        PolicyFile file = planner.open(upload, request);
        held.push(file::close);
        return file;
    }

    private CorrectionFile openCorrections(Spool upload, ImportRequest request, Deque<Runnable> held) {
        CorrectionFile file = planner.openCorrections(upload, request);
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
