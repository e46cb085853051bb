package id.cadangan.files.policies;

import id.cadangan.contracts.documents.Frequency;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * How the cells of a column are read.
 *
 * @param evidence the convention that the survey of a file learns from them
 * @param reader gives null for a cell that is empty, and for one that it has reported as wrong
 */
record CellType<T>(Evidence evidence, BiFunction<RowCells, PolicyColumn, @Nullable T> reader) {
    static final CellType<BigDecimal> AMOUNT =
            new CellType<>(Evidence.DECIMAL_MARK, (row, column) -> row.amount(column, false));
    static final CellType<BigDecimal> REQUIRED_AMOUNT =
            new CellType<>(Evidence.DECIMAL_MARK, (row, column) -> row.amount(column, true));
    static final CellType<LocalDate> DATE =
            new CellType<>(Evidence.DATE_ORDER, (row, column) -> row.date(column, Conventions.LATEST_YEAR, false));
    static final CellType<Integer> COUNT = new CellType<>(Evidence.DECIMAL_MARK, RowCells::count);
    static final CellType<Double> RATING = new CellType<>(Evidence.DECIMAL_MARK, RowCells::rating);
    static final CellType<Frequency> FREQUENCY = new CellType<>(Evidence.NONE, RowCells::frequency);

    enum Evidence {
        NONE,
        DECIMAL_MARK,
        DATE_ORDER
    }
}
