package id.cadangan.tabular;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams rows into a file. Text stays text, whatever it begins with. */
public sealed interface TabularWriter extends AutoCloseable permits CsvRowWriter, XlsxRowWriter {
    /** Starts a sheet with its header row. In CSV, a further sheet follows after an empty line. */
    void sheet(String name, List<String> headers);

    /** A {@link BigDecimal} is money, another {@link Number} a plain number, a {@link LocalDate} a date, null empty. A workbook also takes a {@link SheetFormula}. */
    void row(@Nullable Object... values);

    @Override
    void close();
}
