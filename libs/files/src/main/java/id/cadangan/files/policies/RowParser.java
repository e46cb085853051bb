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
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one sheet as policies, under conventions that are already decided. */
final class RowParser {
    private static final int MOST_REMEMBERED = 1000;
    private static final Pattern ROUNDED_ID = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");

    private static final List<PolicyColumn> FIRST_LIFE = PolicyColumn.ofLifeAt(0);
    private static final List<PolicyColumn> SECOND_LIFE = PolicyColumn.ofLifeAt(1);

    private final String sheet;
    private final ColumnMap columns;
    private final Conventions conventions;
    private final ProductCodes products;
    private final List<HeadingUnit> units;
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
        this.units = ColumnMap.ALL.stream().map(columns::unit).toList();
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
        List<PolicyDocument.Life> lives = lives(issued == null ? Conventions.LATEST_YEAR : issued.getYear());
        List<AttributeColumn> attributeColumns = columns.attributes().of(product);
        Map<String, Object> attributes = attributes(attributeColumns);
        PolicyDocument.Builder terms = PolicyDocument.builder()
                .policyId(id)
                .product(product)
                .issueDate(issued)
                .lives(lives)
                .attributes(attributes);
        TermColumns.COVER.read(this, lives.get(0), issued, terms);
        TermColumns.PREMIUM.read(this, lives.get(0), issued, terms);
        for (PolicyColumn column : ColumnMap.ALL) {
            if (column.field() instanceof ColumnField.OfPolicy field) {
                field.reader().read(this, column, terms);
            }
        }
        if (errors.isEmpty()) {
            PolicyDocument policy = terms.build();
            policy.errorsForBook().forEach(error -> fail(error, attributeColumns));
            if (errors.isEmpty()) {
                return PolicyRow.of(sheet, row.number(), policy);
            }
        }
        List<String> mendable = ColumnMap.ALL.stream()
                .map(column -> values.containsKey(column)
                        ? PolicyExports.text(values.get(column))
                        : RowError.printable(columns.cell(row, column).text()))
                .toList();
        Map<String, String> mendableAttributes = new TreeMap<>();
        for (AttributeColumn column : attributeColumns) {
            Object value = attributes.get(column.name());
            mendableAttributes.put(
                    RowError.printable(column.name()),
                    value != null
                            ? PolicyExports.attributeText(value)
                            : RowError.printable(row.cell(column.position()).text()));
        }
        return new PolicyRow(
                sheet, row.number(), id, null, List.copyOf(errors), mendable, asSent(), mendableAttributes);
    }

    private Map<String, Object> attributes(List<AttributeColumn> attributeColumns) {
        Map<String, Object> attributes = new HashMap<>();
        for (AttributeColumn column : attributeColumns) {
            Cell cell = row.cell(column.position());
            Object value = cell.isAbsent() ? null : column.read(cell, conventions.decimal());
            if (value != null) {
                attributes.put(column.name(), value);
            } else if (!cell.isAbsent()) {
                fail(column, column.fault(conventions.decimal()));
            }
        }
        return attributes;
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
        } else if (cell.kind() == Cell.Kind.DATE || cell.isError()) {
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
            if (!isAbsent(column) && !isStandardRating(column)) {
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

    /** Systems fill in a factor of 1 and an extra rate of 0 even where there is no second life. */
    private boolean isStandardRating(PolicyColumn column) {
        BigDecimal rating = column.isRating() ? number(column, cell(column)) : null;
        return rating != null
                && (rating.signum() == 0
                        || (column == PolicyColumn.MORTALITY_FACTOR_2 && rating.compareTo(BigDecimal.ONE) == 0));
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
                                ? read(age, columns.has(age), "is not an age in whole years", RowParser::wholeYears)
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

    private boolean isAbsent(PolicyColumn column) {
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

    /** Names the cell that a field of the policy came from. */
    private void fail(FieldError error, List<AttributeColumn> attributeColumns) {
        for (AttributeColumn column : attributeColumns) {
            if (error.field().equals(AttributeColumns.PREFIX + column.name())) {
                fail(column, error.message());
                return;
            }
        }
        PolicyColumn column = PolicyColumn.ofField(error.field());
        if (column == null) {
            fail(PolicyColumn.POLICY_ID, error.toString());
            return;
        }
        TermColumns term = TermColumns.holding(column);
        fail(
                term == null || !isAbsent(column)
                        ? column
                        : term.all().stream()
                                .filter(other -> !isAbsent(other))
                                .findFirst()
                                .orElse(column),
                error.message());
    }

    private void fail(AttributeColumn column, String message) {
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
}
