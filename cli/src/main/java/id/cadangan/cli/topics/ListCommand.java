package id.cadangan.cli.topics;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.terminal.ExitCode;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cadangan topics list}. */
@Command(name = "list", description = "Lists the topics. Exits with 1 if any has a problem.")
final class ListCommand implements Callable<Integer> {
    private static final String ROW = "%-23s %-23s %10s  %s%n";

    @Spec
    private CommandSpec spec;

    @Mixin
    private ServerOptions server;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        JsonNode topics = server.client().get("/topics").path("items");
        List<String> problems = topics.findValuesAsText("message");
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(topics.toPrettyString());
        } else {
            out.printf(ROW, "Topic", "Id", "Partitions", "History");
            for (JsonNode topic : topics) {
                out.printf(
                        ROW,
                        topic.path("name").asText(),
                        topic.path("id").asText("missing"),
                        topic.path("partitions").asInt(),
                        topic.path("whole").asBoolean() ? "whole" : "NOT WHOLE");
            }
            problems.forEach(problem -> out.println(System.lineSeparator() + problem));
        }
        return problems.isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }
}
