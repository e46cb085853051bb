package id.cadangan.files.policies;

import id.cadangan.files.Words;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.FileProblem;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.RowCursor;
import id.cadangan.tabular.TabularFile;
import id.cadangan.tabular.UnreadableFileException;
import id.cadangan.tabular.spelling.Numerals;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the heading and the rows of a list of corrections. With as few as two columns, there is less to tell a row from a
 * label by than in a policy list, so a row in doubt is taken as a correction and gets its error.
 */
final class CorrectionSheets {
    private CorrectionSheets() {}

    /** @throws UnreadableFileException unless there is one list, with an id and something to change */
    static List<PolicySheet> find(TabularFile file, FileOptions options, WantedAttributes wanted) {
        List<PolicySheet> found = file.sheets().stream()
                .map(name -> find(file, name, options, wanted))
                .filter(Objects::nonNull)
                .toList();
        List<PolicySheet> whole = found.stream()
                .filter(sheet -> missing(sheet.columns(), options).isEmpty())
                .toList();
        if (whole.isEmpty()) {
            ColumnMap nearest = found.stream()
                    .map(PolicySheet::columns)
                    .max(Comparator.comparing(CorrectionSheets::likeness))
                    .orElseThrow(
                            () -> new UnreadableFileException(
                                    "No heading row was found. A list of corrections needs"
                                            + " the column policy_id, and the columns to change. For other headings give column.policy_id=HEADING and so on."));
            throw new UnreadableFileException(
                    Stream.concat(nearest.doubts().stream(), missing(nearest, options).stream())
                            .toList());
        }
        PolicySheets.requireOneList(whole);
        whole.forEach(sheet -> requireSureIssueDate(sheet.columns()));
        return whole;
    }

    private static @Nullable PolicySheet find(
            TabularFile file, String name, FileOptions options, WantedAttributes wanted) {
        PolicySheet best = null;
        try (RowCursor cursor = file.rows(name)) {
            Row row = cursor.next();
            for (int i = 0; row != null && i < PolicySheet.MOST_TITLE_ROWS; i++) {
                Row next = cursor.next();
                ColumnMap alone = new ColumnMap(row, null, options, wanted);
                if (likeness(alone) > (best == null ? 0 : likeness(best.columns()))) {
                    best = next != null && isUnits(next, alone)
                            ? new PolicySheet(name, new ColumnMap(row, next, options, wanted), next.number())
                            : new PolicySheet(name, alone, row.number());
                }
                row = next;
            }
        }
        return best;
    }

    /** How much a row is like a heading. An id that is given by its letter is in every row, but a title has nothing beside it. */
    private static long likeness(ColumnMap columns) {
        boolean idAndMore = columns.has(PolicyColumn.POLICY_ID)
                && columns.heading().filled().size() > 1;
        return columns.recognised() + columns.attributes().all().count() + (idAndMore ? 1 : 0);
    }

    private static boolean isUnits(Row row, ColumnMap columns) {
        Cell id = columns.cell(row, PolicyColumn.POLICY_ID);
        return (id.isAbsent() || id.text().matches("\\(.*\\)|\\[.*]"))
                && PolicySheet.isLabels(row, columns)
                && row.cells().stream()
                        .noneMatch(
                                cell -> Clearing.isAskedBy(cell) || cell.text().matches(".*[1-9].*"))
                && FrequencyWords.of(
                                columns.cell(row, PolicyColumn.PREMIUM_FREQUENCY)
                                        .text(),
                                FrequencyNumbers.PER_YEAR)
                        == null;
    }

    private static List<FileProblem> missing(ColumnMap columns, FileOptions options) {
        String place = " in row " + columns.heading().number() + ".";
        if (!columns.has(PolicyColumn.POLICY_ID)) {
            String option = ColumnMap.option(PolicyColumn.POLICY_ID);
            return List.of(
                    new FileProblem(option, "There is no column policy_id" + place + " Give " + option + "=HEADING."));
        }
        if (columns.headings().size() > 1
                || columns.attributes().all().findAny().isPresent()
                || options.text("product") != null) {
            return List.of();
        }
        return List.of(new FileProblem(
                "file",
                "There is no column to change" + place + " "
                        + (columns.ignored().isEmpty()
                                ? "Add one beside policy_id, such as sum_assured."
                                : "These headings are unknown: " + unknown(columns.ignored()))));
    }

    /** Lists headings that were not recognised, and says how to have them read. */
    static String unknown(List<String> headings) {
        return String.join(", ", headings.stream().limit(50).toList()) + ". For a field under another heading give"
                + " column.sum_assured=HEADING and so on, and for an attribute attributes=NAME:HEADING.";
    }

    /** Beside a new sum assured, an Effective Date is more likely the day of the change than the day of issue. */
    private static void requireSureIssueDate(ColumnMap columns) {
        if (columns.isLoose(PolicyColumn.ISSUE_DATE)) {
            String option = ColumnMap.option(PolicyColumn.ISSUE_DATE);
            String heading = RowError.printable(columns.text(PolicyColumn.ISSUE_DATE));
            throw new UnreadableFileException(
                    option,
                    "\"" + heading + "\" could be the issue date or the date of a change. A correction"
                            + " has no date: it holds from the issue. Give " + option + "=" + heading
                            + " if it is the issue date, or an empty "
                            + option + "= to ignore it.");
        }
    }

    /** Not a total, a remark or a repeated heading. */
    static boolean isCorrection(Row row, ColumnMap columns) {
        if (row.cells().equals(columns.heading().cells())) {
            return false;
        }
        Cell id = columns.cell(row, PolicyColumn.POLICY_ID);
        List<Cell> filled = row.filled();
        Cell first = filled.get(0);
        if (!Words.of(first.text()).isFooter()) {
            return !PolicySheet.isRemark(filled);
        }
        // SUB-001 and SUM-A are ids. A total may count the policies in the id column, but then it has its label before
        // that.
        return first.equals(id)
                ? !id.text().matches("\\p{L}+:?|.* .*|(?i:sub-total|rata-rata)")
                : !id.isAbsent() && Numerals.whole(id.text()) == null;
    }
}
