package id.cadangan.cli.assumptions;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.cli.calc.Invocation;
import id.cadangan.cli.client.MockPlatform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AssumptionsCommandTest {
    private static final Path FILE = Path.of("../examples/bases/statutory.json");

    @RegisterExtension
    final MockPlatform platform = new MockPlatform();

    @Test
    void aBasisWaitsForItsWarningsAndItsLaterVersionsToBeDecided() throws IOException {
        String rehearsal = "{\"version\":3,\"changed\":true,\"hides\":[2],\"warnings\":[\"Interest is 575%.\"]}";
        platform.on("PUT /bases/b?dryRun=true", rehearsal)
                .on("PUT /bases/b?dryRun=true&keepLater=true", rehearsal)
                .on("GET /bases/b?version=2", "{\"effectiveFrom\":\"2027-01-01\"}")
                .on("PUT /bases/b?keepLater=true", "{\"version\":3,\"reissued\":[4]}");
        Invocation warned = platform.run("assumptions put basis b", FILE);
        assertThat(warned.out())
                .contains("Warning: Interest is 575%.", "Version 2, dated 2027-01-01, would never take effect");
        assertThat(warned.err()).contains("--accept-warnings");
        assertThat(platform.run("assumptions put basis b --accept-warnings", FILE)
                        .err())
                .contains("--keep-later");
        assertThat(platform.run("assumptions put basis b --accept-warnings --keep-later --dry-run", FILE)
                        .exitCode())
                .isZero();
        assertThat(platform.writes()).isEmpty();

        assertThat(platform.run("assumptions put basis b --accept-warnings --keep-later", FILE)
                        .out())
                .contains("Stored version 3", "now version 4");
        assertThat(platform.writes()).extracting(MockPlatform.Sent::body).containsExactly(Files.readString(FILE));
    }

    @Test
    void onlyACorrectionOfAProductNeedsAReason() {
        String receipt = "{\"version\":2,\"changed\":true,\"policies\":1,\"preview\":" + MockPlatform.PREVIEW + "}";
        Stream.of("", "?dryRun=true", "?dryRun=true&corrects=1", "?corrects=1&reason=r")
                .forEach(query -> platform.on("PUT /products/P" + query, receipt));
        Invocation unconfirmed = platform.run("assumptions put product P --corrects 1 -y", FILE);
        assertThat(unconfirmed.out()).contains("31,500,000.75");
        assertThat(unconfirmed.exitCode()).isEqualTo(2);
        assertThat(platform.run("assumptions put product P --reason r", FILE).err())
                .contains("only for --corrects");

        platform.run("assumptions put product P --corrects 1 --reason r -y", FILE);
        platform.run("assumptions put product P", FILE);
        assertThat(platform.writes())
                .extracting(MockPlatform.Sent::request)
                .containsExactly("PUT /products/P?corrects=1&reason=r", "PUT /products/P");
    }

    @Test
    void archivesAndSaysWhatStandsInTheWay() {
        platform.on("POST /bases/b/archive", 409, "{\"detail\":\"The basis b is in use by the product P.\"}")
                .on("POST /products/P/unarchive", "{}")
                .on(
                        "GET /products?archived=true&limit=1000",
                        "{\"items\":[{\"code\":\"P\",\"name\":\"Title\",\"archived\":true}]}");
        assertThat(platform.run("assumptions archive basis b").err()).contains("in use by the product P");
        assertThat(platform.run("assumptions list products --archived").out()).containsPattern("\\nP +ARCHIVED");
        assertThat(platform.run("assumptions unarchive product P").out()).contains("Brought back the product P.");
    }
}
