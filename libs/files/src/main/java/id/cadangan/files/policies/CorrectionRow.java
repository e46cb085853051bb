package id.cadangan.files.policies;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.json.FieldError;
import java.util.List;

/**
 * One row of a {@link CorrectionFile}. Where it is rejected, {@link PolicyRow#mendable()} holds only what the row stated,
 * so that the rejected rows are again a list of corrections.
 */
public sealed interface CorrectionRow permits CorrectionParser.SheetRow, NdjsonCorrection {
    /** Empty where the row is too damaged to say which policy it is. */
    String policyId();

    /** The booked terms with just the stated cells changed, or the row's errors. */
    PolicyRow applyTo(PolicyDocument booked);

    /** The row rejected with that error in the column of its id. A row with no readable id gets its own error instead. */
    default PolicyRow refused(String message) {
        return refused(List.of(new FieldError("policyId", message)));
    }

    /** Likewise for faults that the book finds in the corrected terms, each in the column of its field. */
    PolicyRow refused(List<FieldError> causes);
}
