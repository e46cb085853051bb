package id.cadangan.files.lookups;

import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.files.TypedCells;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.TabularWriter;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Writes a lookup in long form, which {@link LookupFiles} reads back as the same lookup with no options. */
public final class LookupExports {
    private LookupExports() {}

    public static void write(LookupDocument lookup, FileFormat format, OutputStream out) {
        List<String> headings = new ArrayList<>();
        boolean[] hasNumbers = new boolean[lookup.keys().size()];
        for (String key : lookup.keys()) {
            int place = headings.size();
            hasNumbers[place] = lookup.rows().stream().anyMatch(row -> row.get(place) instanceof BigDecimal);
            headings.add(new KeyName(key, lookup.bands().stream().anyMatch(key::equalsIgnoreCase)).heading());
        }
        headings.add(LookupSheet.VALUE);
        try (TabularWriter writer = format.writer(out)) {
            writer.sheet("Lookup", headings);
            for (List<Object> row : lookup.rows()) {
                Object[] cells = row.toArray();
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = cells[i] instanceof String text
                            ? TypedCells.written(
                                    text,
                                    hasNumbers[i]
                                            || KeyColumn.wouldChange(
                                                    lookup.keys().get(i), text))
                            : TypedCells.written((BigDecimal) cells[i]);
                }
                writer.row(cells);
            }
        }
    }
}
