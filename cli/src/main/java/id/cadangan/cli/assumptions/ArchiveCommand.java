package id.cadangan.cli.assumptions;

import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.terminal.ExitCode;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code cadangan assumptions archive}. */
@Command(name = "archive", description = "Hides a document from lists. One that is in use is refused.")
final class ArchiveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private NamedDocument document;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() {
        server.client().post(document.path() + "/archive", "");
        spec.commandLine().getOut().println("Archived the " + document + ".");
        return ExitCode.DONE;
    }
}
