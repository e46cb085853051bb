package id.cadangan.reporting.book;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.answers.PolicyAnswer;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.reporting.rows.PolicyFilter;
import id.cadangan.reporting.rows.Row;
import id.cadangan.valuation.book.PolicyIds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the live book by laying the entries since a run's cut over the run's rows.
 *
 * @param rowsAtCut those of the run's rows that the filter takes
 * @param changedSinceCut the ids that have had an entry that the filter takes
 * @param newestEntries for some ids, the last entry of each that the run shows, in order of id
 */
record PolicyListing(
        RunDefinition run,
        PolicyFilter filter,
        InOrderOfId<Row> rowsAtCut,
        InOrderOfId<String> changedSinceCut,
        Function<List<String>, List<EntryStore.Stored>> newestEntries) {

    private static final int MOST_CANDIDATES = 10_000;

    /** Gives up to that many after an id, or from the start. */
    interface InOrderOfId<T> {
        List<T> first(int most, @Nullable String after);
    }

    Page<PolicyAnswer> page(@Nullable String after, int limit) {
        List<PolicyAnswer> found = new ArrayList<>();
        String cursor = after;
        int most = limit + 1;
        do {
            cursor = readOn(cursor, most, found);
            // A reversed import leaves long stretches of rows that no longer hold.
            most = Math.max(most, Math.min(2 * most, MOST_CANDIDATES));
        } while (cursor != null && found.size() <= limit);
        return Page.of(found, limit, PolicyAnswer::policyId);
    }

    /** Looks at the next candidates, from the run's rows and the entries since. Returns the last one, or null at the end. */
    private @Nullable String readOn(@Nullable String after, int most, List<PolicyAnswer> found) {
        Map<String, Figures> atCut = new HashMap<>();
        rowsAtCut.first(most, after).forEach(row -> atCut.put(row.policyId(), row.figures()));
        List<String> candidates = Stream.concat(atCut.keySet().stream(), changedSinceCut.first(most, after).stream())
                .distinct()
                .sorted(PolicyIds.ORDER)
                .limit(most)
                .toList();
        for (EntryStore.Stored entry : newestEntries.apply(candidates)) {
            BookedPolicy booked = entry.booked();
            if (booked.withdrawn()) {
                continue;
            }
            Figures figures = entry.figuresOn(run.id(), () -> Optional.ofNullable(atCut.get(booked.policyId())))
                    .orElseThrow();
            PolicyAnswer policy = new LiveBook.Found(run, booked, figures).answer();
            if (filter.takes(policy.policy().product(), policy.status())) {
                found.add(policy);
            }
        }
        return candidates.size() < most ? null : candidates.get(most - 1);
    }
}
