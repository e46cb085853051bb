package id.cadangan.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.contracts.json.Json;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class SettlingTest {
    private final Settling settling = new Settling();

    @Test
    void aProblemThatStaysEndsTheWaitWithItsSentence() {
        assertThat(settling.isSettled(statusWith("TOPIC_CUT"), second(0))).isFalse();
        assertThatThrownBy(() -> settling.isSettled(statusWith("TOPIC_CUT"), second(21)))
                .hasMessageContaining("The way out.");
    }

    @Test
    void aRestoreOrAProblemThatPassedIsWaitedOut() {
        settling.isSettled(statusWith("TOPIC_CUT"), second(0));
        settling.isSettled(statusWith("RESTORING"), second(1));

        assertThat(settling.isSettled(statusWith("RESTORING"), second(5000))).isFalse();
        assertThat(settling.isSettled(statusWith("TOPIC_CUT"), second(5001))).isFalse();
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
