package id.cadangan.cli.bench;

import id.cadangan.cli.broker.KafkaLogin;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.folder.DataFolder;
import id.cadangan.cli.folder.PrivateFiles;
import id.cadangan.cli.folder.StackState;
import id.cadangan.cli.programs.Installation;
import id.cadangan.cli.programs.Ports;
import id.cadangan.cli.programs.PostgresBuild;
import id.cadangan.cli.programs.PostgresServer;
import id.cadangan.cli.stack.Demo;
import id.cadangan.cli.stack.DownCommand;
import id.cadangan.cli.stack.UpCommand;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.cli.terminal.ExitCode;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.sample.SampleBook;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code cadangan bench}. */
@Command(
        name = "bench",
        sortOptions = false,
        description =
                "Starts a stack of its own with durable settings, measures it on a generated book, and prints each figure beside its floor.",
        footer = {"%nExample:", "  cadangan bench --policies 100000"})
public final class BenchCommand implements Callable<Integer> {
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final long MOST_POLICIES = 900_000_000;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--policies",
            paramLabel = "N",
            defaultValue = "1000000",
            description = "The size of the book (default: 1000000).")
    private long policies;

    @Option(names = "--seed", paramLabel = "S", defaultValue = "1", description = "Chooses the book (default: 1).")
    private long seed;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            defaultValue = "3",
            description = "Changes of the basis (default: 3).")
    private int rounds;

    @Option(names = "--port", paramLabel = "N", defaultValue = "8090", description = "As for up (default: 8090).")
    private int port;

    @Option(names = "--instances", paramLabel = "N", defaultValue = "1", description = "As for up (default: 1).")
    private int instances;

    @Option(names = "--partitions", paramLabel = "N", defaultValue = "4", description = "As for up (default: 4).")
    private int partitions;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "An empty folder to work in, which is kept. By default a temporary one, which is removed.")
    private @Nullable Path data;

    @Option(names = "--json", description = "Prints the figures as JSON, at the end.")
    private boolean json;

    private final List<Figure> figures = new ArrayList<>();

    @Override
    public Integer call() throws Exception {
        if (policies < 1 || policies > MOST_POLICIES || rounds < 1) {
            throw new ParameterException(
                    spec.commandLine(), "--policies must be from 1 to " + MOST_POLICIES + ", and --rounds at least 1.");
        }
        DataFolder folder = new DataFolder(data == null ? Files.createTempDirectory("cadangan-bench") : data);
        if (!folder.isEmpty()) {
            throw new CommandFailure(folder.root() + " is not empty. The benchmark fills a folder of its own.");
        }
        // A hook, so that Ctrl-C too leaves nothing running.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> clearAway(folder)));
        Stopwatch starting = new Stopwatch();
        run(
                new UpCommand(),
                "--detach",
                "--data=" + folder.root(),
                "--port=" + port,
                "--instances=" + instances,
                "--partitions=" + partitions);
        report(Figure.of("Up to ready, on a new folder", starting.seconds(), "s", "under 30"));
        measure(folder, StackState.of(folder).orElseThrow());
        if (json) {
            spec.commandLine()
                    .getOut()
                    .println(Json.writeString(Map.of(
                            "policies",
                            policies,
                            "cores",
                            Runtime.getRuntime().availableProcessors(),
                            "figures",
                            figures)));
        }
        return ExitCode.DONE;
    }

    private void measure(DataFolder folder, StackState stack) throws IOException, SQLException {
        ApiClient api =
                new ApiClient(stack.url(), Files.readString(folder.tokenFile()).strip());
        Demo.storeAssumptions(api, Installation.current().examples());
        api.post(
                "/runs",
                Map.of("valuationDate", SampleBook.LAST_ISSUE_DATE.plusMonths(1).toString()));
        api.awaitSettled(PATIENCE);
        Footprint.residentMegabytes(stack)
                .ifPresent(megabytes -> report(Figure.of("Resident memory, idle", megabytes, "MB", "under 2048")));

        Searches searches = new Searches(api, policies, seed);
        EventFile events = EventFile.write(folder.run().resolve("bench-events"), policies, seed);
        Map<String, Object> withoutLogin = Map.of("bootstrap.servers", stack.bootstrapServers());
        KafkaFloor kafka = KafkaFloor.measure(KafkaLogin.ADMIN.clientFile(folder), partitions, events);
        try (Connection database = DriverManager.getConnection(
                new PostgresServer(folder, new Ports(port), PostgresBuild.EMBEDDED).url(),
                "reporting",
                folder.secrets().databasePassword("reporting"))) {
            StoreFloor store = StoreFloor.measure(database, policies);
            report(Figure.of("Floor: produce", kafka.produceSeconds(), "s", null));
            report(Figure.of("Floor: consume and parse", kafka.consumeSeconds(), "s", null));
            report(Figure.of("Floor: shuffled COPY", store.shuffledCopySeconds(), "s", null));
            report(Figure.of("Floor: binary read", store.readSeconds(), "s", null));
            report(Figure.of("Floor: COPY in key order", store.orderedCopySeconds(), "s", null));

            Throughput throughput = new Throughput(api, this::report);
            throughput.intake(
                    withoutLogin,
                    events,
                    kafka.produceSeconds() + kafka.consumeSeconds() + store.shuffledCopySeconds());
            Files.delete(events.path());
            searches.afterIntake().forEach(this::report);
            throughput.revaluations(rounds, store.readSeconds() + store.orderedCopySeconds());
            report(Figure.of("Disk for one run's rows, in PostgreSQL", megabytesPerRun(database), "MB", null));
        }
        Latencies latencies = new Latencies(api, policies, seed);
        latencies.ofQueries().forEach(this::report);
        searches.afterRun().forEach(this::report);
        latencies.ofEvents(withoutLogin).forEach(this::report);
        Footprint.residentMegabytes(stack)
                .ifPresent(megabytes ->
                        report(Figure.of("Resident memory, with the book", megabytes, "MB", "under 4096")));
    }

    private static double megabytesPerRun(Connection reporting) throws SQLException {
        try (Statement sql = reporting.createStatement();
                ResultSet size = sql.executeQuery(
                        "select pg_total_relation_size('run_chunk') / count(distinct run_id) from run_chunk")) {
            size.next();
            return size.getLong(1) / 1024.0 / 1024;
        }
    }

    private void report(Figure figure) {
        figures.add(figure);
        (json ? spec.commandLine().getErr() : spec.commandLine().getOut()).println(figure.line());
    }

    private void run(Callable<Integer> command, String... arguments) throws Exception {
        new CommandLine(command)
                .setOut(new PrintWriter(Writer.nullWriter()))
                .setErr(spec.commandLine().getErr())
                .parseArgs(arguments);
        if (command.call() != ExitCode.DONE) {
            throw new CommandFailure("The benchmark's stack did not start.");
        }
    }

    private void clearAway(DataFolder folder) {
        try {
            run(new DownCommand(), "--data=" + folder.root());
            if (data == null) {
                PrivateFiles.deleteTree(folder.root());
            }
        } catch (Exception e) {
            spec.commandLine()
                    .getErr()
                    .println("cadangan: could not clear away " + folder.root() + ": " + e.getMessage());
        }
    }
}
