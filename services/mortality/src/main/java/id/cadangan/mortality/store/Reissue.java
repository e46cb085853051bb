package id.cadangan.mortality.store;

import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.contracts.events.AssumptionEvent.LookupChanged;
import id.cadangan.contracts.events.AssumptionEvent.TableChanged;
import id.cadangan.valuation.catalog.BasisDates;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How a new version of a table or a lookup flows into a basis. */
final class Reissue {
    private Reissue() {}

    /**
     * The versions that the basis gains, in order; none if it does not read the table at any date.
     *
     * @param history the basis's versions, oldest first
     */
    static List<BasisChanged> of(List<BasisChanged> history, TableChanged table) {
        return of(history, table, "table " + table.name(), Map.of(table.name(), table.version()), Map.of());
    }

    /** The same for a lookup. A basis that names one version of it, as in {@code lapses@2}, stays on that. */
    static List<BasisChanged> of(List<BasisChanged> history, LookupChanged lookup) {
        return of(history, lookup, "lookup " + lookup.name(), Map.of(), Map.of(lookup.name(), lookup.version()));
    }

    /** The newest effective version wins at each date, so once one is issued again, every later one must follow it. */
    private static List<BasisChanged> of(
            List<BasisChanged> history,
            AssumptionEvent cause,
            String subject,
            Map<String, Integer> tables,
            Map<String, Integer> lookups) {
        List<BasisChanged> due = BasisDates.stillEffective(history).stream()
                .dropWhile(old -> Collections.disjoint(old.tables().keySet(), tables.keySet())
                        && Collections.disjoint(old.lookups().keySet(), lookups.keySet()))
                .toList();
        int last = history.size() + due.size();
        List<BasisChanged> issued = new ArrayList<>();
        for (BasisChanged old : due) {
            String reason =
                    "Version " + old.version() + " issued again for version " + cause.version() + " of the " + subject;
            issued.add(new BasisChanged(
                    old.name(),
                    history.size() + issued.size() + 1,
                    withReason(old.basis(), reason),
                    moved(old.tables(), tables),
                    cause.author(),
                    cause.storedAt(),
                    due.size() > 1 ? last : null,
                    moved(old.lookups(), lookups)));
        }
        return issued;
    }

    private static Map<String, Integer> moved(Map<String, Integer> pinned, Map<String, Integer> newer) {
        Map<String, Integer> versions = new TreeMap<>(pinned);
        newer.forEach(versions::replace);
        return versions;
    }

    static BasisDocument withReason(BasisDocument basis, @Nullable String reason) {
        return basis.toBuilder().reason(reason).build();
    }
}
