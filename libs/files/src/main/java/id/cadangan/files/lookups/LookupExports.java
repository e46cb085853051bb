package id.cadangan.files.lookups;

import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.TabularWriter;
import java.io.OutputStream;
import java.util.stream.Stream;

/** Writes a lookup in long form: a column for each key, and then the value. */
public final class LookupExports {
    private LookupExports() {}

    public static void write(LookupDocument lookup, FileFormat format, OutputStream out) {
        try (TabularWriter writer = format.writer(out)) {
            writer.sheet(
                    "Lookup",
                    Stream.concat(lookup.keys().stream(), Stream.of("value")).toList());
            lookup.rows().forEach(row -> writer.row(row.toArray()));
        }
    }
}
