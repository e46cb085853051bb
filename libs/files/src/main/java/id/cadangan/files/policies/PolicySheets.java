package id.cadangan.files.policies;

import id.cadangan.files.ReadingReport;
import id.cadangan.tabular.UnreadableFileException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sheets of a file that make up its list: one, and those in which it goes on. */
final class PolicySheets {
    private PolicySheets() {}

    /** @throws UnreadableFileException if the sheets are several lists, or a column of one is in doubt */
    static void requireOneList(List<PolicySheet> whole) {
        for (int i = 0; i < whole.size(); i++) {
            if (i > 0 && !whole.get(i).name().equals(whole.get(0).name() + " (" + (i + 1) + ")")) {
                throw new UnreadableFileException(
                        "sheet",
                        "Several sheets hold policies: "
                                + whole.stream().map(PolicySheet::name).toList() + ". Give sheet=NAME.");
            }
            UnreadableFileException.throwIfAny(whole.get(i).columns().doubts());
        }
    }

    /** Says which column was taken for what. */
    static void describe(List<PolicySheet> sheets, ReadingReport report) {
        ColumnMap columns = sheets.get(0).columns();
        if (!sheets.get(0).name().isEmpty()) {
            report.put("sheets", sheets.stream().map(PolicySheet::name).toList());
        }
        Map<String, String> mapped = columns.headings();
        for (PolicyColumn column : ColumnMap.ALL) {
            if (columns.unit(column).power() != 0) {
                report.warn(columns.unit(column).warning(columns.text(column)));
            }
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        columns.attributes().all().forEach(column -> {
            attributes.put(RowError.printable(column.name()), RowError.printable(column.heading()));
            if (column.unit().power() != 0) {
                report.warn(column.unit().warning(column.heading()));
            }
        });
        report.put("headingRow", columns.heading().number());
        report.put("columns", mapped);
        if (!attributes.isEmpty()) {
            report.put("attributes", attributes);
        }
        report.put("ignoredColumns", columns.ignored());
        if (columns.has(PolicyColumn.COUNT) && !columns.isStandard(PolicyColumn.COUNT)) {
            report.warn(
                    "\"" + mapped.get(PolicyColumn.COUNT.heading()) + "\" was read as count, so each row's amounts are"
                            + " those of one member, and are multiplied by it. If they are totals, give an empty column.count=.");
        }
        if (columns.has(PolicyColumn.AGE) && columns.has(PolicyColumn.BIRTH_DATE)) {
            report.note("Where a row has both a birth date and an age, the birth date is used.");
        }
    }
}
