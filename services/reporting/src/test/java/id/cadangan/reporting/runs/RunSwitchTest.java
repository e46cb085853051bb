package id.cadangan.reporting.runs;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.answers.Run;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunDefinition.Trigger;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.reporting.Samples;
import id.cadangan.valuation.book.Fingerprint;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Readers are on the newest live run that is COMPLETED, so a run must get that status with its last partition and never otherwise. */
class RunSwitchTest {
    private static final int PARTITIONS = 3;

    private final List<EndedParts.Part> ended = new ArrayList<>();
    private RunDefinition run = Samples.run(5, Trigger.ASSUMPTION_CHANGED, PARTITIONS);
    private ReportedRun reported = ReportedRun.started(run);

    static Stream<List<Integer>> ordersOfArrival() {
        return Stream.of(
                List.of(0, 1, 2),
                List.of(0, 2, 1),
                List.of(1, 0, 2),
                List.of(1, 2, 0),
                List.of(2, 0, 1),
                List.of(2, 1, 0));
    }

    @ParameterizedTest
    @MethodSource("ordersOfArrival")
    void aRunIsWholeWithItsLastPartitionAndShowsNothingBefore(List<Integer> order) {
        Fingerprint ofAllPolicies = new Fingerprint();
        for (int partition : order) {
            assertThat(reported.answer(0))
                    .extracting(Run::status, Run::fingerprint, Run::endedAt)
                    .containsExactly(RunStatus.RUNNING, null, null);
            assertThat(end(partition, RunStatus.COMPLETED, RowComparison.NOT_MADE))
                    .isEqualTo(partition == order.get(2));
            ofAllPolicies.add("P" + partition, Samples.figures(PolicyStatus.IN_FORCE, partition));
        }

        assertThat(reported.answer(1))
                .extracting(Run::status, Run::fingerprint, Run::endedAt, Run::failure, Run::differences)
                .containsExactly(RunStatus.COMPLETED, ofAllPolicies.hex(), Instant.ofEpochSecond(2), null, null);
    }

    @ParameterizedTest
    @MethodSource("ordersOfArrival")
    void oneSupersededPartitionKeepsTheRunFromEverBeingWhole(List<Integer> order) {
        endWithoutBecomingWhole(order, RunStatus.COMPLETED, RunStatus.SUPERSEDED, RunStatus.COMPLETED);

        assertThat(reported.status).isEqualTo(RunStatus.SUPERSEDED);
        assertThat(reported.failure).isNull();
    }

    @ParameterizedTest
    @MethodSource("ordersOfArrival")
    void aFailureOutweighsEveryOtherOutcomeAndKeepsItsReason(List<Integer> order) {
        endWithoutBecomingWhole(order, RunStatus.FAILED, RunStatus.SUPERSEDED, RunStatus.COMPLETED);

        assertThat(reported.status).isEqualTo(RunStatus.FAILED);
        assertThat(reported.failure).isEqualTo("Too large");
    }

    @Test
    void aFailureShowsWithoutWaitingForTheOtherPartitions() {
        end(1, RunStatus.FAILED, RowComparison.NOT_MADE);

        assertThat(reported.status).isEqualTo(RunStatus.FAILED);
        assertThat(reported.endedAt).isEqualTo(Instant.ofEpochSecond(1));
    }

    @ParameterizedTest
    @MethodSource("ordersOfArrival")
    void aReplayGivesItsVerdictOnlyWhenWholeAndTheSameInAnyOrder(List<Integer> order) {
        run = Samples.run(5, Trigger.REPLAY, PARTITIONS);
        reported = ReportedRun.started(run);
        List<RowComparison> rows = List.of(
                new RowComparison(List.of("Policy B differs"), Rounding.BEYOND),
                new RowComparison(List.of("Policy A differs"), Rounding.WITHIN),
                RowComparison.NOT_MADE);

        for (int partition : order) {
            assertThat(reported.answer(0).differences()).isNull();
            end(partition, RunStatus.COMPLETED, rows.get(partition));
        }

        assertThat(reported.answer(1).differences()).containsExactly("Policy A differs", "Policy B differs");
        assertThat(reported.rounding).isEqualTo(Rounding.BEYOND);
    }

    @Test
    void onlyWhatIfsAndReplaysLeaveTheLiveBookAlone() {
        assertThat(Stream.of(Trigger.values()).filter(trigger -> !ReportedRun.started(Samples.run(5, trigger, 1)).live))
                .containsExactly(Trigger.WHAT_IF, Trigger.REPLAY);
    }

    @ParameterizedTest(name = "{0} on basis version {1} and model {2}: {3}")
    @CsvSource({
        "VALUATION_DATE, 1, 1, false",
        "MONTH_END, 1, 1, false",
        "MONTH_END, 2, 1, true",
        "VALUATION_DATE, 1, 2, true",
        "PRODUCT_CHANGED, 1, 1, true"
    })
    void aSwitchAsksForItsMovementUnlessOnlyTheDateMoved(Trigger trigger, int basis, int model, boolean asks) {
        var next = new RunDefinition(
                6, trigger, Samples.pins(basis), PARTITIONS, "ani", null, Instant.EPOCH, null, null, null, model);

        assertThat(RunEndings.needsMovement(run, next)).isEqualTo(asks);
    }

    @Test
    void aReplayOnAnotherModelIsComparedInEveryFigure() {
        assertThat(Figures.class.getRecordComponents())
                .extracting(RecordComponent::getName)
                .as("Compare the new field in Rounding.ofRows, and name it in RowComparison.describe")
                .containsExactly(
                        "currency", "status", "reserveCents", "heldReserveCents", "currentPremiumCents", "failure");
    }

    private void endWithoutBecomingWhole(List<Integer> order, RunStatus... outcomes) {
        for (int partition : order) {
            assertThat(end(partition, outcomes[partition], RowComparison.NOT_MADE))
                    .isFalse();
            assertThat(reported.status).isNotEqualTo(RunStatus.COMPLETED);
        }
        assertThat(reported.fingerprint).isNull();
        assertThat(reported.endedAt).isEqualTo(Instant.ofEpochSecond(2));
    }

    private boolean end(int partition, RunStatus outcome, RowComparison rows) {
        ResultEvent.PartitionEnded part = Samples.ended(run, partition, outcome);
        ended.add(new EndedParts.Part(outcome, part.fingerprint(), part.endedAt()));
        return reported.countIn(part, rows, new EndedParts(ended));
    }
}
