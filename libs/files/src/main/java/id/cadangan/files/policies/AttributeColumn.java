package id.cadangan.files.policies;

import id.cadangan.actuarial.ValueKind;
import id.cadangan.contracts.json.Limits;
import id.cadangan.files.TypedCells;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.spelling.Convention;
import id.cadangan.tabular.spelling.DecimalMark;
import id.cadangan.tabular.spelling.Numerals;
import id.cadangan.tabular.spelling.Readings;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column that holds an attribute.
 *
 * @param kind what the row's product needs it to be; with {@code EITHER}, each cell decides
 */
record AttributeColumn(int position, String heading, String name, HeadingUnit unit, ValueKind kind) {
    /** 007, +62 812 and 12E4 are codes, whatever a spreadsheet would make of them. */
    private static final Pattern PLAIN_NUMBER = Pattern.compile("(?i)(rp\\.? ?)?-?(?!0\\d)\\d[\\d.,]* ?[%\u2030]?");

    /** A unit that is part of the name, as in sharePercent, is the formula's to apply. */
    static AttributeColumn of(int position, String heading, String name) {
        boolean unitInName = HeadingUnit.of(name).power() != 0;
        return new AttributeColumn(
                position, heading, name, unitInName ? HeadingUnit.NONE : HeadingUnit.of(heading), ValueKind.EITHER);
    }

    AttributeColumn as(String productsName, ValueKind needed) {
        return new AttributeColumn(position, heading, productsName, unit, needed);
    }

    /** Whether a cell is a number where nothing says what it should be. */
    static boolean looksNumeric(Cell cell) {
        if (!PLAIN_NUMBER.matcher(cell.text()).matches()) {
            return false;
        }
        BigDecimal number = either(Numerals.read(cell), DecimalMark.POINT);
        return number != null && number.abs().compareTo(Limits.AMOUNT) <= 0;
    }

    private static @Nullable BigDecimal either(Readings<BigDecimal> readings, DecimalMark preferred) {
        BigDecimal number = readings.under(preferred);
        return number != null ? number : readings.first() != null ? readings.first() : readings.second();
    }

    /** A code such as 3.1 says nothing about the amounts beside it, so a cell of no known kind can only raise a doubt. */
    void showTo(Convention<DecimalMark> decimal, Row row) {
        Cell cell = row.cell(position);
        if (kind == ValueKind.NUMBER || (kind == ValueKind.EITHER && looksNumeric(cell))) {
            Readings<BigDecimal> readings = Numerals.read(cell);
            if (kind == ValueKind.NUMBER || (readings.first() != null && readings.second() != null)) {
                decimal.observe(readings, row, position);
            }
        }
    }

    /** A number or a text; null for a cell that is not what it must be. */
    @Nullable
    Object read(Cell cell, DecimalMark mark) {
        String quoted = TypedCells.unquoted(cell);
        if (quoted != null) {
            return quoted;
        }
        if (cell.isError() || cell.text().indexOf('\uFFFD') >= 0) {
            return null;
        }
        if (kind == ValueKind.TEXT || (kind == ValueKind.EITHER && !looksNumeric(cell))) {
            return cell.text();
        }
        Readings<BigDecimal> readings = Numerals.read(cell);
        BigDecimal number = kind == ValueKind.NUMBER ? readings.under(mark) : either(readings, mark);
        return number == null ? null : unit.applyTo(number, cell);
    }

    String fault(DecimalMark mark) {
        return kind == ValueKind.NUMBER
                ? RowCells.notANumber(mark) + ", which " + name + " must be"
                : "is a spreadsheet's error, or has a byte that does not fit the file's encoding";
    }
}
