package id.cadangan.files.lookups;

import id.cadangan.files.Words;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.UnreadableFileException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells a grid from long form, and refuses a sheet that could be either. */
final class LayoutChoice {
    private static final Set<String> VALUES = Words.set(
            "value values nilai rate rates tarif tariff factor faktor amount"
                    + " jumlah premi premium q qx loading multiplier percent persen persentase rasio ratio lapse commission komisi");
    private static final Set<String> YES_AND_NO = Words.set("y n t yes no ya tidak");

    private LayoutChoice() {}

    /** @param right the column after the last one */
    static LookupLayout of(LookupSheet sheet, List<Row> body, int left, int right, FileOptions options) {
        LookupLayout given = options.choice("layout", LookupLayout.class);
        if (given != null) {
            return given;
        }
        Cell corner = sheet.top().cell(left);
        List<Cell> across =
                IntStream.range(left + 1, right).mapToObj(sheet.top()::cell).toList();
        int keys = options.list("keys").size();
        if (LookupSheet.isExportHeading(sheet.top()) || KeyNumber.isNumber(corner)) {
            return LookupLayout.LONG;
        }
        if (corner.text().contains("\\") || (corner.isEmpty() && across.size() > 1)) {
            return LookupLayout.GRID;
        }
        boolean numbered = across.stream().allMatch(cell -> KeyNumber.of(cell) != null);
        if (across.size() < 2) {
            return numbered && keys != 1 && corner.text().contains("/") ? LookupLayout.GRID : LookupLayout.LONG;
        }
        boolean repeats = body.stream().map(row -> row.cell(left)).distinct().count() < body.size();
        boolean textsInside = body.stream()
                .anyMatch(row -> IntStream.range(left + 1, right - 1)
                        .mapToObj(row::cell)
                        .anyMatch(cell -> !cell.isAbsent() && !KeyNumber.isNumber(cell)));
        if (keys > 2) {
            return LookupLayout.LONG;
        }
        if (across.stream().filter(cell -> KeyNumber.of(cell) != null).count() * 2 > across.size()) {
            // "Agency, 1, 20" over "Bank, 1, 12" may be a row of data as well as a heading.
            boolean likeData = across.size() == 2
                    && !corner.text().contains("/")
                    && across.stream().allMatch(KeyNumber::isNumber)
                    && body.stream().noneMatch(row -> KeyNumber.of(row.cell(left)) != null);
            if (!likeData) {
                return LookupLayout.GRID;
            }
        } else if (!repeats && (areChoices(across) || (keys == 2 && across.size() > 2))) {
            return LookupLayout.GRID;
        } else if (repeats || textsInside || namesOnlyLastAsValue(across)) {
            return LookupLayout.LONG;
        }
        throw new UnreadableFileException(
                "layout",
                "Row " + sheet.top().number() + ", "
                        + Cell.ofText(sheet.top().text()).quoted()
                        + ", does not show the layout. Give layout=grid if a second key runs across it, or layout=long"
                        + " if each column is a key and the last is the value.");
    }

    /** Headings that are the values of one key: the sexes, yes and no, or "Plan A", "Plan B". */
    private static boolean areChoices(List<Cell> headings) {
        List<Words> words = headings.stream().map(cell -> Words.of(cell.text())).toList();
        return KeyColumn.areSexes(headings)
                || words.stream().allMatch(each -> YES_AND_NO.contains(each.joined()))
                || words.stream()
                        .allMatch(each -> each.list().size() == 2
                                && each.list().get(1).length() <= 2
                                && !each.has("key")
                                && each.list().get(0).equals(words.get(0).list().get(0)));
    }

    static boolean namesValue(Cell heading) {
        return Words.of(heading.text()).any(VALUES);
    }

    private static boolean namesOnlyLastAsValue(List<Cell> headings) {
        return IntStream.range(0, headings.size())
                .allMatch(i -> namesValue(headings.get(i)) == (i == headings.size() - 1));
    }
}
