package id.cadangan.cli.topics;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.terminal.ExitCode;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cadangan topics accept}. */
@Command(
        name = "accept",
        description = "Lets the platform go on with a topic that was cut or made again. Needs an admin's token.")
final class AcceptCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ServerOptions server;

    @Parameters(paramLabel = "TOPIC", description = "The topic's name, such as cadangan.policy-events.")
    private String name;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, which is kept with your name.")
    private @Nullable String reason;

    @Override
    public Integer call() {
        JsonNode topic = server.client()
                .post(
                        "/topics/" + ApiClient.encode(name) + "/accept",
                        reason == null ? Map.of() : Map.of("reason", reason));
        PrintWriter out = spec.commandLine().getOut();
        out.println(
                topic.at("/recorded/revision").asInt() > 1
                        ? name + " is accepted as it is now."
                        : name + " has lost nothing, so there was nothing to accept.");
        topic.path("faults").forEach(fault -> out.println(fault.path("message").asText()));
        return topic.path("faults").isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }
}
