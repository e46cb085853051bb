package id.cadangan.cli.client;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.cli.terminal.Waiting;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;

/**
 * Calls the HTTP API. Paths are relative to {@code /api/v1}, such as {@code /runs/3}. A refusal is thrown as an
 * {@link ApiProblem}, and amounts are read as decimals, so that no cent is lost.
 */
public final class ApiClient {
    private static final String JSON_TYPE = "application/json";
    private static final int LONGEST_PROBLEM = 1 << 22;
    private static final Duration SOON = Duration.ofSeconds(10);
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String url;
    private final String token;

    public ApiClient(String url, String token) {
        if (!token.matches("[!-~]+")) {
            throw new CommandFailure("A token has only visible ASCII characters, and no spaces.");
        }
        this.url = origin(url);
        this.token = token;
    }

    /** Text made safe as one path segment or query value. */
    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    public String url() {
        return url;
    }

    public JsonNode get(String path) {
        return send("GET", path, BodyPublishers.noBody(), JSON_TYPE);
    }

    /** Posts a map, a record or a tree as JSON; a string is taken to be JSON already. */
    public JsonNode post(String path, Object body) {
        return send("POST", path, json(body), JSON_TYPE);
    }

    /** Puts a map, a record or a tree as JSON; a string is taken to be JSON already. */
    public JsonNode put(String path, Object body) {
        return send("PUT", path, json(body), JSON_TYPE);
    }

    public JsonNode delete(String path) {
        return send("DELETE", path, BodyPublishers.noBody(), JSON_TYPE);
    }

    /** Sends any body, such as {@link BodyPublishers#ofFile}, and reads the answer as JSON. */
    public JsonNode send(String method, String path, BodyPublisher body, String contentType) {
        try (InputStream answer = exchange(method, path, body, contentType).body()) {
            return JSON.readTree(answer);
        } catch (JsonProcessingException e) {
            throw new CommandFailure(url + " did not answer with JSON. Is it the address of Cadangan?", e);
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    /** A successful answer as a stream, which the caller closes. Its status may be 202: not ready yet. */
    public HttpResponse<InputStream> download(String path) {
        return exchange("GET", path, BodyPublishers.noBody(), JSON_TYPE);
    }

    /** Waits until every event published so far shows in every query. A service may be starting meanwhile, but a problem that stays ends the wait. */
    public void awaitSettled(Duration limit) {
        StatusWatch watch = new StatusWatch();
        if (!Waiting.until(limit, () -> isSettled(watch))) {
            throw new CommandFailure(
                    "The platform has not caught up after " + limit.toSeconds() + " s: " + get("/status"));
        }
    }

    /** Waits a short while for a change to show in every query, and says whether it does. A busy platform may never settle. */
    public boolean settlesSoon() {
        try {
            return Waiting.until(SOON, () -> get("/status").path("settled").asBoolean());
        } catch (CommandFailure unanswered) {
            return false;
        }
    }

    static String origin(String url) {
        String origin = (url.contains("://") ? url : "http://" + url).replaceFirst("(/api/v1)?/*(#.*)?$", "");
        try {
            URI parsed = new URI(origin);
            if (parsed.getHost() == null || parsed.getPort() > 65_535 || !origin.matches("(?i)https?://.*")) {
                throw new URISyntaxException(origin, "not an HTTP address");
            }
            return origin;
        } catch (URISyntaxException e) {
            throw new CommandFailure("'" + origin + "' is not an address such as http://127.0.0.1:8080.", e);
        }
    }

    private boolean isSettled(StatusWatch watch) {
        try {
            return watch.isSettled(get("/status"), Instant.now());
        } catch (ApiProblem problem) {
            if (problem.status() < 502) {
                throw problem;
            }
            return false;
        }
    }

    private HttpResponse<InputStream> exchange(String method, String path, BodyPublisher body, String contentType) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + "/api/v1" + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", contentType)
                .method(method, body)
                .build();
        try {
            HttpResponse<InputStream> response = http.send(request, BodyHandlers.ofInputStream());
            if (response.statusCode() >= 300) {
                throw new ApiProblem(response.statusCode(), problemIn(response));
            }
            return response;
        } catch (IOException e) {
            throw unreachable(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandFailure("Interrupted.", e);
        }
    }

    private static JsonNode problemIn(HttpResponse<InputStream> response) throws IOException {
        try (InputStream body = response.body()) {
            return JSON.readTree(body.readNBytes(LONGEST_PROBLEM));
        } catch (JsonProcessingException notJson) {
            return MissingNode.getInstance();
        }
    }

    private CommandFailure unreachable(IOException cause) {
        return new CommandFailure(
                cause instanceof ConnectException
                        ? "Nothing answers at " + url + "."
                        : "The connection to " + url + " failed: " + cause.getMessage(),
                cause);
    }

    private static BodyPublisher json(Object body) {
        try {
            return BodyPublishers.ofString(body instanceof String text ? text : JSON.writeValueAsString(body));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
