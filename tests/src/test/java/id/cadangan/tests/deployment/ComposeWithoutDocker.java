package id.cadangan.tests.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import id.cadangan.cli.folder.DataFolder;
import id.cadangan.cli.programs.Installation;
import id.cadangan.cli.programs.KafkaBroker;
import id.cadangan.cli.programs.Ports;
import id.cadangan.cli.programs.PostgresBuild;
import id.cadangan.cli.programs.PostgresServer;
import id.cadangan.cli.programs.Service;
import id.cadangan.cli.programs.StackProcesses;
import id.cadangan.cli.terminal.Waiting;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.tests.harness.Command;
import id.cadangan.tests.harness.FreePorts;
import id.cadangan.tests.harness.Needs;
import id.cadangan.tests.harness.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** The containers of the compose file as plain processes with the same environment, their addresses aside. */
final class ComposeWithoutDocker implements AutoCloseable {
    private final ComposeFile compose;
    private final Path home;
    private final DataFolder folder;
    private final Ports ports = FreePorts.next();
    private final String kafkaForTheHost = local(FreePorts.next().http());
    private final Map<String, String> addresses = new HashMap<>();
    private final List<Process> services = new ArrayList<>();

    ComposeWithoutDocker(ComposeFile compose, Path temporary) throws IOException {
        this.compose = compose;
        this.home = Release.unpackInto(temporary);
        this.folder = new DataFolder(temporary.resolve("stores"));
        folder.prepare();
        addresses.putAll(Map.of(
                "kafka:9092", local(ports.kafka()),
                "//:9092", "//" + local(ports.kafka()),
                "127.0.0.1:29092", kafkaForTheHost,
                "//:29092", "//" + kafkaForTheHost,
                "localhost:9093", local(ports.kafkaController()),
                "localhost:9094", local(FreePorts.next().http()),
                "postgres:5432", local(ports.postgres())));
        for (Service service : Service.values()) {
            addresses.put(service + ":8080", local(ports.of(service, 1)));
        }
    }

    void start() throws IOException {
        startKafka();
        startPostgres();
        for (Service service : Service.values()) {
            startService(service);
        }
        for (Service service : Service.values()) {
            Command healthCheck = Command.of(Checkout.file("deploy/images/is-ready"))
                    .with(Map.of("CADANGAN_HTTP_PORT", String.valueOf(ports.of(service, 1))));
            boolean ready = Waiting.until(
                    Api.PATIENCE,
                    () -> !services.stream().allMatch(Process::isAlive)
                            || healthCheck.run().exitCode() == 0);
            assertThat(ready && services.stream().allMatch(Process::isAlive))
                    .as(logs())
                    .isTrue();
        }
    }

    Api api(Service service) {
        return new Api(
                "http://" + local(ports.of(service, 1)), compose.secrets().get("CADANGAN_TOKEN"));
    }

    /** The settings of a Kafka client on the host. */
    Map<String, Object> kafkaClient(String user, String password) {
        return Map.of(
                "bootstrap.servers",
                kafkaForTheHost,
                "security.protocol",
                "SASL_PLAINTEXT",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"" + user + "\" password=\""
                        + password + "\";");
    }

    String logs() throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> logs = Files.list(folder.logs())) {
            for (Path log : logs.toList()) {
                text.append(log.getFileName()).append(":\n").append(Files.readString(log));
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        services.forEach(service -> service.destroyForcibly().onExit().join());
        new StackProcesses(folder).stop(StackProcesses.NAMES);
    }

    /** The image turns each KAFKA_SOME_NAME into the setting some.name, and so does this. */
    private void startKafka() throws IOException {
        KafkaBroker broker = new KafkaBroker(new Installation(home), folder, ports, false);
        Properties settings = broker.settings();
        compose.environment("kafka", addresses)
                .forEach((name, value) -> settings.put(
                        name.substring("KAFKA_".length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value));
        settings.put("log.dirs", folder.kafka().toString());
        launch(broker.command(settings), "kafka");
    }

    private void startPostgres() throws IOException {
        launch(new PostgresServer(folder, ports, PostgresBuild.EMBEDDED).prepare(), "postgres");
        Map<String, String> variables = compose.environment("postgres", addresses);
        variables.put("PGPASSWORD", folder.secrets().databasePassword("postgres"));
        await().atMost(Api.PATIENCE)
                .until(() -> psql(variables, "--command=SELECT 1").exitCode() == 0);
        psql(variables, "--file=" + home.resolve("deploy/database.sql")).expect(0);
    }

    private Command.Result psql(Map<String, String> variables, String work) {
        return Command.of(Needs.program("psql"), "-X", "-h", Ports.HOST, "-p", ports.postgres(), "-U", "postgres", work)
                .with(variables)
                .run();
    }

    private void startService(Service service) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                home.resolve("services/" + service + "/quarkus-run.jar").toString());
        builder.environment().clear();
        builder.environment().putAll(compose.environment(service.toString(), addresses));
        builder.environment().put("CADANGAN_HTTP_HOST", Ports.HOST);
        builder.environment().put("CADANGAN_HTTP_PORT", String.valueOf(ports.of(service, 1)));
        services.add(launch(builder.directory(folder.run().toFile()), service.toString()));
    }

    private Process launch(ProcessBuilder builder, String name) throws IOException {
        return builder.redirectErrorStream(true)
                .redirectOutput(folder.logs().resolve(name + ".log").toFile())
                .start();
    }

    private static String local(int port) {
        return Ports.HOST + ":" + port;
    }
}
