package id.cadangan.tests.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.tests.harness.Answer;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Stack;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

public class AssumptionsChecks {
    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final String name = "assumptions-" + UUID.randomUUID();

    @Test
    void whatAGetGivesAPutTakesBackWithoutANewVersion() {
        api.put("/tables/" + name, table(0.01)).ok();
        api.put("/bases/" + name, basis(0.04, "")).ok();
        api.put("/products/" + name, product(name)).ok();

        for (String kind : List.of("/tables", "/bases", "/products")) {
            Answer stored = api.get(kind + "/" + name);
            assertThat(stored.ok().path("author").asText())
                    .isEqualTo(api.get("/me").ok().path("name").asText());
            assertThat(api.put(kind + "/" + name, stored.bytes())
                            .ok()
                            .path("version")
                            .asInt())
                    .isEqualTo(1);
            assertThat(api.items(kind)).contains(stored.json());
            assertThat(api.items(kind + "/" + name + "/versions")).containsExactly(stored.json());
            api.get(kind + "/" + name + "?version=2").expect(404);
        }
        assertThat(api.put("/bases/" + name, basis(0.04, ", \"reason\": \"only words\""))
                        .ok()
                        .path("version")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void changesAtTheSameTimeEachGetAVersionOfTheirOwn() {
        api.put("/tables/" + name, table(0.01)).ok();
        List<Integer> versions = IntStream.rangeClosed(1, 6)
                .parallel()
                .mapToObj(percent -> api.put("/bases/" + name, basis(percent / 100.0, ""))
                        .ok()
                        .path("version")
                        .asInt())
                .toList();

        assertThat(versions).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6);
        JsonNode page = api.get("/bases/" + name + "/versions?limit=2&after=2").ok();
        assertThat(page.path("items"))
                .extracting(item -> item.path("version").asInt())
                .containsExactly(3, 4);
        assertThat(page.path("next").asText()).isEqualTo("4");
    }

    @Test
    void aNewTableFlowsIntoEachVersionThatIsStillEffective() {
        api.put("/tables/" + name, table(0.01)).ok();
        api.put("/bases/" + name, basis(0.04, "")).ok();
        api.put("/bases/" + name, basis(0.06, ", \"effectiveFrom\": \"2022-01-01\""))
                .ok();
        api.put("/products/" + name, product(name)).ok();
        assertThat(netPremiumIssuedOn("2021-12-31")).isCloseTo(1e6 * 0.01 / 1.04, within(1e-6));

        JsonNode tried =
                api.put("/tables/" + name + "?dryRun=true", table(0.02)).ok();
        assertThat(tried.path("reissuedBases")).extracting(JsonNode::asText).containsExactly(name);
        assertThat(api.get("/tables/" + name).ok().path("version").asInt()).isEqualTo(1);
        api.put("/tables/" + name, table(0.02)).ok();

        assertThat(netPremiumIssuedOn("2021-12-31")).isCloseTo(1e6 * 0.02 / 1.04, within(1e-6));
        assertThat(netPremiumIssuedOn("2022-01-01")).isCloseTo(1e6 * 0.02 / 1.06, within(1e-6));
        JsonNode newest = api.get("/bases/" + name).ok();
        assertThat(newest.path("version").asInt()).isEqualTo(4);
        assertThat(newest.path("reason").asText()).contains("version 2 of the table " + name);
    }

    @Test
    void twoOneSexFilesMakeOneTableThatExportsAndReadsBack() {
        api.send("PUT", "/tables/" + name + "?sex=male", "text/csv", "age,q\n0,0.1\n1,0.5\n2,1\n")
                .ok();
        JsonNode both = api.send("PUT", "/tables/" + name + "?sex=female", "text/plain", "age,q\n0,0.2\n1,0.4\n2,1\n")
                .ok();
        assertThat(both.at("/male/ultimate/0").asDouble()).isEqualTo(0.1);

        for (String format : List.of("csv", "xlsx")) {
            byte[] file =
                    api.get("/tables/" + name + "?format=" + format).expect(200).bytes();
            assertThat(api.put("/tables/" + name, file).ok().path("version").asInt())
                    .isEqualTo(2);
        }
        String columns = "/tables/" + name + "/commutation?sex=FEMALE&interest=0.25";
        assertThat(api.get(columns).ok().at("/items/1/D").asDouble()).isCloseTo(64_000, within(1e-6));
        assertThat(api.get(columns + "&format=csv").text().lines())
                .hasSize(4)
                .first()
                .asString()
                .contains("age,q,l,d,D,N");
    }

    @Test
    void aFittedLawACurveAndAVolatilityGoIntoABasisAsTheyStand() {
        JsonNode fit = api.post(
                        "/tables/TMI-2019/fit?version=1",
                        Map.of("law", "MAKEHAM", "sex", "MALE", "fromAge", 30, "toAge", 90))
                .ok();
        JsonNode curve = api.post("/curves", "year,spot\n1,0.05\n2,0.06\n").ok();
        JsonNode prices = api.post("/volatility", "Date,Close\n2026-01-05,100\n2026-01-06,110\n2026-01-07,100\n")
                .ok();
        assertThat(prices.path("volatility").asDouble()).isCloseTo(Math.log(1.1) * Math.sqrt(2 * 250), within(1e-12));

        JsonNode stored = api.put(
                        "/bases/" + name,
                        Map.of(
                                "mortality", Map.of("law", fit.path("law")),
                                "interest", curve.path("interest"),
                                "indices",
                                        Map.of(
                                                "X",
                                                Map.of(
                                                        "level",
                                                        prices.path("level"),
                                                        "volatility",
                                                        prices.path("volatility")))))
                .ok();
        assertThat(stored.at("/interest/spot/1").asDouble()).isEqualTo(0.06);
    }

    @Test
    void eachRefusalNamesItsField() {
        assertThat(refusedField(api.put("/bases/" + name, basis(0.04, "")))).isEqualTo("mortality.table");
        assertThat(refusedField(api.put("/bases/" + name, basis(0.04, ", \"lapses\": [0.1]"))))
                .isEqualTo("lapses");
        assertThat(refusedField(api.put("/tables/a@1", table(0.01)))).isEqualTo("name");
        assertThat(refusedField(api.put("/products/" + name, product(name)))).isEqualTo("pricingBasis");
        assertThat(refusedField(api.post("/quotes", policy("2020-01-01")))).isEqualTo("product");
        assertThat(refusedField(api.get("/tables/TMI-2019/commutation?sex=MALE")))
                .isEqualTo("interest");
        api.get("/bases/" + name).expect(404);
    }

    @Test
    void aDryRunWarnsAsTheRealPutDoesAndLeavesNoTrace() {
        api.put("/tables/" + name, table(0.01)).ok();
        Map<String, String> slips = new LinkedHashMap<>();
        slips.put("/bases/" + name, basis(0.575, ""));
        slips.put("/products/" + name, product(name).replace(": 1,", ": 100,"));
        slips.forEach((path, slip) -> {
            JsonNode tried = api.put(path + "?dryRun=true", slip).ok();
            api.get(path).expect(404);
            Answer stored = api.put(path, slip);

            assertThat(tried.path("warnings")).containsExactly(tried.at("/doubts/0/message"));
            assertThat(stored.ok().path("doubts")).isEqualTo(tried.path("doubts"));
            assertThat(stored.ok().path("version").asInt()).isOne();
            assertThat(api.put(path, stored.bytes()).ok().path("changed").asBoolean())
                    .isFalse();
        });
        assertThat(refusedField(api.put("/bases/" + name + "?dryRun=true", basis(0.04, ", \"lapse\": 15"))))
                .isEqualTo("lapse[0]");
        assertThat(refusedField(api.put("/products/" + name + "?dryRun=true", product("none"))))
                .isEqualTo("pricingBasis");
    }

    @Test
    void aCorrectionOfTodaysBasisNamesTheLaterVersionAndCanKeepIt() {
        String path = "/bases/" + name;
        api.put("/tables/" + name, table(0.01)).ok();
        api.put(path, basis(0.04, "")).ok();
        api.put(path, basis(0.06, ", \"effectiveFrom\": \"2099-01-01\"")).ok();
        api.put("/products/" + name, product(name)).ok();
        assertThat(api.put(path + "?dryRun=true", basis(0.05, "")).ok().path("hides"))
                .hasToString("[2]");

        JsonNode kept = api.put(path + "?keepLater=true", basis(0.05, "")).ok();
        assertThat(kept.path("version").asInt()).isEqualTo(3);
        assertThat(kept.path("reissued")).hasToString("[4]");
        assertThat(netPremiumIssuedOn("2098-12-31")).isCloseTo(1e6 * 0.01 / 1.05, within(1e-6));
        assertThat(netPremiumIssuedOn("2099-01-01")).isCloseTo(1e6 * 0.01 / 1.06, within(1e-6));

        assertThat(api.put(path, basis(0.05, "")).ok().path("hides")).hasToString("[4]");
        assertThat(netPremiumIssuedOn("2099-01-01")).isCloseTo(1e6 * 0.01 / 1.05, within(1e-6));
    }

    @Test
    void whatNothingUsesCanBeArchivedAndComesBackWhenItIsNeeded() {
        api.put("/tables/" + name, table(0.01)).ok();
        api.put("/bases/" + name, basis(0.04, "")).ok();
        api.put("/products/" + name, product(name)).ok();
        assertThat(archive("/tables").expect(409).json().path("detail").asText())
                .contains("by the basis \"" + name);
        assertThat(archive("/bases").expect(409).json().path("detail").asText()).contains("by the product \"" + name);
        api.post("/bases/" + name + "-none/archive", "").expect(404);

        List<String> kinds = List.of("/products", "/bases", "/tables");
        for (String kind : kinds) {
            JsonNode archived = archive(kind).ok();
            assertThat(archived.path("archived").asBoolean()).isTrue();
            assertThat(archive(kind).ok())
                    .isEqualTo(archived)
                    .isEqualTo(api.get(kind + "/" + name).ok());
            assertThat(api.items(kind)).doesNotContain(archived);
            assertThat(api.items(kind + "?archived=true")).contains(archived);
        }
        assertThat(netPremiumIssuedOn("2020-01-01")).isCloseTo(1e6 * 0.01 / 1.04, within(1e-6));

        assertThat(api.put("/products/" + name, product(name)).ok().path("doubts"))
                .extracting(doubt -> "/" + doubt.path("field").asText())
                .isEqualTo(kinds);
        kinds.forEach(kind -> api.awaitAnswer(kind + "/" + name, stored -> !stored.has("archived")));

        String issue = "{\"type\": \"policy-issued\", \"policy\": {\"policyId\": \"" + name + "\", "
                + policy("2020-01-01").substring(1) + "}";
        api.post("/policy-events", issue).expect(202);
        api.awaitSettled();
        assertThat(archive("/products").expect(409).json().path("detail").asText())
                .contains("by the policy \"" + name);
    }

    private Answer archive(String kind) {
        return api.post(kind + "/" + name + "/archive", "");
    }

    private double netPremiumIssuedOn(String date) {
        JsonNode quote = api.post("/quotes", policy(date)).ok();
        assertThat(api.post("/quotes", "{\"policy\": " + policy(date) + "}").ok())
                .isEqualTo(quote);
        return quote.at("/premiums/net").asDouble();
    }

    private String policy(String issueDate) {
        return """
                {"product": "%s", "issueDate": "%s", "lives": [{"sex": "MALE", "age": 0}], "sumAssured": 1000000, "termYears": 1}
                """.formatted(name, issueDate);
    }

    private String basis(double interest, String more) {
        return "{\"mortality\": {\"table\": \"" + name + "\"}, \"interest\": " + interest + more + "}";
    }

    private static String table(double firstRate) {
        return "{\"unisex\": {\"firstAge\": 0, \"ultimate\": [" + firstRate + ", 0.5, 1]}}";
    }

    private static String product(String basis) {
        return """
                {"benefits": [{"type": "DEATH", "ofSumAssured": 1, "paid": "END_OF_YEAR"}], "pricingBasis": "%1$s", "valuationBasis": "%1$s"}
                """.formatted(basis);
    }

    private static String refusedField(Answer answer) {
        return answer.expect(422).json().at("/errors/0/field").asText();
    }
}
