package id.cadangan.mortality.lookups;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import id.cadangan.contracts.answers.Doubt;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.files.lookups.LookupReading;
import id.cadangan.mortality.store.LookupChange;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The answer to a PUT of a lookup. In a dry run it tells what would be stored.
 *
 * @param changed false if the content was that of the newest version
 * @param reissuedBases the bases that gain a version from it
 * @param productsOnEarlierVersions the products that keep the version which they pinned, until each is put again
 */
public record LookupReceipt(
        @JsonUnwrapped StoredLookup stored,
        boolean dryRun,
        boolean changed,
        List<String> reissuedBases,
        List<String> productsOnEarlierVersions,
        Map<String, Object> howRead,
        List<String> warnings) {
    static LookupReceipt of(LookupChange change, LookupReading reading, boolean dryRun) {
        List<String> bases = change.bases().stream()
                .map(AssumptionEvent.BasisChanged::name)
                .distinct()
                .toList();
        return new LookupReceipt(
                StoredLookup.of(change.lookup(), false),
                dryRun,
                change.changed(),
                bases,
                change.productsLeft(),
                reading.howRead(),
                Stream.concat(reading.warnings().stream(), Doubt.messages(change.doubts()).stream())
                        .toList());
    }
}
