package id.cadangan.files.lookups;

import id.cadangan.files.ReadingReport;
import id.cadangan.files.Words;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.FileProblem;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.UnreadableFileException;
import id.cadangan.tabular.spelling.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells of a lookup, whatever its layout was, before any of them is read as a number.
 *
 * @param keys as the file names them
 * @param rows each with the cells of its keys and then that of its value
 */
record LookupCells(LookupLayout layout, List<KeyName> keys, List<List<Place>> rows) {
    private static final Set<String> ROW_NUMBERS = Words.set("no nomor nr row index");

    static LookupCells of(LookupSheet sheet, FileOptions options, ReadingReport report) {
        sheet.requireOnlyTitlesAbove();
        List<Row> body = sheet.body(report);
        int left = sheet.left();
        int right = sheet.top().width();
        if (!LookupSheet.isExportHeading(sheet.top())) {
            while (right - left > 2 && isRemarks(sheet.top(), body, right - 1)) {
                right--;
                report.note("Column " + Row.letters(right) + " holds totals or remarks, and was left out.");
            }
            right = withoutTexts(sheet.top(), body, left, right, report);
            if (right - left > 2 && isRowNumbers(sheet.top(), body, left)) {
                report.note("Column " + Row.letters(left) + " numbers the rows, and was left out.");
                left++;
            }
        }
        LookupLayout layout = LayoutChoice.of(sheet, body, left, right, options);
        requireNoneWider(sheet.top(), body);
        return switch (layout) {
            case LONG -> inLongForm(sheet.top(), body, left, right, options);
            case GRID -> inGrid(sheet, body, left, right, report);
        };
    }

    private static boolean isRemarks(Row top, List<Row> body, int column) {
        return Words.of(top.cell(column).text()).isFooter()
                && (KeyNumber.of(top.cell(column - 1)) != null
                        || body.stream().noneMatch(row -> KeyNumber.isNumber(row.cell(column))));
    }

    /** Columns of texts at the right are remarks if the values plainly end before them. They may else be keys out of place. */
    private static int withoutTexts(Row top, List<Row> body, int left, int right, ReadingReport report) {
        int end = right;
        while (end - left > 2 && isTexts(top, body, end - 1)) {
            end--;
        }
        if (end == right) {
            return right;
        }
        Cell last = top.cell(end - 1);
        if (KeyNumber.of(last) == null && !LayoutChoice.namesValue(last)) {
            throw new UnreadableFileException(List.of(FileProblem.at(
                    top, end, "heads a column of texts. The keys come first, and the last column must be the value.")));
        }
        report.warn("The texts from column " + Row.letters(end) + " on were left out, as they follow the values."
                + " If one is a key, move it before them.");
        return end;
    }

    private static boolean isTexts(Row top, List<Row> body, int column) {
        return KeyNumber.of(top.cell(column)) == null
                && body.stream().anyMatch(row -> !row.cell(column).isAbsent())
                && body.stream().noneMatch(row -> KeyNumber.isNumber(row.cell(column)));
    }

    /** Under an empty heading they may be the years of a grid, unless a key's name follows. */
    private static boolean isRowNumbers(Row top, List<Row> body, int column) {
        String heading = top.cell(column).text();
        boolean named = heading.equals("#")
                || ROW_NUMBERS.contains(Words.of(heading).joined())
                || (heading.isEmpty()
                        && (top.cell(top.width() - 1).text().equalsIgnoreCase(LookupSheet.VALUE)
                                || top.cell(column + 1).text().contains("\\")));
        return named
                && IntStream.of(0, 1)
                        .anyMatch(first -> IntStream.range(0, body.size())
                                .allMatch(i -> Objects.equals(
                                        Numerals.whole(body.get(i).cell(column).text()), first + i)));
    }

    private static void requireNoneWider(Row top, List<Row> body) {
        UnreadableFileException.throwIfAny(body.stream()
                .filter(row -> row.width() > top.width())
                .map(row -> FileProblem.at(
                        row,
                        row.width() - 1,
                        "lies beyond row " + top.number()
                                + ": a heading is missing, or a number's comma has split its cell."))
                .toList());
    }

    private static LookupCells inLongForm(Row top, List<Row> body, int left, int right, FileOptions options) {
        boolean headless = KeyNumber.isNumber(top.cell(right - 1));
        if (headless && options.list("keys").isEmpty()) {
            throw new UnreadableFileException(
                    "keys",
                    "Row " + top.number()
                            + " ends in a number, and no heading as wide stands above it. Add a heading, or"
                            + " give keys=NAMES for the " + (right - left - 1) + " column(s) before the value."
                            + " If the row heads a grid, give layout=grid.");
        }
        return new LookupCells(
                LookupLayout.LONG,
                IntStream.range(left, right - 1)
                        .mapToObj(column ->
                                KeyName.of(headless ? "" : top.cell(column).text()))
                        .toList(),
                Stream.concat(headless ? Stream.of(top) : Stream.empty(), body.stream())
                        .map(row -> IntStream.range(left, right)
                                .mapToObj(column -> new Place(row, column))
                                .toList())
                        .toList());
    }

    private static LookupCells inGrid(LookupSheet sheet, List<Row> body, int left, int right, ReadingReport report) {
        List<List<Place>> rows = new ArrayList<>();
        List<Place> holes = new ArrayList<>();
        for (Row row : body) {
            // Blanks at either end are the shape of the grid; those between values are holes in it.
            List<Place> blanks = new ArrayList<>();
            boolean begun = false;
            for (int column = left + 1; column < right; column++) {
                Place value = new Place(row, column);
                if (!value.cell().isAbsent()) {
                    begun = true;
                    rows.add(List.of(new Place(row, left), new Place(sheet.top(), column), value));
                    holes.addAll(blanks);
                    blanks.clear();
                } else if (!value.cell().isEmpty()) {
                    holes.add(value);
                } else if (begun && !sheet.top().cell(column).isEmpty()) {
                    blanks.add(value);
                }
            }
        }
        if (!holes.isEmpty()) {
            report.warn("No row was made for " + holes.get(0).address()
                    + (holes.size() > 1 ? " or " + (holes.size() - 1) + " more" : "")
                    + ", for want of a number. Where the value is nothing, write 0.");
        }
        return new LookupCells(LookupLayout.GRID, namesInGrid(sheet, left, right), rows);
    }

    /** From the corner, or else from the row above, or else from the word in "Tahun 1". */
    private static List<KeyName> namesInGrid(LookupSheet sheet, int left, int right) {
        Row over = sheet.overTop();
        boolean labelsAbove = over.filled().size() > 1 || over.cell(left).isEmpty();
        Cell corner = sheet.top().cell(left).isEmpty() && labelsAbove
                ? over.cell(left)
                : sheet.top().cell(left);
        String[] parts = corner.text().split(corner.text().contains("\\") ? "\\\\+" : "/", 2);
        String across = parts.length > 1 ? parts[1] : over.cell(left + 1).text();
        KeyNumber first = KeyNumber.of(sheet.top().cell(left + 1));
        if (parts.length == 1 && KeyColumn.areSexes(sheet.top().cells().subList(left + 1, right))) {
            across = "sex";
        } else if (parts.length == 1 && first != null && !first.unit().isEmpty()) {
            across = first.unit();
        }
        KeyName down = KeyName.of(parts[0]);
        KeyName along = KeyName.of(across);
        return List.of(
                down.name().isEmpty() ? new KeyName("row", down.band()) : down,
                along.name().isEmpty() || along.name().equalsIgnoreCase(down.name())
                        ? new KeyName("column", along.band())
                        : along);
    }

    /** The cells of one key, or of the values, row by row. */
    List<Place> column(int place) {
        return rows.stream().map(row -> row.get(place)).toList();
    }
}
