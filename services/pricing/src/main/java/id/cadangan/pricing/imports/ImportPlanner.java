package id.cadangan.pricing.imports;

import id.cadangan.actuarial.contract.AgeBasis;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.files.policies.CorrectionFile;
import id.cadangan.files.policies.PolicyFile;
import id.cadangan.files.policies.PolicyRow;
import id.cadangan.pricing.book.StoredPolicies;
import id.cadangan.pricing.book.TooMuchAtOnceException;
import id.cadangan.pricing.intake.IntakeProgress;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.ProductAttributes;
import id.cadangan.valuation.catalog.ProductRule;
import id.cadangan.valuation.catalog.Rules;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Works out what a file would do to the book, and changes nothing. */
@Singleton
class ImportPlanner {
    static final int SHOWN = 100;

    private final StoredPolicies book;
    private final Catalog catalog;
    private final Valuers valuers;
    private final IntakeProgress intake;
    private final Imports imports;

    ImportPlanner(StoredPolicies book, Catalog catalog, Valuers valuers, IntakeProgress intake, Imports imports) {
        this.book = book;
        this.catalog = catalog;
        this.valuers = valuers;
        this.intake = intake;
        this.imports = imports;
    }

    CorrectionFile openCorrections(Spool upload, ImportRequest request) {
        catalog.catchUp();
        return CorrectionFile.open(upload.source(), request.reading(), ProductAttributes.in(catalog));
    }

    FileFindings corrections(CorrectionFile file, ImportRequest request, Consumer<RowAction> actions) {
        awaitIntake();
        FileFindings findings = FileFindings.of(file);
        Corrections corrections =
                new Corrections(book, new Rehearsal(catalog, valuers, findings), findings, request.reason());
        return findings.with(corrections.compare(file, actions), List.of());
    }

    /** Until a reversal has ended, the same file would count as duplicates of events that are about to be retracted. */
    void awaitReversals() {
        IntakeProgress.awaitForRequest(() -> !imports.anyBeingReversed(), "An import is being reversed.");
    }

    PolicyFile open(Spool upload, ImportRequest request) {
        catalog.catchUp();
        return PolicyFile.open(upload.source(), request.reading(), ProductAttributes.in(catalog));
    }

    DryRunAnswer dryRun(PolicyFile file, ImportRequest request) {
        FileFindings findings = FileFindings.of(file);
        Rehearsal rehearsal = new Rehearsal(catalog, valuers, findings);
        List<PolicyDocument> policies = new ArrayList<>();
        List<ImportError> errors = new ArrayList<>();
        long[] rejected = {0};
        Consumer<PolicyRow> eachRow = row -> {
            if (row.policy() != null && policies.size() < SHOWN) {
                policies.add(row.policy());
            }
        };
        Consumer<RowAction> eachAction = action -> {
            if (action.rejected() != null && rejected[0]++ < SHOWN) {
                action.rejected().answers().forEach(errors::add);
            }
        };
        FileFindings found = findings;
        if (request.date() == null) {
            Batches.<PolicyRow>of(
                    consumer -> file.forEach(eachRow.andThen(consumer)),
                    rows -> rehearseIssues(rows, rehearsal, findings, eachAction));
            found = findings.with(null, rehearsal.warnings());
        } else {
            found = snapshot(file, request, rehearsal, eachRow, eachAction);
        }
        if (rehearsal.isSpent()) {
            found = found.with(
                    found.changes(),
                    List.of("Every row was read, but only the first " + Rehearsal.MOST_ROWS
                            + " new ones were tried against the products and the book."));
        }
        return new DryRunAnswer(
                file.rows(),
                file.rows() - rejected[0],
                rejected[0],
                found.changes(),
                policies,
                errors,
                found.howRead(),
                found.warnings());
    }

    private void rehearseIssues(
            List<PolicyRow> batch, Rehearsal rehearsal, FileFindings findings, Consumer<RowAction> actions) {
        TooMuchAtOnceException.inParts(batch, rows -> {
            Map<String, PolicyRecord> stored = rehearsal.isSpent()
                    ? Map.of()
                    : book.records(rows.stream().map(PolicyRow::policyId).toList());
            for (PolicyRow row : rows) {
                RowAction action = RowAction.issuing(row, findings);
                actions.accept(
                        row.policy() == null
                                ? action
                                : rehearsal.decide(action, row.policy(), stored.get(row.policyId())));
            }
        });
    }

    FileFindings snapshot(PolicyFile file, ImportRequest request, Consumer<RowAction> actions) {
        return snapshot(file, request, new Rehearsal(catalog, valuers, FileFindings.of(file)), row -> {}, actions);
    }

    private FileFindings snapshot(
            PolicyFile file,
            ImportRequest request,
            Rehearsal rehearsal,
            Consumer<PolicyRow> eachRow,
            Consumer<RowAction> actions) {
        LocalDate date = Objects.requireNonNull(request.date());
        awaitIntake();
        FileFindings findings = FileFindings.of(file);
        SnapshotChanges changes = new Snapshot(
                        book,
                        booked -> isInForce(booked, date),
                        this::ageBasisOf,
                        ProductAttributes.in(catalog),
                        rehearsal,
                        findings,
                        date,
                        actions)
                .compare(file, request.termination(), eachRow);
        return findings.with(changes, rehearsal.warnings())
                .with(
                        changes,
                        changes.withheld() == 0
                                ? List.of()
                                : List.of(changes.withheld()
                                        + " policies are missing from the file. None is terminated, because a rejected row does not say which policy it is."
                                        + " Mend that row and send the whole file again."));
    }

    /** A policy that has matured or been claimed needs no termination, which would record it as a lapse. */
    private boolean isInForce(BookedPolicy booked, LocalDate date) {
        PolicyDocument policy = booked.policy();
        LocalDate issued = policy.requiredIssueDate();
        if (booked.terminatedAt(date) || issued.isAfter(date) || hasRunOut(booked, date)) {
            return false;
        }
        if (policy.lives().stream().allMatch(life -> life.deathDate() == null)) {
            return true;
        }
        ProductRule rule = new Rules(catalog, catalog.pinsAt(date)).of(booked);
        return valuers.with(valuer -> valuer.reserve(booked, rule, date)).status() != PolicyStatus.ENDED;
    }

    private boolean hasRunOut(BookedPolicy booked, LocalDate date) {
        PolicyDocument policy = booked.policy();
        int months = policy.toModel().statedTermMonths(ageBasisOf(booked));
        return months > 0 && !policy.requiredIssueDate().plusMonths(months).isAfter(date);
    }

    private AgeBasis ageBasisOf(BookedPolicy booked) {
        return catalog.model(catalog.products().require(booked.policy().product(), booked.productVersion()))
                .ageBasis();
    }

    /** A comparison with a book that has not yet taken in what was sent before would get every count wrong. */
    private void awaitIntake() {
        IntakeProgress.awaitForRequest(() -> !imports.anyRunning(), "Another import is still running.");
        intake.awaitForRequest();
    }
}
