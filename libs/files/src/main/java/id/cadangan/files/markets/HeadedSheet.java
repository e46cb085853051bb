package id.cadangan.files.markets;

import id.cadangan.contracts.json.Limits;
import id.cadangan.files.ColumnChoice;
import id.cadangan.files.ReadingReport;
import id.cadangan.files.Words;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.Source;
import id.cadangan.tabular.TabularFile;
import id.cadangan.tabular.UnreadableFileException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The one sheet of a file that has the wanted heading, cut into that heading and the rows below it. */
record HeadedSheet(Row heading, List<Row> above, List<Row> rows) {
    private static final int MOST_CELLS = 300_000;

    /** If no row is such a heading, the heading is an empty row and all rows of the first sheet lie below it. */
    static HeadedSheet read(byte[] bytes, FileOptions options, Predicate<Row> isHeading, ReadingReport report) {
        if (bytes.length > Limits.BODY_BYTES) {
            throw new UnreadableFileException("The file may have at most " + Limits.BODY_BYTES + " bytes.");
        }
        try (TabularFile file = TabularFile.open(Source.of(bytes), options)) {
            report.describe(file);
            HeadedSheet found = null;
            List<Row> firstSheet = List.of();
            for (String sheet : file.sheets()) {
                List<Row> rows = file.load(sheet, MOST_CELLS);
                firstSheet = firstSheet.isEmpty() ? rows : firstSheet;
                int at = IntStream.range(0, Math.min(rows.size(), 100))
                        .filter(i -> isHeading.test(rows.get(i)))
                        .findFirst()
                        .orElse(-1);
                if (at >= 0 && found != null) {
                    throw new UnreadableFileException(
                            "sheet", "Several of the sheets " + file.sheets() + " fit. Give sheet=NAME.");
                }
                if (at >= 0) {
                    found = new HeadedSheet(rows.get(at), rows.subList(0, at), rows.subList(at + 1, rows.size()));
                }
            }
            return found != null ? found : new HeadedSheet(new Row(0, List.of(), 0), List.of(), firstSheet);
        }
    }

    static List<Integer> columns(Row row, Predicate<Words> test) {
        return IntStream.range(0, row.width())
                .filter(column -> !row.cell(column).isEmpty()
                        && test.test(Words.of(row.cell(column).text())))
                .boxed()
                .toList();
    }

    /** The column that {@code option} names, or else the only candidate. */
    int choose(FileOptions options, String option, List<Integer> candidates, String what) {
        String wanted = options.text(option);
        if (wanted != null) {
            int width =
                    Math.max(heading.width(), rows.isEmpty() ? 0 : rows.get(0).width());
            return ColumnChoice.find(
                    option,
                    wanted,
                    IntStream.range(0, width)
                            .mapToObj(c -> heading.cell(c).text())
                            .toList());
        }
        if (candidates.size() != 1) {
            throw new UnreadableFileException(
                    option,
                    (candidates.isEmpty()
                                    ? "No column of " + what + " was found"
                                    : "Several columns could hold the " + what + ": "
                                            + candidates.stream()
                                                    .limit(20)
                                                    .map(c -> Row.letters(c) + " "
                                                            + heading.cell(c).quoted())
                                                    .toList())
                            + ". Give " + option + " a heading or a letter.");
        }
        return candidates.get(0);
    }
}
