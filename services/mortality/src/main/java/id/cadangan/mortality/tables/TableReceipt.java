package id.cadangan.mortality.tables;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import id.cadangan.contracts.answers.Doubt;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.files.tables.TableReading;
import id.cadangan.mortality.store.TableChange;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The answer to a PUT of a table. In a dry run it tells what would be stored.
 *
 * @param changed false if the content was that of the newest version
 * @param reissuedBases the bases that gain a version from it
 */
public record TableReceipt(
        @JsonUnwrapped StoredTable stored,
        boolean dryRun,
        boolean changed,
        List<String> reissuedBases,
        Map<String, Object> howRead,
        List<String> warnings) {
    static TableReceipt of(TableChange change, TableReading reading, boolean dryRun) {
        List<String> bases = change.bases().stream()
                .map(AssumptionEvent.BasisChanged::name)
                .distinct()
                .toList();
        return new TableReceipt(
                StoredTable.of(change.table(), false),
                dryRun,
                change.changed(),
                bases,
                reading.howRead(),
                Stream.concat(reading.warnings().stream(), Doubt.messages(change.doubts()).stream())
                        .toList());
    }
}
