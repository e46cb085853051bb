package id.cadangan.tabular;

/**
 * A cell that a spreadsheet works out when it opens the workbook. Only a workbook can hold one. Never put a user's text
 * into it.
 *
 * @param text in English notation, without the leading =
 * @param money whether it is shown as an amount
 */
public record SheetFormula(String text, boolean money) {
    /** The name of a column that is counted from 0: A, B, … Z, AA. */
    public static String column(int place) {
        return (place < 26 ? "" : column(place / 26 - 1)) + (char) ('A' + place % 26);
    }
}
