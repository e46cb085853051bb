package id.cadangan.files.lookups;

import id.cadangan.actuarial.LookupTable;
import id.cadangan.actuarial.ValueKind;
import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.contracts.json.Limits;
import id.cadangan.files.RateScale;
import id.cadangan.files.ReadingReport;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.FileProblem;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.UnreadableFileException;
import id.cadangan.tabular.spelling.Convention;
import id.cadangan.tabular.spelling.DecimalMark;
import id.cadangan.tabular.spelling.Numerals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one sheet as a lookup. */
final class SheetLookup {
    private final FileOptions options;
    private final ReadingReport report;
    private final LookupSheet sheet;
    private final LookupCells cells;
    private final List<KeyColumn> keys;
    private final List<Place> values;
    private final Set<FileProblem> problems = new LinkedHashSet<>();

    SheetLookup(LookupSheet sheet, FileOptions options, ReadingReport report) {
        this.options = options;
        this.report = report;
        this.sheet = sheet;
        this.cells = LookupCells.of(sheet, options, report);
        requireSize(cells);
        List<KeyName> names = KeyName.chosen(cells.keys(), options);
        if (names.stream().anyMatch(key -> key.name().isEmpty())) {
            throw new UnreadableFileException(
                    "keys", "A key has no heading in row " + sheet.top().number() + ". Add one, or give keys=NAMES.");
        }
        this.keys = IntStream.range(0, names.size())
                .mapToObj(key -> new KeyColumn(names.get(key), cells.column(key)))
                .toList();
        this.values = cells.column(names.size());
    }

    private static void requireSize(LookupCells cells) {
        if (cells.keys().size() > LookupTable.MOST_KEYS) {
            throw new UnreadableFileException(
                    "layout",
                    "In long form this would have " + cells.keys().size() + " keys, and the limit is "
                            + LookupTable.MOST_KEYS + ". If it is a grid, give layout=grid.");
        }
        if (cells.rows().isEmpty() || cells.rows().size() > Limits.LOOKUP_ROWS) {
            throw new UnreadableFileException("The file has " + cells.rows().size()
                    + " values under its heading, and a lookup has 1 to " + Limits.LOOKUP_ROWS + ".");
        }
    }

    LookupDocument read() {
        report.put("layout", FileOptions.spell(cells.layout()));
        DecimalMark mark = decimalMark();
        RateScale scale = scale();
        keys.forEach(key -> key.checkUnits(problems));
        List<List<Object>> rows = new ArrayList<>();
        for (List<Place> places : cells.rows()) {
            List<Object> row = new ArrayList<>();
            for (int i = 0; i < places.size(); i++) {
                Object entry = i < keys.size()
                        ? keys.get(i).read(places.get(i), mark, report, problems)
                        : value(places.get(i), mark, scale);
                row.add(Objects.requireNonNullElse(entry, ""));
            }
            rows.add(row);
        }
        UnreadableFileException.throwIfAny(List.copyOf(problems));
        checkRepeats(rows);
        for (int key = 0; key < keys.size(); key++) {
            if (keys.get(key).hasRanges()) {
                Ranges.check(keys.get(key), key, cells, rows, mark, report, problems);
            }
        }
        UnreadableFileException.throwIfAny(List.copyOf(problems));
        warnOfSecondValue(rows);
        return KeyName.lookup(keys.stream().map(KeyColumn::name).toList(), rows);
    }

    private DecimalMark decimalMark() {
        Convention<DecimalMark> decimal = Convention.decimalMark(options);
        keys.forEach(key -> key.showTo(decimal));
        values.forEach(value -> decimal.observe(Numerals.read(value.cell()), value.row(), value.column()));
        FileProblem doubt = decimal.doubt();
        if (doubt != null) {
            throw new UnreadableFileException(List.of(doubt));
        }
        if (decimal.matters()) {
            report.put("decimal", FileOptions.spell(decimal.choice()));
        }
        return decimal.choice();
    }

    /** A formula may well divide a tariff per thousand itself, so only the option scales, never a heading. */
    private RateScale scale() {
        RateScale given = options.choice("scale", RateScale.class);
        if (given != null) {
            report.put("scale", FileOptions.spell(given));
            return given;
        }
        Place bare = values.stream()
                .filter(value -> !Numerals.isScaled(value.cell())
                        && value.cell().text().chars().anyMatch(c -> c >= '1' && c <= '9'))
                .findFirst()
                .orElse(null);
        if (bare == null) {
            return RateScale.FRACTION;
        }
        RateScale named = unitInHeadings();
        if (named != null) {
            report.warn("A heading names a unit, but the values were taken as they are written, such as " + bare
                    + ". Give scale=" + FileOptions.spell(named)
                    + " to make fractions of them, unless the formula divides them itself.");
        } else if (values.stream().anyMatch(value -> Numerals.isScaled(value.cell()))) {
            report.warn(
                    "Some values have a % or \u2030 sign, but " + bare + " has none and was taken as it is written.");
        }
        return RateScale.FRACTION;
    }

    private @Nullable RateScale unitInHeadings() {
        Row top = sheet.top();
        Cell heading = cells.layout() == LookupLayout.GRID
                ? sheet.corner()
                : top.cell(values.get(0).column());
        return Stream.concat(
                        Stream.of(heading)
                                .filter(cell -> !KeyNumber.isNumber(cell))
                                .map(Cell::text),
                        Stream.concat(
                                        sheet.titles().stream(),
                                        sheet.below().stream().filter(LookupSheet::isUnits))
                                .map(Row::text))
                .map(RateScale::namedIn)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private @Nullable BigDecimal value(Place place, DecimalMark mark, RateScale scale) {
        BigDecimal value = Numerals.read(place.cell()).under(mark);
        if (value == null) {
            problems.add(place.problem(
                    place.cell().isAbsent()
                            ? "is no value. Write 0, or leave the row out."
                            : "is not a number, such as " + (mark == DecimalMark.POINT ? "1,250.5." : "1.250,5.")));
            return null;
        }
        return scale.toFraction(value, place.cell());
    }

    private void checkRepeats(List<List<Object>> rows) {
        Map<List<Object>, Place> seen = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Place earlier = seen.putIfAbsent(compared(rows.get(i), keys.size()), values.get(i));
            if (earlier != null) {
                problems.add(values.get(i).problem("has the same keys as " + earlier + "."));
            }
        }
    }

    /** Two columns of values side by side would make the first of them a key. */
    private void warnOfSecondValue(List<List<Object>> rows) {
        int last = keys.size() - 1;
        if (cells.layout() == LookupLayout.LONG
                && last > 0
                && options.text("layout") == null
                && !LookupSheet.isExportHeading(sheet.top())
                && rows.stream().allMatch(row -> row.get(last) instanceof BigDecimal)
                && rows.stream().map(row -> row.get(last)).distinct().count() > 1
                && rows.stream().map(row -> compared(row, last)).distinct().count() == rows.size()) {
            report.warn("\"" + keys.get(last).name().name() + "\" was read as a key, though the keys before it tell the"
                    + " rows apart. If it holds values, remove that column or give layout=grid.");
        }
    }

    /** The first keys of a row, as a lookup compares them. */
    static List<Object> compared(List<Object> row, int keys) {
        return row.stream()
                .limit(keys)
                .<Object>map(key ->
                        key instanceof BigDecimal number ? number.doubleValue() : ValueKind.folded(key.toString()))
                .toList();
    }
}
