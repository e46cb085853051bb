package id.cadangan.reporting.book;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.answers.PolicyAnswer;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.reporting.Samples;
import id.cadangan.reporting.book.PolicyOrder.Place;
import id.cadangan.reporting.rows.IdSearch;
import id.cadangan.reporting.rows.PolicyFilter;
import id.cadangan.reporting.rows.Row;
import id.cadangan.valuation.book.Cents;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A list stands in for the tables, and answers as the queries of {@link EntrySearch} and {@code RunRows} do. */
class SortedListingTest {
    private static final RunDefinition RUN = Samples.run(2, RunDefinition.Trigger.MONTH_END, 1);
    private static final Map<String, Comparator<PolicyAnswer>> ORDERS = Map.of(
            "policyId", Comparator.comparing(PolicyAnswer::policyId),
            "reserve", Comparator.comparing(PolicyAnswer::reserve),
            "issueDate", Comparator.comparing(policy -> policy.policy().requiredIssueDate()));

    private final List<Row> rows = new ArrayList<>();
    private final Map<String, PolicyAnswer> book = new HashMap<>();
    private final Set<String> changed = new HashSet<>();

    /** More rows than are checked together, with many equal keys. Some are then changed or withdrawn, and some are new. */
    @BeforeEach
    void fill() {
        Random random = new Random(1);
        for (int number = 10_000; number < 12_600; number++) {
            String id = "P" + number;
            Figures figures = anyFigures(random);
            int fate = random.nextInt(20);
            if (fate != 0) {
                rows.add(new Row(id, "TERM", figures));
            }
            if (fate < 4) {
                changed.add(id);
                figures = anyFigures(random);
            }
            if (fate != 1) {
                book.put(
                        id,
                        new LiveBook.Found(RUN, Samples.policy(id, "TERM", 1 + random.nextInt(9)), figures).answer());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"policyId", "-policyId", "reserve", "-reserve", "issueDate", "-issueDate"})
    void thePagesTogetherAreTheBookInThatOrder(String sort) {
        Comparator<PolicyAnswer> ascending = ORDERS.get(sort.replace("-", "")).thenComparing(PolicyAnswer::policyId);
        Map<Set<PolicyStatus>, Integer> limits = Map.of(
                PolicyFilter.ANY_STATUS, 400, Set.of(PolicyStatus.IN_FORCE), 150, Set.of(PolicyStatus.FAILED), 7);

        limits.forEach((statuses, limit) -> {
            List<PolicyAnswer> all = new ArrayList<>();
            String after = null;
            do {
                Page<PolicyAnswer> page = listing(sort, statuses).page(after, limit);
                assertThat(page.items()).isNotEmpty().hasSizeLessThanOrEqualTo(limit);
                all.addAll(page.items());
                after = page.next();
            } while (after != null);

            assertThat(all)
                    .isEqualTo(book.values().stream()
                            .filter(policy -> statuses.contains(policy.status()))
                            .sorted(sort.startsWith("-") ? ascending.reversed() : ascending)
                            .toList());
        });
    }

    @Test
    void theNextPageStaysTheSameWhenThePolicyAtItsCursorHasGone() {
        Page<PolicyAnswer> first = listing("-reserve", PolicyFilter.ANY_STATUS).page(null, 3);
        Page<PolicyAnswer> second = listing("-reserve", PolicyFilter.ANY_STATUS).page(first.next(), 3);

        book.remove(first.items().get(2).policyId());

        assertThat(listing("-reserve", PolicyFilter.ANY_STATUS).page(first.next(), 3))
                .isEqualTo(second);
    }

    private SortedListing listing(String sort, Set<PolicyStatus> statuses) {
        PolicyOrder order = PolicyOrder.named(sort);
        return new SortedListing(
                new PolicyQuery(new PolicyFilter(null, statuses, IdSearch.ANY), null, order),
                inOrder(order, policy -> true),
                inOrder(order, policy -> changed.contains(policy.policyId()) && statuses.contains(policy.status())),
                () -> rows.stream()
                        .filter(row -> statuses.contains(row.figures().status()))
                        .iterator(),
                ids -> ids.stream()
                        .filter(id -> book.containsKey(id) && !changed.contains(id))
                        // An entry from before the cut has the reserve of an earlier run.
                        .map(id ->
                                order.key() == PolicyOrder.Key.RESERVE ? new Place(-1, id) : place(order, book.get(id)))
                        .toList(),
                ids -> book);
    }

    private SortedListing.InOrder inOrder(PolicyOrder order, Predicate<PolicyAnswer> taken) {
        return (most, after) -> book.values().stream()
                .filter(taken)
                .map(policy -> place(order, policy))
                .filter(place -> after == null || order.comparator().compare(place, after) > 0)
                .sorted(order.comparator())
                .limit(most)
                .toList();
    }

    private static Place place(PolicyOrder order, PolicyAnswer policy) {
        long key = switch (order.key()) {
            case POLICY_ID -> 0;
            case RESERVE -> Cents.of(policy.reserve());
            case SUM_ASSURED -> Cents.of(policy.policy().sumAssured());
            case ISSUE_DATE -> policy.policy().requiredIssueDate().toEpochDay();
        };
        return new Place(key, policy.policyId());
    }

    private static Figures anyFigures(Random random) {
        int luck = random.nextInt(100);
        PolicyStatus status = luck < 2 ? PolicyStatus.FAILED : luck < 30 ? PolicyStatus.ENDED : PolicyStatus.IN_FORCE;
        return Samples.figures(status, random.nextInt(300) - 100);
    }
}
