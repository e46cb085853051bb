package id.cadangan.cli.programs;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.events.PlatformService;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ServiceTest {
    @Test
    void theLocalStackStartsEveryServiceThatTheTopicsKnow() {
        assertThat(Stream.of(Service.values()).map(Service::toString))
                .containsExactlyInAnyOrderElementsOf(Stream.of(PlatformService.values())
                        .map(PlatformService::serviceName)
                        .toList());
    }
}
