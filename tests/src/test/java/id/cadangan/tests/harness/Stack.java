package id.cadangan.tests.harness;

import static org.awaitility.Awaitility.await;

import id.cadangan.cli.folder.DataFolder;
import id.cadangan.cli.folder.PrivateFiles;
import id.cadangan.cli.folder.StackState;
import id.cadangan.cli.programs.EnvironmentFile;
import id.cadangan.cli.programs.Ports;
import id.cadangan.cli.programs.ServiceInstance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The whole platform as separate processes, started by {@code ./cadangan up}. */
public final class Stack implements AutoCloseable {
    /** Few, so that tests see rows expire. */
    public static final int SHARED_KEPT_RUNS = 4;

    private static @Nullable Stack shared;

    private final DataFolder folder;
    private final Ports ports;
    private final List<String> options = new ArrayList<>();
    private final Thread onExit = new Thread(this::remove);
    private @Nullable Containers containers;

    private Stack(DataFolder folder, Ports ports) {
        this.folder = folder;
        this.ports = ports;
    }

    /**
     * The stack of the suite that is running, one test at a time; never close it. A test gives its own names to what it
     * stores, sets the valuation date that it needs, and assumes nothing about the rest of the book. With
     * {@code -Dcadangan.data=DIR} it is the stack already running there.
     */
    public static synchronized Stack shared() {
        if (shared == null) {
            String running = System.getProperty("cadangan.data", "");
            shared = running.isEmpty()
                    ? create().configure("services.env", "CADANGAN_KEPT_RUNS=" + SHARED_KEPT_RUNS)
                            .onContainersIfAvailable()
                            .up()
                    : attach(new DataFolder(Path.of(running)));
        }
        return shared;
    }

    /** For the start of a suite that needs another stack than the usual one. */
    public static synchronized void share(Stack stack) {
        shared = stack;
    }

    /** For the end of a suite, since even an idle stack slows the tests that follow. */
    public static synchronized void closeShared() {
        if (shared != null) {
            shared.close();
            shared = null;
        }
    }

    /** A new, empty stack with these options of {@code up}; on Testcontainers where a Docker engine is present. */
    public static Stack start(String... options) {
        return create(options).onContainersIfAvailable().up();
    }

    /** A new stack with the launcher's own Kafka and PostgreSQL, to be configured and then brought {@link #up}. */
    public static Stack create(String... options) {
        try {
            Path parent = Files.createTempDirectory("cadangan-test");
            Files.setPosixFilePermissions(parent, PosixFilePermissions.fromString("rwxr-xr-x"));
            Stack stack = new Stack(new DataFolder(parent.resolve("data folder")), FreePorts.next());
            Files.createDirectories(stack.folder.config());
            stack.options.addAll(List.of(options));
            Runtime.getRuntime().addShutdownHook(stack.onExit);
            return stack;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stack attach(DataFolder folder) {
        StackState state = StackState.of(folder).orElseThrow(() -> new AssertionError("No stack on " + folder.root()));
        return new Stack(folder, new Ports(state.named("reporting").get(0).port()));
    }

    /** Writes a file of the folder's {@code config/}, such as {@code services.env}; it counts from the next start. */
    public Stack configure(String file, String text) {
        try {
            Files.writeString(folder.config().resolve(file), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Stack up() {
        upCommand().and("--detach").run().expect(0);
        return this;
    }

    public Command upCommand() {

        return cadangan("up", "--port", ports.http()).and(options.toArray()).with(Command.QUICK_JVM);
    }

    public void down() {
        cadangan("down").run().expect(0);
    }

    /** A command on this stack's folder, to be {@link Command#run run}. */
    public Command cadangan(Object... arguments) {
        return Command.cadangan(arguments).and("--data", folder.root());
    }

    public DataFolder folder() {
        return folder;
    }

    public Ports ports() {
        return ports;
    }

    public String url() {
        return ports.url();
    }

    public String token() {
        return environment("reporting").get("CADANGAN_TOKEN");
    }

    /** The public address, as the admin. */
    public Api api() {
        return new Api(url(), token());
    }

    /** The own port of a service's first instance, as the admin. */
    public Api directly(String service) {
        return new Api("http://" + Ports.HOST + ":" + environment(service).get("CADANGAN_HTTP_PORT"), token());
    }

    /** Kafka as a client with no login finds it. A broker that is not the launcher's is taken to ask for none. */
    public Topics topics() {
        StackState state = state();
        if (state.kafkaAdminConfig() == null) {
            Map<String, Object> open =
                    Map.of("bootstrap.servers", environment("reporting").get("KAFKA_BOOTSTRAP_SERVERS"));
            return new Topics(open, open);
        }
        return new Topics(
                Map.of("bootstrap.servers", state.bootstrapServers()), Topics.settingsIn(state.kafkaAdminConfig()));
    }

    /** A connection as a service's own role, which the caller closes. */
    public Connection database(String service) throws SQLException {
        Map<String, String> variables = environment(service);
        return DriverManager.getConnection(
                variables.get("CADANGAN_DB_URL"),
                variables.get("CADANGAN_DB_USER"),
                variables.get("CADANGAN_DB_PASSWORD"));
    }

    public Map<String, String> environment(String service) {
        try {
            return EnvironmentFile.read(ServiceInstance.environmentFile(folder, service));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All that a process has logged, by its label: {@code pricing}, {@code pricing-2}, {@code kafka}. */
    public String log(String label) {
        try {
            return Files.readString(folder.logs().resolve(label + ".log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public StackState state() {
        return StackState.of(folder).orElseThrow(() -> new AssertionError("The launcher is not running"));
    }

    /** Sends SIGKILL to one instance, counted from 1, and returns once the launcher has noticed. */
    public void kill(String name, int instance) {
        long pid = state().named(name).stream()
                .filter(member -> member.instance() == instance)
                .findFirst()
                .orElseThrow()
                .pid();
        ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly);
        await().atMost(Api.PATIENCE).until(() -> state().named(name).stream().noneMatch(member -> member.pid() == pid));
    }

    /** Waits until the launcher has every process running and ready. */
    public void awaitReady() {
        await().atMost(Api.PATIENCE).until(this::state, StackState::ready);
    }

    /** Stops the stack and deletes its data. Its logs are kept in {@code tests/target/stack-logs}. */
    @Override
    public void close() {
        if (Runtime.getRuntime().removeShutdownHook(onExit)) {
            remove();
        }
    }

    private Stack onContainersIfAvailable() {
        if (Containers.areAvailable()) {
            containers = new Containers();
            options.add("--without=kafka,postgres");
            try {
                containers.startFor(folder);
            } catch (IOException | SQLException e) {
                throw new IllegalStateException(e);
            }
        }
        return this;
    }

    private void remove() {
        down();
        if (containers != null) {
            containers.close();
        }
        try {
            keepLogs();
            PrivateFiles.deleteTree(folder.root().getParent());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void keepLogs() throws IOException {
        if (!Files.exists(folder.logs())) {
            return;
        }
        Path kept = Checkout.file("tests/target/stack-logs/" + ports.http());
        PrivateFiles.deleteTree(kept);
        Files.createDirectories(kept);
        try (Stream<Path> logs = Files.list(folder.logs())) {
            for (Path log : logs.toList()) {
                Files.copy(log, kept.resolve(log.getFileName()));
            }
        }
    }
}
