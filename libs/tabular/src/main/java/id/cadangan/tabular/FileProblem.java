package id.cadangan.tabular;

/**
 * One thing wrong with a file.
 *
 * @param field the cell ({@code B7}), the option that settles a doubt, or {@code file}
 */
public record FileProblem(String field, String message) {
    /** A fault of one cell, such as "is not a number.", after the cell's text and address. */
    public static FileProblem at(Row row, int column, String cause) {
        return new FileProblem(
                row.address(column), row.cell(column).quoted() + " in " + row.address(column) + " " + cause);
    }
}
