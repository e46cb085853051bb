package id.cadangan.cli.policies;

import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.terminal.ExitCode;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cadangan policy history}. */
@Command(
        name = "history",
        description = "Lists a policy's events with their numbers, authors and reasons, and any that still wait.")
final class HistoryCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "POLICY", description = "The policy's id.")
    private String id;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() {
        History history = History.of(server.client(), id);
        spec.commandLine()
                .getOut()
                .println(
                        json
                                ? history.answer()
                                        .set("waiting", history.waiting())
                                        .toPrettyString()
                                : HistoryText.of(history).stripTrailing());
        return ExitCode.DONE;
    }
}
