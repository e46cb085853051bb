package id.cadangan.reporting.book;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.answers.PolicyAnswer;
import id.cadangan.reporting.book.PolicyOrder.Place;
import id.cadangan.reporting.rows.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lists the live book in any order, holding a few pages in memory. A policy's terms are in its last entry, and so are its
 * status and reserve if it has changed since the run's cut. Otherwise those two are in the run's rows.
 *
 * @param ofAnyStatus the policies that the query takes, were it not for their status
 * @param sinceCut those that it takes, and that have changed since the cut
 * @param rowsAtCut those of the run's rows that its product, status and search take
 * @param unchangedAmong of some ids, those that its attribute takes and that have not changed since the cut
 * @param answers for some ids, each policy as it stands
 */
record SortedListing(
        PolicyQuery query,
        InOrder ofAnyStatus,
        InOrder sinceCut,
        Supplier<Iterator<Row>> rowsAtCut,
        Function<List<String>, List<Place>> unchangedAmong,
        Function<List<String>, Map<String, PolicyAnswer>> answers) {

    private static final int PAGES_TRIED = 5;
    private static final int ROWS_CHECKED_TOGETHER = 2000;

    /** Gives up to that many after a place, or from the start. */
    interface InOrder {
        List<Place> first(int most, @Nullable Place after);
    }

    private record Listed(Place place, PolicyAnswer answer) {}

    Page<PolicyAnswer> page(@Nullable String cursor, int limit) {
        PolicyOrder order = query.order();
        Place after = cursor == null ? null : order.place(cursor);
        Optional<List<Listed>> quickly =
                order.key() == PolicyOrder.Key.RESERVE ? Optional.empty() : fromEntries(after, limit + 1);
        List<Listed> found = quickly.orElseGet(() -> answered(fromRows(after, limit + 1)));
        Page<Listed> page = Page.of(found, limit, listed -> order.cursor(listed.place()));
        return new Page<>(page.items().stream().map(Listed::answer).toList(), page.next());
    }

    /** Takes the first few pages of any status. Empty if too few of them have a status that is asked for. */
    private Optional<List<Listed>> fromEntries(@Nullable Place after, int most) {
        List<Place> places = ofAnyStatus.first(PAGES_TRIED * most, after);
        List<Listed> found = new ArrayList<>();
        for (int from = 0; from < places.size() && found.size() < most; from += most) {
            answered(places.subList(from, Math.min(from + most, places.size()))).stream()
                    .filter(listed ->
                            query.filter().statuses().contains(listed.answer().status()))
                    .forEach(found::add);
        }
        return found.size() >= most || places.size() < PAGES_TRIED * most ? Optional.of(found) : Optional.empty();
    }

    /** Reads all the run's rows, and looks up the entries of those that may belong on the page. */
    private List<Place> fromRows(@Nullable Place after, int most) {
        Leaders leaders = new Leaders(query.order().comparator(), after, most);
        sinceCut.first(most, after).forEach(leaders::offer);
        Iterator<Row> rows = rowsAtCut.get();
        while (rows.hasNext()) {
            Map<String, Row> hopeful = new LinkedHashMap<>();
            while (rows.hasNext() && hopeful.size() < ROWS_CHECKED_TOGETHER) {
                Row row = rows.next();
                if (query.order().placeOf(row).map(leaders::wouldTake).orElse(true)) {
                    hopeful.put(row.policyId(), row);
                }
            }
            for (Place ofEntry : unchangedAmong.apply(List.copyOf(hopeful.keySet()))) {
                Row row = Objects.requireNonNull(hopeful.get(ofEntry.policyId()));
                leaders.offer(query.order().placeOf(row).orElse(ofEntry));
            }
        }
        return leaders.inOrder();
    }

    private List<Listed> answered(List<Place> places) {
        Map<String, PolicyAnswer> byId =
                answers.apply(places.stream().map(Place::policyId).toList());
        return places.stream()
                .map(place -> new Listed(place, Objects.requireNonNull(byId.get(place.policyId()))))
                .toList();
    }

    /** The first few places after a cursor, of all that were offered. */
    private static final class Leaders {
        private final Comparator<Place> order;
        private final @Nullable Place after;
        private final int most;
        private final TreeSet<Place> places;

        Leaders(Comparator<Place> order, @Nullable Place after, int most) {
            this.order = order;
            this.after = after;
            this.most = most;
            this.places = new TreeSet<>(order);
        }

        boolean wouldTake(Place place) {
            return (after == null || order.compare(place, after) > 0)
                    && (places.size() < most || order.compare(place, places.last()) < 0);
        }

        void offer(Place place) {
            if (wouldTake(place) && places.add(place) && places.size() > most) {
                places.pollLast();
            }
        }

        List<Place> inOrder() {
            return List.copyOf(places);
        }
    }
}
