package id.cadangan.files.policies;

import id.cadangan.files.ReadingReport;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.TabularFile;
import id.cadangan.tabular.UnreadableFileException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A policy list in CSV, TSV or XLSX. */
final class SheetPolicyFile implements PolicyFile {
    private final TabularFile file;
    private final ProductCodes products;
    private final ReadingReport report = new ReadingReport();
    private final List<PolicySheet> sheets;
    private final Conventions conventions;
    private final long rows;

    SheetPolicyFile(
            TabularFile file,
            FileOptions options,
            ProductCodes products,
            WantedAttributes wanted,
            boolean encodingGuessed) {
        this.file = file;
        this.products = products;
        this.sheets = policySheets(file, options, wanted);
        report.describe(file);
        describe(sheets, report);
        Survey survey = new Survey(options, report, products, encodingGuessed);
        long[] skipped = {0};
        for (PolicySheet sheet : sheets) {
            sheet.scan(file, row -> survey.observe(sheet.columns(), row), row -> {
                skipped[0]++;
                report.note("Row " + row.number() + " is no policy and was skipped: "
                        + Cell.ofText(row.text()).quoted());
            });
        }
        report.put("skippedRows", skipped[0]);
        this.conventions = survey.conclude(sheets);
        this.rows = survey.rows();
        if (rows == 0) {
            report.warn("The file has a heading and no policies.");
        }
    }

    private static List<PolicySheet> policySheets(TabularFile file, FileOptions options, WantedAttributes wanted) {
        List<PolicySheet> found = file.sheets().stream()
                .map(name -> PolicySheet.find(file, name, options, wanted))
                .filter(Objects::nonNull)
                .toList();
        List<PolicySheet> whole = found.stream()
                .filter(sheet -> sheet.columns().missing(options).isEmpty())
                .toList();
        if (whole.isEmpty()) {
            ColumnMap nearest = found.stream()
                    .map(PolicySheet::columns)
                    .max(Comparator.comparing(ColumnMap::recognised))
                    .orElseThrow(() ->
                            new UnreadableFileException("No heading row was found. A policy list needs the columns"
                                    + " policy_id, product, issue_date, sex, age or birth_date, and sum_assured. For other headings give"
                                    + " column.policy_id=HEADING and so on."));
            throw new UnreadableFileException(
                    Stream.concat(nearest.doubts().stream(), nearest.missing(options).stream())
                            .toList());
        }
        PolicySheets.requireOneList(whole);
        return whole;
    }

    private static void describe(List<PolicySheet> sheets, ReadingReport report) {
        ColumnMap columns = sheets.get(0).columns();
        PolicySheets.describe(sheets, report);
        if (!columns.ignored().isEmpty()) {
            report.warn("These columns are unknown and were ignored: "
                    + String.join(", ", columns.ignored().stream().limit(50).toList()) + ".");
        }
        if (TermColumns.COVER.all().stream().noneMatch(columns::has)) {
            report.warn(
                    "There is no column term_years, so every new policy is for life. If it has another heading, give column.term_years=HEADING.");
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
    public boolean states(PolicyColumn column) {
        return sheets.stream().allMatch(sheet -> sheet.columns().has(column));
    }

    @Override
    public boolean statesAttribute(String product, String name) {
        return sheets.stream().allMatch(sheet -> sheet.columns().attributes().has(product, name));
    }

    @Override
    public void forEachId(Consumer<String> action) {
        for (PolicySheet sheet : sheets) {
            RowParser parser = new RowParser(sheet, conventions, products);
            sheet.scan(file, row -> action.accept(parser.idOf(row)), row -> {});
        }
    }

    @Override
    public void forEach(Consumer<PolicyRow> action) {
        for (PolicySheet sheet : sheets) {
            RowParser parser = new RowParser(sheet, conventions, products);
            sheet.scan(file, row -> action.accept(parser.parse(row)), row -> {});
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
