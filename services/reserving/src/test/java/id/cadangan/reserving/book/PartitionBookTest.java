package id.cadangan.reserving.book;

import static id.cadangan.reserving.SampleInsurer.lapsed;
import static id.cadangan.reserving.SampleInsurer.policy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import id.cadangan.contracts.answers.BookTotals;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.ResultEvent.EntriesValued;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunDefinition.Trigger;
import id.cadangan.contracts.events.Sums;
import id.cadangan.reserving.SampleInsurer;
import id.cadangan.valuation.book.PolicyValuer;
import id.cadangan.valuation.book.Subtotals;
import id.cadangan.valuation.book.Tally;
import id.cadangan.valuation.catalog.Rules;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The book of one partition as it follows the ledger. Sums are exact, so they must equal a fresh valuation to the digit. */
class PartitionBookTest {
    private static final long MILLION = 1_000_000;

    private final SampleInsurer insurer = new SampleInsurer();
    private final MemoryPartition partition = new MemoryPartition(insurer.catalog());
    private final RunDefinition first = insurer.run(1, Trigger.FIRST_START);
    private final BookedPolicy one = policy(1, 1, 100 * MILLION);
    private final BookedPolicy oneAmended = policy(1, 2, 250 * MILLION);
    private final BookedPolicy two = policy(2, 1, 40 * MILLION);

    @Test
    void anEntryBeforeAnyRunIsPassedOnWithoutFiguresAndValuedByTheFirstRun() {
        partition.write(one).write(first).catchUp();

        assertThat(valued()).singleElement().satisfies(event -> {
            assertThat(event.runId()).isZero();
            assertThat(event.change()).isEqualTo(Sums.NONE);
            assertThat(event.entries().get(0).figures())
                    .isEqualTo(new Figures("IDR", PolicyStatus.NOT_STARTED, 0, 0, null, null));
        });
        assertLiveBookIs(first, one);
    }

    @Test
    void aRunHoldsTheEntriesBeforeItsMarkerAndMovesWithThoseAfterIt() {
        partition.write(one).write(first).write(two, oneAmended).catchUp();

        ResultEvent.PartitionEnded ended = partition.endOf(1).orElseThrow();
        assertThat(ended.cut()).isEqualTo(1);
        assertThat(ended.sums()).isEqualTo(freshSums(first, List.of(one)));
        assertThat(valued())
                .extracting(EntriesValued::runId, EntriesValued::partition, EntriesValued::until)
                .containsExactly(tuple(0L, 3, 1L), tuple(1L, 3, 4L));
        assertLiveBookIs(first, oneAmended, two);
    }

    @Test
    void anEntryCarriesThePolicysWholeFiguresAndNotTheDifference() {
        partition.write(first).write(one, oneAmended).catchUp();

        Figures fresh = new PolicyValuer().add(oneAmended, rules(first), new Tally());
        assertThat(fresh.reserveCents()).isPositive();
        assertThat(valued().get(0).entries().get(1).figures()).isEqualTo(fresh);
    }

    @Test
    void aLapseTakesTheReserveOutAndLeavesThePolicyCounted() {
        partition.write(one, two).write(first).write(lapsed(one)).catchUp();

        assertLiveBookIs(first, lapsed(one), two);
        assertThat(totals(partition.liveSums(1)).totals())
                .isEqualTo(totals(List.of(freshSums(first, List.of(two)))).totals());
        assertThat(partition.state().policies()).isEqualTo(2);
    }

    @ParameterizedTest(name = "in batches of {0}")
    @ValueSource(ints = {1, 2, 100})
    void entriesThatAreSentAgainCountOnce(int batchSize) {
        partition.write(first).write(one, one, oneAmended, one, oneAmended).catchUp(batchSize);

        assertThat(partition.book()).containsExactly(new BookTable.Entry(1, one), new BookTable.Entry(3, oneAmended));
        assertThat(valued()).flatExtracting(EntriesValued::entries).hasSize(2);
        assertThat(valued()).allSatisfy(event -> assertThat(event.entries()).isNotEmpty());
        assertThat(partition.state().policies()).isEqualTo(1);
        assertLiveBookIs(first, oneAmended);
    }

    @Test
    void aMarkerThatIsSentAgainMovesNeitherTheCutNorTheRun() {
        RunDefinition second = insurer.run(2, Trigger.VALUATION_DATE);
        partition
                .write(first)
                .write(one)
                .write(second)
                .write(two)
                .write(first)
                .write(second)
                .catchUp();

        assertThat(partition.state().hasPassed(second)).isTrue();
        assertThat(partition.published(ResultEvent.PartitionEnded.class))
                .extracting(ResultEvent.PartitionEnded::cut)
                .containsExactly(0L, 2L);

        partition.write(first).write(oneAmended).catchUp();

        assertThat(partition.state().runId()).isEqualTo(2);
        assertLiveBookIs(second, oneAmended, two);
    }

    @Test
    void entriesAreValuedOnTheirOwnRunsBasisAndNotOnTheNewest() {
        insurer.storeBasis("statutory", 0.02, "ani", null);
        RunDefinition second = insurer.run(2, Trigger.ASSUMPTION_CHANGED);
        partition.write(first).write(one).write(second).write(oneAmended).catchUp();

        assertLiveBookIs(first, one);
        assertLiveBookIs(second, oneAmended);
        assertThat(freshSums(second, List.of(one))).isNotEqualTo(freshSums(first, List.of(one)));
    }

    @Test
    void aTypeOfALaterReleaseIsSkipped() {
        partition
                .write(first)
                .write(one)
                .write("{\"type\": \"policy-reinsured\"}")
                .write(two)
                .catchUp();

        assertThat(valued()).extracting(EntriesValued::until).containsExactly(4L);
        assertLiveBookIs(first, one, two);
    }

    @Test
    void aRecordThatCannotBeReadStopsThePartitionOnlyAfterTheRunBeforeIt() {
        partition.write(one).write(first).write("{");

        assertThatThrownBy(partition::catchUp).isInstanceOf(UncheckedIOException.class);
        assertLiveBookIs(first, one);
    }

    @Test
    void aRestoredPartitionFillsItsBookAgainAndPublishesOnlyWhatIsNew() {
        partition.write(one).write(first).write(two).catchUp();
        List<BookTable.Entry> before = partition.book();

        partition.restore();
        partition.write(oneAmended).catchUp();

        assertThat(partition.book()).startsWith(before.toArray(BookTable.Entry[]::new));
        assertThat(partition.state().policies()).isEqualTo(2);
        assertThat(valued())
                .flatExtracting(EntriesValued::entries)
                .extracting(entry -> entry.entry().booked())
                .containsExactly(one, two, oneAmended);
        assertLiveBookIs(first, oneAmended, two);
    }

    @Test
    void aNewModelAddsNothingToAnOlderRunAndCountsTheEntryOnceInItsOwn() {
        partition.write(first).write(one).catchUp();
        RunDefinition onNewModel = insurer.run(2, Trigger.MODEL_CHANGED, 1, first.modelVersion() + 1);

        partition.upgradeModel();
        partition.write(oneAmended).write(onNewModel).write(two).catchUp();

        EntriesValued ahead = valued().get(1);
        assertThat(ahead.runId()).isEqualTo(2);
        assertThat(ahead.change()).isEqualTo(Sums.NONE);
        assertThat(ahead.entries().get(0).figures().reserveCents()).isPositive();
        assertLiveBookIs(first, one);
        assertLiveBookIs(onNewModel, oneAmended, two);
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void anyLedgerLeavesEveryRunEqualToAFreshValuation(int seed) {
        Random random = new Random(seed);
        Map<Integer, BookedPolicy> newest = new TreeMap<>();
        List<BookedPolicy> sent = new ArrayList<>();
        Map<RunDefinition, List<BookedPolicy>> lastBookOn = new LinkedHashMap<>();
        for (int id = 1; id <= 4; id++) {
            insurer.storeBasis("statutory", (2 + random.nextInt(6)) / 100.0, "ani", null);
            RunDefinition run = insurer.run(id, Trigger.VALUATION_DATE);
            partition.write(run);
            for (int event = 0; event < 30; event++) {
                sent.add(newest.compute(random.nextInt(25), (number, before) -> next(number, before, random)));
                partition.write(sent.get(sent.size() - 1));
                switch (random.nextInt(15)) {
                    case 0, 1, 2 -> partition.write(sent.get(random.nextInt(sent.size())));
                    case 3 -> partition.write(run);
                    case 4 -> partition.restore();
                    default -> partition.catchUp(1 + random.nextInt(12));
                }
            }
            lastBookOn.put(run, List.copyOf(newest.values()));
        }
        partition.catchUp();

        lastBookOn.forEach((run, book) -> assertLiveBookIs(run, book.toArray(BookedPolicy[]::new)));
        assertThat(partition.state().policies()).isEqualTo(newest.size());
        assertThat(valued())
                .flatExtracting(EntriesValued::entries)
                .extracting(entry -> entry.entry().booked())
                .isEqualTo(sent);
    }

    private static BookedPolicy next(int number, BookedPolicy before, Random random) {
        if (before != null && random.nextInt(4) == 0) {
            return lapsed(before);
        }
        return policy(number, before == null ? 1 : before.sequence() + 1, (10 + random.nextInt(900)) * MILLION);
    }

    private List<EntriesValued> valued() {
        return partition.published(EntriesValued.class);
    }

    private void assertLiveBookIs(RunDefinition run, BookedPolicy... policies) {
        List<Sums> fresh = List.of(freshSums(run, List.of(policies)));
        assertThat(totals(fresh).valued()).isPositive();
        assertThat(totals(partition.liveSums(run.id()))).isEqualTo(totals(fresh));
        assertThat(reservesByYear(partition.liveSums(run.id()))).isNotEmpty().isEqualTo(reservesByYear(fresh));
    }

    private Sums freshSums(RunDefinition run, List<BookedPolicy> policies) {
        Tally tally = new Tally();
        PolicyValuer valuer = new PolicyValuer();
        Rules rules = rules(run);
        policies.forEach(booked -> valuer.add(booked, rules, tally));
        return tally.sums();
    }

    private Rules rules(RunDefinition run) {
        return new Rules(insurer.catalog(), run.pins());
    }

    private static BookTotals totals(List<Sums> parts) {
        return Subtotals.of(
                parts.stream().flatMap(part -> part.groups().stream()).toList());
    }

    private static Map<Integer, BigDecimal> reservesByYear(List<Sums> parts) {
        Map<Integer, BigDecimal> reserves = new TreeMap<>();
        parts.stream()
                .flatMap(part -> part.projection().stream())
                .flatMap(product -> product.years().stream())
                .forEach(year -> reserves.merge(year.year(), year.reserve(), BigDecimal::add));
        reserves.values().removeIf(reserve -> reserve.signum() == 0);
        reserves.replaceAll((year, reserve) -> reserve.stripTrailingZeros());
        return reserves;
    }
}
