package id.cadangan.tests.corrections;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Line;
import id.cadangan.tests.harness.Stack;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Corrections of one event, of some fields and of a product, and changes from a date. */
public class CorrectionChecks {

    private static final String JUNE = "2026-06-30";
    private static final String BASIS = "\"interest\": 0.05";

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();

    @Test
    void aBookOnAWrongProductIsCorrectedToTheOneThatWasLoadedRightly() {
        Line line = Line.of(api, "CPR", "GROSS_PREMIUM", BASIS);
        String book = "policy_id,product,issue_date,sex,age,sum_assured,term_years,annual_premium\n"
                + IntStream.range(0, 20)
                        .mapToObj(n -> "CPR-%d,CPR,20%d-03-01,M,%d,100000000,20,%s\n"
                                .formatted(n, 10 + n % 15, 25 + n, n % 2 == 0 ? "" : "3500000"))
                        .collect(Collectors.joining());
        String loaded = api.importPolicies(book).path("id").asText();
        line.putBasis("\"interest\": 0.06, \"effectiveFrom\": \"2026-01-01\"");
        JsonNode right = line.valueAt(JUNE);
        JsonNode priced = line.policy(0).path("premium");
        ObjectNode product = (ObjectNode) api.get("/products/CPR").ok();
        api.post("/imports/" + loaded + "/reverse", Map.of("reason", "To load it wrongly"))
                .expect(202);
        api.put(
                        "/products/CPR",
                        product.deepCopy().set("benefits", Api.parse("[{\"type\": \"DEATH\", \"ofSumAssured\": 1}]")))
                .ok();
        api.importPolicies(book);
        JsonNode wrong = line.valueAt(JUNE);
        assertThat(wrong.path("fingerprint")).isNotEqualTo(right.path("fingerprint"));

        assertThat(api.put("/products/CPR?corrects=2&dryRun=true", product)
                        .ok()
                        .path("policies")
                        .asInt())
                .isEqualTo(20);
        assertThat(api.get("/products/CPR").ok().path("version").asInt()).isEqualTo(2);
        api.put("/products/CPR?corrects=2&reason=No+maturity", product).ok();
        JsonNode corrected = line.valueAt(JUNE);

        assertThat(corrected.path("fingerprint")).isEqualTo(right.path("fingerprint"));
        assertThat(line.policy(0).path("premium")).isEqualTo(priced);
        assertThat(line.policy(1).at("/premium/contract").decimalValue()).isEqualByComparingTo("3500000");
        JsonNode movement = line.movement(wrong, corrected);
        assertThat(movement.at("/steps/0/name").asText()).isEqualTo("corrections");
        assertThat(Line.steps(movement)).containsOnlyKeys("corrections");
        assertThat(lastEvent("CPR-0").path("reason").asText()).isEqualTo("No maturity");
        assertThat(api.put("/products/CPR?corrects=2", product.put("name", "Other"))
                        .expect(409)
                        .text())
                .contains("corrects=3");
    }

    @Test
    void aChangeHoldsFromItsDateAndACorrectionFromTheStart() {
        Line line = Line.of(api, "CDA", "NET_LEVEL", BASIS);
        IntStream.rangeClosed(1, 2).forEach(id -> line.issue(id, "2020-01-01", 30, 20));
        JsonNode june = line.valueAt(JUNE);
        JsonNode premium = line.policy(2).at("/premium/contract");

        line.send("{\"type\": \"policy-amended\", \"revision\": 1, \"effectiveDate\": \"2026-07-01\", \"policy\": "
                + line.terms(1, "2020-01-01", 30, 250_000_000, 20) + "}");
        api.post("/amendments", """
                {"paidUp": {"policyId": "CDA-2", "sumAssured": 35000000}, "effectiveDate": "2026-07-01", "reason": "Asked for"}""").expect(202);

        assertThat(line.valueAt(JUNE).path("fingerprint")).isEqualTo(june.path("fingerprint"));
        assertThat(line.policy(1).at("/policy/sumAssured").asLong()).isEqualTo(100_000_000);
        JsonNode july = line.valueAt("2026-07-01");
        assertThat(line.total(july).path("sumAssured").decimalValue()).isEqualByComparingTo("285000000");
        assertThat(line.policy(2).at("/policy/premiumYears").asInt()).isEqualTo(7);
        assertThat(line.policy(2).at("/premium/contract")).isEqualTo(premium);
        JsonNode movement = line.movement(june, july);
        assertThat(Line.steps(movement)).containsOnlyKeys("amendments", "time");
        assertThat(movement.path("steps").findValuesAsText("name")).doesNotContain("corrections");

        String corrections = "policy_id,sex\nCDA-1,F\nCDA-2,M\nCDA-9,F\n";
        JsonNode preview =
                api.post("/imports?mode=corrections&dryRun=true", corrections).ok();
        assertThat(preview.path("policies").asInt()).isOne();
        assertThat(preview.at("/errors/0/message").asText()).contains("not in the book");
        String id = api.post("/imports?mode=corrections&reason=Mistyped", corrections)
                .ok()
                .path("id")
                .asText();
        api.awaitAnswer("/imports/" + id, job -> job.path("status").asText().equals("COMPLETED"));

        assertThat(Line.steps(line.movement(june, line.valueAt(JUNE)))).containsOnlyKeys("corrections");
        assertThat(line.policy(1).at("/policy/lives/0/sex").asText()).isEqualTo("FEMALE");
        assertThat(line.policy(1).at("/policy/sumAssured").asLong()).isEqualTo(100_000_000);
        assertThat(line.policy(1).at("/later/0/policy/sumAssured").asLong()).isEqualTo(250_000_000);

        // The correction is one amendment for each date, and either stands for both.
        String part = lastEvent("CDA-1").path("event").toString();
        api.post("/policy-events", retraction(part)).expect(202);
        assertThat(line.valueAt("2026-07-01").path("fingerprint")).isEqualTo(july.path("fingerprint"));
        assertThat(api.get("/policies/CDA-1/history").ok().findValues("retractedBy"))
                .hasSize(2);
        assertThat(api.post("/policy-events?again=true", part).expect(422).text())
                .contains("one of a group");
    }

    @Test
    void aRetractionOnKafkaMayComeFirstAndASecondAttemptCounts() {
        Line line = Line.of(api, "CRT", "NET_LEVEL", BASIS);
        line.issue(1, "2020-01-01", 30, 20);
        String death = "{\"type\": \"life-died\", \"policyId\": \"CRT-1\", \"life\": 1, \"date\": \"2024-01-01\"}";

        stack.topics().publish("CRT-1", retraction(death));
        api.awaitSettled();
        assertThat(rejectionsOf("CRT-1")).containsExactly("NOTHING_TO_RETRACT");
        stack.topics().publish("CRT-1", death);
        stack.topics().publish("CRT-1", death);
        api.awaitSettled();

        assertThat(rejectionsOf("CRT-1")).isEmpty();
        assertThat(line.policy(1).path("status").asText()).isEqualTo("IN_FORCE");
        api.post("/policy-events?again=true", death).expect(202);
        api.awaitSettled();
        assertThat(line.policy(1).path("status").asText()).isEqualTo("ENDED");
        assertThat(lastEvent("CRT-1").at("/event/attempt").asInt()).isEqualTo(2);
    }

    @Test
    void badInputGetsAClearAnswerAndChangesNothing() {
        Line line = Line.of(api, "CBI", "NET_LEVEL", BASIS);
        String reverse = "/imports/"
                + api.importPolicies(
                                "policy_id,product,issue_date,sex,age,sum_assured,term_years\nCBI-1,CBI,2020-01-01,M,30,1000000,20")
                        .path("id")
                        .asText()
                + "/reverse";
        JsonNode product = api.get("/products/CBI").ok();
        JsonNode book = api.get("/portfolio").ok();
        JsonNode events = api.get("/status").ok().path("events");
        String nothing =
                retraction("{\"type\": \"policy-reinstated\", \"policyId\": \"CBI-1\", \"date\": \"2024-01-01\"}");
        Map<String, Object> unchanged = Map.of("policy", line.policy(1).path("policy"), "reason", "None");
        Api viewer = as("viewer");
        Api producer = as("producer");

        assertThat(api.post("/policy-events?dryRun=true", nothing)
                        .ok()
                        .at("/refusals/0/message")
                        .asText())
                .contains("has no such policy-reinstated");
        assertThat(api.post("/policy-events", retraction(nothing)).expect(422).text())
                .contains("cannot be retracted");
        assertThat(api.post("/policy-events", nothing.replace("A slip", " "))
                        .expect(422)
                        .text())
                .contains("reason");
        assertThat(api.put("/products/CBI?corrects=7", product).expect(422).text())
                .contains("has no version 7");
        assertThat(api.put("/products/CBI-2?corrects=1", product).expect(422).text())
                .contains("no product");
        assertThat(api.post(reverse, "{}").expect(422).text()).contains("reason");
        assertThat(api.post("/amendments", unchanged).expect(422).text()).contains("nothing to change");
        api.post("/imports/" + UUID.randomUUID() + "/reverse", Map.of("reason", "None"))
                .expect(404);
        viewer.post(reverse, Map.of("reason", "None")).expect(403);
        viewer.post("/amendments", unchanged).expect(403);
        producer.put("/products/CBI?corrects=1", product).expect(403);
        producer.post(reverse, Map.of("reason", "Not its own")).expect(404);

        assertThat(producer.post(
                                "/amendments?dryRun=true",
                                "{\"paidUp\": {\"policyId\": \"CBI-1\"}, \"effectiveDate\": \"2026-01-01\"}")
                        .ok()
                        .path("examples"))
                .as("a producer may not read the book")
                .isEmpty();

        api.awaitSettled();
        assertThat(api.get("/portfolio").ok()).isEqualTo(book);
        assertThat(api.get("/status").ok().path("events")).isEqualTo(events);
        assertThat(api.items("/products/CBI/versions")).hasSize(1);
    }

    private Api as(String role) {
        return api.as(api.post("/tokens", Map.of("name", "correcting-" + role, "role", role))
                .ok()
                .path("token")
                .asText());
    }

    private static String retraction(String event) {
        return "{\"type\": \"event-retracted\", \"reason\": \"A slip\", \"event\": " + event + "}";
    }

    private JsonNode lastEvent(String policyId) {
        JsonNode events = api.get("/policies/" + policyId + "/history").ok().path("events");
        return events.get(events.size() - 1);
    }

    private List<String> rejectionsOf(String policyId) {
        return api.items("/rejections").stream()
                .filter(rejection -> rejection.path("policyId").asText().equals(policyId))
                .map(rejection -> rejection.path("code").asText())
                .toList();
    }
}
