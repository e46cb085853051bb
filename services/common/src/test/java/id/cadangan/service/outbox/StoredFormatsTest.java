package id.cadangan.service.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonTypeName;
import id.cadangan.contracts.events.EventFormat;
import id.cadangan.contracts.events.EventHeaders;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.RunEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.SinceFormat;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.log.Outgoing;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

class StoredFormatsTest {
    @Test
    void anOutboxBatchComesBackAsItWent() {
        List<Outgoing> records = List.of(
                Outgoing.of(Topic.RUNS, "run/é", new RunEvent.Expired(7)),
                Outgoing.tombstone(Topic.RESERVES, 3, "rows/7/3/0"),
                new Outgoing(
                        Topic.POLICY_EVENTS,
                        1,
                        "",
                        "policy-issued",
                        new byte[200_000],
                        Map.of(EventHeaders.AUTHOR, "admin")));

        assertThat(OutboxFormat.decode(OutboxFormat.encode(records)))
                .usingRecursiveComparison()
                .isEqualTo(records);
        assertThatThrownBy(() -> OutboxFormat.decode(new byte[] {2})).hasMessageContaining("newer release");
    }

    @Test
    void laterFieldsAndTypesArePassedOverButANewerFormatIsRefused() {
        assertThat(delivered("{\"type\": \"run-expired\", \"runId\": 7, \"later\": [1]}", "1")
                        .event())
                .isEqualTo(new RunEvent.Expired(7));
        assertThat(delivered("{\"type\": \"run-archived\", \"runId\": 7}", "1").event())
                .isNull();
        assertThatThrownBy(() -> delivered(
                                "{\"type\": \"run-expired\", \"runId\": 7}", String.valueOf(EventFormat.newest() + 1))
                        .event())
                .hasMessageContaining("newer release");
    }

    @JsonTypeName("later")
    record Later(@SinceFormat(2) Integer count) implements PlatformEvent {}

    @Test
    void aRaisedFormatGoesThroughTheOutbox() {
        List<Outgoing> records =
                List.of(Outgoing.of(Topic.LEDGER, "P", new Later(5)), Outgoing.of(Topic.LEDGER, "P", new Later(null)));

        assertThat(OutboxFormat.decode(OutboxFormat.encode(records)))
                .extracting(Outgoing::headers)
                .containsExactly(Map.of(EventHeaders.FORMAT_VERSION, "2"), Map.of());
    }

    private static Delivery delivered(String json, String format) {
        ConsumerRecord<byte[], byte[]> record =
                new ConsumerRecord<>(Topic.RUNS.topicName(), 0, 0, null, json.getBytes(StandardCharsets.UTF_8));
        record.headers().add(EventHeaders.FORMAT_VERSION, format.getBytes(StandardCharsets.UTF_8));
        return new Delivery(record);
    }
}
