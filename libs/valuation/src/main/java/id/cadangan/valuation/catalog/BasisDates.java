package id.cadangan.valuation.catalog;

import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Which versions of a basis still count. At each date the newest effective one wins, so a version may void earlier ones. */
public final class BasisDates {
    private BasisDates() {}

    /** The first day on which it holds; the earliest of all dates if it has none. */
    public static LocalDate start(BasisDocument basis) {
        return Objects.requireNonNullElse(basis.effectiveFrom(), LocalDate.MIN);
    }

    /** Of a history, oldest first, the versions that start before every later one. */
    public static List<BasisChanged> stillEffective(List<BasisChanged> history) {
        List<BasisChanged> effective = new ArrayList<>();
        LocalDate coveredFrom = LocalDate.MAX;
        for (int i = history.size() - 1; i >= 0; i--) {
            LocalDate from = start(history.get(i).basis());
            if (from.isBefore(coveredFrom)) {
                effective.add(0, history.get(i));
                coveredFrom = from;
            }
        }
        return effective;
    }

    /** The versions that start later than a new one, and that it would therefore make void. */
    public static List<BasisChanged> hiddenBy(BasisDocument next, List<BasisChanged> history) {
        return stillEffective(history).stream()
                .filter(old -> start(old.basis()).isAfter(start(next)))
                .toList();
    }
}
