package id.cadangan.pricing.imports;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.files.policies.PolicyColumn;
import id.cadangan.files.policies.PolicyExports;
import id.cadangan.files.policies.PolicyRow;
import id.cadangan.files.policies.RowError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A row that could not be read, or that the book would not take.
 *
 * @param mendable a text for each standard column
 * @param asSent the row as the file has it; empty if it was read without fault
 * @param attributes a text for each attribute, by name
 */
record RejectedRow(
        long position,
        String policyId,
        List<RowError> errors,
        List<String> mendable,
        String asSent,
        Map<String, String> attributes) {
    RejectedRow {
        // Release 0.1.0 stored rows without them.
        attributes = Objects.requireNonNullElse(attributes, Map.of());
    }

    static RejectedRow unread(PolicyRow row, FileFindings findings) {
        return new RejectedRow(
                findings.positionOf(row),
                row.policyId(),
                row.errors(),
                row.mendable(),
                row.asSent(),
                row.mendableAttributes());
    }

    static RejectedRow refused(long position, PolicyDocument policy, List<FieldError> causes, FileFindings findings) {
        List<String> texts = PolicyExports.texts(policy);
        List<RowError> errors = new ArrayList<>();
        for (FieldError cause : causes) {
            PolicyColumn column = PolicyColumn.ofField(cause.field());
            if ((column == PolicyColumn.AGE || column == PolicyColumn.AGE_2)
                    && texts.get(column.ordinal()).isEmpty()) {
                column = column == PolicyColumn.AGE ? PolicyColumn.BIRTH_DATE : PolicyColumn.BIRTH_DATE_2;
            }
            String message = cause.message()
                    .replace(
                            "send policy-amended to change them",
                            "to change them, send policy-amended or use mode=snapshot");
            errors.add(
                    column == null
                            ? findings.error(position, "", "", cause.toString())
                            : findings.error(position, column.heading(), texts.get(column.ordinal()), message));
        }
        return new RejectedRow(position, policy.policyId(), errors, texts, "", PolicyExports.attributeTexts(policy));
    }

    Stream<ImportError> answers() {
        return errors.stream()
                .map(error -> new ImportError(
                        error.sheet(),
                        error.row(),
                        policyId.isEmpty() ? null : policyId,
                        error.column(),
                        error.value(),
                        error.message()));
    }
}
