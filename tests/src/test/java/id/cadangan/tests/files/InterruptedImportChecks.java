package id.cadangan.tests.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.tests.harness.Answer;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Stack;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class InterruptedImportChecks {
    private final Stack stack = Stack.shared();
    private final Api api = stack.api();

    @Test
    void anImportCutShortCanBeSentAgainAndItsReversalSurvivesAKill() {
        api.putExampleAssumptions();
        api.awaitSettled();
        String file = SnapshotChecks.HEADING + SnapshotChecks.rows(1001, 31_000);
        long applied = api.get("/status").ok().at("/events/applied").asLong();
        JsonNode totals = api.get("/portfolio").ok().path("totals");

        Answer accepted = api.post("/imports", file);
        stack.kill("pricing", 1);
        stack.awaitReady();

        JsonNode first = SnapshotChecks.ended(api, accepted);
        if (first.path("status").asText().equals("FAILED")) {
            assertThat(first.path("failure").asText()).contains("Send the same file again");
        } else {
            assertThat(first.path("accepted").asInt()).isEqualTo(30_000);
        }
        JsonNode second = api.importPolicies(file);
        assertThat(second.path("accepted").asInt()).isEqualTo(30_000);
        assertThat(api.get("/status").ok().at("/events/applied").asLong()).isEqualTo(applied + 30_000);

        // Between them the two added every row once.
        List<String> imports = Stream.of(first, second)
                .map(job -> "/imports/" + job.path("id").asText())
                .toList();
        imports.forEach(
                job -> api.post(job + "/reverse", Map.of("reason", "A test")).expect(202));
        api.awaitAnswer("/status", status -> status.at("/events/applied").asLong() > applied + 30_000);
        stack.kill("pricing", 1);
        stack.awaitReady();
        api.awaitSettled();

        assertThat(imports).allMatch(job -> api.get(job).ok().path("reversed").asBoolean());
        assertThat(api.get("/status").ok().at("/events/applied").asLong()).isEqualTo(applied + 60_000);
        assertThat(api.get("/portfolio").ok().path("totals")).isEqualTo(totals);
    }
}
