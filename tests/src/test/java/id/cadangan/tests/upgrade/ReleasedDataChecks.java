package id.cadangan.tests.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Stack;
import id.cadangan.tests.stores.Mishaps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each test makes its stack the shared one, so that the checks which follow need no start of their own. */
class ReleasedDataChecks {
    private static final String RELEASES = "id.cadangan.tests.upgrade.Recording#all";

    @ParameterizedTest
    @MethodSource(RELEASES)
    void aDataFolderOpensWithTheSameAnswersAndWorkGoesOn(Recording release) throws IOException {
        Stack stack = emptyStack();
        release.unpackDataFolder(stack.folder().root());
        Mishaps mishaps = new Mishaps(stack);
        mishaps.copy("postgres");

        check(stack.up(), release.facts());

        assertItsImportCanBeReversed(stack.api());
        assertTheReleasedDatabaseCatchesUp(stack.api(), mishaps);
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void aBackupRestoresWithTheSameAnswersAndWorkGoesOn(Recording release, @TempDir Path temporary) throws IOException {
        Path backup = release.backupIn(temporary);
        Stack stack = emptyStack();
        stack.cadangan("restore", backup).run().expect(0);

        check(stack.up(), release.facts());
    }

    /** A failover to a copy from before the upgrade, which lacks the new migrations too. */
    private static void assertTheReleasedDatabaseCatchesUp(Api api, Mishaps mishaps) {
        Map<String, JsonNode> before = Stream.of(
                        "/portfolio", "/bases/statutory", "/policies/AMENDED", "/runs", "/imports")
                .collect(Collectors.toMap(path -> path, path -> api.get(path).ok()));

        mishaps.whileStopped("postgres", () -> mishaps.putBack("postgres"));

        api.awaitSettled();
        before.forEach((path, answer) -> api.awaitAnswer(path, answer::equals));
    }

    private static Stack emptyStack() {
        Stack.closeShared();
        Stack stack = Stack.create();
        Stack.share(stack);
        return stack;
    }

    private static void check(Stack stack, JsonNode recorded) {
        Api api = stack.api();
        api.awaitSettled();
        List<String> differences = new ArrayList<>();
        recorded.path("answers")
                .forEachEntry(
                        (path, answer) -> compare(path + " ", api.get(path).ok(), corrected(answer), differences));
        assertThat(differences).isEmpty();

        assertThat(api.items("/runs")).allMatch(run -> run.path("modelVersion").asInt() == 1);

        api.as(recorded.path("token").asText()).get("/portfolio").ok();
        api.as(recorded.path("revokedToken").asText()).get("/portfolio").expect(401);
        assertSorts(api);
        assertReplays(api, recorded.path("closedRun").asLong());
        assertWorkGoesOn(api);
    }

    /** Release 0.1.0 warned of a gross premium on the valuation basis, which a booked policy does not pay. */
    private static JsonNode corrected(JsonNode recorded) {
        JsonNode answer = recorded.deepCopy();
        if (answer.path("warnings") instanceof ArrayNode warnings) {
            warnings.removeIf(
                    warning -> warning.asText().matches("The gross premium \\S+ is below the net premium \\S+"));
        }
        return answer;
    }

    /** A later release may add fields, and nothing else. */
    private static void compare(String path, JsonNode now, JsonNode then, List<String> differences) {
        if (then.isObject() && now.isObject()) {
            then.forEachEntry((name, value) -> compare(path + "/" + name, now.path(name), value, differences));
        } else if (then.isArray() && now.isArray() && then.size() == now.size()) {
            for (int i = 0; i < then.size(); i++) {
                compare(path + "/" + i, now.get(i), then.get(i), differences);
            }
        } else if (!then.equals(now)) {
            differences.add(path + " was " + then + ", and is " + now);
        }
    }

    /** The release stored no columns to sort by. */
    private static void assertSorts(Api api) {
        List<JsonNode> book = api.items("/policies");
        Map<String, Comparator<JsonNode>> orders = Map.of(
                "reserve", Comparator.comparing(policy -> policy.path("reserve").decimalValue()),
                "sumAssured",
                        Comparator.comparing(
                                policy -> policy.at("/policy/sumAssured").decimalValue()),
                "issueDate",
                        Comparator.comparing(
                                policy -> policy.at("/policy/issueDate").asText()));
        orders.forEach((sort, order) -> assertThat(api.items("/policies?sort=" + sort))
                .as(sort)
                .isEqualTo(book.stream().sorted(order).toList()));
    }

    private static void assertReplays(Api api, long run) {
        JsonNode replay = api.awaitRun(api.post("/runs/" + run + "/replay", ""));
        assertThat(replay.path("differences")).isEmpty();
        assertThat(replay.path("identical").asBoolean()).isTrue();
        assertThat(replay.has("withinRounding")).isFalse();
        assertThat(replay.path("fingerprint"))
                .isEqualTo(api.get("/runs/" + run).ok().path("fingerprint"));
    }

    private static void assertWorkGoesOn(Api api) {
        JsonNode before = api.get("/status").ok().path("events");
        String terms = """
                {"policyId": "%s", "product": "DWIGUNA", "issueDate": "2020-02-29",
                 "lives": [{"sex": "FEMALE", "age": 30}], "sumAssured": %d, "termYears": 25}""";
        api.post("/policy-events", """
                        [{"type": "policy-issued", "policy": %s}, {"type": "policy-issued", "policy": %s},
                         {"type": "policy-amended", "revision": 3, "policy": %s},
                         {"type": "life-died", "policyId": "WIDOWED", "life": 2, "date": "2026-05-01"}]""".formatted(
                                terms.formatted("AWAITED", 50_000_000),
                                terms.formatted("AMENDED", 250_000_000),
                                terms.formatted("AMENDED", 400_000_000)))
                .expect(202);
        api.awaitSettled();

        assertThat(api.get("/status").ok().at("/events/duplicates").asLong())
                .as("the issue that the release had applied")
                .isEqualTo(before.path("duplicates").asLong() + 1);
        assertThat(api.items("/rejections"))
                .map(rejection -> rejection.path("code").asText())
                .containsExactly("CONFLICTING_ISSUE");
        for (String ended : List.of("AWAITED", "WIDOWED")) {
            assertThat(api.get("/policies/" + ended).ok().path("status").asText())
                    .as(ended)
                    .isEqualTo("ENDED");
        }
        assertThat(api.get("/policies/AMENDED").ok().at("/policy/sumAssured").asLong())
                .isEqualTo(400_000_000);

        // The live totals are the release's, moved by this build's differences. A new run adds them up afresh.
        JsonNode live = api.get("/portfolio").ok();
        JsonNode projection = api.get("/portfolio/projection").ok();
        JsonNode afresh = api.awaitRun(api.post("/runs", Map.of()));
        assertThat(afresh.path("products")).isEqualTo(live.path("products"));
        assertThat(api.get("/runs/" + afresh.path("id") + "/projection").ok().path("items"))
                .isEqualTo(projection.path("items"));
        assertReplays(api, afresh.path("id").asLong());

        ObjectNode basis = (ObjectNode) api.get("/bases/statutory").ok();
        assertThat(api.put("/bases/statutory", basis.put("interest", 0.05))
                        .ok()
                        .path("version")
                        .asInt())
                .isEqualTo(live.at("/bases/statutory").asInt() + 1);
        api.awaitSettled();
        assertThat(api.get("/portfolio").ok().path("totals")).isNotEqualTo(live.path("totals"));
    }

    private static void assertItsImportCanBeReversed(Api api) {
        JsonNode imported = api.items("/imports").get(0);
        String reverse = "/imports/" + imported.path("id").asText() + "/reverse";
        int before = api.items("/policies").size();
        int accepted = imported.path("accepted").asInt();
        assertThat(api.post(reverse + "?dryRun=true", "").ok().path("policies").asInt())
                .isEqualTo(accepted);

        api.post(reverse, Map.of("reason", "The wrong file")).expect(202);
        api.awaitSettled();

        assertThat(api.items("/policies")).hasSize(before - accepted);
    }
}
