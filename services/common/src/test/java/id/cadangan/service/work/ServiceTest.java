package id.cadangan.service.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.contracts.events.Topic;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServiceTest {
    @Test
    void aServiceStartsWithOneSubscriberForEachTopicThatListsIt() {
        assertThatCode(() -> {
                    Service.requireListed("mortality", List.of());
                    Service.requireListed("pricing", List.of(Topic.ASSUMPTIONS, Topic.POLICY_EVENTS, Topic.IMPORTS));
                    Service.requireListed("reserving", List.of(Topic.TASKS, Topic.LEDGER, Topic.ASSUMPTIONS));
                    Service.requireListed("reporting", List.of(Topic.REJECTIONS, Topic.RUNS, Topic.RESERVES));
                })
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POLICY_EVENTS",
                "POLICY_EVENTS ASSUMPTIONS IMPORTS LEDGER",
                "POLICY_EVENTS ASSUMPTIONS IMPORTS ASSUMPTIONS"
            })
    void itRefusesToStartWithOneMissingUnlistedOrDoubled(String topics) {
        List<Topic> subscribed =
                Stream.of(topics.split(" ")).map(Topic::valueOf).toList();

        assertThatThrownBy(() -> Service.requireListed("pricing", subscribed))
                .hasMessageContaining("Topic.subscribers() lists it for [POLICY_EVENTS, ASSUMPTIONS, IMPORTS]");
    }

    @Test
    void aServiceThatIsNotListedRefusesToStart() {
        assertThatThrownBy(() -> Service.requireListed("billing", List.of()))
                .hasMessageContaining("no service named billing");
    }

    /** A group's offsets are stored under its name, so a released name must stay. */
    @Test
    void theReleasedConsumerGroupsKeepTheirNames() {
        assertThat(Stream.of(Topic.values())
                        .flatMap(topic -> topic.subscribers().stream()
                                .map(service -> Service.groupOf(service.serviceName(), topic))))
                .contains(
                        "cadangan.policy-events.pricing",
                        "cadangan.assumptions.pricing",
                        "cadangan.assumptions.reserving",
                        "cadangan.ledger.reserving",
                        "cadangan.tasks.reserving",
                        "cadangan.reserves.reporting",
                        "cadangan.runs.reporting",
                        "cadangan.rejections.reporting");
    }
}
