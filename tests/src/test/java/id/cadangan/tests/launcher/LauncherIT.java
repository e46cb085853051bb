package id.cadangan.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.folder.StackState;
import id.cadangan.cli.programs.StackProcesses;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.FreePorts;
import id.cadangan.tests.harness.Stack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher with only its two stores, which is quick; {@code ReleaseIT} runs it with the services. */
class LauncherIT {
    private static Stack stack;

    @BeforeAll
    static void start() {
        stack = Stack.create("--without=mortality,pricing,reserving,reporting").up();
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    @Nested
    class KafkaAccess extends KafkaAccessCases {
        KafkaAccess() {
            super(stack);
        }
    }

    @Test
    void statusNamesTheAddressesAndLiveProcesses() {
        JsonNode status =
                Api.parse(stack.cadangan("status", "--json").run().expect(0).out());

        assertThat(status.path("url").asText()).isEqualTo(stack.url());
        assertThat(status.path("bootstrapServers").asText()).startsWith("127.0.0.1:");
        assertThat(status.path("processes").findValuesAsText("name")).containsExactly("kafka", "postgres");
        assertThat(status.path("processes"))
                .allMatch(process ->
                        ProcessHandle.of(process.path("pid").asLong()).isPresent());
    }

    @Test
    void postgresIsDurableAndLoopbackOnly() throws SQLException {
        assertThat(query(stack, "SHOW fsync")).isEqualTo("on");
        assertThat(query(stack, "SHOW synchronous_commit")).isEqualTo("on");
        assertThat(query(stack, "SELECT host(inet_server_addr())")).isEqualTo("127.0.0.1");
        assertThat(query(stack, "SHOW listen_addresses")).isEqualTo("127.0.0.1");
    }

    @Test
    void postgresWantsAPasswordAndKeepsTheServicesApart() {
        String url = stack.environment("pricing").get("CADANGAN_DB_URL");

        assertThatThrownBy(() -> DriverManager.getConnection(url, "postgres", "wrong"))
                .hasMessageContaining("password authentication failed");
        assertThatThrownBy(() -> query(stack, "CREATE TABLE reporting.intruder ()"))
                .hasMessageContaining("permission denied for schema reporting");
    }

    @Test
    void kafkaFlushesBeforeItAcknowledgesAndKeepsEverything() throws Exception {
        ConfigResource broker = new ConfigResource(ConfigResource.Type.BROKER, "1");
        try (Admin admin = stack.topics().admin()) {
            Config config = admin.describeConfigs(List.of(broker)).all().get().get(broker);

            assertThat(config.get("log.flush.interval.messages").value()).isEqualTo("1");
            assertThat(config.get("log.retention.ms").value()).isEqualTo("-1");
            assertThat(config.get("listeners").value().split(",")).allMatch(each -> each.contains("//127.0.0.1:"));
        }
    }

    @Test
    void theTokenIsForItsOwnerOnlyAndInNoLog() throws Exception {
        for (Path file :
                List.of(stack.folder().tokenFile(), stack.folder().root().resolve("secrets/admin-token"))) {
            assertThat(file).content().isEqualToIgnoringNewLines(stack.token());
            assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
        assertThat(stack.log("launcher")).contains("ready").doesNotContain(stack.token());
    }

    @Test
    void aSecondUpIsRefusedAndDisturbsNothing() {
        StackState before = stack.state();

        assertThat(stack.upCommand().run().expect(1).err()).contains("is in use", stack.url());
        assertThat(stack.upCommand().and("--detach").run().expect(1).err()).contains("is in use");
        assertThat(stack.state()).isEqualTo(before);
    }

    @Test
    void whatDiesIsStartedAgainWithItsData() throws SQLException {
        query(stack, "CREATE TABLE survivor AS SELECT 'kept' AS fate");

        stack.kill("postgres", 1);
        stack.kill("kafka", 1);
        stack.awaitReady();

        assertThat(query(stack, "SELECT fate FROM survivor")).isEqualTo("kept");
    }

    @Test
    void aBackupOfARunningStackHoldsWhatWasCommittedAndTheStackComesBack(@TempDir Path temporary) throws SQLException {
        query(stack, "CREATE TABLE saved AS SELECT 'kept' AS fate");
        Path backup = temporary.resolve("backup.zip");

        stack.cadangan("backup", backup).run().expect(0);

        assertThat(query(stack, "SELECT fate FROM saved")).isEqualTo("kept");
        try (Stack restored = Stack.create("--without=kafka,mortality,pricing,reserving,reporting")) {
            restored.cadangan("restore", backup).run().expect(0);
            assertThat(query(restored.up(), "SELECT fate FROM saved")).isEqualTo("kept");
        }
    }

    @Test
    void upClearsAwayWhatAKilledLauncherLeftAndCtrlCLeavesNothing(@TempDir Path temporary) throws Exception {
        List<ProcessHandle> orphans = killLauncher();
        assertThat(orphans).allMatch(StackProcesses::isRunning);

        Path output = temporary.resolve("output");
        Process foreground = stack.upCommand().start(output);
        await().atMost(Api.PATIENCE).until(() -> Files.readString(output).contains("Ctrl-C"));
        assertThat(orphans).noneMatch(StackProcesses::isRunning);
        assertThat(output).content().contains(stack.url() + "/#token=" + stack.token());

        List<ProcessHandle> children = foreground.descendants().toList();
        // A build that runs in the background passes on an order to ignore INT. The JVM treats TERM just the same.
        foreground.destroy();
        foreground.waitFor();
        assertThat(children).isNotEmpty().noneMatch(StackProcesses::isRunning);
        assertThat(FreePorts.isFree(stack.ports().postgres())).isTrue();
        stack.up();
    }

    @Test
    void downStopsWhatAKilledLauncherLeft() {
        List<ProcessHandle> orphans = killLauncher();

        stack.down();

        assertThat(orphans).isNotEmpty().noneMatch(StackProcesses::isRunning);
        assertThat(stack.cadangan("status").run().expect(1).out()).contains("No stack is running");
        stack.up();
    }

    private static List<ProcessHandle> killLauncher() {
        ProcessHandle launcher = ProcessHandle.of(stack.state().launcherPid()).orElseThrow();
        List<ProcessHandle> children = launcher.children().toList();
        launcher.destroyForcibly();
        await().atMost(Api.PATIENCE).until(() -> !StackProcesses.isRunning(launcher));
        return children;
    }

    private static String query(Stack of, String text) throws SQLException {
        try (Connection database = of.database("pricing");
                Statement sql = database.createStatement()) {
            if (!sql.execute(text)) {
                return "";
            }
            ResultSet rows = sql.getResultSet();
            rows.next();
            return rows.getString(1);
        }
    }
}
