package id.cadangan.tabular;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A workbook in which a full sheet "Name" goes on in "Name (2)", under the same header. */
final class XlsxRowWriter implements TabularWriter {
    static final int ROWS_PER_SHEET = Worksheet.MAX_ROWS;
    private static final int ROWS_HELD = 500;

    private final OutputStream leftOpen;
    private final Workbook workbook;
    private final int rowsPerSheet;
    private @Nullable Worksheet sheet;
    private String name = "";
    private List<String> headers = List.of();
    private int[] widths = {};
    private int part;
    private int rows;

    XlsxRowWriter(OutputStream out, int rowsPerSheet) {
        this.leftOpen = new BufferedOutputStream(out, 1 << 16) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        this.workbook = new Workbook(leftOpen, "Cadangan", "1.0");
        this.rowsPerSheet = rowsPerSheet;
        workbook.setCompressionLevel(2);
    }

    @Override
    public void sheet(String name, List<String> headers) {
        this.name = name.substring(0, Math.min(name.length(), 25));
        this.headers = List.copyOf(headers);
        part = 0;
        nextSheet();
    }

    private Worksheet nextSheet() {
        finishSheet();
        Worksheet next = workbook.newWorksheet(++part == 1 ? name : name + " (" + part + ")");
        widths = new int[headers.size()];
        for (int column = 0; column < headers.size(); column++) {
            text(next, 0, column, headers.get(column));
            next.style(0, column).bold().fillColor("E8EDF2").set();
            next.width(column, 12);
            widen(next, column, headers.get(column).length());
        }
        next.freezePane(0, 1);
        sheet = next;
        rows = 1;
        return next;
    }

    @Override
    public void row(@Nullable Object... values) {
        Worksheet target = rows == rowsPerSheet ? nextSheet() : Objects.requireNonNull(sheet, "no sheet was started");
        for (int column = 0; column < values.length; column++) {
            Object value = values[column];
            if (value != null) {
                cell(target, column, value);
            }
        }
        if (++rows % ROWS_HELD == 0) {
            try {
                target.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void cell(Worksheet target, int column, Object value) {
        if (value instanceof SheetFormula formula) {
            target.formula(rows, column, formula.text());
            if (formula.money()) {
                target.style(rows, column).format("#,##0.00").set();
            }
            widen(target, column, formula.money() ? 20 : 14);
        } else if (value instanceof BigDecimal amount) {
            target.value(rows, column, amount);
            target.style(rows, column).format("#,##0.00").set();
            // Room for larger amounts further down, which a narrow column would show as ####.
            widen(target, column, Math.max(18, amount.precision() * 4 / 3 + 2));
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            target.value(rows, column, number);
            widen(target, column, value instanceof Double ? 14 : 0);
        } else if (value instanceof LocalDate date && date.getYear() > 1900) {
            target.value(rows, column, date);
            target.style(rows, column).format("yyyy-mm-dd").set();
        } else {
            text(target, rows, column, value.toString());
            widen(target, column, value.toString().length());
        }
    }

    /** Inline, so that no table of a million ids builds up in memory. */
    private static void text(Worksheet target, int row, int column, String text) {
        String fitting = text.substring(0, Math.min(text.length(), Short.MAX_VALUE / 2));
        target.inlineString(
                row, column, fitting.contains("_x") ? fitting.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : fitting);
    }

    /** Widths are written with the first rows, so only those can set them. */
    private void widen(Worksheet target, int column, int characters) {
        if (rows < ROWS_HELD && column < widths.length && characters > Math.max(10, widths[column])) {
            widths[column] = characters;
            target.width(column, Math.min(characters + 2, 80));
        }
    }

    private void finishSheet() {
        try {
            if (sheet != null) {
                sheet.finish();
            }
            rows = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        if (sheet == null) {
            sheet("Sheet", List.of());
        }
        finishSheet();
        try {
            workbook.finish();
            leftOpen.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
