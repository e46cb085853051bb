package id.cadangan.reserving.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.RunDefinition.Trigger;
import id.cadangan.contracts.events.RunEvent;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.reserving.SampleInsurer;
import id.cadangan.service.http.Problem;
import id.cadangan.service.log.Outgoing;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RetentionTest {
    private final SampleInsurer insurer = new SampleInsurer();
    private final List<StoredRun> newestFirst = new ArrayList<>();

    @Test
    void theNewestRunsAreKeptAndTheRestExpire() {
        completed(Trigger.FIRST_START);
        completed(Trigger.VALUATION_DATE);
        assertThat(due(2)).isEmpty();

        completed(Trigger.ASSUMPTION_CHANGED);
        completed(Trigger.MONTH_END);
        assertThat(due(2)).containsExactly(2L, 1L);
        assertThat(due(3)).containsExactly(1L);
    }

    @Test
    void whatIfsAndReplaysShareAnAllowanceAndNeverPushOutALiveRun() {
        completed(Trigger.FIRST_START);
        completed(Trigger.WHAT_IF);
        completed(Trigger.REPLAY);
        completed(Trigger.WHAT_IF);

        assertThat(due(2)).containsExactly(2L);
    }

    @Test
    void aClosedRunIsKeptForEverAndUsesUpNoAllowance() {
        completed(Trigger.FIRST_START).close("ani", null, Instant.EPOCH);
        completed(Trigger.MONTH_END);
        completed(Trigger.MONTH_END);
        completed(Trigger.MONTH_END).close("ani", null, Instant.EPOCH);
        completed(Trigger.MONTH_END);

        assertThat(due(2)).containsExactly(2L);
    }

    @Test
    void runsThatAreNotWholeNeverPushOutTheRunThatReadersAreOn() {
        completed(Trigger.FIRST_START);
        add(Trigger.ASSUMPTION_CHANGED, RunStatus.SUPERSEDED);
        add(Trigger.VALUATION_DATE, RunStatus.FAILED);
        completed(Trigger.VALUATION_DATE);
        add(Trigger.VALUATION_DATE, RunStatus.RUNNING);
        add(Trigger.VALUATION_DATE, RunStatus.RUNNING);

        assertThat(due(2)).containsExactly(3L, 2L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 0, -1})
    void fewerThanTwoRunsCannotBeKept(int count) {
        assertThatThrownBy(() -> new KeptRuns(count)).hasMessage("CADANGAN_KEPT_RUNS must be at least 2, not " + count);
    }

    @Test
    void expiryIsAnnouncedBeforeATombstoneForEveryChunkAndHappensOnce() {
        StoredRun run = add(Trigger.WHAT_IF, RunStatus.FAILED);

        List<Outgoing> records = run.expire(List.of(2, 0, 1));

        assertThat(records.get(0).topic()).isEqualTo(Topic.RUNS);
        assertThat(eventIn(records.get(0))).isEqualTo(new RunEvent.Expired(1));
        assertThat(records.subList(1, records.size()))
                .containsExactly(
                        Outgoing.tombstone(Topic.RESERVES, 0, "rows/1/0/0"),
                        Outgoing.tombstone(Topic.RESERVES, 0, "rows/1/0/1"),
                        Outgoing.tombstone(Topic.RESERVES, 2, "rows/1/2/0"));
        assertThat(due(2)).isEmpty();
    }

    @Test
    void expiryWaitsForAPartitionThatMayStillPublishRows() {
        StoredRun run = add(Trigger.ASSUMPTION_CHANGED, RunStatus.SUPERSEDED);

        assertThat(run.expire(List.of(2, 1))).isEmpty();
        assertThat(due(2)).containsExactly(1L);
    }

    @Test
    void closingIsAnnouncedOnce() {
        StoredRun run = completed(Trigger.MONTH_END);

        assertThat(run.close("ani", "Year end", Instant.EPOCH).map(RetentionTest::eventIn))
                .contains(new RunEvent.Closed(1, "ani", "Year end", Instant.EPOCH));
        assertThat(run.close("budi", null, Instant.EPOCH)).isEmpty();
        assertThat(run.receipt().closed()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(value = RunStatus.class, names = "COMPLETED", mode = EnumSource.Mode.EXCLUDE)
    void onlyACompletedRunCanBeClosed(RunStatus status) {
        assertRefusesToClose(add(Trigger.MONTH_END, status), "only a completed run can be closed");
    }

    @Test
    void aRunWhoseRowsHaveGoneCannotBeClosed() {
        StoredRun run = completed(Trigger.MONTH_END);
        run.expire(List.of(1, 1, 1));

        assertRefusesToClose(run, "Replay it, and close the replay");
    }

    private static void assertRefusesToClose(StoredRun run, String reason) {
        assertThatThrownBy(() -> run.close("ani", null, Instant.EPOCH))
                .hasMessageContaining(reason)
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.status()).isEqualTo(409));
        assertThat(run.closed).isFalse();
    }

    private static PlatformEvent eventIn(Outgoing record) {
        return Json.readStored(record.value(), PlatformEvent.class);
    }

    private List<Long> due(int kept) {
        return new KeptRuns(kept)
                .dueToExpire(newestFirst).stream().map(run -> run.id).toList();
    }

    private StoredRun completed(Trigger trigger) {
        return add(trigger, RunStatus.COMPLETED);
    }

    private StoredRun add(Trigger trigger, RunStatus status) {
        StoredRun run = StoredRun.of(insurer.run(newestFirst.size() + 1, trigger, 3, 1));
        run.status = status;
        newestFirst.add(0, run);
        return run;
    }
}
