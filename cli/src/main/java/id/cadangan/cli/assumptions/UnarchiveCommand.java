package id.cadangan.cli.assumptions;

import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.terminal.ExitCode;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code cadangan assumptions unarchive}. */
@Command(name = "unarchive", description = "Brings an archived document back into the lists, with whatever it reads.")
final class UnarchiveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private NamedDocument document;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() {
        server.client().post(document.path() + "/unarchive", "");
        spec.commandLine().getOut().println("Brought back the " + document + ".");
        return ExitCode.DONE;
    }
}
