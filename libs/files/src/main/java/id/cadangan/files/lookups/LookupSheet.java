package id.cadangan.files.lookups;

import id.cadangan.files.ReadingReport;
import id.cadangan.files.TypedCells;
import id.cadangan.files.Words;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.UnreadableFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A sheet with a lookup on it, cut into its titles, its first full row and the rows below that.
 *
 * @param top the heading, unless the file has none
 * @param left the first column, counted from 0
 */
record LookupSheet(String name, List<Row> titles, Row top, List<Row> below, int left) {
    /** The last heading of an export, which leaves no doubt about the layout. */
    static final String VALUE = "value";

    private static final int MOST_ROWS_OVER_A_HEADING = 5;

    /** Null if no row has a number beside a key. */
    static @Nullable LookupSheet find(String name, List<Row> rows) {
        List<Row> figures = rows.stream().filter(LookupSheet::hasFigures).toList();
        if (figures.isEmpty()) {
            return null;
        }
        int usualWidth =
                figures.stream().mapToInt(LookupSheet::widthOfFigures).sorted().toArray()[figures.size() / 2];
        int at = 0;
        while (isTitle(rows.get(at), usualWidth)) {
            at++;
        }
        // A title such as "Interest, 5%" is as wide as a lookup with one key.
        for (int next = at + 1; next < Math.min(rows.size(), at + MOST_ROWS_OVER_A_HEADING); next++) {
            if (beginsWithNumber(rows.get(next - 1)) || isExportHeading(rows.get(at))) {
                break;
            }
            if (replacesAsHeading(rows.get(next), rows.get(at), usualWidth)) {
                at = next;
            }
        }
        List<Row> below = rows.subList(at + 1, rows.size());
        int left = below.stream()
                .filter(LookupSheet::hasFigures)
                .mapToInt(LookupSheet::firstFilled)
                .reduce(firstFilled(rows.get(at)), Math::min);
        return new LookupSheet(name, rows.subList(0, at), rows.get(at), below, left);
    }

    /** Narrower than the lookup, or a few words spread over its width. */
    private static boolean isTitle(Row row, int usualWidth) {
        int filled = row.filled().size();
        return row.width() < usualWidth
                || filled < 2
                || (!hasFigures(row) && filled < usualWidth - firstFilled(row) - 1);
    }

    private static boolean replacesAsHeading(Row row, Row above, int usualWidth) {
        if (isTitle(row, usualWidth) || isUnits(row)) {
            return false;
        }
        boolean sparse = above.filled().size() < above.width() - firstFilled(above);
        if (sparse && !hasFigures(above) && row.filled().get(0).text().matches(".+[\\\\/].+")) {
            return true;
        }
        if (hasFigures(row)) {
            // The years of a grid, under one label that is repeated over them.
            return !hasFigures(above)
                    && firstFilled(row) > firstFilled(above)
                    && above.width() - firstFilled(above) > 2
                    && above.filled().stream().skip(1).distinct().count() == 1;
        }
        // A row of data whose values are all missing is no heading.
        return !beginsWithNumber(row)
                && row.filled().stream().noneMatch(cell -> cell.isAbsent() || cell.isError())
                && (hasFigures(above)
                        ? above.width() - firstFilled(above) == 2
                        : isLabelled(above)
                                || above.filled().size() < row.filled().size());
    }

    /** Such as "Product:, Dwiguna", or one title that an export has repeated in every cell. */
    private static boolean isLabelled(Row row) {
        return row.filled().get(0).text().endsWith(":")
                || row.filled().stream().distinct().count() == 1;
    }

    static boolean isExportHeading(Row row) {
        return row.cell(row.width() - 1).text().equals(VALUE) && !row.cell(0).isEmpty();
    }

    static boolean isUnits(Row row) {
        return row.filled().stream()
                        .allMatch(cell -> cell.isAbsent() || cell.text().matches("[(\\[].*[)\\]]|[%\u2030]"))
                && row.filled().stream().noneMatch(KeyNumber::isNumber);
    }

    private static boolean hasFigures(Row row) {
        return widthOfFigures(row) > firstFilled(row) + 1;
    }

    /** Up to the last number, so that remarks at the side do not count. */
    private static int widthOfFigures(Row row) {
        int width = row.width();
        while (width > 0 && !KeyNumber.isNumber(row.cell(width - 1))) {
            width--;
        }
        return width;
    }

    private static boolean beginsWithNumber(Row row) {
        return row.filled().size() > 1 && KeyNumber.isNumber(row.filled().get(0));
    }

    private static int firstFilled(Row row) {
        return IntStream.range(0, row.width())
                .filter(column -> !row.cell(column).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    Cell corner() {
        return top.cell(left);
    }

    /** The row just over the top one, if it may name the keys of a grid; else an empty row. */
    Row overTop() {
        return titles.stream()
                .filter(row -> row.number() == top.number() - 1 && !row.text().contains(":"))
                .findFirst()
                .orElse(new Row(0, List.of(), 0));
    }

    /** Refuses figures over the top row, which would otherwise be lost as a title. */
    void requireOnlyTitlesAbove() {
        for (Row row : titles) {
            if (row.filled().size() > 1 && row.filled().stream().allMatch(cell -> KeyNumber.of(cell) != null)) {
                throw new UnreadableFileException(
                        "row " + row.number(),
                        "Row " + row.number() + " has fewer cells than row " + top.number()
                                + ". If it heads a grid, put a"
                                + " corner cell such as age \\ year before it. If it is data, a cell is missing.");
            }
        }
    }

    private boolean isTotalWithoutKeys(Row row) {
        return row.cell(left).text().matches("(?i)(grand )?total|jumlah")
                && row.cell(left + 1).isEmpty();
    }

    /** The rows below the top one, without units, repeated headings, totals and remarks. */
    List<Row> body(ReadingReport report) {
        boolean numbersDown = below.stream()
                                .filter(row -> KeyNumber.of(row.cell(left)) != null)
                                .count()
                        * 2
                > below.size();
        List<Row> body = new ArrayList<>();
        for (Row row : below) {
            String skipped = "Row " + row.number() + " was skipped: "
                    + Cell.ofText(row.text()).quoted();
            Cell first = row.filled().get(0);
            boolean alone = row.filled().size() == 1;
            // Among keys that are texts, "Average" may well be one.
            boolean footer = Words.of(first.text()).isFooter()
                    && TypedCells.unquoted(first) == null
                    && (numbersDown || !hasFigures(row) || isTotalWithoutKeys(row));
            if (footer || (row.cells().equals(top.cells()) && !beginsWithNumber(row)) || isUnits(row)) {
                report.note(skipped);
            } else if (alone
                    && KeyNumber.of(first) == null
                    && first.text().chars().anyMatch(Character::isLetter)) {
                report.warn(skipped + " has no value beside it.");
            } else {
                body.add(row);
            }
        }
        return body;
    }
}
