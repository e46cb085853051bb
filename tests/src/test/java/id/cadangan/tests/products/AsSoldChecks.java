package id.cadangan.tests.products;

import static id.cadangan.tests.harness.InProcess.cadangan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.tests.harness.Spreadsheets;
import id.cadangan.tests.harness.Stack;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The book of {@code examples/as-sold}, once from its file and once again over Kafka. */
public class AsSoldChecks {
    private static final Path EXAMPLES = Checkout.file("examples/as-sold");
    private static final String DATE = "2026-12-31";
    private static final String BY_KAFKA = "KAFKA-";

    private static Api api;
    private static List<String> ids;
    private static JsonNode run;

    @TempDir
    Path folder;

    @BeforeAll
    static void enterTheBookTwice() throws IOException {
        api = Stack.shared().api();
        for (String kind : List.of("lookups", "bases", "products")) {
            try (Stream<Path> files = Files.list(EXAMPLES.resolve(kind))) {
                files.forEach(file -> api.put(
                                "/" + kind + "/" + file.getFileName().toString().split("\\.")[0], file)
                        .ok());
            }
        }
        Path file = EXAMPLES.resolve("policies.csv");
        ids = Files.readAllLines(file).stream()
                .skip(1)
                .map(row -> row.split(",")[0])
                .toList();
        assertThat(api.importPolicies(file).path("accepted").asInt()).isEqualTo(ids.size());
        ids.forEach(id -> publish(terms(id).put("policyId", BY_KAFKA + id)));
        publish(terms("KB-001").put("policyId", "NO-RATE").without("attributes"));
        api.awaitSettled();
        run = api.awaitRun(api.post("/runs", Map.of("valuationDate", DATE)));
        api.awaitSettled();
    }

    @Test
    void eachPolicyHasTheReserveOfCalc() throws IOException {
        for (String id : ids) {
            JsonNode booked = policy(id);
            int members = terms(id).path("count").asInt(1);
            String pricedOn = api.post("/quotes", terms(id))
                    .ok()
                    .path("pricedOn")
                    .asText()
                    .split("@")[0];
            BigDecimal premium = calc(terms(id), pricedOn)
                    .path("contractPremium")
                    .decimalValue()
                    .setScale(2, RoundingMode.HALF_EVEN);
            double reserve = calc(terms(id).put("annualPremium", premium), null)
                    .at("/reserves/0/reserveAtDate")
                    .asDouble();

            assertThat(booked.path("status").asText()).as(id).isEqualTo("IN_FORCE");
            assertThat(booked.at("/premium/contract").decimalValue())
                    .as(id)
                    .isEqualByComparingTo(premium.multiply(BigDecimal.valueOf(members)));
            assertThat(booked.path("reserve").asDouble()).as(id).isCloseTo(members * reserve, within(0.005));
            for (String figure : List.of("premium", "reserve", "heldReserve")) {
                assertThat(policy(BY_KAFKA + id).path(figure)).as(id).isEqualTo(booked.path(figure));
            }
        }
    }

    @Test
    void theRunReplaysIdenticallyAfterItsLookupsHaveChanged() {
        JsonNode endowment = policy("DT-001");
        JsonNode term = policy("BP-001");
        ObjectNode lapses = (ObjectNode) api.get("/lookups/lapses").ok();
        lapses.withArray("rows").addArray().add("Bank").add(9).add(0.3);

        api.put("/lookups/cash-values", "entryAge,year,value\n29,1,999\n").ok();
        assertThat(api.put("/lookups/lapses", lapses).ok().path("reissuedBases"))
                .extracting(JsonNode::asText)
                .containsExactly("smoker-rates");
        api.awaitSettled();

        assertThat(policy("DT-001").path("reserve"))
                .as("A product keeps its version")
                .isEqualTo(endowment.path("reserve"));
        assertThat(policy("BP-001").path("reserve"))
                .as("A basis takes the new one")
                .isNotEqualTo(term.path("reserve"));
        JsonNode movement =
                api.awaitAnswer("/runs/" + policy("BP-001").path("runId") + "/movement?currency=IDR", answer -> true);
        assertThat(movement.path("steps"))
                .filteredOn(step -> step.path("amount").asDouble() != 0)
                .extracting(step -> step.path("name").asText())
                .containsExactly("lapse");
        JsonNode replay = api.awaitRun(api.post("/runs/" + run.path("id") + "/replay", ""));
        assertThat(replay.path("identical").asBoolean()).isTrue();
        assertThat(replay.path("fingerprint")).isEqualTo(run.path("fingerprint"));

        api.put("/lookups/lapses", EXAMPLES.resolve("lookups/lapses.json")).ok();
        api.awaitSettled();
    }

    @Test
    void aMissingAttributeFailsOnePolicyWithItsReason() {
        assertThat(api.items("/rejections?policyId=NO-RATE"))
                .singleElement()
                .asString()
                .contains("loanRate", "loanBalance", "month 0");

        JsonNode whatIf = api.awaitRun(api.post("/runs", """
                {"whatIf": {"bases": {"smoker-rates": {"mortality": {"table": "TMI-2019"}, "interest": 0.05,
                 "lapse": "if(smoker = 'Y', lapses(channel, year), branchLapse)", "lookups": {"lapses": "lapses"}}}}}"""));
        List<JsonNode> rows = api.items("/runs/" + whatIf.path("id") + "/policies?q=BP-").stream()
                .filter(row -> !row.path("policyId").asText().startsWith(BY_KAFKA))
                .toList();
        assertThat(rows).extracting(row -> row.path("status").asText()).containsExactly("IN_FORCE", "FAILED");
        assertThat(rows.get(1).toString()).contains("branchLapse", "month ");
    }

    @Test
    void theFormulasOfAnExplanationsWorkbookArriveAtTheReserve() throws IOException {
        List<String> explained = List.of("KB-002", "PK-001", "DT-001", "RS-001", "AP-001");
        for (String id : explained) {
            Files.write(
                    folder.resolve(id + ".xlsx"),
                    api.get("/policies/" + id + "/schedule?explain=true&format=xlsx")
                            .expect(200)
                            .bytes());
        }

        Path again = Spreadsheets.savedAgain(
                folder, explained.stream().map(id -> id + ".xlsx").toList());

        for (String id : explained) {
            List<String> row = Spreadsheets.sheet(Files.readAllBytes(again.resolve(id + ".xlsx")), "Reserve").stream()
                    .filter(cells -> cells.get(0).equals("reserve"))
                    .findFirst()
                    .orElseThrow();
            assertThat(Double.parseDouble(row.get(1)))
                    .as(id)
                    .isCloseTo(policy(id).path("reserve").asDouble(), within(0.005));
        }
    }

    @Test
    void theBooksExportGoesInAgainWithNothingNew() {
        byte[] export =
                api.get("/policies?format=xlsx&q=" + BY_KAFKA).expect(200).bytes();
        JsonNode before = api.get("/status").ok().path("events");

        assertThat(api.importPolicies(export).path("accepted").asInt()).isEqualTo(ids.size());

        assertThat(api.get("/status").ok().at("/events/duplicates").asInt())
                .isEqualTo(before.path("duplicates").asInt() + ids.size());
    }

    /** On the named basis, or with none on the product's valuation basis. */
    private JsonNode calc(JsonNode terms, String basis) throws IOException {
        ObjectNode asked = JsonNodeFactory.instance
                .objectNode()
                .put("basis", basis)
                .put("valuationDate", DATE)
                .set("policy", terms);
        Path request = Files.writeString(folder.resolve("request.json"), asked.toString());
        return Api.parse(cadangan(
                "calc",
                request,
                "--json",
                "--product",
                EXAMPLES.resolve("products"),
                "--basis",
                EXAMPLES.resolve("bases"),
                "--lookup",
                EXAMPLES.resolve("lookups")));
    }

    private static JsonNode policy(String id) {
        return api.get("/policies/" + id).ok();
    }

    private static ObjectNode terms(String id) {
        return (ObjectNode) policy(id).get("policy");
    }

    private static void publish(JsonNode terms) {
        Stack.shared()
                .topics()
                .publish(terms.get("policyId").asText(), "{\"type\": \"policy-issued\", \"policy\": " + terms + "}");
    }
}
