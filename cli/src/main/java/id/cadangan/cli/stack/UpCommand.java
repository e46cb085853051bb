package id.cadangan.cli.stack;

import id.cadangan.cli.broker.KafkaLogin;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.folder.DataFolder;
import id.cadangan.cli.folder.DataOption;
import id.cadangan.cli.programs.Installation;
import id.cadangan.cli.programs.KafkaBroker;
import id.cadangan.cli.programs.Ports;
import id.cadangan.cli.programs.PostgresBuild;
import id.cadangan.cli.programs.PostgresServer;
import id.cadangan.cli.programs.Service;
import id.cadangan.cli.programs.StackPlan;
import id.cadangan.cli.programs.StackProcesses;
import id.cadangan.cli.terminal.ExitCode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code cadangan up}. */
@Command(
        name = "up",
        description = "Starts Kafka, PostgreSQL and the services on this machine, and keeps them running.",
        sortOptions = false)
public final class UpCommand implements Callable<Integer> {
    static final String IN_BACKGROUND = "--in-background";
    private static final int MOST_PARTITIONS = 1024;

    @Spec
    private CommandSpec spec;

    @Option(names = "--demo", description = "Loads the sample book into an empty folder, and prints its valuation.")
    private boolean demo;

    @Mixin
    private DataOption data;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "8080",
            description = "The port of the dashboard and the API; the others derive from it (default: 8080).")
    private int port;

    @Option(names = "--detach", description = "Returns once the stack is ready, and leaves it running.")
    private boolean detach;

    @Option(
            names = "--instances",
            paramLabel = "N",
            defaultValue = "1",
            description = "Instances each of pricing and reserving, up to " + Ports.MOST_INSTANCES + " (default: 1).")
    private int instances;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            defaultValue = "${env:CADANGAN_PARTITIONS:-4}",
            description = "Partitions of the topics of a new folder (default: CADANGAN_PARTITIONS, else 4).")
    private int partitions;

    @Option(
            names = "--without",
            paramLabel = "NAME",
            split = ",",
            description = "Leaves these processes for you to run: kafka, postgres or a service.")
    private Set<String> without = new HashSet<>();

    @Option(
            names = "--secure",
            description = "Makes Kafka refuse a client with no login, which may otherwise send policy events and read.")
    private boolean secure;

    @Option(
            names = "--postgres",
            paramLabel = "BIN_DIR",
            description = "Runs the PostgreSQL, 15 or newer, whose programs are in this folder, not the embedded one.")
    private @Nullable Path postgres;

    /** Marks the launcher that {@code --detach} starts. Its output is a log, where the token must not go. */
    @Option(names = IN_BACKGROUND, hidden = true)
    private boolean inBackground;

    @Override
    public Integer call() throws IOException {
        checkOptions();
        StackPlan plan = plan();
        PrintWriter progress = spec.commandLine().getErr();
        if (detach) {
            if (!DetachedLauncher.start(plan, progress)) {
                return ExitCode.FAILED;
            }
            welcome(plan, "Stop it with: cadangan down --data '" + plan.folder().root() + "'");
            return ExitCode.DONE;
        }
        Supervisor supervisor = new Supervisor(plan, progress);
        supervisor.start();
        Thread watcher = new Thread(supervisor::keepRunning, "supervisor");
        watcher.start();
        if (!inBackground) {
            welcome(plan, "Press Ctrl-C to stop.");
        }
        try {
            watcher.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.FAILED;
    }

    private StackPlan plan() throws IOException {
        Installation installation = Installation.current();
        DataFolder folder = data.folder();
        String given = System.getenv().getOrDefault("CADANGAN_TOKEN", "").strip();
        if (!given.matches("[!-~]*")) {
            throw mistake("CADANGAN_TOKEN may hold only visible ASCII characters, and no spaces.");
        }
        PostgresBuild build = postgres == null ? PostgresBuild.EMBEDDED : PostgresBuild.installedIn(postgres);
        if (folder.exists() && !without.contains(PostgresServer.NAME)) {
            folder.requireUsable();
            build.requireAbleToOpen(folder);
        }
        folder.prepare();
        String token = given.isEmpty() ? folder.secrets().adminToken() : given;
        return new StackPlan(
                installation, folder, new Ports(port), token, instances, partitions, without, secure, build);
    }

    private void welcome(StackPlan plan, String howToStop) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        if (demo) {
            ApiClient api = new ApiClient(plan.ports().url(), plan.token());
            new Demo(api, plan.installation().examples(), spec.commandLine().getErr()).loadOnce(plan.folder());
            out.println();
            out.print(PortfolioTable.of(api.get("/portfolio")));
        }
        out.println();
        out.println("Cadangan is ready.");
        out.println("  Dashboard  " + plan.ports().url() + "/#token=" + ApiClient.encode(plan.token()));
        out.println("  API        " + plan.ports().url() + "/api/v1");
        out.println("  Token      " + plan.folder().tokenFile());
        out.println("  Kafka      " + plan.ports().bootstrapServers());
        if (secure) {
            out.println("  Its login  " + KafkaLogin.CLIENT.clientFile(plan.folder()));
        }
        out.println(howToStop);
        if (!without.contains(Service.REPORTING.toString())) {
            StackProblems.print(
                    plan.ports().url(), plan.folder(), spec.commandLine().getErr());
        }
    }

    private void checkOptions() {
        requireFromOneTo(65_535, "--port", port);
        requireFromOneTo(Ports.MOST_INSTANCES, "--instances", instances);
        requireFromOneTo(MOST_PARTITIONS, "--partitions", partitions);
        for (String name : without) {
            if (!StackProcesses.NAMES.contains(name)) {
                throw mistake(
                        "--without: '" + name + "' is not one of " + String.join(", ", StackProcesses.NAMES) + ".");
            }
        }
        if (secure && without.contains(KafkaBroker.NAME)) {
            throw mistake("--secure guards the launcher's own Kafka, so it cannot go with --without kafka.");
        }
        if (postgres != null && without.contains(PostgresServer.NAME)) {
            throw mistake("--postgres names a PostgreSQL to run, so it cannot go with --without postgres.");
        }
    }

    private void requireFromOneTo(int most, String option, int value) {
        if (value < 1 || value > most) {
            throw mistake(option + " must be from 1 to " + most + ", not " + value + ".");
        }
    }

    private ParameterException mistake(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
