package id.cadangan.files.policies;

import id.cadangan.contracts.documents.Frequency;
import id.cadangan.contracts.documents.Sex;
import id.cadangan.contracts.json.Limits;
import id.cadangan.files.SexWords;
import id.cadangan.files.Words;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.spelling.DateOrder;
import id.cadangan.tabular.spelling.Dates;
import id.cadangan.tabular.spelling.DecimalMark;
import id.cadangan.tabular.spelling.Numerals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The cells of one row at a time, each read as its kind of value. It keeps what was read, and the errors. */
final class RowCells {
    private static final int MOST_REMEMBERED = 1000;

    private final String sheet;
    private final ColumnMap columns;
    private final Conventions conventions;
    private final List<HeadingUnit> units;
    private final Set<PolicyColumn> inMonths = EnumSet.noneOf(PolicyColumn.class);
    private final Map<String, Object> sexes = new HashMap<>();
    private final Map<String, Object> frequencies = new HashMap<>();

    private final List<RowError> errors = new ArrayList<>();
    private final Map<PolicyColumn, Object> values = new EnumMap<>(PolicyColumn.class);
    private Row row;

    RowCells(PolicySheet sheet, Conventions conventions) {
        this.sheet = sheet.name();
        this.columns = sheet.columns();
        this.conventions = conventions;
        this.units = ColumnMap.ALL.stream().map(columns::unit).toList();
        ColumnMap.ALL.stream().filter(columns::isInMonths).forEach(inMonths::add);
        this.row = columns.heading();
    }

    void moveTo(Row next) {
        row = next;
        errors.clear();
        values.clear();
    }

    boolean hasErrors() {
        return !errors.isEmpty();
    }

    List<RowError> errors() {
        return List.copyOf(errors);
    }

    void resetErrors(List<RowError> earlier) {
        errors.clear();
        errors.addAll(earlier);
    }

    /** What a rejected row shows in a column: the value in its standard form, or else the cell as it came. */
    String mendable(PolicyColumn column) {
        return values.containsKey(column)
                ? PolicyExports.text(values.get(column))
                : RowError.printable(cell(column).text());
    }

    @Nullable
    Sex sex(PolicyColumn column) {
        return read(
                column,
                true,
                "is not a sex: write MALE or FEMALE, M or F, L or P",
                cell -> (Sex) remembered(sexes, cell, text -> {
                    String word = Words.of(text).joined();
                    return word.equals("p") ? conventions.sexOfP() : SexWords.of(word);
                }));
    }

    @Nullable
    Integer age(PolicyColumn column) {
        return read(column, columns.has(column), "is not an age in whole years", RowCells::wholeYears);
    }

    @Nullable
    LocalDate date(PolicyColumn column, int latestYear, boolean required) {
        return read(
                column,
                required,
                conventions.dateOrder() == DateOrder.DAY_FIRST
                        ? "is not a date, such as 2020-12-31 or 31/12/2020"
                        : "is not a date, such as 2020-12-31 or 12/31/2020",
                cell -> Dates.read(cell, latestYear).under(conventions.dateOrder()));
    }

    @Nullable
    BigDecimal amount(PolicyColumn column, boolean required) {
        String fault = conventions.decimal() == DecimalMark.POINT
                ? "is not an amount, such as 1,250,000.50"
                : "is not an amount, such as 1.250.000,50";
        return read(column, required, fault, cell -> {
            BigDecimal amount = Numerals.isScaled(cell) ? null : number(column, cell);
            // A formula's result can carry a double's noise.
            return amount != null && amount.scale() > 8 && amount.precision() >= 15
                    ? amount.setScale(8, RoundingMode.HALF_EVEN)
                    : amount;
        });
    }

    @Nullable
    Integer count(PolicyColumn column) {
        return read(column, false, "is not a whole number of members, up to " + Limits.COUNT, cell -> {
            BigDecimal count = Numerals.isScaled(cell) ? null : number(column, cell);
            return count == null
                            || count.stripTrailingZeros().scale() > 0
                            || Math.abs(count.doubleValue()) > Limits.COUNT
                    ? null
                    : Integer.valueOf(count.intValue());
        });
    }

    @Nullable
    Double rating(PolicyColumn column) {
        return read(column, false, notANumber(conventions.decimal()), cell -> {
            BigDecimal rating = number(column, cell);
            return rating == null ? null : Double.valueOf(rating.doubleValue());
        });
    }

    static String notANumber(DecimalMark mark) {
        return mark == DecimalMark.POINT
                ? "is not a number, such as 1.5 or 12%"
                : "is not a number, such as 1,5 or 12%";
    }

    private @Nullable BigDecimal number(PolicyColumn column, Cell cell) {
        BigDecimal number = Numerals.read(cell).under(conventions.decimal());
        return number == null ? null : units.get(column.ordinal()).applyTo(number, cell);
    }

    private static @Nullable Integer wholeYears(Cell cell) {
        Term age = Term.of(cell.text(), Term.Form.YEARS);
        return age == null || age.inYearsIfWhole().form() != Term.Form.YEARS
                ? null
                : Integer.valueOf(age.inYearsIfWhole().number());
    }

    @Nullable
    Frequency frequency(PolicyColumn column) {
        return read(
                column,
                false,
                "is not a frequency: write ANNUAL, SEMIANNUAL, QUARTERLY, MONTHLY, CONTINUOUS or SINGLE",
                cell -> (Frequency)
                        remembered(frequencies, cell, text -> FrequencyWords.of(text, conventions.frequencyNumbers())));
    }

    private static @Nullable Object remembered(
            Map<String, Object> known, Cell cell, Function<String, @Nullable Object> meaning) {
        return known.size() < MOST_REMEMBERED && cell.text().length() < 40
                ? known.computeIfAbsent(cell.text(), meaning)
                : meaning.apply(cell.text());
    }

    /** Systems fill in a factor of 1 and an extra rate of 0 even where there is no second life. */
    boolean isStandardRating(PolicyColumn column) {
        BigDecimal rating = column.isRating() ? number(column, cell(column)) : null;
        return rating != null
                && (rating.signum() == 0
                        || (column == PolicyColumn.MORTALITY_FACTOR_2 && rating.compareTo(BigDecimal.ONE) == 0));
    }

    Cell cell(PolicyColumn column) {
        return columns.cell(row, column);
    }

    boolean isInMonths(PolicyColumn column) {
        return inMonths.contains(column);
    }

    boolean isStandard(PolicyColumn column) {
        return columns.isStandard(column);
    }

    /** Sets what a rejected row is to show in that column. */
    void offer(PolicyColumn column, Object value) {
        values.put(column, value);
    }

    boolean isAbsent(PolicyColumn column) {
        return cell(column).isAbsent();
    }

    /** Null for an empty cell, and for one without a meaning, which is reported with {@code fault}. */
    <T> @Nullable T read(PolicyColumn column, boolean required, String fault, Function<Cell, @Nullable T> meaning) {
        Cell cell = columns.cell(row, column);
        if (cell.isAbsent()) {
            if (required) {
                fail(column, "is required");
            }
            return null;
        }
        T value = meaning.apply(cell);
        if (value == null) {
            fail(column, fault);
        } else {
            values.put(column, value);
        }
        return value;
    }

    void fail(AttributeColumn column, String message) {
        errors.add(new RowError(
                sheet,
                row.number(),
                column.heading(),
                row.cell(column.position()).text(),
                message));
    }

    void fail(PolicyColumn column, String message) {
        errors.add(new RowError(
                sheet,
                row.number(),
                columns.text(column),
                columns.cell(row, column).text(),
                message));
    }

    void failWholeRow(String message) {
        errors.add(new RowError(sheet, row.number(), "", "", message));
    }
}
