package id.cadangan.cli.broker;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.events.PlatformService;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StackAuthorizerTest {
    @ParameterizedTest
    @EnumSource(PlatformService.class)
    void aGroupIsThePlatformsIfItNamesATopicAndAService(PlatformService service) {
        assertThat(StackAuthorizer.isPlatformGroup("cadangan.ledger." + service.serviceName()))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"cadangan.ledger.audit", "cadangan.ledger.reporting2", "my.cadangan.ledger.pricing", "reporting"
            })
    void otherPeoplesGroupsAreTheirOwn(String group) {
        assertThat(StackAuthorizer.isPlatformGroup(group)).isFalse();
    }
}
