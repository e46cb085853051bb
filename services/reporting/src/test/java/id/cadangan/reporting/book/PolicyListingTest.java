package id.cadangan.reporting.book;

import static id.cadangan.contracts.events.PolicyStatus.ENDED;
import static id.cadangan.contracts.events.PolicyStatus.IN_FORCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.answers.PolicyAnswer;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.reporting.Samples;
import id.cadangan.reporting.rows.IdSearch;
import id.cadangan.reporting.rows.PolicyFilter;
import id.cadangan.reporting.rows.Row;
import id.cadangan.valuation.book.Cents;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists stand in for the tables, and answer as the queries of {@link EntryStore} and {@code RunRows} do. */
class PolicyListingTest {
    private static final PolicyFilter IN_BOOK = new PolicyFilter(null, PolicyFilter.IN_BOOK, IdSearch.ANY);

    private final Map<Long, Map<String, Row>> rows = new HashMap<>();
    private final List<EntryStore.Stored> entries = new ArrayList<>();

    @Test
    void aPolicyShowsItsRowUntilAnEntryAfterTheCutReplacesIt() {
        entry(1, "A", IN_FORCE, 10);
        entry(1, "B", IN_FORCE, 20);
        row(2, "A", IN_FORCE, 11);
        row(2, "B", IN_FORCE, 21);
        entry(2, "B", IN_FORCE, 25);
        entry(2, "AA", IN_FORCE, 30);

        assertThat(list(2, PolicyFilter.ALL, 10)).containsExactly("A 0.11", "AA 0.30", "B 0.25");
    }

    @Test
    void eachRunShowsItsOwnFiguresAndNeverAMixture() {
        entry(0, "A", PolicyStatus.NOT_STARTED, 0);
        row(1, "A", IN_FORCE, 10);
        entry(1, "B", IN_FORCE, 20);
        row(2, "A", IN_FORCE, 11);
        row(2, "B", IN_FORCE, 21);
        entry(2, "C", IN_FORCE, 31);

        assertThat(list(1, PolicyFilter.ALL, 10)).containsExactly("A 0.10", "B 0.20");
        assertThat(list(2, PolicyFilter.ALL, 10)).containsExactly("A 0.11", "B 0.21", "C 0.31");
    }

    @Test
    void anEntryOnASupersededRunShowsWithTheFiguresOfTheRunThatReplacedIt() {
        entry(2, "A", IN_FORCE, 20);
        row(3, "A", IN_FORCE, 30);

        assertThat(list(3, PolicyFilter.ALL, 10)).containsExactly("A 0.30");
    }

    @Test
    void aFilterGoesByThePresentStatusAndReadsOnPastThoseThatHaveLeft() {
        for (String id : List.of("A", "B", "C", "D", "E")) {
            entry(1, id, IN_FORCE, 10);
            row(2, id, IN_FORCE, 20);
            entry(2, id, ENDED, 0);
        }
        entry(1, "F", ENDED, 0);
        row(2, "F", ENDED, 0);
        entry(2, "F", IN_FORCE, 60);

        assertThat(listing(2, IN_BOOK).page(null, 1)).satisfies(page -> {
            assertThat(page.items())
                    .extracting(PolicyAnswer::policyId, PolicyAnswer::runId)
                    .containsExactly(tuple("F", 2L));
            assertThat(page.next()).isNull();
        });
    }

    @Test
    void aWithdrawnPolicyIsInNoListThoughTheRunHasItsRow() {
        entry(1, "A", IN_FORCE, 10);
        row(2, "A", IN_FORCE, 11);
        entry(
                2,
                Samples.policy("A", productOf("A"), 2).toBuilder()
                        .withdrawn(true)
                        .build(),
                ENDED,
                0);
        entry(2, "B", ENDED, 0);

        assertThat(list(2, PolicyFilter.ALL, 1)).containsExactly("B 0.00");
    }

    @Test
    void aPolicyShowsAndIsFilteredByTheTermsOfTheRunsDate() {
        LocalDate later = Samples.YEAR_END.plusDays(1);
        entry(1, Samples.changingOn(later, "A", productOf("A"), "LIFE"), IN_FORCE, 10);
        row(2, "A", IN_FORCE, 11);

        assertThat(listing(2, new PolicyFilter(productOf("A"), PolicyFilter.ANY_STATUS, IdSearch.ANY))
                        .page(null, 5)
                        .items())
                .singleElement()
                .satisfies(policy -> {
                    assertThat(policy.revision()).isOne();
                    assertThat(policy.premium().contract()).isEqualTo(BigDecimal.TEN);
                    assertThat(policy.effectiveDate()).isNull();
                    assertThat(policy.later())
                            .extracting(BookedPolicy.DatedTerms::effectiveDate, BookedPolicy.DatedTerms::revision)
                            .containsExactly(tuple(later, 2));
                });
    }

    @Test
    void anEmptyBookIsOneEmptyPage() {
        assertThat(listing(1, PolicyFilter.ALL).page(null, 5)).isEqualTo(new Page<>(List.of(), null));
    }

    @ParameterizedTest(name = "pages of {0}")
    @ValueSource(ints = {1, 2, 7, 500})
    void thePagesTogetherAreTheBookAsItStands(int limit) {
        Random random = new Random(limit);
        Map<String, Figures> book = new TreeMap<>();
        for (int event = 0; event < 200; event++) {
            String id = "P" + random.nextInt(150);
            PolicyStatus status = PolicyStatus.values()[random.nextInt(PolicyStatus.values().length)];
            if (event < 100) {
                entry(1, id, IN_FORCE, -1);
                row(2, id, status, event);
            } else {
                entry(2, id, status, event);
            }
            book.put(id, Samples.figures(status, event));
        }

        for (PolicyFilter filter : List.of(
                PolicyFilter.ALL,
                IN_BOOK,
                new PolicyFilter("EVEN", Set.of(ENDED), IdSearch.ANY),
                new PolicyFilter(null, PolicyFilter.ANY_STATUS, new IdSearch("1")))) {
            List<String> expected = book.entrySet().stream()
                    .filter(policy -> policy.getKey().contains(filter.search().part())
                            && filter.takes(
                                    productOf(policy.getKey()),
                                    policy.getValue().status()))
                    .map(policy -> policy.getKey() + " "
                            + Cents.amount(policy.getValue().reserveCents()))
                    .toList();
            assertThat(list(2, filter, limit)).as("%s", filter).isNotEmpty().isEqualTo(expected);
        }
    }

    private List<String> list(long liveRun, PolicyFilter filter, int limit) {
        List<String> all = new ArrayList<>();
        String after = null;
        do {
            Page<PolicyAnswer> page = listing(liveRun, filter).page(after, limit);
            page.items().forEach(policy -> all.add(policy.policyId() + " " + policy.reserve()));
            after = page.next();
        } while (after != null);
        return all;
    }

    private PolicyListing listing(long liveRun, PolicyFilter filter) {
        Map<String, EntryStore.Stored> newest = new HashMap<>();
        entries.stream()
                .filter(entry -> entry.runId() <= liveRun)
                .forEach(entry -> newest.put(entry.booked().policyId(), entry));
        return new PolicyListing(
                Samples.run(liveRun, RunDefinition.Trigger.MONTH_END, 1),
                filter,
                (most, after) -> rows.getOrDefault(liveRun, Map.of()).values().stream()
                        .filter(row -> row.policyId().compareTo(PolicyFilter.firstAfter(after)) >= 0)
                        .filter(row -> filter.search().matches(row.policyId())
                                && filter.takes(row.product(), row.figures().status()))
                        .limit(most)
                        .toList(),
                (most, after) -> entries.stream()
                        .filter(entry -> entry.runId() == liveRun
                                && filter.takes(
                                        entry.booked().policy().product(),
                                        entry.valued().figures().status()))
                        .map(entry -> entry.booked().policyId())
                        .filter(id -> id.compareTo(PolicyFilter.firstAfter(after)) >= 0
                                && filter.search().matches(id))
                        .distinct()
                        .sorted()
                        .limit(most)
                        .toList(),
                ids -> ids.stream().map(newest::get).toList());
    }

    private void row(long runId, String id, PolicyStatus status, long cents) {
        rows.computeIfAbsent(runId, unused -> new TreeMap<>())
                .put(id, new Row(id, productOf(id), Samples.figures(status, cents)));
    }

    private void entry(long runId, String id, PolicyStatus status, long cents) {
        entry(runId, Samples.policy(id, productOf(id), 1), status, cents);
    }

    private void entry(long runId, BookedPolicy booked, PolicyStatus status, long cents) {
        entries.add(new EntryStore.Stored(runId, 0, Samples.valued(booked, status, cents)));
    }

    private static String productOf(String id) {
        return id.hashCode() % 2 == 0 ? "EVEN" : "ODD";
    }
}
