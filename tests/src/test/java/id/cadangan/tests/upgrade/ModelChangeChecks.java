package id.cadangan.tests.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.tests.harness.Answer;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Stack;
import id.cadangan.valuation.book.ModelVersion;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Restarts {@code reserving} on other models. It leaves the stack on one of them, so it comes last in its suite. */
class ModelChangeChecks {
    private static final int TODAY = ModelVersion.current();
    private static final int POLICIES = 20;

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();

    @Test
    void aNewModelRevaluesTheBookAndNoRunHoldsTwoModels(@TempDir Path models) throws IOException, SQLException {
        api.putExampleAssumptions();
        send("\"type\": \"policy-issued\"", 100_000_000);
        api.awaitSettled();
        JsonNode earlier = api.awaitRun(api.post("/runs", Map.of("valuationDate", "2026-07-31")));
        JsonNode reported = api.awaitRun(api.post("/runs", Map.of("valuationDate", "2026-08-31")));
        api.awaitSettled();

        JsonNode changed = upgradeWithWorkInHand(
                LaterModel.environment(models.resolve("a"), TODAY + 1, "(long) Math.floor(amount * 100)"));

        assertTiesUp(reported, changed);
        assertTiesUp(earlier, reported);
        assertThat(stack.cadangan("replay", reported.path("id")).run().expect(0).out())
                .contains("within rounding", "version " + TODAY + " then, " + (TODAY + 1) + " now");
        assertLiveTotalsDoNotDrift();

        Answer waiting = goBackToTodaysModel();

        restart(LaterModel.environment(models.resolve("b"), TODAY + 2, "(long) (amount * 100) + 3"));
        assertThat(api.awaitRun(waiting).path("status").asText()).isEqualTo("FAILED");
        api.awaitSettled();
        assertThat(liveRun().path("modelVersion").asInt()).isEqualTo(TODAY + 2);
        JsonNode beyond = Api.parse(stack.cadangan("replay", reported.path("id"), "--json")
                .run()
                .expect(1)
                .out());
        assertThat(beyond.path("withinRounding").asBoolean(true)).isFalse();
    }

    /** The old model is held up with amendments and a run's marker unread, and the new one finds them. */
    private JsonNode upgradeWithWorkInHand(String model) throws SQLException {
        long before = liveRun().path("id").asLong();
        long applied = api.get("/status").ok().at("/events/applied").asLong();
        Answer asked;
        try (Connection database = stack.database("reserving");
                Statement sql = database.createStatement()) {
            database.setAutoCommit(false);
            sql.execute("lock table book_entry");
            send("\"type\": \"policy-amended\", \"revision\": 1", 170_000_000);
            api.awaitAnswer("/status", status -> status.at("/events/applied").asLong() == applied + POLICIES);
            asked = api.post("/runs", Map.of("valuationDate", "2026-09-30")).expect(202);
            restart(model);
        }
        assertThat(api.awaitRun(asked).path("failure").asText()).contains("The model changed", "Start it again");
        api.awaitSettled();

        JsonNode changed = liveRun();
        assertThat(changed.path("trigger").asText()).isEqualTo("MODEL_CHANGED");
        assertThat(changed.path("modelVersion").asInt()).isEqualTo(TODAY + 1);
        assertThat(changed.path("valuationDate").asText()).isEqualTo("2026-09-30");
        assertThat(api.get("/portfolio").ok().path("products")).isEqualTo(changed.path("products"));
        assertThat(api.items("/policies?q=MODEL-"))
                .hasSize(POLICIES)
                .allMatch(policy -> policy.at("/policy/sumAssured").asLong() == 170_000_000);
        assertThat(reserveOf(api.items("/policies"))).isEqualByComparingTo(reserveOf(changed));
        assertThat(stack.topics().readAll("cadangan.reserves").stream()
                        .filter(record -> record.value() != null)
                        .map(record -> Api.parse(new String(record.value(), UTF_8)))
                        .filter(event ->
                                event.has("change") && event.path("runId").asLong() >= before))
                .as("the differences published since the old model's last run")
                .isNotEmpty()
                .allMatch(event -> event.path("runId").equals(changed.path("id"))
                        && event.at("/change/groups").isEmpty());
        return changed;
    }

    private void assertTiesUp(JsonNode from, JsonNode to) {
        String path = "/runs/" + to.path("id") + "/movement?from=" + from.path("id");
        JsonNode movement = api.awaitAnswer(path, answer -> answer.has("closing"));
        assertThat(movement.path("opening").decimalValue()).isEqualByComparingTo(reserveOf(from));
        assertThat(movement.path("closing").decimalValue()).isEqualByComparingTo(reserveOf(to));
        JsonNode last = movement.path("steps").get(movement.path("steps").size() - 1);
        assertThat(last.path("name").asText()).isEqualTo("model");
        assertThat(last.path("amount").decimalValue().abs())
                .as("a cent for each policy at most")
                .isLessThanOrEqualTo(BigDecimal.valueOf(from.path("policies").asLong(), 2));
        api.get(path + "&format=xlsx").expect(200);
    }

    private void assertLiveTotalsDoNotDrift() {
        send("\"type\": \"policy-amended\", \"revision\": 2", 230_000_000);
        api.awaitSettled();
        JsonNode live = api.get("/portfolio").ok();
        assertThat(api.awaitRun(api.post("/runs", Map.of())).path("products")).isEqualTo(live.path("products"));
    }

    /** As an instance that a rolling upgrade has not reached. Gives a run that it starts and cannot value. */
    private Answer goBackToTodaysModel() {
        int runs = api.items("/runs").size();
        restart("");
        stack.awaitReady();
        assertThat(api.items("/runs")).hasSize(runs);

        Answer asked = api.post("/runs", Map.of()).expect(202);
        await().atMost(Api.PATIENCE).until(() -> stack.log("reserving").contains("is on model version " + (TODAY + 1)));
        JsonNode waiting = api.get("/runs/" + asked.json().path("id")).ok();
        assertThat(waiting.path("modelVersion").asInt()).isEqualTo(TODAY + 1);
        assertThat(waiting.path("status").asText()).isEqualTo("RUNNING");
        assertThat(api.get("/status").ok().path("settled").asBoolean()).isFalse();
        return asked;
    }

    private void restart(String environment) {
        stack.configure("reserving.env", environment).kill("reserving", 1);
    }

    private void send(String kind, long sumAssured) {
        List<JsonNode> events = IntStream.range(0, POLICIES)
                .mapToObj(i -> Api.parse("""
                {%s, "policy": {"policyId": "MODEL-%d", "product": "DWIGUNA", "issueDate": "2019-03-15",
                 "lives": [{"sex": "MALE", "age": %d}], "sumAssured": %d, "termYears": 20}}""".formatted(kind, i, 25 + i, sumAssured)))
                .toList();
        api.post("/policy-events", events).expect(202);
    }

    private JsonNode liveRun() {
        return api.get("/runs/" + api.get("/portfolio").ok().path("runId")).ok();
    }

    private static BigDecimal reserveOf(JsonNode run) {
        return run.at("/totals/0/reserve").decimalValue();
    }

    private static BigDecimal reserveOf(List<JsonNode> policies) {
        return policies.stream()
                .map(policy -> policy.path("reserve").decimalValue())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
