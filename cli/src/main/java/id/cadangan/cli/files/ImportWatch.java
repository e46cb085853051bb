package id.cadangan.cli.files;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.ApiProblem;
import id.cadangan.cli.terminal.ProgressBar;
import id.cadangan.cli.terminal.Waiting;
import java.time.Duration;
import java.util.function.UnaryOperator;

/** Follows an import, or its reversal, to its end. */
final class ImportWatch {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private ImportWatch() {}

    /**
     * Rides out a restart of the service, after which the import says how it stands. Closes the bar.
     *
     * @param work the part of the import that has the {@code status} and {@code progress} to follow
     */
    static JsonNode follow(ApiClient api, JsonNode started, UnaryOperator<JsonNode> work, ProgressBar bar) {
        JsonNode state = started;
        long lastHeard = System.nanoTime();
        try (bar) {
            while (work.apply(state).path("status").asText().equals("RUNNING")) {
                bar.update(work.apply(state).path("progress").asDouble());
                Waiting.pause(BETWEEN_LOOKS);
                try {
                    state = api.get("/imports/" + started.path("id").asText());
                    lastHeard = System.nanoTime();
                } catch (ApiProblem problem) {
                    if (problem.status() < 502 || System.nanoTime() - lastHeard > PATIENCE.toNanos()) {
                        throw problem;
                    }
                }
            }
        }
        return state;
    }
}
