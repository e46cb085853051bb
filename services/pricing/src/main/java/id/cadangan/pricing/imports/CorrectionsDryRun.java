package id.cadangan.pricing.imports;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import id.cadangan.contracts.answers.Preview;
import java.util.List;
import java.util.Map;

/**
 * What a list of corrections would do.
 *
 * @param errors of the first hundred rows that would be rejected
 */
public record CorrectionsDryRun(
        @JsonUnwrapped Preview preview,
        long rows,
        long accepted,
        long rejected,
        SnapshotChanges changes,
        List<ImportError> errors,
        Map<String, Object> howRead) {}
