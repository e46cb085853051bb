package id.cadangan.service.topics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.contracts.events.Topic;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.NotEnoughReplicasException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.junit.jupiter.api.Test;

class RefusalsTest {
    @Test
    void aRefusalKeepsItsCauseAndItsTopic() {
        assertThat(explained(new TopicAuthorizationException(Set.of("cadangan.runs"))))
                .contains("right on cadangan.runs", "Grant");
        assertThat(explained(new SaslAuthenticationException("Invalid username")))
                .contains("login", "Invalid username");
        assertThat(explained(new RecordTooLargeException("9 MB")))
                .contains("too large for cadangan.runs", "max.message.bytes");
        assertThat(explained(new NotEnoughReplicasException("1 of 2"))).contains("too few replicas", "cadangan.runs");
        assertThat(explained(new InvalidReplicationFactorException("only 1 broker")))
                .contains("refused", "only 1 broker");
    }

    @Test
    void silenceIsNoRefusal() {
        assertThat(explained(new TimeoutException("Expiring"))).isEqualTo("no answer");
    }

    @Test
    void settingsThatKafkaCouldNotHonourStopTheStart() {
        assertThatThrownBy(() -> new TopicSettings(4, (short) 1, Optional.of(2), Optional.empty(), Optional.empty()))
                .hasMessageContaining("CADANGAN_MIN_INSYNC_REPLICAS");
        assertThatThrownBy(() -> new TopicSettings(4, (short) 1, Optional.empty(), Optional.of(8), Optional.empty()))
                .hasMessageContaining("CADANGAN_MAX_RECORD_BYTES");
    }

    @Test
    void aTopicIsNeverMadeToTakeARecordThatItsSegmentsWouldRefuse() {
        TopicSettings settings =
                new TopicSettings(4, (short) 3, Optional.of(3), Optional.empty(), Optional.of(8 << 20));

        assertThat(settings.definition(Topic.RESERVES, 4).configs())
                .containsEntry("max.message.bytes", "8388608")
                .containsEntry("min.insync.replicas", "3");
    }

    private static String explained(Exception cause) {
        return Refusals.explain(new KafkaException(cause), "cadangan.runs", "no answer")
                .getMessage();
    }
}
