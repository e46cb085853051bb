package id.cadangan.reserving.book;

import static id.cadangan.reserving.book.ChunkValuation.CHUNK_POLICIES;
import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.documents.WhatIf;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.Pins;
import id.cadangan.contracts.events.ResultEvent.PartitionEnded;
import id.cadangan.contracts.events.ResultEvent.ReservesCalculated;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunDefinition.Trigger;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.events.Sums;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.reserving.SampleInsurer;
import id.cadangan.valuation.book.Fingerprint;
import id.cadangan.valuation.book.PolicyValuer;
import id.cadangan.valuation.book.Tally;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Rules;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChunkValuationTest {
    private static final List<BookedPolicy> BOOK = IntStream.range(0, 2 * CHUNK_POLICIES + 1)
            .mapToObj(number -> SampleInsurer.policy(number, 1, 10_000_000L + 1000L * number))
            .toList();
    private static final long CUT = 9000;

    private final SampleInsurer insurer = new SampleInsurer();
    private final List<ReservesCalculated> published = new ArrayList<>();
    private RunDefinition run = insurer.run(7, Trigger.ASSUMPTION_CHANGED);
    private Rules rules = new Rules(insurer.catalog(), run.pins());
    private int model = run.modelVersion();
    private int supersededAfter = Integer.MAX_VALUE;
    private int refusedFrom = Integer.MAX_VALUE;

    @ParameterizedTest(name = "{0} policies make {1} chunks")
    @CsvSource({"0, 0", "1, 1", "2000, 1", "2001, 2", "4001, 3"})
    void publishesEveryPolicyOnceAndEndsWithTheirSumsAndFingerprint(int policies, int chunks) {
        List<BookedPolicy> book = BOOK.subList(0, policies);
        Tally tally = new Tally();
        Fingerprint fingerprint = new Fingerprint();
        PolicyValuer valuer = new PolicyValuer();
        book.forEach(booked -> fingerprint.add(booked.policyId(), valuer.add(booked, rules, tally)));

        assertThat(value(book, policies))
                .isEqualTo(new PartitionEnded(
                        run,
                        2,
                        RunStatus.COMPLETED,
                        CUT,
                        chunks,
                        tally.sums(),
                        fingerprint.hex(),
                        null,
                        Instant.EPOCH));
        assertThat(published)
                .extracting(ReservesCalculated::chunk)
                .isEqualTo(IntStream.range(0, chunks).boxed().toList());
        assertThat(published)
                .flatExtracting(chunk -> chunk.rows().policyIds())
                .isEqualTo(book.stream().map(BookedPolicy::policyId).toList());
    }

    @Test
    void progressIsTheShareOfThePartitionAndNeverPassesOne() {
        value(BOOK, 2 * CHUNK_POLICIES);

        assertThat(published).extracting(ReservesCalculated::progress).containsExactly(0.5, 1.0, 1.0);
    }

    @Test
    void aSecondAttemptPublishesTheSameBytes() {
        PartitionEnded first = value(BOOK, BOOK.size());
        String firstChunks = Json.writeString(published);
        published.clear();

        assertThat(value(BOOK, BOOK.size())).isEqualTo(first);
        assertThat(Json.writeString(published)).isEqualTo(firstChunks);
    }

    @Test
    void aSupersededRunStopsWithNoSumsAndOwnsUpToAllThatAnEarlierAttemptMayHavePublished() {
        supersededAfter = 1;

        PartitionEnded ended = value(BOOK, BOOK.size());

        assertThat(published).hasSize(1);
        assertEnded(ended, RunStatus.SUPERSEDED, 3);
        assertThat(ended.failure()).isNull();
    }

    @Test
    void aRunThatIsSupersededAfterItsLastChunkIsWhole() {
        supersededAfter = 1;

        assertThat(value(BOOK.subList(0, 5), 5).outcome()).isEqualTo(RunStatus.COMPLETED);
    }

    @Test
    void aChunkThatKafkaWouldRefuseFailsTheRunWithTheReason() {
        refusedFrom = 1;

        PartitionEnded ended = value(BOOK, BOOK.size());

        assertThat(published).hasSize(1);
        assertEnded(ended, RunStatus.FAILED, 3);
        assertThat(ended.failure()).isEqualTo("Chunk 1 is too large.");
    }

    @Test
    void aWhatIfThatMakesNoBasisFailsTheRunAndNotTheLane() {
        WhatIf whatIf = Json.read("""
                {"bases": {"statutory": {"mortality": {"table": "absent"}, "interest": 0.05}}}""", WhatIf.class);
        rules = new Rules(insurer.catalog(), new Pins(SampleInsurer.YEAR_END, Map.of(), Map.of(), whatIf, Map.of()));

        PartitionEnded ended = value(BOOK.subList(0, 5), 5);

        assertThat(published).isEmpty();
        assertEnded(ended, RunStatus.FAILED, 1);
        assertThat(ended.failure()).contains("whatIf.bases.statutory");
    }

    @ParameterizedTest
    @CsvSource({
        "ASSUMPTION_CHANGED, SUPERSEDED",
        "PRODUCT_CHANGED, SUPERSEDED",
        "MODEL_CHANGED, SUPERSEDED",
        "VALUATION_DATE, FAILED",
        "MONTH_END, FAILED",
        "WHAT_IF, FAILED"
    })
    void aRunOfAnOlderModelGetsNoFigureFromThisOne(Trigger trigger, RunStatus outcome) {
        run = insurer.run(7, trigger, 1, 4);
        model = 5;

        PartitionEnded ended = value(BOOK.subList(0, 5), 5);

        assertThat(published).isEmpty();
        assertEnded(ended, outcome, 1);
        assertThat(ended.failure())
                .isEqualTo(
                        outcome == RunStatus.FAILED
                                ? "The model changed from version 4 to 5 before the run was whole. Start it again."
                                : null);
    }

    private static void assertEnded(PartitionEnded ended, RunStatus outcome, int chunks) {
        assertThat(ended.outcome()).isEqualTo(outcome);
        assertThat(ended.chunks()).isEqualTo(chunks);
        assertThat(ended.sums()).isEqualTo(Sums.NONE);
    }

    private PartitionEnded value(List<BookedPolicy> book, long counted) {
        ChunkValuation valuation = new ChunkValuation(run, rules, new BookPartition(2, 6, counted, 0), model);
        valuation.value(
                MemoryPartition.cursor(book), new Valuers(), () -> published.size() >= supersededAfter, this::publish);
        return valuation.ended(CUT, Instant.EPOCH);
    }

    private Optional<Fault> publish(ReservesCalculated chunk) {
        if (chunk.chunk() >= refusedFrom) {
            return Optional.of(
                    Fault.of(Fault.Kind.RECORD_TOO_LARGE, Topic.RESERVES, "Chunk " + chunk.chunk() + " is too large."));
        }
        published.add(chunk);
        return Optional.empty();
    }
}
