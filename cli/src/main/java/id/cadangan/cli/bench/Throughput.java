package id.cadangan.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.cli.terminal.Waiting;
import id.cadangan.contracts.events.Topic;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** How long the whole book takes: to come in, and to be valued again. */
record Throughput(ApiClient api, Consumer<Figure> report) {
    private static final Duration PATIENCE = Duration.ofHours(2);
    /** As often as the dashboard looks. */
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);

    private static final String BASIS = "/bases/statutory";

    void intake(Map<String, Object> broker, EventFile events, double floor) throws IOException {
        Stopwatch watch = new Stopwatch();
        events.publish(broker, Topic.POLICY_EVENTS.topicName());
        while (!api.get("/status").path("settled").asBoolean()) {
            Waiting.pause(Duration.ofMillis(500));
        }
        double seconds = watch.seconds();
        JsonNode book = api.get("/portfolio");
        long counted = Stream.of("valued", "notStarted", "ended")
                .mapToLong(count -> book.path(count).asLong())
                .sum();
        if (counted != events.policies()) {
            throw new CommandFailure("Only " + counted + " of " + events.policies() + " policies were valued.");
        }
        report.accept(Figure.against("First event to all priced, valued and queryable", seconds, floor, "at most 4x"));
    }

    /** Each round is a new interest rate, so none can use what the one before cached. */
    void revaluations(int rounds, double floor) {
        List<Double> runs = new ArrayList<>();
        List<Double> movements = new ArrayList<>();
        List<Double> answers = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            ObjectNode basis = (ObjectNode) api.get(BASIS);
            basis.put("interest", basis.path("interest").decimalValue().subtract(new BigDecimal("0.001")));
            Stopwatch watch = new Stopwatch();
            int version = api.put(BASIS, basis).path("version").asInt();
            boolean moved = Waiting.until(PATIENCE, BETWEEN_LOOKS, () -> {
                Stopwatch answering = new Stopwatch();
                JsonNode portfolio = api.get("/portfolio");
                answers.add(answering.seconds() * 1000);
                return portfolio.path("bases").path("statutory").asInt() == version;
            });
            if (!moved) {
                throw new CommandFailure("The book did not move to the new basis.");
            }
            long run = api.get("/portfolio/projection").path("runId").asLong();
            api.get("/runs/" + run + "/policies");
            double seconds = watch.seconds();
            runs.add(seconds);
            api.awaitSettled(PATIENCE);
            movements.add(watch.seconds() - seconds);
        }
        report.accept(Figure.against("PUT of a basis to the new run: the first", runs.get(0), floor, "at most 2x"));
        report.accept(Figure.against(
                "PUT of a basis to the new run: median of " + rounds,
                Stopwatch.percentile(runs, 0.5),
                floor,
                "at most 2x"));
        report.accept(Figure.of("Its movement, after that: median", Stopwatch.percentile(movements, 0.5), "s", null));
        report.accept(Figure.of("Slowest /portfolio during those runs", Collections.max(answers), "ms", null));
    }
}
