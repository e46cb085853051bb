package id.cadangan.pricing.imports;

import id.cadangan.files.policies.PolicyExports;
import id.cadangan.files.policies.RowError;
import id.cadangan.tabular.TabularWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes an import's rejected rows as a policy list that can be mended and imported with no options. */
final class RejectedList {
    private RejectedList() {}

    /**
     * A failure leaves the file unfinished, so that part of it cannot pass for the whole.
     *
     * @param rows is gone through twice, since the heading must name the attributes of them all
     */
    static void write(Consumer<Consumer<RejectedRow>> rows, TabularWriter writer) {
        Set<String> names = new TreeSet<>();
        rows.accept(row -> {
            if (names.size() < PolicyExports.MOST_ATTRIBUTES) {
                names.addAll(row.attributes().keySet());
            }
        });
        List<String> attributes = List.copyOf(names);
        writer.sheet(
                "Rejected",
                Stream.concat(PolicyExports.headings(attributes).stream(), Stream.of("row", "problem", "as_sent"))
                        .toList());
        rows.accept(row -> {
            if (!names.containsAll(row.attributes().keySet())) {
                throw new IllegalStateException("A rejected row has an attribute that the list has no column for");
            }
            List<Object> cells = new ArrayList<>(row.mendable());
            cells.addAll(Collections.nCopies(PolicyExports.HEADINGS.size() - cells.size(), ""));
            attributes.forEach(name -> cells.add(row.attributes().getOrDefault(name, "")));
            cells.add(row.errors().get(0).row());
            cells.add(row.errors().stream().map(RowError::problem).collect(Collectors.joining("; ")));
            cells.add(row.asSent());
            writer.row(cells.toArray());
        });
        writer.close();
    }
}
