package id.cadangan.tests.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Line;
import id.cadangan.tests.harness.Stack;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class MovementChecks {
    private static final String LOADED = "\"lapse\": [0.1], \"expenses\": {\"recurring\": {\"perPolicy\": 100000}}, ";
    private final Api api = Stack.shared().api();

    @Test
    void aChangeOfInterestShowsInThatStepAloneWithItsReason() {
        Line line = Line.of(api, "INT", "GROSS_PREMIUM", LOADED + "\"interest\": 0.05");
        line.issue("short", "2020-01-15", 40, 8);
        line.issue("long", "2015-01-15", 30, 30);
        JsonNode before = line.valueAt("2026-06-30");
        BigDecimal shortBefore = line.policy("short").path("reserve").decimalValue();

        line.putBasis(LOADED + "\"interest\": 0.04, \"reason\": \"Yields fell\"");
        JsonNode after = line.liveRun();

        // Nobody has asked for it, and it is ready.
        JsonNode movement = api.get("/runs/" + after.path("id") + "/movement?currency=INT")
                .expect(200)
                .json();
        assertThat(movement).isEqualTo(line.movement(before, after));
        assertThat(Line.steps(movement)).containsOnlyKeys("interest");
        assertThat(List.of(
                        after.path("reason").asText(),
                        movement.at("/changes/0/reasons/0").asText()))
                .containsOnly("Yields fell");
        assertThat(after.path("author").asText()).isEqualTo("admin");
        assertThat(movement.at("/changes/0/fields"))
                .isEqualTo(Api.parse("[{\"field\": \"interest\", \"from\": 0.05, \"to\": 0.04}]"));
        assertThat(movement.path("movers").findValuesAsText("policyId")).containsExactly("INT-short", "INT-long");
        assertThat(movement.at("/movers/0/change").decimalValue())
                .isEqualByComparingTo(
                        line.policy("short").path("reserve").decimalValue().subtract(shortBefore))
                .isGreaterThan(movement.at("/movers/1/change").decimalValue().abs());
        assertThat(movement.at("/products/0/steps")).isEqualTo(movement.path("steps"));
    }

    @Test
    void aChangeOfDateShowsInTimeAndMaturitiesAlone() {
        Line line = Line.of(api, "TIM", "NET_LEVEL", "\"interest\": 0.05");
        line.issue("stays", "2020-01-15", 40, 20);
        line.issue("matures", "2016-09-10", 40, 10);
        JsonNode june = line.valueAt("2026-06-30");
        BigDecimal maturing = line.policy("matures").path("reserve").decimalValue();

        JsonNode december = line.valueAt("2026-12-31");

        api.get("/runs/" + december.path("id") + "/movement?currency=TIM").expect(202);
        Map<String, BigDecimal> steps = Line.steps(line.movement(june, december));
        assertThat(steps).containsOnlyKeys("exits", "time");
        assertThat(steps.get("exits")).isEqualByComparingTo(maturing.negate());
    }

    @Test
    void everythingAtOnceSumsToTheCentInEitherDirection() {
        Line line = Line.of(api, "ALL", "GROSS_PREMIUM", LOADED + "\"interest\": 0.05");
        Stream.of("stays", "amended", "surrenders").forEach(id -> line.issue(id, "2020-01-15", 40, 20));
        JsonNode before = line.valueAt("2026-03-31");

        line.issue("new", "2026-04-15", 30, 20);
        line.send("{\"type\": \"policy-amended\", \"revision\": 1, \"policy\": "
                + line.terms("amended", "2020-01-15", 40, 150_000_000, 20) + "}");
        line.send("policy-terminated", "surrenders", "\"date\": \"2026-05-04\", \"reason\": \"SURRENDER\"");
        line.putBasis("""
                "mortality": {"table": "TMI-2019", "multiplier": 1.2}, "lapse": [0.05], "interest": 0.045,
                "expenses": {"recurring": {"perPolicy": 150000}}""");
        line.putProduct("\"reserveMethod\": \"NET_LEVEL\"");
        JsonNode after = line.valueAt("2026-06-30");

        assertThat(Line.steps(line.movement(before, after)).keySet())
                .containsExactly(
                        "exits",
                        "amendments",
                        "time",
                        "new business",
                        "mortality",
                        "lapse",
                        "expenses",
                        "interest",
                        "method");
        assertThat(Line.steps(line.movement(after, before))).containsKeys("exits", "new business", "method");
    }
}
