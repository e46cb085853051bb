package id.cadangan.tests.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Line;
import id.cadangan.tests.harness.Stack;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class LiveBookChecks {
    private final Api api = Stack.shared().api();

    @Test
    void everyPortfolioAnswerIsOneCutOnOneVersion() throws Exception {
        Line line = Line.of(api, "CUT", "NET_LEVEL", "\"interest\": 0.03");
        line.valueAt("2026-06-30");
        int rounds = 12;
        int perRound = 500;
        List<JsonNode> seen = new CopyOnWriteArrayList<>();
        CompletableFuture<Void> changing = CompletableFuture.runAsync(() -> {
            for (int round = 1; round <= rounds; round++) {
                line.send(IntStream.range(round * perRound, (round + 1) * perRound)
                        .mapToObj(id -> "{\"type\": \"policy-issued\", \"policy\": "
                                + line.terms(id, "2020-01-15", 30, 100_000_000, 20) + "}")
                        .collect(Collectors.joining(",", "[", "]")));
                int version = line.putBasis("\"interest\": " + (0.03 + round * 0.001));
                if (round % 3 == 0) {
                    api.awaitAnswer("/portfolio", book -> book.at("/bases/CUT").asInt() == version && seen.add(book));
                }
            }
            api.awaitSettled();
        });
        do {
            seen.add(api.get("/portfolio").ok());
        } while (!changing.isDone());
        changing.get();
        JsonNode last = api.get("/portfolio").ok();
        seen.add(last);

        // The policies are all alike, so any cut on one version is a count times that version's reserve.
        Map<Integer, BigDecimal> each = new HashMap<>();
        for (JsonNode portfolio : seen) {
            BigDecimal one = each.computeIfAbsent(
                    portfolio.at("/bases/CUT").asInt(),
                    version -> api.post(
                                    "/calculations",
                                    "{\"basis\": \"CUT@%d\", \"valuationDate\": \"2026-06-30\", \"policy\": %s}"
                                            .formatted(version, line.terms(0, "2020-01-15", 30, 100_000_000, 20)))
                            .ok()
                            .at("/reserves/0/reserveAtDate")
                            .decimalValue()
                            .setScale(2, RoundingMode.HALF_EVEN));
            assertThat(line.reserve(portfolio))
                    .isEqualByComparingTo(
                            one.multiply(line.total(portfolio).path("policies").decimalValue()));
        }
        assertThat(each).hasSizeGreaterThan(3);
        assertThat(last.at("/bases/CUT").asInt()).isEqualTo(rounds + 1);
        assertThat(line.total(last).path("policies").asInt()).isEqualTo(rounds * perRound);
        assertThat(api.items("/runs").stream().map(run -> run.path("status").asText()))
                .doesNotContain("RUNNING", "FAILED");
    }

    @Test
    void effectiveDatesCountAndAnEarlierRunStaysAsItWas() {
        Line line = Line.of(api, "DIE", "NET_LEVEL", "\"interest\": 0.05");
        line.issue("dies", "2020-01-15", 40, 20);
        line.issue("lapses", "2020-01-15", 40, 20);
        line.issue("matures", "2016-03-10", 40, 10);
        line.issue("starts", "2026-03-10", 40, 10);
        JsonNode february = line.valueAt("2026-02-28");

        line.send("life-died", "dies", "\"life\": 1, \"date\": \"2026-01-20\"");
        line.send("policy-terminated", "lapses", "\"date\": \"2026-03-04\", \"reason\": \"LAPSE\"");
        line.send("policy-reinstated", "lapses", "\"date\": \"2026-05-01\"");
        api.awaitSettled();
        JsonNode moved = api.get("/portfolio").ok();
        JsonNode projected = api.get("/portfolio/projection?currency=DIE").ok();

        assertThat(api.get("/runs/" + february.path("id")).ok()).isEqualTo(february);
        assertThat(line.total(february).path("policies").asInt()).isEqualTo(3);
        assertThat(statuses(line)).containsExactly("ENDED", "IN_FORCE", "IN_FORCE", "NOT_STARTED");
        assertThat(api.items("/policies?product=DIE&status=IN_FORCE")).hasSize(2);
        JsonNode again = line.valueAt("2026-02-28");
        assertThat(line.total(again)).isEqualTo(line.total(moved));
        assertThat(api.get("/runs/" + again.path("id") + "/projection?currency=DIE")
                        .ok()
                        .path("items"))
                .isEqualTo(projected.path("items"));
        line.valueAt("2026-03-31");
        assertThat(statuses(line)).containsExactly("ENDED", "ENDED", "ENDED", "IN_FORCE");
        line.valueAt("2026-05-01");
        assertThat(statuses(line)).containsExactly("ENDED", "IN_FORCE", "ENDED", "IN_FORCE");
        JsonNode history = api.get("/policies/DIE-lapses/history").ok();
        assertThat(history.path("events")
                        .valueStream()
                        .map(event -> event.path("type").asText()))
                .containsExactly("policy-issued", "policy-terminated", "policy-reinstated");
        assertThat(history.path("runs").findValuesAsText("status")).endsWith("IN_FORCE", "ENDED", "IN_FORCE");
    }

    @Test
    void aBasisCountsFromItsEffectiveDateAndANewMethodStartsARun() {
        Line line = Line.of(api, "EFF", "NET_LEVEL", "\"interest\": 0.05");
        line.issue(1, "2020-01-15", 40, 20);
        JsonNode before = line.valueAt("2026-06-30");

        line.putBasis("\"interest\": 0.04, \"effectiveFrom\": \"2026-07-01\"");
        assertThat(line.liveRun().path("id")).isEqualTo(before.path("id"));
        JsonNode july = line.valueAt("2026-07-01");
        assertThat(july.at("/bases/EFF").asInt()).isEqualTo(2);

        line.putProduct("\"reserveMethod\": \"FULL_PRELIMINARY_TERM\"");
        JsonNode modified = line.liveRun();
        assertThat(modified.path("trigger").asText()).isEqualTo("PRODUCT_CHANGED");
        assertThat(Line.steps(line.movement(july, modified)))
                .containsOnlyKeys("method")
                .allSatisfy((step, amount) -> assertThat(amount).isNegative());
    }

    @Test
    void aFloorRaisesTheHeldReserveAlone() {
        Line line = Line.of(api, "FLR", "GROSS_PREMIUM", "\"interest\": 0.05, \"profitMargin\": 0.3");
        line.putProduct("\"reserveMethod\": \"GROSS_PREMIUM\", \"reserveFloor\": \"ZERO\"");
        line.issue(1, "2026-01-15", 30, 30);

        JsonNode run = line.valueAt("2026-06-30");

        assertThat(line.reserve(run)).isNegative();
        assertThat(line.total(run).path("heldReserve").decimalValue()).isZero();
        assertThat(line.policy(1).path("heldReserve").decimalValue()).isZero();
    }

    @Test
    void projectedCashFlowsDiscountBackToTheReserve() {
        Line line = Line.of(api, "GPV", "GROSS_PREMIUM", """
                "interest": 0.05, "lapse": [0.1, 0.05], "expenses": {"recurring": {"perPolicy": 100000}, "commission": [0.2, 0.03]}""");
        line.issue(1, "2020-06-30", 35, 20);
        line.issue(2, "2024-06-30", 50, 10);
        JsonNode run = line.valueAt("2026-06-30");

        JsonNode years = api.get("/runs/" + run.path("id") + "/projection?currency=GPV")
                .ok()
                .path("items");

        double present = 0;
        for (JsonNode year : years) {
            double outgo = Stream.of("claims", "survivalBenefits", "surrenders", "expenses")
                    .mapToDouble(flow -> year.path(flow).asDouble())
                    .sum();
            present += (outgo - year.path("premiums").asDouble())
                    / Math.pow(1.05, year.path("year").asInt() + 1);
        }
        assertThat(present).isCloseTo(line.reserve(run).doubleValue(), within(0.01));
        assertThat(years.at("/0/reserve").asDouble())
                .isCloseTo(line.reserve(run).doubleValue(), within(0.01));
        assertThat(years.get(years.size() - 1).path("reserve").decimalValue()).isZero();
    }

    @Test
    void aBasisThatNoLongerCoversSomePoliciesCountsAndListsThem() {
        Line line = Line.of(api, "BAD", "NET_LEVEL", "\"interest\": 0.05");
        line.issue("young", "2020-01-15", 5, 20);
        line.issue("old", "2020-01-15", 45, 20);
        JsonNode before = line.valueAt("2026-06-30");

        line.putBasis("\"mortality\": {\"table\": \"TMI-2019\", \"ageShift\": -10}, \"interest\": 0.05");
        JsonNode run = line.liveRun();

        assertThat(line.total(run).path("policies").asInt()).isEqualTo(2);
        assertThat(line.total(run).path("failed").asInt()).isOne();
        assertThat(run.path("policies").asInt())
                .isEqualTo(run.path("valued").asInt() + run.path("failed").asInt());
        for (String list : List.of("/policies", "/runs/" + run.path("id") + "/policies")) {
            assertThat(api.items(list + "?status=FAILED&product=BAD"))
                    .singleElement()
                    .satisfies(policy -> {
                        assertThat(policy.path("policyId").asText()).isEqualTo("BAD-young");
                        assertThat(policy.path("failure").asText()).contains("age");
                    });
        }
        assertThat(Line.steps(line.movement(before, run))).containsOnlyKeys("mortality");
    }

    @Test
    void totalsPastTheRangeOfALongStayExactAndCurrenciesApart() {
        Line line = Line.of(api, "BIG", "NET_LEVEL", "\"interest\": 0.05");
        Line.of(api, "TWO", "NET_LEVEL", "\"interest\": 0.05").issue(1, "2020-01-15", 40, 20);
        int policies = 1000;
        line.send(IntStream.range(0, policies)
                .mapToObj(id -> "{\"type\": \"policy-issued\", \"policy\": "
                        + line.terms(id, "2010-01-15", 40, 1_000_000_000_000_000L, 20) + "}")
                .collect(Collectors.joining(",", "[", "]")));

        JsonNode run = line.valueAt("2026-06-30");

        assertThat(line.total(run).path("sumAssured").decimalValue()).isEqualByComparingTo("1e18");
        assertThat(line.reserve(run))
                .isGreaterThan(new BigDecimal("1e17"))
                .isEqualByComparingTo(
                        line.policy(0).path("reserve").decimalValue().multiply(BigDecimal.valueOf(policies)));
        assertThat(api.get("/portfolio/projection")
                        .expect(422)
                        .json()
                        .at("/errors/0/field")
                        .asText())
                .isEqualTo("currency");
    }

    private static List<String> statuses(Line line) {
        return Stream.of("dies", "lapses", "matures", "starts")
                .map(id -> line.policy(id).path("status").asText())
                .toList();
    }
}
