package id.cadangan.files.policies;

import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.Limits;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.Row;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a row of a policy list and a row of corrections have alike: an id, attributes, and the form of a rejection. */
final class RowFrame {
    private static final Pattern ROUNDED_ID = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");

    private final String sheet;
    private final ColumnMap columns;
    private final Conventions conventions;
    private final RowCells cells;
    private Row row;

    RowFrame(PolicySheet sheet, Conventions conventions, RowCells cells) {
        this.sheet = sheet.name();
        this.columns = sheet.columns();
        this.conventions = conventions;
        this.cells = cells;
        this.row = columns.heading();
    }

    /** Starts on a row and gives its id, which is empty unless the row surely says which policy it is. */
    String moveTo(Row next) {
        row = next;
        cells.moveTo(next);
        String id = id();
        return !isShifted() || (columns.position(PolicyColumn.POLICY_ID) == 0 && row.fields() > 1) ? id : "";
    }

    /** The rejection of a row that {@link #isShifted()}. */
    PolicyRow unplaced(String id) {
        cells.failWholeRow("has " + row.fields() + " cells where the heading has "
                + columns.heading().fields() + ": a separator is missing or unquoted, or the row is cut short");
        return PolicyRow.unplaced(sheet, row.number(), id, cells.errors(), asSent());
    }

    PolicyRow rejected(String id, List<AttributeColumn> attributeColumns, Map<String, Object> attributes) {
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

    Map<String, Object> attributes(List<AttributeColumn> attributeColumns) {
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

    boolean isShifted() {
        return row.fields() > 0
                && (row.width() > columns.heading().fields()
                        || (row.fields() < columns.heading().width()
                                && row.fields() <= columns.lastPosition()
                                && !conventions.omitsEmptyEnds()));
    }

    String asSent() {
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

    /** Names the cell that a field of the policy came from. */
    void report(FieldError error, List<AttributeColumn> attributeColumns) {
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
