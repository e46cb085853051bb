package id.cadangan.files.policies;

import id.cadangan.contracts.documents.Frequency;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.Sex;
import id.cadangan.contracts.json.FieldError;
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
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one sheet as policies, under conventions that are already decided. */
final class RowParser {
    private static final int MOST_REMEMBERED = 1000;
    private static final Pattern ROUNDED_ID = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");
    private static final Pattern PERIOD =
            Pattern.compile("(?i)([\\d.,]{1,20}) ?(?:(tahun|thn|th|years?|yrs?|y)|bulan|bln|months?)\\.?");
    private static final Set<String> FOR_LIFE = Words.set("seumurhidup wholelife life lifetime forlife wl");

    private static final List<PolicyColumn> FIRST_LIFE = PolicyColumn.ofLifeAt(0);
    private static final List<PolicyColumn> SECOND_LIFE = PolicyColumn.ofLifeAt(1);

    private final String sheet;
    private final ColumnMap columns;
    private final Conventions conventions;
    private final ProductCodes products;
    private final int[] powers;
    private final Set<PolicyColumn> inMonths = EnumSet.noneOf(PolicyColumn.class);
    private final Map<String, Object> sexes = new HashMap<>();
    private final Map<String, Object> frequencies = new HashMap<>();
    private final List<RowError> errors = new ArrayList<>();
    private final Map<PolicyColumn, Object> values = new EnumMap<>(PolicyColumn.class);
    private Row row;

    RowParser(PolicySheet sheet, Conventions conventions, ProductCodes products) {
        this.sheet = sheet.name();
        this.columns = sheet.columns();
        this.conventions = conventions;
        this.products = products;
        this.powers = ColumnMap.ALL.stream().mapToInt(columns::power).toArray();
        ColumnMap.ALL.stream().filter(columns::isInMonths).forEach(inMonths::add);
        this.row = columns.heading();
    }

    /** Empty unless the row surely says which policy it is. */
    String idOf(Row next) {
        row = next;
        errors.clear();
        String id = id();
        return !isShifted() || (columns.position(PolicyColumn.POLICY_ID) == 0 && row.fields() > 1) ? id : "";
    }

    PolicyRow parse(Row next) {
        values.clear();
        String id = idOf(next);
        if (isShifted()) {
            errors.add(new RowError(
                    sheet,
                    row.number(),
                    "",
                    "",
                    "has " + row.fields() + " cells where the heading has "
                            + columns.heading().fields()
                            + ": a separator is missing or unquoted, or the row is cut short"));

            return PolicyRow.unplaced(sheet, row.number(), id, List.copyOf(errors), asSent());
        }
        String product = products.of(columns.cell(row, PolicyColumn.PRODUCT));
        if (product.isEmpty()) {
            fail(PolicyColumn.PRODUCT, "is required");
        }
        values.put(PolicyColumn.PRODUCT, product);
        LocalDate issued = date(PolicyColumn.ISSUE_DATE, Conventions.LATEST_YEAR, true);
        PolicyDocument.Builder terms = PolicyDocument.builder()
                .policyId(id)
                .product(product)
                .issueDate(issued)
                .lives(lives(issued == null ? Conventions.LATEST_YEAR : issued.getYear()));
        for (PolicyColumn column : ColumnMap.ALL) {
            if (column.field() instanceof ColumnField.OfPolicy field) {
                field.reader().read(this, column, terms);
            }
        }
        if (errors.isEmpty()) {
            PolicyDocument policy = terms.build();
            for (FieldError error : policy.errorsForBook()) {
                fail(
                        Objects.requireNonNullElse(PolicyColumn.ofField(error.field()), PolicyColumn.POLICY_ID),
                        error.message());
            }
            if (errors.isEmpty()) {
                return PolicyRow.of(sheet, row.number(), policy);
            }
        }
        List<String> mendable = ColumnMap.ALL.stream()
                .map(column -> values.containsKey(column)
                        ? PolicyExports.text(values.get(column))
                        : RowError.printable(columns.cell(row, column).text()))
                .toList();
        return new PolicyRow(sheet, row.number(), id, null, List.copyOf(errors), mendable, asSent());
    }

    private boolean isShifted() {
        return row.fields() > 0
                && (row.width() > columns.heading().fields()
                        || (row.fields() < columns.heading().width()
                                && row.fields() <= columns.lastPosition()
                                && !conventions.omitsEmptyEnds()));
    }

    private String asSent() {
        return RowError.printable(row.cells().stream().map(Cell::text).collect(Collectors.joining(" | ")));
    }

    /** Empty, with an error, unless it surely is the id that the sender meant. */
    private String id() {
        Cell cell = columns.cell(row, PolicyColumn.POLICY_ID);
        String id = cell.text();
        if (id.isEmpty() || id.equals("-") || id.equalsIgnoreCase("null")) {
            fail(PolicyColumn.POLICY_ID, "is required");
        } else if (cell.kind() == Cell.Kind.ERROR
                || cell.kind() == Cell.Kind.DATE
                || (id.charAt(0) == '#' && id.matches("#(N/A|[A-Z/0]+[!?])"))) {
            fail(PolicyColumn.POLICY_ID, "is a spreadsheet's date or error, not an id");
        } else if (cell.kind() == Cell.Kind.NUMBER
                ? id.matches("[1-9]\\d{14,}0")
                : id.indexOf('+') > 0 && ROUNDED_ID.matcher(id).matches()) {
            fail(PolicyColumn.POLICY_ID, "has lost digits in a spreadsheet: format the column as text");
        } else if (id.length() > Limits.NAME_LENGTH) {
            fail(PolicyColumn.POLICY_ID, "is longer than " + Limits.NAME_LENGTH + " characters");
        } else {
            boolean ascii = true;
            for (int i = 0; i < id.length(); i++) {
                char c = id.charAt(i);
                if (c == '\uFFFD' || Character.isISOControl(c)) {
                    fail(
                            PolicyColumn.POLICY_ID,
                            "has a control character, or a byte that does not fit the file's encoding");
                    return "";
                }
                ascii &= c < 128;
            }
            return ascii ? id : Normalizer.normalize(id, Normalizer.Form.NFC);
        }
        return "";
    }

    private List<PolicyDocument.Life> lives(int issueYear) {
        PolicyDocument.Life first =
                life(PolicyColumn.SEX, PolicyColumn.AGE, PolicyColumn.BIRTH_DATE, FIRST_LIFE, issueYear);
        for (PolicyColumn column : SECOND_LIFE) {
            if (!isAbsent(column)) {
                return List.of(
                        first,
                        life(
                                PolicyColumn.SEX_2,
                                PolicyColumn.AGE_2,
                                PolicyColumn.BIRTH_DATE_2,
                                SECOND_LIFE,
                                issueYear));
            }
        }
        return List.of(first);
    }

    /** An age beside a birth date is often today's age, so the birth date wins. */
    private PolicyDocument.Life life(
            PolicyColumn sex, PolicyColumn age, PolicyColumn birth, List<PolicyColumn> all, int issueYear) {
        Sex known = read(
                sex,
                true,
                "is not a sex: write MALE or FEMALE, M or F, L or P",
                cell -> (Sex) remembered(sexes, cell, text -> {
                    String word = Words.of(text).joined();
                    return word.equals("p") ? conventions.sexOfP() : SexWords.of(word);
                }));
        // A row without a sex has its error, and is read on only to find its other errors.
        PolicyDocument.Life.Builder life = PolicyDocument.Life.builder()
                .sex(known == null ? Sex.MALE : known)
                .age(
                        isAbsent(birth)
                                ? read(
                                        age,
                                        columns.has(age),
                                        "is not an age in whole years",
                                        cell -> wholeYears(cell, false))
                                : null)
                .birthDate(date(birth, issueYear, !columns.has(age)));
        for (PolicyColumn column : all) {
            if (column.field() instanceof ColumnField.OfLife field) {
                field.reader().read(this, column, life);
            }
        }
        return life.build();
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
            BigDecimal amount =
                    Numerals.isScaled(cell) ? null : Numerals.read(cell).under(conventions.decimal());
            int power = powers[column.ordinal()];
            if (amount != null && power > 0 && !cell.text().matches("(?i).*(ribu|rb|juta|jt|mil[iy]ar).*")) {
                amount = amount.movePointRight(power);
            }
            // A formula's result can carry a double's noise.
            return amount != null && amount.scale() > 8 && amount.precision() >= 15
                    ? amount.setScale(8, RoundingMode.HALF_EVEN)
                    : amount;
        });
    }

    @Nullable
    Integer years(PolicyColumn column) {
        String text = columns.cell(row, column).text();
        String word = text.isEmpty() || Character.isDigit(text.charAt(0))
                ? ""
                : Words.of(text).joined();
        if (FOR_LIFE.contains(word)) {
            return null;
        }
        boolean once = column == PolicyColumn.PREMIUM_YEARS
                && !word.isEmpty()
                && FrequencyWords.of(word, FrequencyNumbers.PER_YEAR) == Frequency.SINGLE;
        return read(
                column,
                false,
                "is not a whole number of years",
                cell -> once ? Integer.valueOf(1) : wholeYears(cell, inMonths.contains(column)));
    }

    private static @Nullable Integer wholeYears(Cell cell, boolean columnInMonths) {
        Integer number = Numerals.whole(cell.text());
        boolean months = columnInMonths;
        if (number == null) {
            Matcher period = PERIOD.matcher(Numerals.plain(cell.text()));
            if (period.matches()) {
                number = Numerals.whole(period.group(1));
                months = period.group(2) == null;
            }
        }
        if (number == null || !months) {
            return number;
        }
        return number % 12 == 0 ? Integer.valueOf(number / 12) : null;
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

    private boolean isAbsent(PolicyColumn column) {
        return columns.cell(row, column).isAbsent();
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

    private void fail(PolicyColumn column, String message) {
        errors.add(new RowError(
                sheet,
                row.number(),
                columns.text(column),
                columns.cell(row, column).text(),
                message));
    }
}
