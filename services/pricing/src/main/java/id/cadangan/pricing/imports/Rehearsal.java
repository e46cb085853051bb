package id.cadangan.pricing.imports;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.pricing.lifecycle.Decision;
import id.cadangan.pricing.lifecycle.LifeCycle;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import id.cadangan.pricing.lifecycle.RejectionCode;
import id.cadangan.pricing.previews.Trial;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Catalog;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides on events as the intake will, and stores nothing. Pricing takes time, so it stops after a number of rows. */
final class Rehearsal {
    static final int MOST_ROWS = 50_000;
    private static final Origin NOWHERE = new Origin(0, 0, Instant.EPOCH, null, null, null);

    private final Catalog catalog;
    private final Valuers valuers;
    private final FileFindings findings;
    private final Map<String, PolicyRecord> changed = new HashMap<>();
    private long rows;
    private long withEarlierEvents;

    Rehearsal(Catalog catalog, Valuers valuers, FileFindings findings) {
        this.catalog = catalog;
        this.valuers = valuers;
        this.findings = findings;
    }

    /** The action as it is, or its rejection. */
    RowAction decide(RowAction action, PolicyDocument row, @Nullable PolicyRecord stored) {
        return decide(
                action,
                row.policyId(),
                stored,
                causes -> RejectedRow.refused(action.position(), row, causes, findings));
    }

    /** The same, where the caller makes the rejected row from its causes. */
    RowAction decide(
            RowAction action,
            String policyId,
            @Nullable PolicyRecord stored,
            Function<List<FieldError>, RejectedRow> refusal) {
        if (action.events().isEmpty() || ++rows > MOST_ROWS) {
            return action;
        }
        PolicyRecord record = changed.getOrDefault(policyId, stored);
        for (PolicyEvent event : action.events()) {
            Decision decision = decide(record, event);
            if (decision instanceof Decision.Rejected rejected) {
                List<FieldError> causes = rejected.errors().stream()
                        .map(cause -> new FieldError(cause.field(), RejectionCode.withoutWaiting(cause.message())))
                        .toList();
                return RowAction.rejecting(refusal.apply(causes));
            }
            if (decision instanceof Decision.Applied applied) {
                record = applied.record();
            }
        }
        if (stored != null && !stored.isIssued() && stored.hasEvents()) {
            withEarlierEvents++;
        }
        if (record != null) {
            changed.put(policyId, record);
        }
        return action;
    }

    private Decision decide(@Nullable PolicyRecord record, PolicyEvent event) {
        PolicyEvent sent = record == null ? event : PolicyRecord.firstAttemptBeyond(record.retracted(), event);
        return valuers.with(valuer -> new LifeCycle(catalog, valuer).decide(record, sent, NOWHERE));
    }

    /** About the rows so far. */
    List<String> warnings() {
        return withEarlierEvents == 0 ? List.of() : List.of(Trial.EARLIER_EVENTS_WARNING + withEarlierEvents + ".");
    }

    boolean isSpent() {
        return rows >= MOST_ROWS;
    }
}
