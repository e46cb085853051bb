package id.cadangan.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.contracts.events.Fault;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Watches {@code /status} on behalf of a command, which should not wait out its time for a problem that will stay. */
final class StatusWatch {
    /** Longer than the report of an instance that has just been replaced still shows. */
    private static final Duration FOR_A_LASTING_FAULT = Duration.ofSeconds(20);

    private static final Duration FOR_A_STUCK_ONE = Duration.ofMinutes(5);

    private final Map<String, Instant> firstSeen = new HashMap<>();

    /** @throws CommandFailure with the platform's own sentences, once a problem has shown for long enough */
    boolean isSettled(JsonNode status, Instant now) {
        List<String> kinds = status.path("faults").findValuesAsText("kind");
        firstSeen.keySet().retainAll(kinds);
        for (String kind : kinds) {
            Instant since = firstSeen.computeIfAbsent(kind, unused -> now);
            if (patienceWith(kind)
                    .filter(patience -> since.plus(patience).isBefore(now))
                    .isPresent()) {
                throw new CommandFailure("The platform cannot settle." + sentences(status));
            }
        }
        return status.path("settled").asBoolean();
    }

    static String sentences(JsonNode status) {
        StringBuilder text = new StringBuilder();
        status.path("problems")
                .forEach(problem ->
                        text.append(System.lineSeparator()).append("  ").append(problem.asText()));
        return text.toString();
    }

    /** A restore takes as long as the book is large. */
    private static Optional<Duration> patienceWith(String kind) {
        return Stream.of(Fault.Kind.values())
                .filter(known -> known.name().equals(kind) && known != Fault.Kind.RESTORING)
                .findFirst()
                .map(known -> known.mayPass() ? FOR_A_STUCK_ONE : FOR_A_LASTING_FAULT);
    }
}
