package id.cadangan.tests.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Line;
import id.cadangan.tests.harness.Stack;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

public class WhatIfChecks {
    private final Api api = Stack.shared().api();

    @Test
    void aWhatIfForetellsTheRealChangeAndLeavesTheBookAlone() {
        Line line = Line.of(api, "WIF", "NET_LEVEL", "\"interest\": 0.05");
        line.issue(1, "2020-01-15", 40, 20);
        JsonNode past = line.valueAt("2026-06-30");
        line.issue(2, "2021-01-15", 30, 20);
        api.awaitSettled();
        JsonNode live = api.get("/portfolio").ok();

        JsonNode otherBasis = whatIf("{\"bases\": {\"WIF\": " + Line.basis("\"interest\": 0.04") + "}}");
        JsonNode shocked = whatIf("{\"shocks\": {\"interestBasisPoints\": -100}}");
        JsonNode otherMethod = whatIf("{\"method\": \"FULL_PRELIMINARY_TERM\", \"asOfRun\": " + past.path("id") + "}");

        assertThat(api.get("/portfolio").ok()).isEqualTo(live);
        assertThat(line.reserve(shocked)).isEqualByComparingTo(line.reserve(otherBasis));
        assertThat(line.total(otherMethod).path("policies").asInt()).isOne();
        assertThat(Line.steps(line.movement(past, otherMethod))).containsOnlyKeys("method");
        assertThat(api.awaitRun(api.post("/runs/" + otherBasis.path("id") + "/replay", ""))
                        .path("identical")
                        .asBoolean())
                .isTrue();
        line.putBasis("\"interest\": 0.04");
        assertThat(line.liveRun().path("fingerprint")).isEqualTo(otherBasis.path("fingerprint"));
    }

    @Test
    void oneRequestGivesTheSensitivityTable() {
        Line line = Line.of(
                api,
                "SEN",
                "GROSS_PREMIUM",
                "\"interest\": 0.05, \"lapse\": [0.05], \"expenses\": {\"recurring\": {\"perPolicy\": 100000}}");
        line.issue(1, "2020-01-15", 40, 20);
        line.valueAt("2026-06-30");

        JsonNode started = api.post("/sensitivities", "").expect(202).json();
        JsonNode table = api.awaitAnswer(
                "/sensitivities/" + started.path("id"),
                answer -> answer.path("status").asText().equals("COMPLETED"));

        Map<String, Integer> direction = new HashMap<>();
        table.path("items")
                .forEach(item -> item.path("effects").forEach(effect -> {
                    if (effect.path("currency").asText().equals("SEN")) {
                        direction.put(
                                item.path("name").asText(),
                                effect.path("change").decimalValue().signum());
                    }
                }));
        assertThat(direction)
                .hasSize(10)
                .containsAllEntriesOf(Map.of(
                        "Interest +100 bp",
                        -1,
                        "Interest -100 bp",
                        1,
                        "Mortality +10%",
                        1,
                        "Lapse +10%",
                        -1,
                        "Expenses +10%",
                        1,
                        "Expenses -10%",
                        -1,
                        "Index +10%",
                        0));
    }

    @Test
    void aWhatIfThatCannotBeValuedIsRefusedByField() {
        Line.of(api, "REF", "NET_LEVEL", "\"interest\": 0.05");
        Map.of(
                        "{\"bases\": {\"missing\": \"REF\"}}", "whatIf.bases.missing",
                        "{\"bases\": {\"REF\": \"REF@9\"}}", "whatIf.bases.REF",
                        "{\"bases\": {\"REF\": {\"mortality\": {\"table\": \"none\"}, \"interest\": 0}}}",
                                "whatIf.bases.REF.mortality.table",
                        "{\"shocks\": {\"mortalty\": 1.1}}", "whatIf.shocks.mortalty",
                        "{\"asOfRun\": 99999}", "asOfRun")
                .forEach((whatIf, field) -> assertThat(api.post("/runs", "{\"whatIf\": " + whatIf + "}")
                                .expect(422)
                                .json()
                                .at("/errors/0/field")
                                .asText())
                        .isEqualTo(field));
    }

    private JsonNode whatIf(String whatIf) {
        return api.awaitRun(api.post("/runs", "{\"whatIf\": " + whatIf + "}"));
    }
}
