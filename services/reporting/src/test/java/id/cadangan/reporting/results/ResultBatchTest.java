package id.cadangan.reporting.results;

import static id.cadangan.reporting.Samples.entriesValued;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.contracts.events.EventHeaders;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.ResultRows;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.reporting.Samples;
import id.cadangan.service.log.Delivery;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

class ResultBatchTest {
    private static final RunDefinition RUN = Samples.run(2, RunDefinition.Trigger.MONTH_END, 1);
    private static final ResultEvent END = Samples.ended(RUN, 0, RunStatus.COMPLETED);
    private static final ResultEvent ROWS = new ResultEvent.ReservesCalculated(
            2,
            0,
            0,
            1,
            new ResultRows(List.of(), List.of(), new int[0], new long[0], new long[0], new long[0], Map.of()));
    private static final ResultEvent MOVEMENT = new ResultEvent.MovementCalculated(1, 2, 0, List.of(), List.of());
    private static final Map<String, String> OF_A_LATER_RELEASE = Map.of("type", "cohorts-valued");

    private final List<Delivery> records = new ArrayList<>();
    private final List<List<Long>> committed = new ArrayList<>();

    @Test
    void theEntriesOfTwoRunsNeverShareATransaction() {
        deliver(entriesValued(1, 5), entriesValued(1, 6), entriesValued(2, 8), entriesValued(1, 6));

        assertThat(transactions()).containsExactly(List.of(0L, 1L), List.of(2L), List.of(3L));
    }

    @Test
    void theEndOfARunCommitsAloneAfterItsRowsEvenWhenItIsRepeated() {
        deliver(entriesValued(1, 5), ROWS, ROWS, END, END, entriesValued(2, 7));

        assertThat(transactions()).containsExactly(List.of(0L), List.of(1L, 2L), List.of(3L), List.of(4L), List.of(5L));
    }

    @Test
    void tombstonesTakeTheLockOnRunsAndSoStayApartFromRows() {
        deliver(ROWS, MOVEMENT, null, null, ROWS);

        assertThat(transactions()).containsExactly(List.of(0L, 1L), List.of(2L, 3L), List.of(4L));
    }

    @Test
    void aTypeOfALaterReleaseIsTakenNeitherForEntriesNorForATombstone() {
        deliver(entriesValued(1, 5), OF_A_LATER_RELEASE, null);

        assertThat(transactions()).containsExactly(List.of(0L), List.of(1L), List.of(2L));
    }

    @Test
    void aNewerFormatStopsTheBatchAndWhatWasCompleteBeforeItStands() {
        deliver(END, ROWS, ROWS);
        byte[] newer = "999".getBytes(StandardCharsets.UTF_8);
        records.get(2).record().headers().add(EventHeaders.FORMAT_VERSION, newer);

        assertThatThrownBy(this::transactions).hasMessageContaining("needs a newer release");
        assertThat(committed).containsExactly(List.of(0L));
    }

    @Test
    void aTombstoneNamesTheChunkThatWasPublishedUnderItsKey() {
        assertThat(ChunkKey.parse(ResultEvent.ReservesCalculated.key(5_000_000_000L, 3, 41)))
                .contains(new ChunkKey(5_000_000_000L, 3, 41));
        assertThat(ChunkKey.parse("ended/7/3/any")).isEmpty();
        assertThat(ChunkKey.parse("")).isEmpty();
    }

    private void deliver(Object... events) {
        for (Object event : events) {
            byte[] value = event == null ? null : Json.write(event);
            records.add(new Delivery(new ConsumerRecord<>(Topic.RESERVES.topicName(), 0, records.size(), null, value)));
        }
    }

    private List<List<Long>> transactions() {
        new ResultBatch(records)
                .forEachTransaction(group -> committed.add(
                        group.stream().map(read -> read.record().offset()).toList()));
        return committed;
    }
}
