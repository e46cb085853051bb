package id.cadangan.cli.assumptions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import id.cadangan.cli.client.Listing;
import id.cadangan.cli.client.QueryString;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.terminal.ExitCode;
import id.cadangan.cli.terminal.TextTable;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cadangan assumptions list}. */
@Command(name = "list", description = "Lists the newest version of each document of a kind, or every version of one.")
final class ListCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            converter = DocumentKind.Converter.class,
            description = "tables, lookups, bases or products.")
    private DocumentKind kind;

    @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", description = "List the versions of this one.")
    private @Nullable String name;

    @Option(names = "--archived", description = "List the archived ones too.")
    private boolean archived;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() {
        String path = name == null ? "/" + kind.plural : kind.path(name) + "/versions";
        ArrayNode documents = Listing.all(
                        server.client(), path, new QueryString().flag("archived", archived && name == null))
                .items();
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(documents.toPrettyString());
        } else if (documents.isEmpty()) {
            out.println("There are no " + kind.plural + (archived ? "." : ", unless they are archived."));
        } else {
            TextTable table = new TextTable(5).row("Name", "Version", "Stored", "By", "Notes");
            for (JsonNode each : documents) {
                table.row(
                        kind.nameIn(each),
                        each.path("version").asText(),
                        each.path("storedAt").asText().replaceFirst("T.*", ""),
                        each.path("author").asText(),
                        notes(each));
            }
            out.print(table);
        }
        return ExitCode.DONE;
    }

    private static String notes(JsonNode document) {
        return Stream.of(
                        document.path("archived").asBoolean() ? "ARCHIVED" : "",
                        document.hasNonNull("effectiveFrom")
                                ? "from " + document.path("effectiveFrom").asText()
                                : "",
                        document.hasNonNull("corrects")
                                ? "corrects version "
                                        + document.path("corrects").asText()
                                : "",
                        document.path("reason").asText(""))
                .filter(note -> !note.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
