package id.cadangan.tests.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.contracts.json.Json;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.tests.harness.Stack;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

/** Uses every operation and provokes every kind of event on a real stack, and holds it all against the contracts. It checks every record of the topics, so no test may have published a bad one. */
public class ContractsChecks {
    private static final String POLICY = """
            {"policyId": "C-1", "product": "DWIGUNA", "issueDate": "2020-02-29", "lives": [{"sex": "MALE", "age": 25}],
             "sumAssured": 100000000, "termYears": 10}""";
    private static final String POLICY_FILE = """
            policy_id,product,issue_date,sex,age,sum_assured,term_years
            C-2,BERJANGKA,2024-01-31,FEMALE,40,500000000,5
            C-3,BERJANGKA,2024-01-31,FEMALE,forty,500000000,5
            """;

    private static final String WITH_FORMULAS = """
            {"benefits": [{"type": "DEATH", "amount": "sumAssured * lien(age) + share * premiumsPaid"}],
             "lookups": {"lien": "lien"}, "pricingBasis": "pricing", "valuationBasis": "statutory"}""";

    private final Contracts contracts = Contracts.forToday();
    private Api plain;
    private CheckedApi api;

    @Test
    void realTrafficConforms() throws Exception {
        Stack stack = Stack.shared();
        try {
            plain = stack.api();
            api = new CheckedApi(plain, contracts);
            assumptions();
            calculations();
            intake();
            runs();
            book();
            access();
            assertThat(api.succeeded())
                    .containsExactlyInAnyOrderElementsOf(contracts.operations().stream()
                            .map(Contracts.Operation::id)
                            .toList());
            topics(stack);
        } finally {
            contracts.assertConformed();
        }
    }

    private void assumptions() throws IOException {
        api.file("PUT", "/tables/A-SHORT?sex=MALE&close=true", "age,qx\n0,0.1\n1,0.2\n2,0.4\n")
                .ok();
        api.json(
                        "PUT",
                        "/tables/A-SHORT?dryRun=true",
                        api.get("/tables/A-SHORT?version=1").text())
                .ok();
        api.get("/tables/A-SHORT?format=csv").expect(200);
        api.get("/tables/A-SHORT/commutation?interest=0.05").ok();
        api.json(
                        "POST",
                        "/tables/TMI-2019/fit",
                        "{\"law\": \"MAKEHAM\", \"sex\": \"MALE\", \"fromAge\": 40, \"toAge\": 50}")
                .ok();
        api.file("POST", "/volatility", "Date,Close\n2026-01-05,100\n2026-01-06,103\n2026-01-07,101\n2026-01-08,104\n")
                .ok();
        api.file("POST", "/curves?kind=spot", "term,spot\n1,0.058\n2,0.061\n").ok();
        api.file("PUT", "/lookups/lien?bands=age", "age,share\n0,20%\n4,100%\n").ok();
        api.get("/lookups/lien?format=csv").expect(200);
        for (String kind : List.of("bases", "products")) {
            for (Path example : examples(kind)) {
                api.json(
                                "PUT",
                                "/" + kind + "/"
                                        + example.getFileName().toString().replace(".json", ""),
                                Files.readString(example))
                        .ok();
            }
        }
        for (String stored : List.of("/tables/A-SHORT", "/lookups/lien", "/bases/statutory", "/products/INDEKS")) {
            api.get(stored.substring(0, stored.lastIndexOf('/')) + "?limit=1").ok();
            api.get(stored + "/versions").ok();
            api.json("PUT", stored, api.get(stored).text()).ok();
        }
        api.json("PUT", "/products/UNSOLD", WITH_FORMULAS).ok();
        String doubtful = "{\"mortality\": {\"table\": \"TMI-2019\"}, \"interest\": 0.575}";
        api.json("PUT", "/bases/unused?keepLater=true", doubtful).ok();
        for (String unused : List.of("/products/UNSOLD", "/bases/unused", "/lookups/lien", "/tables/A-SHORT")) {
            api.json(
                            "PUT",
                            unused + "?dryRun=true",
                            api.json("POST", unused + "/archive", null)
                                    .expect(200)
                                    .text())
                    .ok();
            api.get(unused.substring(0, unused.lastIndexOf('/')) + "?archived=true")
                    .ok();
        }
        for (String unused : List.of("/products/UNSOLD", "/bases/unused", "/lookups/lien", "/tables/A-SHORT")) {
            api.json("POST", unused + "/unarchive", null).ok();
        }
        api.json("POST", "/bases/statutory/archive", null).expect(409);
        api.json("PUT", "/bases/statutory", "{\"lapses\": 0.1}").expect(422);
        api.get("/bases/none").expect(404);
    }

    private void calculations() throws IOException {
        api.json("POST", "/quotes", POLICY).ok();
        api.json(
                        "POST",
                        "/calculations?explain=true",
                        "{\"policy\": " + POLICY + ", \"valuationDate\": \"2026-12-31\"}")
                .ok();
        api.json("PUT", "/products/LIEN", WITH_FORMULAS).ok();
        String rated = POLICY.replace("DWIGUNA", "LIEN")
                .replace("\"termYears\": 10", "\"termMonths\": 126, \"count\": 3, \"attributes\": {\"share\": 0.5}");
        String request = "{\"policy\": " + rated + ", \"valuationDate\": \"2026-12-31\"}";
        api.json("POST", "/calculations?explain=true", request).ok();
        api.json("POST", "/calculations?format=xlsx", request).expect(200);
        api.json(
                        "POST",
                        "/policy-events",
                        "{\"type\": \"policy-issued\", \"policy\": " + rated.replace("C-1", "C-8") + "}")
                .expect(202);
        for (Path example : examples("calculations")) {
            api.json("POST", "/calculations?explain=true", Files.readString(example))
                    .ok();
        }
    }

    private void intake() {
        plain.awaitRun(api.json("POST", "/runs", "{\"valuationDate\": \"2026-06-30\", \"reason\": \"Half year\"}"));
        // The termination comes before its policy, so that it is rejected and then resolved.
        api.json("POST", "/policy-events", """
                {"type": "policy-terminated", "policyId": "C-1", "date": "2021-03-04", "reason": "LAPSE"}""").expect(202);
        plain.awaitSettled();
        api.json("POST", "/policy-events", """
                [{"type": "policy-issued", "policy": %s, "eventId": "e-1"},
                 {"type": "policy-reinstated", "policyId": "C-1", "date": "2021-05-01"},
                 {"type": "policy-amended", "policy": %s, "revision": 2},
                 {"type": "life-died", "policyId": "C-1", "life": 1, "date": "2029-03-04"},
                 {"type": "policy-issued", "policy": %s}]""".formatted(
                                POLICY,
                                POLICY.replace("100000000", "120000000"),
                                POLICY.replace("C-1", "C-9").replace("25", "140")))
                .expect(202);

        api.file("POST", "/imports?dryRun=true&mode=snapshot&date=2026-06-30", POLICY_FILE)
                .expect(200);
        String imported = "/imports/"
                + api.file("POST", "/imports?name=policies.csv", POLICY_FILE)
                        .expect(202)
                        .json()
                        .get("id")
                        .asText();
        plain.awaitAnswer(imported, job -> job.path("status").asText().equals("COMPLETED"));
        plain.awaitSettled();
        Stream.of("/imports", imported, imported + "/errors", imported + "/rejected", "/rejections")
                .forEach(path -> api.get(path).expect(200));
        corrections(imported);
    }

    private void corrections(String imported) {
        String amendment = "{\"policy\": %s, \"effectiveDate\": \"2026-08-01\", \"reason\": \"Raised\"}"
                .formatted(
                        POLICY.replace("100000000", "150000000").replace("25}", "25, \"deathDate\": \"2029-03-04\"}"));
        api.json("POST", "/amendments?dryRun=true", amendment).expect(200);
        api.json("POST", "/amendments", amendment).expect(202);
        api.json("POST", "/policy-events?dryRun=true", """
                {"type": "event-retracted", "reason": "A slip", "event": {"type": "policy-issued", "policy": %s}}""".formatted(POLICY)).expect(200);
        api.file("POST", "/imports?mode=corrections&dryRun=true", "policy_id,age\nC-2,41\nC-7,41\n")
                .expect(200);
        api.json(
                        "PUT",
                        "/products/LIEN?corrects=1&reason=Halved",
                        WITH_FORMULAS.replace("sumAssured *", "0.5 * sumAssured *"))
                .ok();
        api.json("POST", imported + "/reverse?dryRun=true", null).expect(200);
        api.json("POST", imported + "/reverse", "{\"reason\": \"The wrong file\"}")
                .expect(202);
        plain.awaitSettled();
        Stream.of(imported, "/policies/C-1", "/policies/C-2/history", "/policies/C-8/history")
                .forEach(path -> api.get(path).ok());
    }

    private void runs() throws IOException {
        String opening = run("/runs", "{\"valuationDate\": \"2026-09-30\"}");
        api.json("POST", "/runs/" + opening + "/close", "{\"reason\": \"Reported\"}")
                .ok();
        for (String basis : List.of("pricing", "statutory")) {
            String changed = Files.readString(Checkout.file("examples/bases/" + basis + ".json"))
                    .replaceFirst("\"interest\": [0-9.]+", "\"interest\": 0.045");
            api.json("PUT", "/bases/" + basis, changed).ok();
            plain.awaitSettled();
        }
        run(
                "/runs",
                "{\"whatIf\": {\"bases\": {\"statutory\": \"statutory@1\"}, \"method\": \"NET_LEVEL\", \"shocks\": {\"mortality\": 1.1}}}");
        run("/runs/" + opening + "/replay", "{}");
        String table = "/sensitivities/"
                + api.json("POST", "/sensitivities", "{}")
                        .expect(202)
                        .json()
                        .get("id")
                        .asText();
        plain.awaitAnswer(table, answer -> answer.path("status").asText().equals("COMPLETED"));
        api.get(table).ok();

        String closing = "/runs/" + run("/runs", "{\"valuationDate\": \"2026-12-31\"}");
        String movement = closing + "/movement?from=" + opening;
        api.get(movement).ok();
        plain.awaitAnswer(movement, answer -> true);
        Stream.of(
                        "/runs?limit=2",
                        "/runs",
                        closing,
                        closing + "/policies",
                        closing + "/projection",
                        movement,
                        closing + "/policies?format=csv",
                        movement + "&format=xlsx",
                        closing + "/workbook?from=" + opening)
                .forEach(path -> api.get(path).expect(200));
    }

    private String run(String path, String body) {
        JsonNode run = plain.awaitRun(api.json("POST", path, body));
        assertThat(run.path("status").asText()).isEqualTo("COMPLETED");
        return run.get("id").asText();
    }

    private void book() throws IOException, InterruptedException {
        plain.awaitSettled();
        Stream.of(
                        "/portfolio",
                        "/portfolio/projection",
                        "/policies?status=IN_FORCE&q=C",
                        "/policies?format=csv",
                        "/policies/C-1",
                        "/policies/C-1/schedule",
                        "/policies/C-1/schedule?format=xlsx",
                        "/policies/C-1/history",
                        "/topics",
                        "/status")
                .forEach(path -> api.get(path).expect(200));

        HttpRequest stream = HttpRequest.newBuilder(URI.create(plain.url() + "/api/v1/stream"))
                .header("Authorization", "Bearer " + plain.token())
                .timeout(Api.PATIENCE)
                .build();
        try (Stream<String> lines = HttpClient.newHttpClient()
                .send(stream, HttpResponse.BodyHandlers.ofLines())
                .body()) {
            String data =
                    lines.filter(line -> line.startsWith("data:")).findFirst().orElseThrow();
            api.checkStreamed("/stream", Api.parse(data.substring("data:".length())));
        }
    }

    private void access() {
        api.json("POST", "/topics/cadangan.premiums/accept", "{}").ok();
        api.json("POST", "/tokens", "{\"name\": \"auditor\", \"role\": \"viewer\"}")
                .expect(201);
        api.json("DELETE", "/tokens/auditor", null).ok();
        Stream.of("/tokens", "/me", "/sign-in").forEach(path -> api.get(path).ok());
        new CheckedApi(plain.as(null), contracts).get("/portfolio").expect(401);
    }

    private void topics(Stack stack) {
        try (var consumer = stack.topics().consumer()) {
            assertThat(consumer.listTopics().keySet().stream().filter(topic -> !topic.startsWith("__")))
                    .containsExactlyInAnyOrderElementsOf(contracts.channels().findValuesAsText("address"));
        }
        for (JsonNode channel : contracts.channels()) {
            Set<String> seen = new HashSet<>();
            for (ConsumerRecord<String, byte[]> record :
                    stack.topics().readAll(channel.get("address").asText())) {
                if (record.value() != null) {
                    seen.add(checkRecord(record));
                }
            }
            assertThat(seen).containsExactlyInAnyOrderElementsOf(channel.get("messages")::fieldNames);
        }
    }

    private String checkRecord(ConsumerRecord<String, byte[]> record) {
        JsonNode payload = Api.parse(new String(record.value(), StandardCharsets.UTF_8));
        String type = payload.path("type").asText();
        contracts.check(
                Contracts.ASYNCAPI, contracts.message(type).path("payload"), payload, type + " on " + record.topic());

        ObjectNode headers = Json.mapper().createObjectNode();
        record.headers()
                .forEach(header -> headers.put(header.key(), new String(header.value(), StandardCharsets.UTF_8)));
        // Policy events need no headers, but those that came over HTTP have the same as any other.
        contracts.check(
                Contracts.ASYNCAPI, contracts.message("run-started").get("headers"), headers, "the headers of " + type);
        assertThat(headers.get("ce_type").asText()).isEqualTo(type);
        Samples.record("events", type, record.value());
        return type;
    }

    private static List<Path> examples(String kind) throws IOException {
        try (Stream<Path> files = Files.list(Checkout.file("examples/" + kind))) {
            return files.sorted().toList();
        }
    }
}
