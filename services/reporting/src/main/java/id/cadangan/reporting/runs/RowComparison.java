package id.cadangan.reporting.runs;

import id.cadangan.contracts.answers.RunPolicy;
import id.cadangan.reporting.rows.Row;
import id.cadangan.valuation.book.PolicyIds;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one partition's rows differ between a replay and its original.
 *
 * @param differences in words
 */
public record RowComparison(List<String> differences, Rounding rounding) {
    static final RowComparison NOT_MADE = new RowComparison(List.of(), Rounding.UNKNOWN);
    private static final int POLICIES_NAMED = 10;

    /** Both come in order of id. Policies that differ by more than a cent are named before those that do not. */
    static RowComparison of(Iterator<Row> storedRows, Iterator<Row> replayedRows) {
        List<String> far = new ArrayList<>();
        List<String> near = new ArrayList<>();
        long differing = 0;
        Row stored = nextOf(storedRows);
        Row replayed = nextOf(replayedRows);
        while (stored != null || replayed != null) {
            int order = stored == null
                    ? 1
                    : replayed == null ? -1 : PolicyIds.ORDER.compare(stored.policyId(), replayed.policyId());
            Row was = order <= 0 ? stored : null;
            Row is = order >= 0 ? replayed : null;
            if (!Objects.equals(was, is)) {
                differing++;
                List<String> named = Rounding.ofRows(was, is) == Rounding.WITHIN ? near : far;
                if (named.size() < POLICIES_NAMED) {
                    named.add("Policy "
                            + Objects.requireNonNull(order <= 0 ? was : is).policyId() + " is stored as "
                            + describe(was) + ", and replays as " + describe(is));
                }
            }
            stored = order <= 0 ? nextOf(storedRows) : stored;
            replayed = order >= 0 ? nextOf(replayedRows) : replayed;
        }
        List<String> found = new ArrayList<>(
                Stream.concat(far.stream(), near.stream()).limit(POLICIES_NAMED).toList());
        if (differing > POLICIES_NAMED) {
            found.add((differing - POLICIES_NAMED) + " more policies of that partition differ");
        }
        return new RowComparison(found, far.isEmpty() ? Rounding.WITHIN : Rounding.BEYOND);
    }

    private static @Nullable Row nextOf(Iterator<Row> rows) {
        return rows.hasNext() ? rows.next() : null;
    }

    private static String describe(@Nullable Row row) {
        if (row == null) {
            return "absent";
        }
        RunPolicy policy = row.answer();
        return policy.status() + " with reserve " + policy.reserve() + ", held " + policy.heldReserve()
                + " and current premium " + policy.currentPremium();
    }
}
