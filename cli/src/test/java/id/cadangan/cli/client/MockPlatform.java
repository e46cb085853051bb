package id.cadangan.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import id.cadangan.cli.calc.Invocation;
import id.cadangan.contracts.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A server that answers just the requests that a test names, and keeps what it was sent. */
public final class MockPlatform implements AfterEachCallback {
    public static final String POLICY = """
            {"policyId":"P-1","product":"DWIGUNA","issueDate":"2020-02-29","lives":[{"sex":"MALE","age":25}],
             "sumAssured":100000000,"termYears":25,"count":2,"attributes":{"branch":"007"}}""";

    /** P-1's sum assured is raised by half. */
    public static final String PREVIEW = """
            {"policies":1,"valuationDate":"2026-12-31","refused":0,"refusals":[],"warnings":[],
             "examples":[{"policyId":"P-1","before":%s,"after":%s}]}""".formatted(
                    state(POLICY, "3000000", "21000000.5"),
                    state(POLICY.replace("100000000", "150000000"), "4500000", "31500000.75"));

    private final HttpServer server;
    private final Map<String, Deque<Answer>> answers = new ConcurrentHashMap<>();
    private final List<Sent> sent = new CopyOnWriteArrayList<>();

    private record Answer(int status, String body) {}

    public record Sent(String request, String body) {
        public JsonNode json() {
            return Json.read(body, JsonNode.class);
        }
    }

    public MockPlatform() {
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/api/v1", this::handle).getServer().start();
        on("GET /status", "{\"settled\":true}");
    }

    public static String state(String policy, String premium, String reserve) {
        return """
                {"policy":%s,"revision":0,"productVersion":1,"contractPremium":%s,"terminations":[],"status":"IN_FORCE",
                 "currency":"IDR","reserve":%s}""".formatted(policy, premium, reserve);
    }

    /** Several answers to one request are given in turn, and the last from then on. */
    public MockPlatform on(String request, String body) {
        return on(request, 200, body);
    }

    public MockPlatform on(String request, int status, String body) {
        answers.computeIfAbsent(request, unused -> new ConcurrentLinkedDeque<>())
                .add(new Answer(status, body));
        return this;
    }

    /** Runs a command line, whose words have spaces between them, and then any further arguments. */
    public Invocation run(String line, Object... further) {
        String[] address = {"--url", "127.0.0.1:" + server.getAddress().getPort(), "--token", "token"};
        return Invocation.of(
                Stream.of(line.split(" "), further, address).flatMap(Stream::of).toArray());
    }

    public List<Sent> previews() {
        return sent.stream()
                .filter(each -> each.request.contains("dryRun=true"))
                .toList();
    }

    /** The requests that would have changed something. */
    public List<Sent> writes() {
        return sent.stream()
                .filter(each -> !each.request.startsWith("GET") && !each.request.contains("dryRun=true"))
                .toList();
    }

    private void handle(HttpExchange exchange) throws IOException {
        String query = exchange.getRequestURI().getQuery();
        String request = exchange.getRequestMethod() + " "
                + exchange.getRequestURI().getPath().substring("/api/v1".length()) + (query == null ? "" : "?" + query);
        sent.add(new Sent(request, new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
        Deque<Answer> queue = answers.get(request);
        Answer answer = queue == null
                ? new Answer(404, Json.writeString(Map.of("detail", "The test has no answer to " + request)))
                : queue.size() > 1 ? queue.remove() : queue.element();
        // A kept connection would wait out a delayed acknowledgement on every request.
        exchange.getResponseHeaders().add("Connection", "close");
        exchange.sendResponseHeaders(answer.status, 0);
        exchange.getResponseBody().write(answer.body.getBytes(StandardCharsets.UTF_8));
        exchange.close();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        server.stop(0);
    }
}
