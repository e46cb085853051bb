package id.cadangan.tests.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import id.cadangan.tests.harness.Answer;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Stack;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

public class AccessChecks {
    private static final List<String> SERVICES = List.of("reporting", "mortality", "pricing", "reserving");
    private static final Set<String> EVERY_ROLE = Set.of("viewer", "producer", "actuary", "admin");

    /** An id and a body with which no route changes anything. */
    private static final String ABSENT = "987654321";

    private static final byte[] REFUSED_BODY = "{\"noSuchField\": 1}".getBytes(UTF_8);

    private final Stack stack = Stack.shared();
    private final Api admin = stack.api();
    private final String name = "access-" + UUID.randomUUID().toString().substring(0, 8);

    /** The rules of docs/security.md, stated apart from both the code and the OpenAPI document. */
    private static Set<String> rolesThatMayCall(Operation operation) {
        String route = operation.toString();
        if (route.equals("GET /me") || route.startsWith("GET /imports")) {
            return EVERY_ROLE;
        } else if (operation.path().startsWith("/tokens") || route.equals("POST /topics/{name}/accept")) {
            return Set.of("admin");
        } else if (route.matches("POST /(policy-events|amendments|imports.*)")) {
            return Set.of("producer", "admin");
        } else if (route.matches("GET .*|POST /(calculations|quotes|volatility|curves|tables/.*/fit)")) {
            return Set.of("viewer", "actuary", "admin");
        }
        return Set.of("actuary", "admin");
    }

    private static boolean isPublic(Operation operation) {
        return operation.toString().matches("GET /(sign-in|.*\\.(yaml|json))");
    }

    @Test
    void everyRouteAdmitsItsRolesAndNobodyElseOnEveryPort() throws IOException {
        Map<String, String> tokens = new HashMap<>();
        EVERY_ROLE.forEach(role -> tokens.put(role, token(name + "-" + role, role)));
        List<Operation> operations = Operation.all(admin);
        assertThat(operations).hasSizeGreaterThan(35);
        Set<String> reached = new HashSet<>();
        SoftAssertions softly = new SoftAssertions();
        for (Operation operation :
                operations.stream().filter(each -> !isPublic(each)).toList()) {
            for (String service : SERVICES) {
                Api port = stack.directly(service);
                Answer anonymous = call(operation, port.as(null));
                if (!service.equals("reporting") && isNoRoute(call(operation, port))) {
                    softly.assertThat(isNoRoute(anonymous)).as("%s", anonymous).isTrue();
                    continue;
                }
                reached.add(service);
                softly.assertThat(anonymous.status()).as("%s", anonymous).isEqualTo(401);
                softly.assertThat(anonymous.header("WWW-Authenticate")).startsWith("Bearer");
                softly.assertThat(call(operation, port.as("cdg_" + "0".repeat(64)))
                                .status())
                        .as("%s", operation)
                        .isEqualTo(401);
                tokens.forEach((role, token) -> {
                    Answer answer = call(operation, port.as(token));
                    boolean admitted = answer.status() < 500
                            && answer.status() != 401
                            && answer.status() != 403
                            && !isNoRoute(answer);
                    boolean expected = rolesThatMayCall(operation).contains(role) ? admitted : answer.status() == 403;
                    softly.assertThat(expected).as("%s: %s", role, answer).isTrue();
                });
            }
        }
        softly.assertAll();
        assertThat(reached).containsExactlyInAnyOrderElementsOf(SERVICES);
    }

    @Test
    void aTokenWorksEverywhereOnceMadeAndNowhereOnceRevoked() {
        String token = stack.cadangan("token", "create", name, "--role", "viewer")
                .run()
                .expect(0)
                .out()
                .strip();
        for (String service : SERVICES) {
            assertThat(stack.directly(service)
                            .as(token)
                            .get("/me")
                            .ok()
                            .path("name")
                            .asText())
                    .isEqualTo(name);
        }
        admin.post("/tokens", Map.of("name", name, "role", "admin")).expect(409);

        admin.delete("/tokens/" + name).ok();
        SERVICES.forEach(service -> stack.directly(service).as(token).get("/me").expect(401));

        String renewed = token(name, "viewer");
        admin.as(renewed).get("/me").ok();
        admin.as(token).get("/me").expect(401);
        stack.cadangan("token", "revoke", name).run().expect(0);
        admin.as(renewed).get("/me").expect(401);
        assertThat(stack.cadangan("token", "list").run().expect(0).out())
                .containsPattern(name + " +viewer .* revoked .* by admin")
                .doesNotContain(token, renewed);
        assertThat(stack.topics().readAll("cadangan.access"))
                .map(record -> new String(record.value(), UTF_8))
                .anyMatch(event -> event.contains(name))
                .noneMatch(event -> event.contains(token));
    }

    @Test
    @Timeout(180)
    void revokingATokenEndsItsOpenStream() throws Exception {
        HttpRequest request = get("/stream", token(name, "viewer"));
        var stream = HttpClient.newHttpClient().send(request, BodyHandlers.ofInputStream());
        assertThat(stream.statusCode()).isEqualTo(200);
        admin.delete("/tokens/" + name).ok();
        assertThatThrownBy(stream.body()::readAllBytes).isInstanceOf(IOException.class);
    }

    @Test
    @Timeout(180)
    void aTokenExpiresEverywhereEndsItsStreamAndGivesUpItsName() throws Exception {
        Instant expiry = Instant.now().plusSeconds(4);
        String token = admin.post("/tokens", Map.of("name", name, "role", "viewer", "expiresAt", expiry.toString()))
                .expect(201)
                .json()
                .path("token")
                .asText();
        var stream = HttpClient.newHttpClient().send(get("/stream", token), BodyHandlers.ofInputStream());
        assertThat(stream.statusCode()).isEqualTo(200);

        assertThatThrownBy(stream.body()::readAllBytes).isInstanceOf(IOException.class);
        assertThat(Instant.now()).isAfter(expiry);
        SERVICES.forEach(service -> stack.directly(service).as(token).get("/me").expect(401));

        String renewed = stack.cadangan("token", "create", name, "--role", "viewer", "--expires", "90d")
                .run()
                .expect(0)
                .out()
                .strip();
        SERVICES.forEach(
                service -> stack.directly(service).as(renewed).get("/me").ok());
        admin.post("/tokens", Map.of("name", name, "role", "viewer")).expect(409);
        assertThat(stack.cadangan("token", "list").run().expect(0).out())
                .containsPattern(name + " +viewer .* expired ")
                .containsPattern(name + " +viewer .* in use until ");
    }

    @Test
    void anExpiryThatIsNoFutureMomentIsRefusedByName() {
        for (Object expiry :
                List.of("2020-01-01T00:00:00Z", "2299-01-01", "+999999999-01-01T00:00:00Z", "soon", 4_000_000_000L)) {
            assertThat(admin.post("/tokens", Map.of("name", name, "role", "viewer", "expiresAt", expiry))
                            .expect(422)
                            .json()
                            .at("/errors/0/field")
                            .asText())
                    .isEqualTo("expiresAt");
        }
    }

    @Test
    void wrongTokensWaitTheirTurnAndRightOnesDoNot() {
        String right = token(name, "viewer");
        HttpClient http = HttpClient.newHttpClient();
        Instant began = Instant.now();
        // Through the gateway, and more than it has connections for, which held requests must not use up.
        List<CompletableFuture<HttpResponse<Void>>> wrong = Stream.generate(
                        () -> http.sendAsync(get("/bases", "mistyped"), BodyHandlers.discarding()))
                .limit(250)
                .toList();
        await().atMost(Api.PATIENCE)
                .until(() -> wrong.stream()
                        .anyMatch(answer -> answer.isDone() && answer.join().statusCode() == 429));

        admin.as(right).get("/bases").ok();
        admin.get("/bases").ok();
        assertThat(wrong).as("still waiting").anyMatch(answer -> !answer.isDone());

        assertThat(wrong.stream().map(answer -> answer.join().statusCode())).containsOnly(401, 429);
        assertThat(Duration.between(began, Instant.now())).isGreaterThan(Duration.ofSeconds(4));
        admin.as("mistyped").get("/bases").expect(401);
    }

    @Test
    void aChangeRecordsWhoMadeItAndLeavesNoNameInTheMetrics() {
        Api actuary = admin.as(token(name, "actuary"));
        actuary.put("/bases/" + name, "{\"mortality\": {\"table\": \"TMI-2019\"}, \"interest\": 0.04}")
                .ok();
        assertThat(admin.get("/bases/" + name).ok().path("author").asText()).isEqualTo(name);
        assertThat(admin.page("/q/metrics").text().lines())
                .anyMatch(line -> line.contains("/api/v1/bases/{name}"))
                .noneMatch(line -> line.contains(name));
    }

    @Test
    void aProducerFollowsOnlyItsOwnImports() {
        Api own = admin.as(token(name, "producer"));
        Api other = admin.as(token(name + "-other", "producer"));
        String file = "policy_id,product,issue_date,sex,age,sum_assured,term_years\n" + name
                + ",ABSENT,2020-01-01,MALE,old,1000,10\n";
        String id = own.post("/imports", file).expect(202).json().path("id").asText();
        own.awaitAnswer(
                "/imports/" + id, answer -> !answer.path("status").asText().equals("RUNNING"));
        assertThat(other.get("/imports/" + id).status()).isIn(403, 404);
        assertThat(other.items("/imports")).isEmpty();
    }

    @Test
    void noTokenOrBirthDateReachesALog() {
        String token = token(name, "admin");
        Api api = admin.as(token);
        String policy = """
                {"policyId": "%s", "product": "ABSENT", "issueDate": "2020-01-01", "sumAssured": %s, "termYears": 10,
                 "lives": [{"sex": "MALE", "birthDate": "1961-07-23"}]}""";
        for (String sumAssured : List.of("1000", "-1", "much")) {
            String terms = policy.formatted(name, sumAssured);
            String event = "{\"type\": \"policy-issued\", \"policy\": " + terms + "}";
            assertThat(api.post("/quotes", terms).status()).isBetween(400, 499);
            assertThat(api.post("/policy-events", event).status()).isIn(202, 422);
            stack.topics().publish(name, event);
        }
        api.importPolicies("policy_id,product,issue_date,sex,birth_date,sum_assured\n" + name
                + ",ABSENT,2020-01-01,?,1961-07-23,1\n");
        admin.as(token + "x").get("/portfolio?token=" + token).expect(401);

        for (String service : SERVICES) {
            String log = stack.log(service);
            assertThat(log).isNotEmpty();
            assertThat(log.lines())
                    .noneMatch(line ->
                            line.contains(token) || line.contains(stack.token()) || line.contains("1961-07-23"));
            assertThat(stack.directly(service)
                            .page("/q/metrics")
                            .expect(200)
                            .text()
                            .lines())
                    .noneMatch(line -> line.contains(name));
        }
    }

    @Test
    void theDashboardAndProbesArePublicUnderAStrictPolicy() {
        Api anonymous = admin.as(null);
        Answer page = anonymous.page("/").expect(200);
        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'none'", "script-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(admin.get("/bases").header("Cache-Control")).isEqualTo("no-store");
        assertThat(anonymous.get("/sign-in").ok()).isEmpty();
        for (String service : SERVICES) {
            Api port = stack.directly(service).as(null);
            port.page("/q/health/live").expect(200);
            port.page("/q/health/ready").expect(200);
        }
        assertThat(anonymous.page("/q/metrics").text()).contains("cadangan_consumer_lag{topic=\"cadangan.reserves\"");
    }

    private HttpRequest get(String path, String token) {
        return HttpRequest.newBuilder(URI.create(stack.url() + "/api/v1" + path))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + token)
                .build();
    }

    private String token(String tokenName, String role) {
        return admin.post("/tokens", Map.of("name", tokenName, "role", role))
                .expect(201)
                .json()
                .path("token")
                .asText();
    }

    private static Answer call(Operation operation, Api api) {
        return operation.call(api, ABSENT, "", REFUSED_BODY);
    }

    private static boolean isNoRoute(Answer answer) {
        return answer.status() == 405
                || (answer.status() == 404 && answer.text().contains("no such route"));
    }
}
