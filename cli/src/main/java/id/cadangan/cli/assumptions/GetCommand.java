package id.cadangan.cli.assumptions;

import id.cadangan.cli.client.QueryString;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.terminal.ExitCode;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cadangan assumptions get}. */
@Command(name = "get", description = "Prints a stored document as JSON, to edit and put again.")
final class GetCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private NamedDocument document;

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "VERSION",
            description = "Which version (default: the newest).")
    private @Nullable Integer version;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() {
        spec.commandLine()
                .getOut()
                .println(server.client()
                        .get(document.path() + new QueryString().with("version", version))
                        .toPrettyString());
        return ExitCode.DONE;
    }
}
