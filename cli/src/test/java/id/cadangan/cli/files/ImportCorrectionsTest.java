package id.cadangan.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.cli.calc.Invocation;
import id.cadangan.cli.client.MockPlatform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ImportCorrectionsTest {
    private static final String LIST = "policy_id,sum_assured\nP-1,150000000\n";
    private static final String IMPORT = "POST /imports?name=fixes.csv&mode=corrections";

    @RegisterExtension
    final MockPlatform platform = new MockPlatform();

    @TempDir
    Path folder;

    @Test
    void correctionsAreShownAndSentOnlyWithAReasonAndAYes() throws IOException {
        platform.on(IMPORT + "&dryRun=true", MockPlatform.PREVIEW)
                .on(IMPORT + "&reason=Typed wrongly", 202, "{\"id\":\"a\",\"status\":\"RUNNING\"}")
                .on(
                        "GET /imports/a",
                        "{\"id\":\"a\",\"status\":\"COMPLETED\",\"mode\":\"CORRECTIONS\",\"changes\":{\"amended\":1}}");
        assertThat(platform.run("import --corrections --dry-run -y", file()).exitCode())
                .isZero();
        Invocation unconfirmed = platform.run("import --corrections --reason r", file());
        assertThat(unconfirmed.out()).contains("150,000,000");
        assertThat(unconfirmed.exitCode()).isEqualTo(2);
        assertThat(platform.writes()).isEmpty();

        Invocation run = platform.run("import --corrections -y", file(), "--reason", "Typed wrongly");
        assertThat(run.out()).contains("Against the book: 1 amended, 0 unchanged.");
        assertThat(platform.writes()).extracting(MockPlatform.Sent::body).containsExactly(LIST);
    }

    @Test
    void aListThatChangesNothingIsNotImported() throws IOException {
        platform.on(IMPORT + "&dryRun=true", """
                {"policies":0,"rows":1,"rejected":1,"errors":[{"row":2,"column":"policy_id","value":"P-1","message":"is unknown"}]}""");
        Invocation run = platform.run("import --corrections --reason r -y", file());
        assertThat(run.out()).contains("row 2: policy_id \"P-1\": is unknown", "Nothing was changed.");
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(platform.writes()).isEmpty();
    }

    @Test
    void aSnapshotStillAsksNothing() throws IOException {
        platform.on(
                "POST /imports?name=fixes.csv&mode=snapshot&date=2026-01-31&confirm=true&reason=CLAIM",
                202,
                "{\"status\":\"COMPLETED\"}");
        assertThat(platform.run("import --snapshot 2026-01-31 --confirm --reason CLAIM", file())
                        .exitCode())
                .isZero();
        assertThat(platform.run("import --snapshot 2026-01-31 --corrections", file())
                        .exitCode())
                .isEqualTo(2);
        assertThat(platform.writes()).hasSize(1);
    }

    @Test
    void aReversalIsFollowedThroughARestart() {
        platform.on("GET /imports/a", "{\"id\":\"a\",\"name\":\"wrong.csv\"}")
                .on("GET /imports/a", 503, "{}")
                .on(
                        "GET /imports/a",
                        "{\"id\":\"a\",\"reversed\":true,\"reversal\":{\"status\":\"COMPLETED\",\"events\":1200}}")
                .on("POST /imports/a/reverse?dryRun=true", MockPlatform.PREVIEW)
                .on("POST /imports/a/reverse", 202, "{\"id\":\"a\",\"reversal\":{\"status\":\"RUNNING\"}}");
        assertThat(platform.run("imports reverse a --reason r -y").out())
                .containsSubsequence("wrong.csv", "1 policy would change", "1,200 events taken back");
        assertThat(platform.writes()).extracting(MockPlatform.Sent::body).containsExactly("{\"reason\":\"r\"}");
    }

    @Test
    void aReversalUnderWayIsFollowedAndNotAskedForAgain() {
        String running = "{\"id\":\"a\",\"reversal\":{\"status\":\"RUNNING\",\"progress\":0.4}}";
        platform.on("GET /imports?limit=20", "{\"items\":[" + running + "]}")
                .on("GET /imports/a", running)
                .on("GET /imports/a", "{\"reversed\":true}");
        assertThat(platform.run("imports list").out()).contains("REVERSING, 40%");
        assertThat(platform.run("imports reverse a").exitCode()).isZero();
        assertThat(platform.writes()).isEmpty();
    }

    private Path file() throws IOException {
        return Files.writeString(folder.resolve("fixes.csv"), LIST);
    }
}
