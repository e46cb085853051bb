package id.cadangan.files.policies;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.Sex;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.Limits;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.Row;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the rows of one sheet as policies, under conventions that are already decided. */
final class RowParser {
    private static final Pattern ROUNDED_ID = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");

    private static final List<PolicyColumn> FIRST_LIFE = PolicyColumn.ofLifeAt(0);
    private static final List<PolicyColumn> SECOND_LIFE = PolicyColumn.ofLifeAt(1);

    private final String sheet;
    private final ColumnMap columns;
    private final Conventions conventions;
    private final ProductCodes products;
    private final RowCells cells;
    private Row row;

    RowParser(PolicySheet sheet, Conventions conventions, ProductCodes products) {
        this.sheet = sheet.name();
        this.columns = sheet.columns();
        this.conventions = conventions;
        this.products = products;
        this.cells = new RowCells(sheet, conventions);
        this.row = columns.heading();
    }

    /** Empty unless the row surely says which policy it is. */
    String idOf(Row next) {
        row = next;
        cells.moveTo(next);
        String id = id();
        return !isShifted() || (columns.position(PolicyColumn.POLICY_ID) == 0 && row.fields() > 1) ? id : "";
    }

    PolicyRow parse(Row next) {
        String id = idOf(next);
        if (isShifted()) {
            cells.failWholeRow("has " + row.fields() + " cells where the heading has "
                    + columns.heading().fields()
                    + ": a separator is missing or unquoted, or the row is cut short");

            return PolicyRow.unplaced(sheet, row.number(), id, cells.errors(), asSent());
        }
        String product = products.of(columns.cell(row, PolicyColumn.PRODUCT));
        if (product.isEmpty()) {
            cells.fail(PolicyColumn.PRODUCT, "is required");
        }
        cells.offer(PolicyColumn.PRODUCT, product);
        LocalDate issued = cells.date(PolicyColumn.ISSUE_DATE, Conventions.LATEST_YEAR, true);
        List<PolicyDocument.Life> lives = lives(issued == null ? Conventions.LATEST_YEAR : issued.getYear());
        List<AttributeColumn> attributeColumns = columns.attributes().of(product);
        Map<String, Object> attributes = attributes(attributeColumns);
        PolicyDocument.Builder terms = PolicyDocument.builder()
                .policyId(id)
                .product(product)
                .issueDate(issued)
                .lives(lives)
                .attributes(attributes);
        TermColumns.COVER.read(cells, lives.get(0), issued, terms);
        TermColumns.PREMIUM.read(cells, lives.get(0), issued, terms);
        for (PolicyColumn column : ColumnMap.ALL) {
            if (column.field() instanceof ColumnField.OfPolicy field) {
                field.reader().read(cells, column, terms);
            }
        }
        if (!cells.hasErrors()) {
            PolicyDocument policy = terms.build();
            policy.errorsForBook().forEach(error -> report(error, attributeColumns));
            if (!cells.hasErrors()) {
                return PolicyRow.of(sheet, row.number(), policy);
            }
        }
        List<String> mendable = ColumnMap.ALL.stream().map(cells::mendable).toList();
        Map<String, String> mendableAttributes = new TreeMap<>();
        for (AttributeColumn column : attributeColumns) {
            Object value = attributes.get(column.name());
            mendableAttributes.put(
                    RowError.printable(column.name()),
                    value != null
                            ? PolicyExports.attributeText(value)
                            : RowError.printable(row.cell(column.position()).text()));
        }
        return new PolicyRow(sheet, row.number(), id, null, cells.errors(), mendable, asSent(), mendableAttributes);
    }

    private Map<String, Object> attributes(List<AttributeColumn> attributeColumns) {
        Map<String, Object> attributes = new HashMap<>();
        for (AttributeColumn column : attributeColumns) {
            Cell cell = row.cell(column.position());
            Object value = cell.isAbsent() ? null : column.read(cell, conventions.decimal());
            if (value != null) {
                attributes.put(column.name(), value);
            } else if (!cell.isAbsent()) {
                cells.fail(column, column.fault(conventions.decimal()));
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
            cells.fail(PolicyColumn.POLICY_ID, "is required");
        } else if (cell.kind() == Cell.Kind.DATE || cell.isError()) {
            cells.fail(PolicyColumn.POLICY_ID, "is a spreadsheet's date or error, not an id");
        } else if (cell.kind() == Cell.Kind.NUMBER
                ? id.matches("[1-9]\\d{14,}0")
                : id.indexOf('+') > 0 && ROUNDED_ID.matcher(id).matches()) {
            cells.fail(PolicyColumn.POLICY_ID, "has lost digits in a spreadsheet: format the column as text");
        } else if (id.length() > Limits.NAME_LENGTH) {
            cells.fail(PolicyColumn.POLICY_ID, "is longer than " + Limits.NAME_LENGTH + " characters");
        } else {
            boolean ascii = true;
            for (int i = 0; i < id.length(); i++) {
                char c = id.charAt(i);
                if (c == '\uFFFD' || Character.isISOControl(c)) {
                    cells.fail(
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
            if (!cells.isAbsent(column) && !cells.isStandardRating(column)) {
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
        Sex known = cells.sex(sex);
        // A row without a sex has its error, and is read on only to find its other errors.
        PolicyDocument.Life.Builder life = PolicyDocument.Life.builder()
                .sex(known == null ? Sex.MALE : known)
                .age(cells.isAbsent(birth) ? cells.age(age) : null)
                .birthDate(cells.date(birth, issueYear, !columns.has(age)));
        for (PolicyColumn column : all) {
            if (column.field() instanceof ColumnField.OfLife field) {
                field.reader().read(cells, column, life);
            }
        }
        return life.build();
    }

    /** Names the cell that a field of the policy came from. */
    private void report(FieldError error, List<AttributeColumn> attributeColumns) {
        for (AttributeColumn column : attributeColumns) {
            if (error.field().equals(AttributeColumns.PREFIX + column.name())) {
                cells.fail(column, error.message());
                return;
            }
        }
        PolicyColumn column = PolicyColumn.ofField(error.field());
        if (column == null) {
            cells.fail(PolicyColumn.POLICY_ID, error.toString());
            return;
        }
        TermColumns term = TermColumns.holding(column);
        cells.fail(
                term == null || !cells.isAbsent(column)
                        ? column
                        : term.all().stream()
                                .filter(other -> !cells.isAbsent(other))
                                .findFirst()
                                .orElse(column),
                error.message());
    }
}
