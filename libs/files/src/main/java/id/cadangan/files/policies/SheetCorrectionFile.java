package id.cadangan.files.policies;

import id.cadangan.files.ReadingReport;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.TabularFile;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A list of corrections in CSV, TSV or XLSX. */
final class SheetCorrectionFile implements CorrectionFile {
    /** What the download of rejected rows has beside the policy. */
    private static final List<String> OF_REJECTIONS = List.of("row", "problem", "as_sent");

    private final TabularFile file;
    private final ProductCodes products;
    private final ReadingReport report = new ReadingReport();
    private final List<PolicySheet> sheets;
    private final Conventions conventions;
    private final long rows;
    private long skipped;
    private boolean warnedOfNoValue;
    private boolean warnedOfNoHeading;

    SheetCorrectionFile(
            TabularFile file,
            FileOptions options,
            ProductCodes products,
            WantedAttributes wanted,
            boolean encodingGuessed) {
        this.file = file;
        this.products = products;
        this.sheets = CorrectionSheets.find(file, options, wanted);
        report.describe(file);
        PolicySheets.describe(sheets, report);
        warnOfColumns(sheets.get(0).columns());
        Survey survey = new Survey(options, report, products, encodingGuessed);
        for (PolicySheet sheet : sheets) {
            sheet.forEachRow(file, row -> observe(survey, sheet.columns(), row));
        }
        report.put("skippedRows", skipped);
        this.conventions = survey.conclude(sheets);
        this.rows = survey.rows();
        if (rows == 0) {
            report.warn("The file has a heading and no corrections.");
        }
    }

    private void warnOfColumns(ColumnMap columns) {
        List<String> ignored = columns.ignored().stream()
                .filter(heading -> !OF_REJECTIONS.contains(heading))
                .toList();
        if (!ignored.isEmpty()) {
            report.warn("These columns are unknown and correct nothing: " + CorrectionSheets.unknown(ignored));
        }
        if (!products.of(Cell.EMPTY).isEmpty()) {
            report.warn("Every policy whose row names no product is moved to "
                    + RowError.printable(products.of(Cell.EMPTY)) + ", as the option product says.");
        }
    }

    private void observe(Survey survey, ColumnMap columns, Row row) {
        if (!CorrectionSheets.isCorrection(row, columns)) {
            skipped++;
            report.note("Row " + row.number() + " is no correction and was skipped: "
                    + Cell.ofText(row.text()).quoted());
            return;
        }
        survey.observe(columns, row);
        for (int position = 0; position < row.width(); position++) {
            Cell cell = row.cell(position);
            if (cell.isEmpty()) {
                continue;
            }
            if (cell.isAbsent() && !warnedOfNoValue) {
                warnedOfNoValue = true;
                report.warn(Clearing.warning(cell.quoted() + " in " + row.address(position)));
            }
            if (!warnedOfNoHeading && columns.textAt(position).isEmpty() && !columns.isUsed(position)) {
                warnedOfNoHeading = true;
                report.warn(
                        cell.quoted() + " in " + row.address(position) + " has no heading, so it corrects nothing.");
            }
        }
    }

    @Override
    public long rows() {
        return rows;
    }

    @Override
    public Map<String, Object> howRead() {
        return report.howRead();
    }

    @Override
    public List<String> warnings() {
        return report.warnings();
    }

    @Override
    public List<String> sheets() {
        return sheets.stream().map(PolicySheet::name).toList();
    }

    @Override
    public Map<String, String> columns() {
        return sheets.get(0).columns().headings();
    }

    @Override
    public void forEach(Consumer<CorrectionRow> action) {
        for (PolicySheet sheet : sheets) {
            CorrectionParser parser = new CorrectionParser(sheet, conventions, products);
            sheet.forEachRow(file, row -> {
                if (CorrectionSheets.isCorrection(row, sheet.columns())) {
                    action.accept(parser.correction(row));
                }
            });
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
