package id.cadangan.tests.intake;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Stack;
import id.cadangan.tests.harness.Topics;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

public class IntakeChecks {
    private static final String BIRTH_DATE = "1987-06-05";

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();

    /** Names this test's basis and product, and begins the ids of its policies. */
    private final String name = "intake-" + UUID.randomUUID();

    @Test
    void anEnvelopeIsOpenedAndASchemaRegistryFrameIsNamed() throws Exception {
        putProduct();
        String envelope =
                "{\"specversion\": \"1.0\", \"id\": \"ce-1\", \"source\": \"/core\", \"type\": \"com.example.policy-issued\", \"data\": %s}";
        stack.topics().publish(name + "-1", envelope.formatted(issued(name + "-1")));
        api.post("/policy-events", envelope.formatted(issued(name + "-2"))).expect(202);
        stack.topics().publish(name + "-3", "\0\0\0\0\7" + issued(name + "-3"));
        api.awaitSettled();

        for (String id : List.of(name + "-1", name + "-2")) {
            assertThat(api.get("/policies/" + id + "/history")
                            .ok()
                            .at("/events/0/eventId")
                            .asText())
                    .isEqualTo("ce-1");
        }
        assertThat(api.get("/rejections?policyId=" + name + "-3")
                        .ok()
                        .at("/items/0/code")
                        .asText())
                .isEqualTo("SCHEMA_REGISTRY_FRAME");
    }

    @Test
    void everyBadRecordIsRejectedWithItsBytesAndThoseBehindItGoOn() throws Exception {
        putProduct();
        String id = name + "-1";
        JsonNode before = settledCounts();
        List<String> values = Arrays.asList(
                "not JSON",
                "",
                null,
                "x".repeat(2 << 20),
                "\0",
                issued(id).replace("MALE", "\\u0000"),
                issued(id).replace(BIRTH_DATE, "1870-01-01"),
                issued(id),
                issued(id).replace("100000000", "1e8"),
                issued(id).replace("100000000", "5"));

        publish(values.stream()
                .map(value -> new ProducerRecord<>(
                        Topics.POLICY_EVENTS, id, value == null ? null : value.getBytes(StandardCharsets.UTF_8)))
                .toList());

        JsonNode after = settledCounts();
        assertThat(Stream.of("applied", "duplicates", "rejected")
                        .map(count ->
                                after.path(count).asLong() - before.path(count).asLong()))
                .containsExactly(1L, 1L, 8L);
        List<JsonNode> rejections = new ArrayList<>(api.items("/rejections?policyId=" + id));
        rejections.sort(Comparator.comparingLong(
                rejection -> rejection.at("/origin/offset").asLong()));
        assertThat(rejections)
                .extracting(rejection -> rejection.path("code").asText())
                .containsExactly(
                        "NOT_JSON",
                        "EMPTY_RECORD",
                        "EMPTY_RECORD",
                        "TOO_LARGE",
                        "NOT_JSON",
                        "INVALID_EVENT",
                        "CANNOT_PRICE",
                        "CONFLICTING_ISSUE");
        assertThat(rejections.get(4).path("bytes").binaryValue()).containsExactly(0);
        assertThat(api.get("/policies/" + id).ok().at("/policy/sumAssured").asLong())
                .isEqualTo(100_000_000);
        assertThat(stack.log("pricing"))
                .contains("of policy " + id + " is rejected: CANNOT_PRICE")
                .doesNotContain(BIRTH_DATE, "1870-01-01");
        assertThat(stack.directly("pricing").page("/q/metrics").text())
                .containsPattern("cadangan_rejections_total\\{code=\"TOO_LARGE\"} [1-9]");
    }

    @Test
    void aRequestWithOneBadEventPublishesNone() {
        putProduct();
        String id = name + "-1";

        JsonNode problem = api.post(
                        "/policy-events", "[" + issued(id) + "," + died(id).replace("\"life\": 1", "\"life\": 3") + "]")
                .expect(422)
                .json();
        assertThat(problem.at("/errors/0/field").asText()).isEqualTo("[1].life");
        api.awaitSettled();
        api.get("/policies/" + id).expect(404);

        api.send("POST", "/policy-events", "application/x-ndjson", issued(id) + "\n" + died(id))
                .expect(202);
        api.awaitSettled();
        assertThat(api.get("/policies/" + id + "/history").ok().findValuesAsText("author"))
                .hasSize(2)
                .containsOnly(api.get("/me").ok().path("name").asText());
    }

    @Test
    void eventsInAnyPartitionAndOrderMeetTheirPolicyAndAProductThatComesMeanwhile() throws Exception {
        int policies = 400;
        Random random = new Random(7);
        List<String> events = new ArrayList<>();
        for (int i = 0; i < policies; i++) {
            String id = name + "-" + i;
            events.addAll(List.of(
                    issued(id),
                    issued(id),
                    amended(id, 1, 10),
                    amended(id, 2, 30),
                    died(id),
                    dated("policy-reinstated", id, "2022-01-01", ""),
                    dated("policy-terminated", id, "2021-01-01", ", \"reason\": \"LAPSE\"")));
        }
        Collections.shuffle(events, random);
        JsonNode before = settledCounts();

        try (KafkaProducer<String, byte[]> producer = stack.topics().producer()) {
            int partitions = producer.partitionsFor(Topics.POLICY_EVENTS).size();
            for (int i = 0; i < events.size(); i++) {
                producer.send(new ProducerRecord<>(
                        Topics.POLICY_EVENTS,
                        random.nextInt(partitions),
                        null,
                        events.get(i).getBytes(StandardCharsets.UTF_8)));
                if (i == events.size() / 2) {
                    putProduct();
                }
            }
        }

        JsonNode after = settledCounts();
        assertThat(Stream.of("applied", "duplicates", "rejected")
                        .map(count ->
                                after.path(count).asLong() - before.path(count).asLong()))
                .containsExactly(6L * policies, (long) policies, 0L);
        assertThat(api.items("/policies?product=" + name)).hasSize(policies).allSatisfy(policy -> {
            assertThat(policy.at("/policy/termYears").asInt()).isEqualTo(30);
            assertThat(policy.at("/policy/lives/0/deathDate").asText()).isEqualTo("2024-03-04");
            assertThat(policy.at("/terminations/0/reinstatedOn").asText()).isEqualTo("2022-01-01");
        });
    }

    @Test
    void aBatchThatMeetsTooManyWaitingBytesIsTakenInParts() {
        putProduct();
        List<String> ids = IntStream.range(0, 130).mapToObj(i -> name + "-" + i).toList();
        stack.topics()
                .publish(ids.stream()
                        .map(id -> Map.entry(id, died(id) + " ".repeat(60_000)))
                        .toList());
        long waiting = settledCounts().path("waiting").asLong();

        stack.topics()
                .publish(ids.stream()
                        .map(id -> Map.entry("one partition", issued(id)))
                        .toList());

        assertThat(settledCounts().path("waiting").asLong()).isEqualTo(waiting - ids.size());
        assertThat(api.items("/policies?product=" + name))
                .hasSameSizeAs(ids)
                .allMatch(policy -> policy.at("/policy/lives/0").has("deathDate"));
    }

    @Test
    void aNewPricingBasisIsPublishedForEachPolicyAndMovesNoContractPremium() {
        putProduct();
        String id = name + "-1";
        api.post("/policy-events", issued(id)).expect(202);
        api.awaitSettled();
        JsonNode contract = api.get("/policies/" + id).ok().at("/premium/contract");

        putBasis(0.06);
        api.post("/policy-events", amended(id, 1, 25)).expect(202);
        api.awaitSettled();

        JsonNode premium = api.get("/policies/" + id).ok().path("premium");
        assertThat(premium.path("contract")).isEqualTo(contract);
        assertThat(premium.path("current").decimalValue()).isLessThan(contract.decimalValue());
        assertThat(stack.topics().readAll("cadangan.premiums"))
                .filteredOn(record -> record.key().startsWith(name))
                .last()
                .satisfies(record -> {
                    JsonNode chunk = Api.parse(new String(record.value(), StandardCharsets.UTF_8));
                    assertThat(chunk.at("/policyIds/0").asText()).isEqualTo(id);
                    assertThat(BigDecimal.valueOf(
                                    chunk.at("/currentPremiumCents/0").asLong(), 2))
                            .isEqualByComparingTo(premium.path("current").decimalValue());
                });
    }

    @Test
    void aRestoredSchemaStillKnowsDuplicatesAndWhatWaits() {
        putProduct();
        String known = name + "-known";
        String late = name + "-late";
        List<String> applied = List.of(died(known), issued(known), amended(known, 2, 30), amended(known, 1, 10));
        api.post("/policy-events", String.join("\n", applied) + died(late)).expect(202);
        JsonNode before = settledCounts();

        stack.cadangan("rebuild", "--service", "pricing").run().expect(0);

        assertThat(settledCounts()).isEqualTo(before);
        api.post("/policy-events", String.join("\n", applied) + issued(late)).expect(202);
        JsonNode after = settledCounts();
        assertThat(Stream.of("applied", "duplicates", "waiting")
                        .map(count ->
                                after.path(count).asLong() - before.path(count).asLong()))
                .containsExactly(2L, 4L, -1L);
        assertThat(api.get("/policies/" + late)
                        .ok()
                        .at("/policy/lives/0/deathDate")
                        .asText())
                .isEqualTo("2024-03-04");
        assertThat(api.get("/products/" + name).ok().path("version").asInt()).isEqualTo(1);
    }

    private JsonNode settledCounts() {
        return api.awaitAnswer("/status", status -> status.path("settled").asBoolean())
                .path("events");
    }

    private void publish(List<ProducerRecord<String, byte[]>> records) throws Exception {
        try (KafkaProducer<String, byte[]> producer = stack.topics().producer()) {
            for (Future<?> receipt : records.stream().map(producer::send).toList()) {
                receipt.get();
            }
        }
    }

    private void putBasis(double interest) {
        api.put("/bases/" + name, Map.of("mortality", Map.of("table", "TMI-2019"), "interest", interest))
                .ok();
    }

    private void putProduct() {
        putBasis(0.04);
        List<Object> benefits =
                List.of(Map.of("type", "DEATH", "ofSumAssured", 1), Map.of("type", "MATURITY", "ofSumAssured", 1));
        api.put("/products/" + name, Map.of("benefits", benefits, "pricingBasis", name, "valuationBasis", name))
                .ok();
    }

    private String issued(String id) {
        return "{\"type\": \"policy-issued\", \"policy\": " + terms(id, 25) + "}";
    }

    private String amended(String id, int revision, int termYears) {
        return "{\"type\": \"policy-amended\", \"revision\": " + revision + ", \"policy\": " + terms(id, termYears)
                + "}";
    }

    private String terms(String id, int termYears) {
        return """
                {"policyId": "%s", "product": "%s", "issueDate": "2020-01-01", "lives": [{"sex": "MALE", "birthDate": "%s"}], \
                "sumAssured": 100000000, "termYears": %d}""".formatted(id, name, BIRTH_DATE, termYears);
    }

    private static String died(String id) {
        return dated("life-died", id, "2024-03-04", ", \"life\": 1");
    }

    private static String dated(String type, String id, String date, String more) {
        return "{\"type\": \"%s\", \"policyId\": \"%s\", \"date\": \"%s\"%s}".formatted(type, id, date, more);
    }
}
