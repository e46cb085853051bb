package id.cadangan.files.policies;

import id.cadangan.files.ReadingReport;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.spelling.Numerals;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Warns, during the survey, of what can be read but is probably not what the sender meant. */
final class ColumnWarnings {
    private static final int MOST_PRODUCTS = 1000;

    /** Ratings from these sizes on are far more often a percentage or a rate per mille that lacks its sign. */
    private static final List<Rating> RATINGS = List.of(
            new Rating(PolicyColumn.MORTALITY_FACTOR, new BigDecimal(20)),
            new Rating(PolicyColumn.MORTALITY_FACTOR_2, new BigDecimal(20)),
            new Rating(PolicyColumn.EXTRA_RATE, new BigDecimal("0.2")),
            new Rating(PolicyColumn.EXTRA_RATE_2, new BigDecimal("0.2")));

    private final ReadingReport report;
    private final Set<String> products = new HashSet<>();
    private final Set<PolicyColumn> warned = new HashSet<>();

    private record Rating(PolicyColumn column, BigDecimal unlikely) {}

    ColumnWarnings(ReadingReport report) {
        this.report = report;
    }

    void observe(ColumnMap columns, Row row, String product) {
        if (!product.isEmpty() && products.size() < MOST_PRODUCTS && products.add(product)) {
            checkAttributes(columns, product);
        }
        for (Rating rating : RATINGS) {
            Cell cell = columns.cell(row, rating.column);
            if (!cell.isEmpty() && !warned.contains(rating.column) && isUnlikely(cell, rating, columns)) {
                warned.add(rating.column);
                report.warn(cell.quoted() + " in " + row.address(columns.position(rating.column))
                        + " was taken as it is written, which is very high for " + rating.column.heading()
                        + ". If it is in % or \u2030, put that sign in the cells or the heading.");
            }
        }
    }

    private static boolean isUnlikely(Cell cell, Rating rating, ColumnMap columns) {
        // No rating runs into thousands, so either mark is a decimal one.
        BigDecimal number =
                Numerals.read(Cell.ofText(cell.text().replace(',', '.'))).first();
        return number != null
                && number.compareTo(rating.unlikely) >= 0
                && !Numerals.isScaled(cell)
                && columns.unit(rating.column).power() == 0;
    }

    /** A column under another heading would let the product's default stand in for it unnoticed. */
    private void checkAttributes(ColumnMap columns, String product) {
        AttributeColumns attributes = columns.attributes();
        boolean spare = !columns.ignored().isEmpty();
        if (attributes.wanted().isUnknown(product) && spare) {
            report.warn(
                    "The product " + Cell.ofText(RowError.printable(product)).quoted()
                            + " is not known, so its formulas may read an ignored column. If they do, store the product"
                            + " first, or give attributes=NAMES.");
        }
        for (String name : attributes.wanted().readBy(product).keySet()) {
            if (spare && !attributes.has(product, name)) {
                report.warn("The product " + product + " reads " + name + ", which has no column. If an ignored column"
                        + " holds it, give attributes=" + name + ":HEADING.");
            }
        }
    }
}
