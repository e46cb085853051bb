package id.cadangan.tests.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Line;
import id.cadangan.tests.harness.Stack;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Searching, filtering and sorting the live book, a page at a time. */
public class ListingChecks {
    private final Api api = Stack.shared().api();

    @Test
    void pagesJoinARunsRowsWithLaterEventsInOrderOfId() {
        Line line = Line.of(api, "PGS", "NET_LEVEL", "\"interest\": 0.05");
        List<String> ids = List.of("1", "10", "2", "a/b", "z", "é", "\uFF21", "\uD83D\uDE00");
        IntStream.range(0, ids.size())
                .filter(i -> i % 2 == 0)
                .forEach(i -> line.issue(ids.get(i), "2020-01-15", 40, 20));
        line.valueAt("2026-06-30");
        IntStream.range(0, ids.size())
                .filter(i -> i % 2 == 1)
                .forEach(i -> line.issue(ids.get(i), "2020-01-15", 40, 20));
        line.send("policy-terminated", "2", "\"date\": \"2026-03-04\", \"reason\": \"LAPSE\"");
        api.awaitSettled();

        assertThat(inPagesOfTwo("q=PGS-")).isEqualTo(ids);
        assertThat(inPagesOfTwo("q=PGS-1")).containsExactly("1", "10");
        assertThat(inPagesOfTwo("product=PGS&status=ENDED")).containsExactly("2");
        assertThat(inPagesOfTwo("product=PGS&status=IN_FORCE"))
                .hasSize(ids.size() - 1)
                .doesNotContain("2");
        line.valueAt("2026-06-30");
        assertThat(inPagesOfTwo("product=PGS")).isEqualTo(ids);
        ids.forEach(id -> assertThat(
                        line.policy(ApiClient.encode(id)).path("policyId").asText())
                .isEqualTo("PGS-" + id));
    }

    @Test
    void aSearchFindsAnyPartOfAnIdInAnyLetterCase() {
        Line line = Line.of(api, "FND", "NET_LEVEL", "\"interest\": 0.05");
        Stream.of("Qz1", "xÉqZ_", "other").forEach(id -> line.issue(id, "2020-01-15", 40, 20));
        String ofRun = "/runs/" + line.valueAt("2026-06-30").path("id") + "/policies?";
        Stream.of("QZ2", "yéQz%").forEach(id -> line.issue(id, "2020-01-15", 40, 20));
        api.awaitSettled();

        assertThat(inPagesOfTwo("q=qz")).containsExactly("QZ2", "Qz1", "xÉqZ_", "yéQz%");
        assertThat(inPagesOfTwo("q=%C3%89q&sort=-policyId")).containsExactly("yéQz%", "xÉqZ_");
        assertThat(inPagesOfTwo("q=qz_")).containsExactly("xÉqZ_");
        assertThat(api.items(ofRun + "q=%C3%A9Qz"))
                .map(row -> row.path("policyId").asText())
                .containsExactly("FND-xÉqZ_");
        assertThat(new String(
                                api.get("/policies?format=csv&q=qz%25")
                                        .expect(200)
                                        .bytes(),
                                StandardCharsets.UTF_8)
                        .lines())
                .hasSize(2)
                .last()
                .asString()
                .contains("FND-yéQz%");
    }

    @Test
    void sortedPagesJoinARunsRowsWithLaterEventsUnderEveryFilter() {
        Line line = Line.of(api, "SRT", "NET_LEVEL", "\"interest\": 0.05");
        line.putProduct("\"reserveMethod\": \"NET_LEVEL\", \"defaults\": {\"branch\": \"Medan\"}");
        IntFunction<String> terms = id -> line.terms(
                        id, (2005 + id * 7 % 20) + "-01-15", 40, 1_000_000L * (1 + id * 3 % 7), id % 8 == 0 ? 1 : 30)
                .replaceFirst(
                        "}$",
                        id % 3 == 0
                                ? "}"
                                : ", \"attributes\": {\"Branch\": \"%s\", \"units\": %d}}"
                                        .formatted(id % 3 == 1 ? "MEDAN" : "Solo", id % 2 * 100));
        IntConsumer issue = id -> line.send("{\"type\": \"policy-issued\", \"policy\": " + terms.apply(id) + "}");
        IntStream.range(0, 20).forEach(issue);
        line.valueAt("2026-06-30");
        IntStream.range(20, 24).forEach(issue);
        line.send("policy-terminated", 2, "\"date\": \"2026-03-04\", \"reason\": \"LAPSE\"");
        line.send("{\"type\": \"policy-amended\", \"revision\": 1, \"policy\": "
                + line.terms(5, "2001-01-15", 40, 90_000_000, 30) + "}");
        api.awaitSettled();

        List<JsonNode> book = api.items("/policies?product=SRT");
        Predicate<JsonNode> inMedan =
                policy -> !policy.at("/policy/attributes/Branch").asText().equals("Solo");
        Map<String, Predicate<JsonNode>> filters = Map.of(
                "q=rt-1&product=SRT", policy -> policy.path("policyId").asText().startsWith("SRT-1"),
                "product=SRT&status=ENDED",
                        policy -> policy.path("status").asText().equals("ENDED"),
                "product=SRT&attribute=branch:medan", inMedan,
                "q=srt-&attribute=units:100.0&status=IN_FORCE",
                        policy -> policy.at("/policy/attributes/units").asInt() == 100);
        Map<String, Comparator<JsonNode>> orders = Map.of(
                "policyId",
                        Comparator.comparing(policy -> policy.path("policyId").asText()),
                "reserve", Comparator.comparing(policy -> policy.path("reserve").decimalValue()),
                "sumAssured",
                        Comparator.comparing(
                                policy -> policy.at("/policy/sumAssured").decimalValue()),
                "issueDate",
                        Comparator.comparing(
                                policy -> policy.at("/policy/issueDate").asText()));
        filters.forEach((filter, takes) -> orders.forEach((sort, order) -> {
            List<String> expected = new ArrayList<>(book.stream()
                    .filter(takes)
                    .sorted(order)
                    .map(policy -> policy.path("policyId").asText().substring("SRT-".length()))
                    .toList());
            assertThat(inPagesOfTwo(filter + "&sort=" + sort))
                    .as("%s by %s", filter, sort)
                    .hasSizeGreaterThan(2)
                    .isEqualTo(expected);
            Collections.reverse(expected);
            assertThat(inPagesOfTwo(filter + "&sort=-" + sort))
                    .as("%s by -%s", filter, sort)
                    .isEqualTo(expected);
        }));
        Map.of("sort=premium", "sort", "sort=reserve&after=SRT-1", "after", "attribute=branch", "attribute")
                .forEach((query, field) -> assertThat(api.get("/policies?" + query)
                                .expect(422)
                                .json()
                                .at("/errors/0/field")
                                .asText())
                        .isEqualTo(field));
    }

    @Test
    void listsGoByTheTermsOfTheValuationDateAndLeaveOutAWithdrawnPolicy() {
        Line line = Line.of(api, "DTD", "NET_LEVEL", "\"interest\": 0.05");
        Line.of(api, "DTE", "NET_LEVEL", "\"interest\": 0.05");
        Stream.of("a", "b", "c").forEach(id -> line.issue(id, "2020-01-15", 40, 20));
        line.valueAt("2026-06-30");
        line.send("""
                {"type": "policy-amended", "revision": 1, "effectiveDate": "2026-07-01", "policy": %s}""".formatted(line.terms("a", "2020-01-15", 40, 300_000_000, 20)
                .replace("\"DTD\"", "\"DTE\", \"attributes\": {\"plan\": \"B\"}")));
        line.send("""
                {"type": "event-retracted", "reason": "Never sold", "event": {"type": "policy-issued", "policy": %s}}""".formatted(line.terms("c", "2020-01-15", 40, 100_000_000, 20)));
        api.awaitSettled();

        for (String sort : List.of("policyId", "reserve", "sumAssured", "issueDate")) {
            assertThat(inPagesOfTwo("product=DTD&sort=" + sort)).as(sort).containsExactly("a", "b");
        }
        assertThat(inPagesOfTwo("q=DTD-&attribute=plan:B")).isEmpty();
        assertThat(line.policy("a").at("/later/0/policy/sumAssured").asLong()).isEqualTo(300_000_000);
        assertThat(api.get("/policies/DTD-a/schedule")
                        .ok()
                        .at("/reserves/0/reserveAtDate")
                        .asDouble())
                .isCloseTo(line.policy("b").path("reserve").asDouble(), within(0.005));
        assertThat(api.get("/policies/DTD-c").expect(404).json().path("detail").asText())
                .contains("retracted");
        assertThat(api.get("/policies/DTD-c/history")
                        .ok()
                        .at("/events/0/retractedBy")
                        .asInt())
                .isEqualTo(2);

        line.valueAt("2026-07-01");

        assertThat(inPagesOfTwo("q=DTD-&sort=sumAssured")).containsExactly("b", "a");
        assertThat(inPagesOfTwo("product=DTE&attribute=plan:B")).containsExactly("a");
        assertThat(line.policy("a").path("effectiveDate").asText()).isEqualTo("2026-07-01");
    }

    private List<String> inPagesOfTwo(String filter) {
        List<String> ids = new ArrayList<>();
        String after = "";
        while (after != null) {
            JsonNode page = api.get("/policies?limit=2&" + filter + "&after=" + ApiClient.encode(after))
                    .ok();
            page.path("items")
                    .forEach(policy -> ids.add(policy.path("policyId").asText().substring("PGS-".length())));
            after = page.path("next").textValue();
        }
        return ids;
    }
}
