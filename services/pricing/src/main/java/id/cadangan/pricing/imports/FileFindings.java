package id.cadangan.pricing.imports;

import id.cadangan.files.policies.CorrectionFile;
import id.cadangan.files.policies.PolicyFile;
import id.cadangan.files.policies.PolicyRow;
import id.cadangan.files.policies.RowError;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was found out about a file before any of it was published.
 *
 * @param sheets those that were read; a text file has one, with an empty name
 * @param columns the file's heading for each standard one
 */
record FileFindings(
        Map<String, Object> howRead,
        List<String> warnings,
        List<String> sheets,
        Map<String, String> columns,
        @Nullable SnapshotChanges changes) {
    /** Positions count on through the sheets as if each were full. */
    private static final long SHEET_ROWS = 1 << 20;

    static FileFindings of(PolicyFile file) {
        return new FileFindings(file.howRead(), file.warnings(), file.sheets(), file.columns(), null);
    }

    static FileFindings of(CorrectionFile file) {
        return new FileFindings(file.howRead(), file.warnings(), file.sheets(), file.columns(), null);
    }

    FileFindings with(@Nullable SnapshotChanges found, List<String> moreWarnings) {
        return new FileFindings(
                howRead, Stream.concat(warnings.stream(), moreWarnings.stream()).toList(), sheets, columns, found);
    }

    long positionOf(PolicyRow row) {
        return sheets.indexOf(row.sheet()) * SHEET_ROWS + row.number();
    }

    /** An error of the row at a position. */
    RowError error(long position, String column, String value, String message) {
        int sheet = (int) Math.max(0, Math.min((position - 1) / SHEET_ROWS, sheets.size() - 1));
        return new RowError(
                sheets.get(sheet),
                (int) (position - sheet * SHEET_ROWS),
                columns.getOrDefault(column, column),
                value,
                message);
    }
}
