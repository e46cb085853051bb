package id.cadangan.tests.corrections;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.tests.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A snapshot speaks for the whole book, so this needs an empty one. It leaves it empty. */
public class ReversalChecks {

    private static final String DATE = "2026-11-30";
    private static final String SNAPSHOT = "/imports?mode=snapshot&date=" + DATE;
    private static final int SUM_ASSURED = 5;

    private final Api api = Stack.shared().api();
    private final List<String> ended = new ArrayList<>();

    @Test
    void aWrongExtractOfTheDemoBookIsTakenBackAndCanBeImportedAgain() throws IOException {
        api.putExampleAssumptions();
        String demo = api.importPolicies(Checkout.file("examples/policies.csv"))
                .path("id")
                .asText();
        JsonNode before = run();
        String extract = wrongExtract();

        String wrong = imported(extract);
        JsonNode between = run();
        assertThat(between.path("policies").asInt())
                .isEqualTo(before.path("policies").asInt() - 50);
        JsonNode preview = api.post("/imports/" + wrong + "/reverse?dryRun=true&valuationDate=" + DATE, "")
                .expect(200)
                .json();
        assertThat(preview.path("policies").asInt()).isEqualTo(200);
        assertThat(api.get("/portfolio").ok().path("totals")).isEqualTo(between.path("totals"));

        assertThat(reversed(wrong).at("/reversal/events").asInt()).isEqualTo(200);
        JsonNode after = run();

        assertThat(after.path("fingerprint")).isEqualTo(before.path("fingerprint"));
        assertThat(after.path("totals")).isEqualTo(before.path("totals"));
        ended.forEach(this::assertItsLapseDoesNotCount);
        api.get("/policies/NEW-0").expect(404);
        assertThat(stepsThatMoved(before, after)).isEmpty();
        assertThat(stepsThatMoved(between, after)).containsExactly("corrections");
        assertThat(api.awaitRun(api.post("/runs/" + between.path("id") + "/replay", ""))
                        .path("identical")
                        .asBoolean())
                .isTrue();
        assertThat(api.post("/imports/" + wrong + "/reverse", Map.of("reason", "Once more"))
                        .expect(409)
                        .text())
                .contains("was reversed already");

        String again = imported(extract);
        assertThat(run().path("fingerprint")).isEqualTo(between.path("fingerprint"));

        reversed(again);
        reversed(demo);
        assertThat(api.items("/policies")).isEmpty();
    }

    /** It adds 50 policies, amends 50 and lacks 100, all in force. */
    private String wrongExtract() throws IOException {
        Set<String> inForce = api.items("/policies?status=IN_FORCE").stream()
                .map(policy -> policy.path("policyId").asText())
                .collect(Collectors.toSet());
        List<String> rows = new ArrayList<>();
        int seen = 0;
        for (String row : Files.readAllLines(Checkout.file("examples/policies.csv"))) {
            String[] cells = row.split(",", -1);
            int place = inForce.contains(cells[0]) ? seen++ : Integer.MAX_VALUE;
            if (place < 100) {
                ended.add(cells[0]);
                continue;
            }
            if (place < 150) {
                rows.add(row.replace(cells[0], "NEW-" + (place - 100)));
                cells[SUM_ASSURED] += "0";
            }
            rows.add(String.join(",", cells));
        }
        return String.join("\n", rows);
    }

    private String imported(String extract) {
        JsonNode started = api.post(SNAPSHOT, extract).expect(202).json();
        assertThat(Stream.of("issued", "amended", "terminated")
                        .map(kind -> started.at("/changes/" + kind).asInt()))
                .containsExactly(50, 50, 100);
        String id = started.path("id").asText();
        api.awaitAnswer("/imports/" + id, job -> job.path("status").asText().equals("COMPLETED"));
        return id;
    }

    /** The platform is not settled until a reversal has ended. */
    private JsonNode reversed(String id) {
        api.post("/imports/" + id + "/reverse", Map.of("reason", "The wrong file"))
                .expect(202);
        api.awaitSettled();
        JsonNode job = api.get("/imports/" + id).ok();
        assertThat(job.path("reversed").asBoolean()).isTrue();
        return job;
    }

    private void assertItsLapseDoesNotCount(String id) {
        assertThat(api.get("/policies/" + id).ok().path("terminations")).isEmpty();
        JsonNode events = api.get("/policies/" + id + "/history").ok().path("events");
        assertThat(events.at("/1/retracted").asBoolean()).isTrue();
        assertThat(events.at("/2/reason").asText()).isEqualTo("The wrong file");
        assertThat(events.at("/2/origin/author").asText()).isEqualTo("admin");
    }

    private JsonNode run() {
        api.awaitSettled();
        return api.awaitRun(api.post("/runs", Map.of("valuationDate", DATE)));
    }

    private List<String> stepsThatMoved(JsonNode from, JsonNode to) {
        return api.awaitAnswer("/runs/" + to.path("id") + "/movement?from=" + from.path("id"), answer -> true)
                .path("steps")
                .valueStream()
                .filter(step -> step.path("amount").decimalValue().signum() != 0)
                .map(step -> step.path("name").asText())
                .toList();
    }
}
