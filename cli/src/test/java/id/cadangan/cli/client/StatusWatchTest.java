package id.cadangan.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.contracts.json.Json;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class StatusWatchTest {
    private final StatusWatch watch = new StatusWatch();

    @Test
    void aProblemThatStaysEndsTheWaitWithItsSentence() {
        assertThat(watch.isSettled(statusWith("TOPIC_CUT"), second(0))).isFalse();
        assertThatThrownBy(() -> watch.isSettled(statusWith("TOPIC_CUT"), second(21)))
                .hasMessageContaining("The way out.");
    }

    @Test
    void aRestoreOrAProblemThatPassedIsWaitedOut() {
        watch.isSettled(statusWith("TOPIC_CUT"), second(0));
        watch.isSettled(statusWith("RESTORING"), second(1));

        assertThat(watch.isSettled(statusWith("RESTORING"), second(5000))).isFalse();
        assertThat(watch.isSettled(statusWith("TOPIC_CUT"), second(5001))).isFalse();
    }

    private static Instant second(int second) {
        return Instant.EPOCH.plusSeconds(second);
    }

    private static JsonNode statusWith(String kind) {
        return Json.read(
                "{\"settled\": false, \"problems\": [\"The way out.\"], \"faults\": [{\"kind\": \"" + kind + "\"}]}",
                JsonNode.class);
    }
}
