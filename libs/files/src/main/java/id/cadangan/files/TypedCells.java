package id.cadangan.files;

import id.cadangan.tabular.Cell;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Cells that may hold a number or a text, as attributes and the keys of a lookup do. CSV cannot tell 12 from "12", so a
 * text in single quotes, as a formula writes it, is always that text.
 */
public final class TypedCells {
    private static final int SPREADSHEET_DIGITS = 15;

    private TypedCells() {}

    /** The text between the quotes; null for a cell that has none. */
    public static @Nullable String unquoted(Cell cell) {
        String text = cell.text();
        return text.length() >= 2 && text.startsWith("'") && text.endsWith("'")
                ? text.substring(1, text.length() - 1)
                : null;
    }

    /** A text as a file must hold it: in quotes if the caller says so, or if any reader would change it. */
    public static String written(String text, boolean mistakable) {
        Cell cell = Cell.ofText(text);
        boolean survives = !cell.isAbsent()
                && !cell.isError()
                && text.indexOf('\uFFFD') < 0
                && cell.text().equals(text)
                && unquoted(cell) == null;
        return survives && !mistakable ? text : "'" + text + "'";
    }

    /** What a writer takes for a number that is no money, and so is to be shown with all of its digits. */
    public static Object written(BigDecimal number) {
        if (number.precision() > SPREADSHEET_DIGITS) {
            return number.toPlainString();
        }
        if (number.scale() <= 0) {
            return number.longValue();
        }
        return number.doubleValue();
    }
}
