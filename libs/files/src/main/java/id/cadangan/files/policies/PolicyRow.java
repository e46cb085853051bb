package id.cadangan.files.policies;

import id.cadangan.contracts.documents.PolicyDocument;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One row of a policy list: a valid policy, or its errors.
 *
 * @param sheet empty outside a workbook
 * @param policyId empty where the row is too damaged to say which policy it is
 * @param mendable for a bad row, a text for each {@link PolicyColumn}: as read where it could be, else as written
 * @param asSent for a bad row, the row as the file has it
 * @param mendableAttributes for a bad row, its attributes by name, likewise
 */
public record PolicyRow(
        String sheet,
        int number,
        String policyId,
        @Nullable PolicyDocument policy,
        List<RowError> errors,
        List<String> mendable,
        String asSent,
        Map<String, String> mendableAttributes) {

    /** A row with no attributes to mend. */
    public PolicyRow(
            String sheet,
            int number,
            String policyId,
            @Nullable PolicyDocument policy,
            List<RowError> errors,
            List<String> mendable,
            String asSent) {
        this(sheet, number, policyId, policy, errors, mendable, asSent, Map.of());
    }

    static PolicyRow of(String sheet, int number, PolicyDocument policy) {
        return new PolicyRow(sheet, number, policy.policyId(), policy, List.of(), List.of(), "");
    }

    /** A row whose cells cannot be trusted to be in their columns, so that none is offered for sending again. */
    static PolicyRow unplaced(String sheet, int number, String policyId, List<RowError> errors, String asSent) {
        List<String> mendable = Arrays.stream(PolicyColumn.values())
                .map(column -> column == PolicyColumn.POLICY_ID ? policyId : "")
                .toList();
        return new PolicyRow(sheet, number, policyId, null, errors, mendable, asSent);
    }
}
