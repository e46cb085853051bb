package id.cadangan.files.policies;

import id.cadangan.files.SexWords;
import id.cadangan.files.Words;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.RowCursor;
import id.cadangan.tabular.TabularFile;
import id.cadangan.tabular.spelling.Dates;
import id.cadangan.tabular.spelling.Numerals;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A sheet with a policy list on it: where its heading is, and which of the rows below are policies. */
record PolicySheet(String name, ColumnMap columns, int headingEnd) {
    static final int MOST_TITLE_ROWS = 50;
    private static final int SURELY_A_HEADING = 5;
    private static final Pattern REMARK = Pattern.compile("(?s)[^\\d]{0,5}\\p{L}{2}[^,;|\\t]*[ :]\\p{L}{2}.*");

    /** The sheet under the row that is most like a heading; null if no row is at all like one. */
    static @Nullable PolicySheet find(TabularFile file, String name, FileOptions options, WantedAttributes wanted) {
        PolicySheet best = null;
        try (RowCursor cursor = file.rows(name)) {
            Row row = cursor.next();
            for (int i = 0; row != null && i < MOST_TITLE_ROWS; i++) {
                Row next = cursor.next();
                PolicySheet candidate = under(name, row, next, options, wanted);
                boolean first = best == null
                        && row.filled().size() >= SURELY_A_HEADING
                        && candidate.columns.has(PolicyColumn.POLICY_ID);
                if (first || candidate.columns.recognised() > (best == null ? 0 : best.columns.recognised())) {
                    best = candidate;
                }
                if (best != null && best.columns.recognised() >= SURELY_A_HEADING) {
                    break;
                }
                row = next;
            }
        }
        return best;
    }

    private static PolicySheet under(
            String name, Row row, @Nullable Row next, FileOptions options, WantedAttributes wanted) {
        ColumnMap alone = new ColumnMap(row, null, options, wanted);
        if (next == null || alone.recognised() < 2 || !isLabels(next, alone)) {
            return new PolicySheet(name, alone, row.number());
        }
        return new PolicySheet(name, new ColumnMap(row, next, options, wanted), next.number());
    }

    /** A row of units or of further headings: no number, no date, and no id. */
    static boolean isLabels(Row row, ColumnMap columns) {
        String id = columns.cell(row, PolicyColumn.POLICY_ID).text();
        return id.chars().noneMatch(Character::isDigit)
                && SexWords.of(Words.of(columns.cell(row, PolicyColumn.SEX).text())
                                .joined())
                        == null
                && row.cells().stream()
                        .noneMatch(cell -> (Numerals.read(cell).isReadable()
                                        && !cell.text().contains("000"))
                                || Dates.read(cell, 2000).isReadable());
    }

    /** Passes on each policy row, and each total, remark or repeated heading. */
    void scan(TabularFile file, Consumer<Row> policies, Consumer<Row> others) {
        forEachRow(file, row -> (isPolicy(row) ? policies : others).accept(row));
    }

    /** Passes on every row below the heading. */
    void forEachRow(TabularFile file, Consumer<Row> action) {
        try (RowCursor cursor = file.rows(name)) {
            for (Row row = cursor.next(); row != null; row = cursor.next()) {
                if (row.number() > headingEnd) {
                    action.accept(row);
                }
            }
        }
    }

    private boolean isPolicy(Row row) {
        if (!columns.cell(row, PolicyColumn.ISSUE_DATE).isAbsent()
                && !columns.cell(row, PolicyColumn.SEX).isAbsent()) {
            return !row.cells().equals(columns.heading().cells());
        }
        Cell id = columns.cell(row, PolicyColumn.POLICY_ID);
        boolean likeAnId = id.text().indexOf(' ') < 0 && id.text().chars().anyMatch(Character::isDigit);
        List<Cell> filled = row.filled();
        boolean labelled =
                filled.stream().anyMatch(cell -> Words.of(cell.text()).isFooter());
        if (Dates.read(columns.cell(row, PolicyColumn.ISSUE_DATE), 2000).isReadable() && filled.size() > 3) {
            return true;
        }
        if (likeAnId) {
            // A total may count the policies in the id column, but then it has its label before that.
            return !Words.of(filled.get(0).text()).isFooter() || filled.get(0).equals(id);
        }
        boolean bareSums = id.isAbsent()
                && filled.stream()
                        .allMatch(cell -> cell.isAbsent() || Numerals.read(cell).isReadable());
        return !labelled && !isRemark(filled) && !bareSums;
    }

    /** One cell of words, with nothing beside it. */
    static boolean isRemark(List<Cell> filled) {
        String only = filled.get(0).text();
        return filled.size() == 1
                && only.length() < 1000
                && REMARK.matcher(only).matches()
                && only.chars().filter(c -> ",;|\t".indexOf(c) >= 0).count() < 4;
    }
}
