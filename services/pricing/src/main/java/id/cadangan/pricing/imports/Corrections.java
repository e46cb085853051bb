package id.cadangan.pricing.imports;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.files.policies.CorrectionFile;
import id.cadangan.files.policies.CorrectionRow;
import id.cadangan.files.policies.PolicyRow;
import id.cadangan.pricing.book.StoredPolicies;
import id.cadangan.pricing.book.TooMuchAtOnceException;
import id.cadangan.pricing.lifecycle.Amendments;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a list of corrections into amendments. It issues no policy and ends none. */
final class Corrections {

    private final StoredPolicies book;
    private final Rehearsal rehearsal;
    private final FileFindings findings;
    private final @Nullable String reason;
    private long amended;
    private long unchanged;

    Corrections(StoredPolicies book, Rehearsal rehearsal, FileFindings findings, @Nullable String reason) {
        this.book = book;
        this.rehearsal = rehearsal;
        this.findings = findings;
        this.reason = reason;
    }

    /** Gives an action for each row. */
    SnapshotChanges compare(CorrectionFile file, Consumer<RowAction> actions) {
        ExtractIds ids = new ExtractIds(file.rows(), action -> file.forEach(row -> action.accept(row.policyId())));
        Batches.<CorrectionRow>of(
                file::forEach,
                batch -> TooMuchAtOnceException.inParts(batch, rows -> {
                    Map<String, PolicyRecord> stored = book.records(
                            rows.stream().map(CorrectionRow::policyId).toList());
                    rows.forEach(row -> actions.accept(action(row, stored.get(row.policyId()), ids)));
                }));
        return new SnapshotChanges(0, amended, 0, 0, unchanged, 0, 0, false);
    }

    private RowAction action(CorrectionRow row, @Nullable PolicyRecord stored, ExtractIds ids) {
        if (stored == null || !stored.isIssued()) {
            return rejecting(row.refused("is not in the book; a list of corrections issues no policy"));
        }
        Amendments amendments = new Amendments(stored);
        int latest = stored.booked().revision();
        PolicyRow read = row.applyTo(amendments.termsOf(latest));
        PolicyDocument mended = read.policy();
        if (mended == null) {
            return rejecting(read);
        }
        ExtractIds.Repeat repeat = ids.meet(mended);
        if (repeat == ExtractIds.Repeat.CONFLICTING) {
            return rejecting(row.refused("is in an earlier row too, with other corrections; put them all in one row"));
        }
        List<PolicyEvent> events = repeat == ExtractIds.Repeat.SAME
                ? List.of()
                : amendments.correction(latest, mended).stream()
                        .<PolicyEvent>map(event -> event.because(reason))
                        .toList();
        List<FieldError> clashes =
                events.stream().flatMap(event -> event.errors().stream()).toList();
        if (!clashes.isEmpty()) {
            return rejecting(row.refused(clashes));
        }
        RowAction action = rehearsal.decide(
                new RowAction(findings.positionOf(read), events, null),
                row.policyId(),
                stored,
                causes -> RejectedRow.unread(row.refused(causes), findings));
        if (action.rejected() == null) {
            amended += events.isEmpty() ? 0 : 1;
            unchanged += events.isEmpty() ? 1 : 0;
        }
        return action;
    }

    private RowAction rejecting(PolicyRow row) {
        return RowAction.rejecting(RejectedRow.unread(row, findings));
    }
}
