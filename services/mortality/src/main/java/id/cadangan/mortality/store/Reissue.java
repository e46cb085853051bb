package id.cadangan.mortality.store;

import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.contracts.events.AssumptionEvent.TableChanged;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How a new version of a table flows into a basis. */
final class Reissue {
    private Reissue() {}

    /**
     * The versions that the basis gains, in order; none if it does not read the table at any date. The newest
     * effective version wins at each date, so once one is issued again, every later one must follow it.
     *
     * @param history the basis's versions, oldest first
     */
    static List<BasisChanged> of(List<BasisChanged> history, TableChanged table) {
        List<BasisChanged> due = stillEffective(history).stream()
                .dropWhile(old -> !old.tables().containsKey(table.name()))
                .toList();
        int last = history.size() + due.size();
        List<BasisChanged> issued = new ArrayList<>();
        for (BasisChanged old : due) {
            Map<String, Integer> tables = new TreeMap<>(old.tables());
            tables.replace(table.name(), table.version());
            String reason = "Version " + old.version() + " issued again for version " + table.version()
                    + " of the table " + table.name();
            issued.add(new BasisChanged(
                    old.name(),
                    history.size() + issued.size() + 1,
                    withReason(old.basis(), reason),
                    tables,
                    table.author(),
                    table.storedAt(),
                    due.size() > 1 ? last : null));
        }
        return issued;
    }

    static BasisDocument withReason(BasisDocument basis, @Nullable String reason) {
        return basis.toBuilder().reason(reason).build();
    }

    /** The versions that start before every later one, oldest first. */
    private static List<BasisChanged> stillEffective(List<BasisChanged> history) {
        List<BasisChanged> effective = new ArrayList<>();
        LocalDate coveredFrom = LocalDate.MAX;
        for (int i = history.size() - 1; i >= 0; i--) {
            LocalDate from = Objects.requireNonNullElse(history.get(i).basis().effectiveFrom(), LocalDate.MIN);
            if (from.isBefore(coveredFrom)) {
                effective.add(0, history.get(i));
                coveredFrom = from;
            }
        }
        return effective;
    }
}
