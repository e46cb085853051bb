package id.cadangan.tests.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.programs.PostgresBuild;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.tests.harness.Command;
import id.cadangan.tests.harness.Stack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One book's life on Debian's PostgreSQL behind PgBouncer, with a Kafka that wants a login, and its move from there. */
class InstalledPostgresIT {
    private static final String MODE_NEEDED = "needs session mode. Set pool_mode = session";

    @Test
    void aBookIsValuedBehindSessionPoolingOnlyAndMovesToTheEmbeddedPostgres(@TempDir Path scratch) throws Exception {
        Path installed = Debian.postgres();
        Files.setPosixFilePermissions(scratch, PosixFilePermissions.fromString("rwxr-xr-x"));
        try (Stack stack = Stack.create("--partitions=2", "--detach");
                PgBouncer pooler = new PgBouncer(stack, scratch)) {
            stack.configure("services.env", "CADANGAN_DB_URL=" + pooler.url("transaction"));
            Command refused =
                    stack.upCommand().and("--postgres", installed, "--without=kafka,pricing,reserving,reporting");
            assertThat(refused.run().expect(1).err()).contains("mortality did not start", MODE_NEEDED);

            stack.configure("services.env", "CADANGAN_DB_URL=" + pooler.url("session"));
            stack.upCommand().and("--postgres", installed, "--secure").run().expect(0);
            assertRefusesToStart(stack, pooler.url("statement"));
            valueABook(stack);
            List<JsonNode> before = answers(stack.api());
            stack.down();

            followTheWayToMove(stack);
            assertThat(PostgresBuild.majorOf(stack.folder())).hasValue(PostgresBuild.EMBEDDED.major());
            assertThat(answers(stack.api())).isEqualTo(before);
        }
    }

    private static void assertRefusesToStart(Stack stack, String url) {
        Command.Result result = Command.of(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-jar",
                        Checkout.file("services/mortality/target/quarkus-app/quarkus-run.jar"))
                .with(Command.QUICK_JVM)
                .with(stack.environment("mortality"))
                .with(Map.of("CADANGAN_DB_URL", url, "CADANGAN_HTTP_PORT", "0"))
                .run()
                .expect(1);
        assertThat(result.out() + result.err()).contains(MODE_NEEDED);
    }

    /** The replay needs a temporary table, and so a session of its own. */
    private static void valueABook(Stack stack) {
        Api api = stack.api();
        api.putExampleAssumptions();
        api.importPolicies(Checkout.file("examples/policies.csv"));
        JsonNode run = api.awaitRun(api.post("/runs", Map.of("valuationDate", "2026-12-31")));
        api.awaitSettled();

        assertThat(api.get("/portfolio").ok().path("policies").asInt()).isGreaterThan(1000);
        assertThat(stack.cadangan("replay", run.path("id")).run().expect(0).out())
                .contains("identical");
    }

    private static void followTheWayToMove(Stack stack) throws Exception {
        String refusal = stack.upCommand().run().expect(1).err();
        assertThat(refusal).contains("holds a database of PostgreSQL " + Debian.POSTGRES_MAJOR, "Nothing was changed");
        assertThat(PostgresBuild.majorOf(stack.folder())).hasValue(Debian.POSTGRES_MAJOR);

        Command.of("sh", "-c", refusal.substring(refusal.indexOf("mv '"))).run().expect(0);
        stack.upCommand().run().expect(0);
    }

    private static List<JsonNode> answers(Api api) {
        api.awaitSettled();
        return List.of("/portfolio", "/runs", "/bases", "/products", "/policies?limit=10000").stream()
                .map(path -> api.get(path).ok())
                .toList();
    }
}
