package id.cadangan.tabular;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** RFC 4180 in UTF-8, with ISO dates and decimal points. */
final class CsvRowWriter implements TabularWriter {
    private final CsvWriter csv;
    private boolean started;

    CsvRowWriter(OutputStream out) {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.CRLF).build(out);
    }

    @Override
    public void sheet(String name, List<String> headers) {
        if (started) {
            csv.writeRecord(List.of());
        }
        started = true;
        row(headers.toArray());
    }

    @Override
    public void row(@Nullable Object... values) {
        String[] fields = new String[values.length];
        for (int i = 0; i < values.length; i++) {
            fields[i] = text(values[i]);
        }
        csv.writeRecord(fields);
    }

    private static String text(@Nullable Object value) {
        if (value instanceof SheetFormula) {
            throw new IllegalArgumentException("A CSV file cannot hold a formula");
        }
        if (value instanceof BigDecimal amount) {
            return unambiguous(amount);
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return unambiguous(BigDecimal.valueOf(number).stripTrailingZeros());
        }
        return value == null ? "" : value instanceof Number ? value.toString() : FormulaGuard.guard(value.toString());
    }

    /** 4.125 could be read back as four thousand; 4.1250 cannot. */
    private static String unambiguous(BigDecimal number) {
        boolean likeThousands = number.scale() == 3 && number.precision() > 3 && number.precision() <= 6;
        return (likeThousands ? number.setScale(4) : number).toPlainString();
    }

    @Override
    public void close() {
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
