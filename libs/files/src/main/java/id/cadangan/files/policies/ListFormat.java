package id.cadangan.files.policies;

import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.Source;
import id.cadangan.tabular.TabularFile;
import id.cadangan.tabular.TextEncoding;
import id.cadangan.tabular.UnreadableFileException;
import org.jspecify.annotations.Nullable;

/**
 * Whether a list is NDJSON or a sheet, as its content shows.
 *
 * @param lines null for CSV, TSV and XLSX
 */
record ListFormat(@Nullable NdjsonLines lines, boolean encodingGuessed) {
    static ListFormat of(Source source, FileOptions options) {
        if (TabularFile.isWorkbook(source)) {
            return new ListFormat(null, false);
        }
        TextEncoding encoding = TextEncoding.of(source, options);
        String start = encoding.head(source, 4096).stripLeading();
        if (start.matches("(?s)\\[\\s*[{\\]].*")) {
            throw new UnreadableFileException(
                    "This is a JSON array. Send one policy on each line (NDJSON), or CSV or XLSX.");
        }
        String first = start.lines().filter(NdjsonLines::hasContent).findFirst().orElse("");
        return new ListFormat(
                first.strip().startsWith("{") ? new NdjsonLines(source, encoding) : null, encoding.guessed());
    }
}
