package id.cadangan.service.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WrongTokensTest {
    private final AtomicLong now = new AtomicLong(-7);
    private final WrongTokens wrong = new WrongTokens(now::get);

    private List<Duration> flood() {
        return Stream.generate(wrong::nextWait)
                .limit(1000)
                .flatMap(Optional::stream)
                .toList();
    }

    @Test
    void theFirstAreAnsweredAtOnceTheNextInTurnAndTheRestNotHeld() {
        List<Duration> waits = flood();

        assertThat(waits.subList(0, 20)).containsOnly(Duration.ZERO);
        assertThat(waits.subList(20, waits.size()))
                .isEqualTo(IntStream.rangeClosed(1, 25)
                        .mapToObj(turn -> Duration.ofMillis(200L * turn))
                        .toList());
    }

    @Test
    void aFloodIsForgottenInNineSecondsAndQuietSavesUpNoMore() {
        List<Duration> first = flood();

        now.addAndGet(Duration.ofSeconds(9).toNanos());
        assertThat(flood()).isEqualTo(first);
        now.addAndGet(Duration.ofDays(1).toNanos());
        assertThat(flood()).isEqualTo(first);
    }
}
