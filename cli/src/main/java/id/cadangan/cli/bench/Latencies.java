package id.cadangan.cli.bench;

import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.ApiProblem;
import id.cadangan.cli.terminal.Waiting;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.events.Topic;
import id.cadangan.valuation.sample.SampleBook;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** How long a client waits: for a query at rest, and for a new policy to show. */
record Latencies(ApiClient api, long policies, long seed) {
    private static final int REQUESTS = 500;
    private static final int WARM_UP_REQUESTS = 200;
    private static final int EVENTS = 3000;
    private static final int WARM_UP_EVENTS = 3000;
    private static final int EVENTS_PER_SAMPLE = 10;
    private static final long NANOS_BETWEEN_EVENTS = 10_000_000;
    private static final int NOT_FOUND = 404;

    List<Figure> ofQueries() {
        Random random = new Random(seed);
        Supplier<String> anyId = () -> EventFile.id(random.nextLong(policies));
        long run = api.get("/portfolio").path("runId").asLong();
        Map<String, Supplier<String>> queries = new LinkedHashMap<>();
        queries.put("/portfolio", () -> "/portfolio");
        queries.put("/portfolio/projection", () -> "/portfolio/projection");
        queries.put("one policy", () -> "/policies/" + anyId.get());
        queries.put("any page of /policies", () -> "/policies?after=" + anyId.get());
        queries.put("any page of one product", () -> "/policies?product=WARISAN&after=" + anyId.get());
        queries.put("any page of a run", () -> "/runs/" + run + "/policies?after=" + anyId.get());
        List<Figure> figures = new ArrayList<>();
        queries.forEach((name, path) -> {
            List<Double> millis = new ArrayList<>();
            for (int i = 0; i < WARM_UP_REQUESTS + REQUESTS; i++) {
                Stopwatch watch = new Stopwatch();
                api.get(path.get());
                millis.add(watch.seconds() * 1000);
            }
            figures.add(Figure.of(
                    "p99 of " + name,
                    Stopwatch.percentile(millis.subList(WARM_UP_REQUESTS, millis.size()), 0.99),
                    "ms",
                    "under 50"));
        });
        return figures;
    }

    /** Each event is timed from when it was due, so that a stall counts against every event behind it. */
    List<Figure> ofEvents(Map<String, Object> broker) {
        List<PolicyDocument> terms =
                SampleBook.policies(WARM_UP_EVENTS + EVENTS, seed + 1).toList();
        List<Double> millis = new ArrayList<>();
        try (KafkaProducer<String, String> producer = EventFile.producer(broker)) {
            long start = System.nanoTime();
            CompletableFuture<Void> sending = CompletableFuture.runAsync(
                    () -> {
                        for (int i = 0; i < terms.size(); i++) {
                            sleepUntil(start + i * NANOS_BETWEEN_EVENTS);
                            String id = EventFile.id(policies + i);
                            producer.send(new ProducerRecord<>(
                                    Topic.POLICY_EVENTS.topicName(), id, EventFile.event(id, terms.get(i))));
                        }
                    },
                    work -> new Thread(work, "events").start());
            // Looking for every event would load the stack more than the events do.
            for (int i = 0; i < terms.size(); i += EVENTS_PER_SAMPLE) {
                long due = start + i * NANOS_BETWEEN_EVENTS;
                sleepUntil(due);
                while (!shows(EventFile.id(policies + i))) {
                    sending.getNow(null);
                    Waiting.pause(Duration.ofMillis(20));
                }
                if (i >= WARM_UP_EVENTS) {
                    millis.add((System.nanoTime() - due) / 1e6);
                }
            }
            sending.join();
        }
        return List.of(
                Figure.of(
                        "Median of event to queryable, at 100 a second", Stopwatch.percentile(millis, 0.5), "ms", null),
                Figure.of(
                        "p99 of event to queryable, at 100 a second",
                        Stopwatch.percentile(millis, 0.99),
                        "ms",
                        "under 250"));
    }

    private boolean shows(String policyId) {
        try {
            return api.get("/policies/" + policyId).has("reserve");
        } catch (ApiProblem problem) {
            if (problem.status() != NOT_FOUND) {
                throw problem;
            }
            return false;
        }
    }

    private static void sleepUntil(long due) {
        while (System.nanoTime() < due) {
            LockSupport.parkNanos(due - System.nanoTime());
        }
    }
}
