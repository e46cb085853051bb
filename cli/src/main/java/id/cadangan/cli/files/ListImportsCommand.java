package id.cadangan.cli.files;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.Listing;
import id.cadangan.cli.client.QueryString;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.terminal.ExitCode;
import id.cadangan.cli.terminal.TextTable;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cadangan imports list}. */
@Command(name = "list", description = "Lists the imports, newest first.")
final class ListImportsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--limit", paramLabel = "N", description = "How many to list (default: 20).")
    private int limit = 20;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() {
        Listing imports = Listing.first(limit, server.client(), "/imports", new QueryString());
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(imports.items().toPrettyString());
        } else if (imports.items().isEmpty()) {
            out.println("There are no imports.");
        } else {
            TextTable table =
                    new TextTable(6).row("Id", "Started", "By", "File", "Mode", "State", "Accepted", "Rejected");
            for (JsonNode each : imports.items()) {
                table.row(
                        each.path("id").asText(),
                        each.path("startedAt").asText().replaceFirst("\\.\\d+", ""),
                        each.path("author").asText(),
                        each.path("name").asText(""),
                        (each.path("mode").asText() + " " + each.path("date").asText("")).strip(),
                        state(each),
                        TextTable.amount(each.path("accepted").decimalValue()),
                        TextTable.amount(each.path("rejected").decimalValue()));
            }
            out.print(table);
        }
        if (imports.more()) {
            spec.commandLine().getErr().println("There are older ones: raise --limit.");
        }
        return ExitCode.DONE;
    }

    private static String state(JsonNode each) {
        JsonNode reversal = each.path("reversal");
        if (each.path("reversed").asBoolean()) {
            return "REVERSED by " + reversal.path("author").asText();
        }
        return reversal.isObject()
                ? "REVERSING, " + (int) (100 * reversal.path("progress").asDouble()) + "%"
                : each.path("status").asText();
    }
}
