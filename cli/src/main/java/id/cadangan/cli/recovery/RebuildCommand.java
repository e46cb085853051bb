package id.cadangan.cli.recovery;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.ApiProblem;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.folder.DataFolder;
import id.cadangan.cli.programs.EnvironmentFile;
import id.cadangan.cli.programs.Service;
import id.cadangan.cli.programs.ServiceInstance;
import id.cadangan.cli.programs.ServiceSchemas;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.cli.terminal.ExitCode;
import id.cadangan.cli.terminal.Waiting;
import java.io.IOException;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cadangan rebuild}. */
@Command(
        name = "rebuild",
        description =
                "Empties a service's database in the local stack, and lets the service fill it again from the topics.")
public final class RebuildCommand implements Callable<Integer> {
    private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(30);
    private static final Duration TIME_TO_CATCH_UP = Duration.ofHours(24);

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--service",
            paramLabel = "NAME",
            split = ",",
            defaultValue = "reporting",
            description = "One or more of ${COMPLETION-CANDIDATES} (default: reporting).")
    private Set<Service> named;

    @Option(names = "--all", description = "Rebuilds all four.")
    private boolean all;

    @Option(names = "--force", description = "Goes on although the topics cannot be checked first.")
    private boolean force;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() throws IOException {
        DataFolder folder = server.folder();
        Set<Service> services = all ? EnumSet.allOf(Service.class) : EnumSet.copyOf(named);
        List<String> names = services.stream().map(Service::toString).toList();
        ApiClient api = server.client();
        if (!server.isLocalStack(api.url())) {
            throw new CommandFailure(
                    "Rebuilding stops and starts processes, so it needs the data folder of the stack at " + api.url()
                            + ": give --data. For a deployment, see docs/deployment.md#backup-and-rebuild.");
        }
        PrintWriter err = spec.commandLine().getErr();
        requireWholeTopics(api, names, err);
        err.println("Stopping " + String.join(", ", names));
        Maintenance.whileStopped(names, folder, () -> {
            for (Service service : services) {
                empty(service, folder);
            }
        });
        err.println("Reading the topics again");
        Maintenance.awaitReturn(folder);
        api.awaitSettled(TIME_TO_CATCH_UP);
        spec.commandLine().getOut().println("Rebuilt " + String.join(", ", names) + " from the topics.");
        return ExitCode.DONE;
    }

    /** Once a topic has lost records, a database may hold the only copy of them. */
    private void requireWholeTopics(ApiClient api, List<String> names, PrintWriter err) {
        JsonNode topics;
        try {
            topics = readTopics(api);
        } catch (CommandFailure e) {
            // Rebuilding reporting may be the very thing that makes it answer again.
            if (!force && !names.equals(List.of(Service.REPORTING.toString()))) {
                throw new CommandFailure(
                        "Nothing was changed, since the topics could not be checked first: " + e.getMessage()
                                + System.lineSeparator()
                                + "Try again when Kafka and reporting answer, or give --force.",
                        e);
            }
            err.println("The topics could not be checked first: " + e.getMessage());
            return;
        }
        for (JsonNode topic : topics) {
            boolean needed = topic.path("neededToRebuild")
                    .valueStream()
                    .map(JsonNode::asText)
                    .anyMatch(names::contains);
            if (needed && !topic.path("whole").asBoolean()) {
                throw new CommandFailure(
                        "Nothing was changed: " + topic.path("name").asText()
                                + " no longer holds all its history, so a rebuild would lose part of the book. "
                                + topic.at("/faults/0/message").asText("Restore Kafka from a backup first."));
            }
        }
    }

    private static JsonNode readTopics(ApiClient api) {
        Instant giveUp = Instant.now().plus(TIME_TO_ANSWER);
        while (true) {
            try {
                return api.get("/topics?readThrough=true").path("items");
            } catch (CommandFailure e) {
                if (Instant.now().isAfter(giveUp) || (e instanceof ApiProblem refused && refused.status() < 502)) {
                    throw e;
                }
                Waiting.pause(Duration.ofSeconds(1));
            }
        }
    }

    private static void empty(Service service, DataFolder folder) throws IOException {
        Map<String, String> variables =
                EnvironmentFile.read(ServiceInstance.environmentFile(folder, service.toString()));
        try (Connection owner = DriverManager.getConnection(
                variables.get("CADANGAN_DB_URL"),
                variables.get("CADANGAN_DB_USER"),
                variables.get("CADANGAN_DB_PASSWORD"))) {
            ServiceSchemas.empty(owner, service);
        } catch (SQLException e) {
            throw new CommandFailure("The database of " + service + " was left as it was: " + e.getMessage(), e);
        }
    }
}
