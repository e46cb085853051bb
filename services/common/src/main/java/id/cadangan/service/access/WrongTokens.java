package id.cadangan.service.access;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Paces the answers to wrong tokens. Only a token that has failed comes here, so nobody can lock a right one out. It
 * counts no addresses, since behind the gateway or a proxy every caller has the same.
 */
final class WrongTokens {
    static final int ANSWERED_AT_ONCE = 20;
    static final Duration PACE = Duration.ofMillis(200);

    /** So few wait that they cannot use up the gateway's connections, or outlast its patience. */
    static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private final LongSupplier nanoTime;
    private long lastTurn;

    WrongTokens(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        this.lastTurn = earliestTurn(nanoTime.getAsLong());
    }

    /** How long the next refusal waits for its turn; empty if too many are waiting. */
    synchronized Optional<Duration> nextWait() {
        long now = nanoTime.getAsLong();
        long turn = Math.max(lastTurn, earliestTurn(now)) + PACE.toNanos();
        if (turn - now > LONGEST_WAIT.toNanos()) {
            return Optional.empty();
        }
        lastTurn = turn;
        return Optional.of(Duration.ofNanos(Math.max(0, turn - now)));
    }

    /** Turns that nobody took are saved up, but only so many. */
    private static long earliestTurn(long now) {
        return now - ANSWERED_AT_ONCE * PACE.toNanos();
    }
}
