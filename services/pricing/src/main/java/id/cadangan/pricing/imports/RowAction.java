package id.cadangan.pricing.imports;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.files.policies.PolicyRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an import does about one row: publish some events, none if the book has it already, or reject it.
 *
 * @param position {@link #NO_ROW} for the termination of a policy that the file lacks
 */
record RowAction(
        long position, List<PolicyEvent> events, @Nullable RejectedRow rejected) {
    static final long NO_ROW = 0;

    static RowAction rejecting(RejectedRow row) {
        return new RowAction(row.position(), List.of(), row);
    }

    static RowAction issuing(PolicyRow row, FileFindings findings) {
        return row.policy() == null
                ? rejecting(RejectedRow.unread(row, findings))
                : new RowAction(findings.positionOf(row), List.of(new PolicyEvent.Issued(row.policy(), null)), null);
    }
}
