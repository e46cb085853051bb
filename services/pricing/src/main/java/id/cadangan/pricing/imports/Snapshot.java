package id.cadangan.pricing.imports;

import id.cadangan.actuarial.ValueKind;
import id.cadangan.actuarial.contract.AgeBasis;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.files.policies.PolicyFile;
import id.cadangan.files.policies.PolicyRow;
import id.cadangan.pricing.book.StoredPolicies;
import id.cadangan.pricing.book.TooMuchAtOnceException;
import id.cadangan.pricing.lifecycle.EventKind;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Compares an in-force extract with the book. */
final class Snapshot {
    /** A row with this many faults may have a damaged id too. */
    private static final int GARBLED = 3;

    private final StoredPolicies book;
    private final Predicate<BookedPolicy> inForce;
    private final Function<BookedPolicy, AgeBasis> ageBasis;
    private final Map<String, Map<String, ValueKind>> attributesByProduct;
    private final Rehearsal rehearsal;
    private final FileFindings findings;
    private final LocalDate date;
    private final Consumer<RowAction> actions;
    private long issued;
    private long amended;
    private long reinstated;
    private long unchanged;
    private long all;
    private long missing;
    private boolean unidentifiedRows;

    Snapshot(
            StoredPolicies book,
            Predicate<BookedPolicy> inForce,
            Function<BookedPolicy, AgeBasis> ageBasis,
            Map<String, Map<String, ValueKind>> attributesByProduct,
            Rehearsal rehearsal,
            FileFindings findings,
            LocalDate date,
            Consumer<RowAction> actions) {
        this.book = book;
        this.inForce = inForce;
        this.ageBasis = ageBasis;
        this.attributesByProduct = attributesByProduct;
        this.rehearsal = rehearsal;
        this.findings = findings;
        this.date = date;
        this.actions = actions;
    }

    /** Gives an action for each row, then one for each policy to terminate. */
    SnapshotChanges compare(PolicyFile file, PolicyEvent.Terminated.Reason reason, Consumer<PolicyRow> eachRow) {
        ExtractIds ids = new ExtractIds(file.rows(), file::forEachId);
        Batches.<PolicyRow>of(
                consumer -> file.forEach(eachRow.andThen(consumer)),
                batch -> TooMuchAtOnceException.inParts(batch, rows -> {
                    Map<String, PolicyRecord> stored =
                            book.records(rows.stream().map(PolicyRow::policyId).toList());
                    rows.forEach(row -> actions.accept(action(file, row, stored.get(row.policyId()), ids)));
                }));
        book.forEachPage(page -> page.stream()
                .filter(record ->
                        record.isIssued() && inForce.test(record.booked().at(date)))
                .forEach(record -> endIfMissing(record, ids, reason)));
        long terminated = unidentifiedRows ? 0 : missing;
        return new SnapshotChanges(
                issued, amended, reinstated, terminated, unchanged, missing - terminated, all, terminated * 10 > all);
    }

    private void endIfMissing(PolicyRecord record, ExtractIds ids, PolicyEvent.Terminated.Reason reason) {
        all++;
        if (!ids.contains(record.policyId())) {
            missing++;
            if (!unidentifiedRows) {
                PolicyEvent ending = new PolicyEvent.Terminated(record.policyId(), date, reason, null);
                actions.accept(
                        new RowAction(RowAction.NO_ROW, record.terminations().toTakeEffect(ending, date), null));
            }
        }
    }

    private RowAction action(PolicyFile file, PolicyRow row, @Nullable PolicyRecord stored, ExtractIds ids) {
        PolicyDocument policy = row.policy();
        if (policy == null) {
            boolean garbled = row.errors().size() >= GARBLED
                    || row.errors().stream().anyMatch(error -> error.column().isEmpty());
            unidentifiedRows |= row.policyId().isEmpty() || (garbled && !PolicyRecord.isIssued(stored));
            return RowAction.rejecting(RejectedRow.unread(row, findings));
        }
        long position = findings.positionOf(row);
        ExtractIds.Repeat repeat = ids.meet(policy);
        if (repeat == ExtractIds.Repeat.CONFLICTING) {
            return RowAction.rejecting(RejectedRow.refused(
                    position,
                    policy,
                    List.of(new FieldError("policyId", "is in an earlier row too, with other terms")),
                    findings));
        }
        Set<String> priced =
                attributesByProduct.getOrDefault(policy.product(), Map.of()).keySet();
        BookedPolicy booked =
                stored == null || !stored.isIssued() ? null : stored.booked().at(date);
        PolicyDocument terms = booked == null
                ? policy
                : new RowTerms(file, booked.policy(), policy).whole(priced, () -> ageBasis.apply(booked));
        List<PolicyEvent> events =
                repeat == ExtractIds.Repeat.SAME ? List.of() : Differences.between(stored, terms, date);
        // What the row says may not go with what the book adds to it.
        List<FieldError> clashes = events.isEmpty() || booked == null ? List.of() : terms.errorsForBook();
        if (!clashes.isEmpty()) {
            return RowAction.rejecting(RejectedRow.refused(position, terms, clashes, findings));
        }
        RowAction action = rehearsal.decide(new RowAction(position, events, null), terms, stored);
        if (action.rejected() == null) {
            unchanged += events.isEmpty() ? 1 : 0;
            issued += events.stream().anyMatch(PolicyEvent.Issued.class::isInstance) ? 1 : 0;
            amended += events.stream().anyMatch(Snapshot::countsAsAmendment) ? 1 : 0;
            reinstated += events.stream().anyMatch(PolicyEvent.Reinstated.class::isInstance) ? 1 : 0;
        }
        return action;
    }

    private static boolean countsAsAmendment(PolicyEvent event) {
        return switch (EventKind.of(event)) {
            case AMENDED, LIFE_DIED -> true;
            case ISSUED, TERMINATED, REINSTATED, RETRACTED, PRODUCT_CORRECTED -> false;
        };
    }
}
