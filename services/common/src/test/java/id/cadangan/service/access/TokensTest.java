package id.cadangan.service.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.contracts.events.AccessEvent;
import id.cadangan.service.topics.LogUnavailableException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class TokensTest {
    private final TokenRegister register = new TokenRegister();

    private static AccessEvent issued(String hash) {
        return new AccessEvent.TokenIssued("feed", Roles.PRODUCER, hash, "admin", Instant.EPOCH);
    }

    private static AccessEvent revoked(String hash) {
        return new AccessEvent.TokenRevoked("feed", hash, "admin", Instant.EPOCH);
    }

    @Test
    void eventsAppliedTwiceBringNoTokenBack() {
        List<AccessEvent> log = List.of(issued("first"), issued("lost the race"), revoked("first"));
        log.forEach(register::apply);
        log.forEach(register::apply);
        assertThat(register.hashInUse("feed")).isEmpty();
        assertThat(register.find("lost the race")).isEmpty();
        assertThat(register.all()).singleElement().matches(token -> !token.inUseAt(Instant.EPOCH));
    }

    @Test
    void anOldRevocationLeavesTheNamesNewTokenAlone() {
        List.of(issued("old"), revoked("old"), issued("new"), revoked("old")).forEach(register::apply);
        assertThat(register.hashInUse("feed")).contains("new");
    }

    @Test
    void aTokenOpensNothingFromTheMomentOfItsExpiry() {
        Instant expiry = Instant.EPOCH.plusSeconds(60);
        register.apply(new AccessEvent.TokenIssued("feed", Roles.PRODUCER, "hash", "admin", Instant.EPOCH, expiry));
        NamedToken token = register.find("hash").orElseThrow();
        assertThat(token.inUseAt(expiry.minusNanos(1))).isTrue();
        assertThat(token.inUseAt(expiry)).isFalse();
    }

    @Test
    void theReleaseThatKnowsNoExpiryTakesNoExpiringToken() {
        String namedInTheFirstRelease = "cdg_[0-9a-f]{64}";
        Secret expiring = Secret.random(true);
        assertThat(expiring.looksNamed()).isTrue();
        assertThat(expiring.text()).doesNotMatch(namedInTheFirstRelease);
        assertThat(Secret.random(false).text()).matches(namedInTheFirstRelease);
    }

    @Test
    void thereIsNoDefaultToken() {
        assertThatThrownBy(() -> BearerTokens.adminHash(Optional.empty(), false))
                .hasMessageContaining("CADANGAN_TOKEN");
        assertThatThrownBy(() -> BearerTokens.adminHash(Optional.of(" "), false))
                .hasMessageContaining("CADANGAN_TOKEN");
        assertThat(BearerTokens.adminHash(Optional.empty(), true)).isEmpty();
    }

    @Test
    void aSecretIsHashedAndNeverPrinted() {
        assertThat(new Secret("abc").hash())
                .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
        Secret secret = Secret.random(false);
        register.apply(issued(secret.hash()));
        assertThat(secret.looksNamed()).isTrue();
        assertThat(secret + " " + register.all().get(0).showing(secret)).doesNotContain(secret.text());
    }

    @Test
    void aRequestNeverReliesOnACatchingUpThatBeganBeforeIt() {
        Queue<Runnable> rounds = new ArrayDeque<>();
        List<Runnable> meanwhile = new ArrayList<>();
        var freshness = new Freshness(() -> meanwhile.forEach(Runnable::run), rounds::add);
        List<CompletableFuture<Boolean>> early = List.of(freshness.refresh(), freshness.refresh());
        List<CompletableFuture<Boolean>> late = new ArrayList<>();
        meanwhile.add(() -> late.add(freshness.refresh()));

        rounds.remove().run();
        assertThat(early).allMatch(round -> round.getNow(false));
        assertThat(late.get(0)).isNotDone();

        meanwhile.set(0, () -> {
            throw new LogUnavailableException("away");
        });
        rounds.remove().run();
        assertThat(late.get(0)).isCompletedWithValue(false);
        assertThat(freshness.isFailing()).isTrue();
        assertThat(rounds).isEmpty();
    }
}
