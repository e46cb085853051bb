package id.cadangan.cli.tokens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpiryTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    private final Expiry expiry = new Expiry(Clock.fixed(NOW, ZoneId.of("Asia/Jakarta")));

    @ParameterizedTest
    @CsvSource({
        "90d, 2030-04-01T00:00:00Z",
        "12h, 2030-01-01T12:00:00Z",
        "30m, 2030-01-01T00:30:00Z",
        "45s, 2030-01-01T00:00:45Z",
        "2030-01-31, 2030-01-30T17:00:00Z",
        "2030-01-31T17:00:00+07:00, 2030-01-31T10:00:00Z"
    })
    void readsATimeADayOrAMoment(String text, Instant expected) {
        assertThat(expiry.convert(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"90", "-1d", "1y", "2030-02-30", "2030-01-31T17:00:00", ""})
    void guessesAtNothingElse(String text) {
        assertThatThrownBy(() -> expiry.convert(text)).hasMessageContaining("90d");
    }

    @Test
    void theListSaysWhatEndedATokenFirst() {
        ObjectNode token = JsonNodeFactory.instance
                .objectNode()
                .put("expiresAt", NOW.toString())
                .put("revokedBy", "admin");

        assertThat(ListCommand.state(token, NOW.minusSeconds(1))).isEqualTo("in use until " + NOW);
        assertThat(ListCommand.state(token, NOW)).isEqualTo("expired " + NOW);
        assertThat(ListCommand.state(token.put("revokedAt", "2030-02-01T00:00:00Z"), NOW))
                .startsWith("expired");
        assertThat(ListCommand.state(token.put("revokedAt", "2029-12-01T00:00:00Z"), NOW))
                .isEqualTo("revoked 2029-12-01 by admin");
    }
}
