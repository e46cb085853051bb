package id.cadangan.service.log;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.events.EventHeaders;
import id.cadangan.contracts.events.RunEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.SinceFormat;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.header.Header;
import org.junit.jupiter.api.Test;

class PublisherTest {
    @SinceFormat(2)
    record Later() {}

    @Test
    void aRecordHasExactlyOneFormatBesideItsOtherHeaders() {
        Outgoing posted =
                new Outgoing(Topic.POLICY_EVENTS, 0, "P", "later", new byte[0], Map.of(EventHeaders.AUTHOR, "admin"));

        assertThat(headersOf(Outgoing.of(Topic.RUNS, "run/7", new RunEvent.Expired(7))))
                .containsExactly("ce_formatversion=1");
        assertThat(headersOf(posted.inFormatOf(new Later())))
                .containsExactlyInAnyOrder("ce_formatversion=2", "ce_author=admin");
    }

    private static List<String> headersOf(Outgoing record) {
        List<Header> headers = new ArrayList<>();
        Publisher.addOwnHeaders(record, headers);
        return headers.stream()
                .map(header -> header.key() + "=" + new String(header.value(), StandardCharsets.UTF_8))
                .toList();
    }
}
