package id.cadangan.tests.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.tests.harness.Command;
import id.cadangan.tests.harness.Stack;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test leaves the live book as it found it. */
public class RecoveryChecks {
    /** One row is taken, one cannot be read, and one waits for its product. */
    private static final String WRONG_FILE = """
            policy_id,product,issue_date,sex,age,sum_assured,term_years
            W-1,DWIGUNA,2020-01-31,M,30,1000000,20
            W-2,DWIGUNA,2020-01-31,M,thirty,1000000,20
            W-3,UNSOLD,2020-01-31,M,30,1000000,20
            """;

    private static String wrongImport;
    private static Stack stack;
    private static Api api;
    private static long run;

    @BeforeAll
    static void start() {
        stack = Stack.shared();
        api = stack.api();
        api.putExampleAssumptions();
        api.put("/lookups/lapses", Checkout.file("examples/as-sold/lookups/lapses.json"))
                .ok();
        api.put("/bases/smoker-rates", Checkout.file("examples/as-sold/bases/smoker-rates.json"))
                .ok();
        api.post("/bases/smoker-rates/archive", "").ok();
        api.importPolicies(Checkout.file("examples/policies.csv"));
        api.post("/policy-events", """
                {"type": "policy-terminated", "policyId": "P00000002", "date": "2025-03-04", "reason": "LAPSE"}""").expect(202);
        String wrong = api.importPolicies(WRONG_FILE).path("id").asText();
        wrongImport = "/imports/" + wrong;
        api.post(wrongImport + "/reverse", Map.of("reason", "The wrong file")).expect(202);
        api.post("/amendments", """
                {"paidUp": {"policyId": "P00000002"}, "effectiveDate": "2024-06-01", "reason": "Asked for"}""").expect(202);
        stack.topics().publish("P-0", "not JSON");
        api.awaitSettled();
        run = api.awaitRun(api.post("/runs", Map.of("valuationDate", "2026-06-30")))
                .path("id")
                .asLong();
        api.awaitSettled();
    }

    @Test
    void replayShowsBothFingerprints() {
        String fingerprint = api.get("/runs/" + run).ok().path("fingerprint").asText();

        assertThat(stack.cadangan("replay", run).run().expect(0).out())
                .contains("identical", "stored    " + fingerprint, "replayed  " + fingerprint);
        assertThat(stack.cadangan("replay", 9999).run().expect(1).err()).contains("9999", "404");
    }

    @Test
    void rebuildBringsBackWhatReportingLost() throws SQLException {
        Map<String, Object> before = answers(api);
        try (Connection database = stack.database("reporting");
                Statement sql = database.createStatement()) {
            sql.execute("DROP SCHEMA reporting CASCADE");
        }

        stack.cadangan("rebuild").run().expect(0);

        assertSame(answers(api), before);
    }

    @Test
    void rebuildingEveryServiceChangesNoAnswerAndWorkGoesOn() {
        Map<String, Object> before = answers(api);

        stack.cadangan("rebuild", "--all").run().expect(0);

        assertSame(answers(api), before);
        assertThat(api.put("/bases/statutory", Checkout.file("examples/bases/statutory.json"))
                        .ok()
                        .path("version")
                        .asInt())
                .isOne();
        String again = api.importPolicies(WRONG_FILE).path("id").asText();
        api.get("/policies/W-1").ok();
        assertThat(api.items("/rejections"))
                .anyMatch(rejection -> rejection.path("policyId").asText().equals("W-3"));
        api.post("/imports/" + again + "/reverse", Map.of("reason", "Wrong again"))
                .expect(202);
        api.awaitSettled();
        api.get("/policies/W-1").expect(404);
        stack.cadangan("replay", run).run().expect(0);
    }

    @Test
    void theAnswersAreTheSameAfterDownAndUpAndFromABackupInAnEmptyFolder(@TempDir Path temporary) {
        Map<String, Object> before = answers(api);
        Path backup = temporary.resolve("my backup.zip");

        stack.down();
        stack.cadangan("backup", backup).run().expect(0);
        stack.up();

        assertSame(answers(api), before);
        assertThat(stack.cadangan("restore", backup).run().expect(1).err()).contains("is not empty");
        try (Stack restored = Stack.create("--demo")) {
            restored.cadangan("restore", backup).run().expect(0);
            Command.Result welcome = restored.upCommand().and("--detach").run().expect(0);
            assertThat(welcome.err()).contains("already holds data");
            assertThat(welcome.out())
                    .contains(String.format(
                            Locale.ROOT,
                            "%,.2f",
                            api.get("/portfolio").ok().at("/totals/0/reserve").decimalValue()));

            assertSame(answers(restored.api()), before);
            assertThat(restored.cadangan("replay", run).run().expect(0).out()).contains("identical");
        }
    }

    private static Map<String, Object> answers(Api api) {
        api.awaitSettled();
        Map<String, Object> answers = new HashMap<>();
        for (String list : List.of(
                "/tables",
                "/lookups",
                "/bases",
                "/bases?archived=true",
                "/products",
                "/runs",
                "/rejections",
                "/imports",
                wrongImport + "/errors",
                "/policies",
                "/runs/" + run + "/policies")) {
            answers.put(list, api.items(list));
        }
        for (String document : List.of(
                "/portfolio", "/portfolio/projection", "/policies/P00000002/history", "/policies/P00000002/schedule")) {
            answers.put(document, api.get(document).ok());
        }
        answers.put("/status", api.get("/status").ok().path("events"));
        return answers;
    }

    private static void assertSame(Map<String, Object> now, Map<String, Object> before) {
        before.forEach((path, answer) -> assertThat(now.get(path)).as(path).isEqualTo(answer));
    }
}
