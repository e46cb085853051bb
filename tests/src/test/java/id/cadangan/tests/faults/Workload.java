package id.cadangan.tests.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.cli.terminal.Waiting;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.json.Json;
import id.cadangan.tests.harness.Answer;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.valuation.sample.SampleBook;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.http.HttpTimeoutException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * What honest clients do while faults strike: send policies and their later events, change a basis, and read the
 * portfolio. A write is sent again until it is acknowledged. Whatever a client should never see is noted.
 */
final class Workload implements AutoCloseable {
    private static final int POLICIES_PER_REQUEST = 10;
    private static final int MOST_POLICIES = 1_000_000;
    private static final Duration TIME_TO_ACKNOWLEDGE = Duration.ofMinutes(10);

    private final Api api;
    private final long seed;
    private final List<String> acknowledged = Collections.synchronizedList(new ArrayList<>());
    private final Queue<String> wrongs = new ConcurrentLinkedQueue<>();
    private final AtomicInteger policies = new AtomicInteger();
    private final AtomicInteger changes = new AtomicInteger();
    private final AtomicInteger retries = new AtomicInteger();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Future<?>> clients = new ArrayList<>();
    private final AtomicLong newestRun = new AtomicLong();
    private volatile boolean mayGoBack;
    private volatile boolean stopping;

    Workload(Api api, long seed) {
        this.api = api;
        this.seed = seed;
    }

    /** The statutory basis of the examples, at a rate that no other change has. */
    static ObjectNode basisOfChange(int change) throws IOException {
        ObjectNode basis = (ObjectNode) Api.parse(Files.readString(Checkout.file("examples/bases/statutory.json")));
        return basis.put("interest", BigDecimal.valueOf(40_000 + 7L * change, 6));
    }

    void start() {
        clients.add(threads.submit(this::sendPolicies));
        clients.add(threads.submit(this::changeTheBasis));
        clients.add(threads.submit(this::readThePortfolio));
    }

    /** Returns once the last write has been acknowledged. */
    void finish() throws ExecutionException, InterruptedException {
        stopping = true;
        for (Future<?> client : clients) {
            client.get();
        }
    }

    /** A database that has gone back shows an older run until it has caught up, which it must. */
    void whileTheBookMayGoBack(Runnable fault) {
        mayGoBack = true;
        fault.run();
        api.awaitAnswer("/portfolio", portfolio -> portfolio.path("runId").asLong() >= newestRun.get());
        // The reader may still hold an answer from before.
        Waiting.pause(Duration.ofSeconds(1));
        mayGoBack = false;
    }

    /** What producers do when their topic has lost events. */
    void sendAllAgain() {
        List<String> all = acknowledged();
        for (int from = 0; from < all.size(); from += 2000) {
            String events = String.join("\n", all.subList(from, Math.min(all.size(), from + 2000)));
            write(() -> api.post("/policy-events", events));
        }
    }

    List<String> acknowledged() {
        return List.copyOf(acknowledged);
    }

    List<String> wrongs() {
        return List.copyOf(wrongs);
    }

    int policies() {
        return policies.get();
    }

    int changes() {
        return changes.get();
    }

    int retries() {
        return retries.get();
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private void sendPolicies() {
        Random random = new Random(seed);
        Iterator<PolicyDocument> book = SampleBook.policies(MOST_POLICIES, seed).iterator();
        while (!stopping && book.hasNext()) {
            List<String> events = new ArrayList<>();
            for (int i = 0; i < POLICIES_PER_REQUEST; i++) {
                events.addAll(lifeOf(book.next(), random));
            }
            write(() -> api.post("/policy-events", "[" + String.join(",", events) + "]"));
            acknowledged.addAll(events);
            policies.addAndGet(POLICIES_PER_REQUEST);
            Waiting.pause(Duration.ofMillis(200));
        }
    }

    private static List<String> lifeOf(PolicyDocument policy, Random random) {
        String issued = Json.writeString(Map.of("type", "policy-issued", "policy", policy));
        String date =
                policy.requiredIssueDate().plusDays(1 + random.nextInt(300)).toString();
        String id = policy.policyId();
        Map<String, Object> later = switch (random.nextInt(10)) {
            case 0 -> Map.of("type", "policy-terminated", "policyId", id, "date", date, "reason", "LAPSE");
            case 1 -> Map.of("type", "life-died", "policyId", id, "life", 1, "date", date);
            case 2 ->
                Map.of(
                        "type",
                        "policy-amended",
                        "revision",
                        2,
                        "policy",
                        Json.mapper().<ObjectNode>valueToTree(policy).put("sumAssured", 77_000_000));
            default -> Map.of();
        };
        return later.isEmpty() ? List.of(issued) : List.of(issued, Json.writeString(later));
    }

    private Void changeTheBasis() throws IOException {
        while (!stopping) {
            ObjectNode basis = basisOfChange(changes.get() + 1);
            Answer stored = write(() -> api.put("/bases/statutory", basis));
            int expected = changes.incrementAndGet() + 1;
            if (stored.json().path("version").asInt() != expected) {
                wrongs.add("Expected version " + expected + ", but " + stored);
            }
            Waiting.until(Duration.ofSeconds(4), () -> stopping);
        }
        return null;
    }

    private void readThePortfolio() {

        while (!stopping) {
            Optional<JsonNode> portfolio = attempt(() -> api.get("/portfolio")).map(Answer::json);
            if (portfolio.isPresent()) {
                long run = portfolio.get().path("runId").asLong();
                long before = newestRun.getAndAccumulate(run, Math::max);
                if (run < before && !mayGoBack) {
                    wrongs.add("The portfolio went back from run " + before + " to " + run);
                } else if (run > before && !mayGoBack) {
                    attempt(() -> api.get("/runs/" + run))
                            .filter(answer ->
                                    !answer.json().path("status").asText().equals("COMPLETED"))
                            .ifPresent(answer -> wrongs.add("The portfolio showed a run that is not whole: " + answer));
                }
            }
            Waiting.pause(Duration.ofMillis(250));
        }
    }

    private Answer write(Supplier<Answer> request) {
        long deadline = System.nanoTime() + TIME_TO_ACKNOWLEDGE.toNanos();
        while (System.nanoTime() - deadline < 0) {
            Optional<Answer> success = attempt(request);
            if (success.isPresent()) {
                return success.get();
            }
            retries.incrementAndGet();
            Waiting.pause(Duration.ofMillis(500));
        }
        throw new AssertionError("A write was never acknowledged. Seen so far: " + wrongs);
    }

    /** The answer if it is a success. The only excuses are a 503 that says when to come back, and no answer at all. */
    private Optional<Answer> attempt(Supplier<Answer> request) {
        try {
            Answer answer = request.get();
            if (answer.status() < 300) {
                return Optional.of(answer);
            }
            if (answer.status() != 503 || answer.header("Retry-After").isEmpty()) {
                String wrong = LocalTime.now() + " " + answer;
                System.out.println(wrong);
                wrongs.add(wrong);
            }
        } catch (UncheckedIOException noAnswer) {
            if (noAnswer.getCause() instanceof HttpTimeoutException) {
                wrongs.add(LocalTime.now() + " " + noAnswer.getMessage() + " hung");
            }
        }
        return Optional.empty();
    }
}
