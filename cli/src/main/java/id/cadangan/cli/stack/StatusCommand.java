package id.cadangan.cli.stack;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.cli.folder.DataOption;
import id.cadangan.cli.folder.StackState;
import id.cadangan.cli.terminal.ExitCode;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cadangan status}. */
@Command(
        name = "status",
        description = "Shows the local stack's addresses, processes and problems. Exits with 1 if none runs.")
public final class StatusCommand implements Callable<Integer> {
    private static final String ROW = "%-10s %8s %6s %9s  %s%n";

    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOption data;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Optional<StackState> state = StackState.of(data.folder());
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(asJson(state).toPrettyString());
        } else if (state.isPresent()) {
            print(state.get(), out);
            StackProblems.print(state.get().url(), data.folder(), out);
        } else {
            out.println("No stack is running on " + data.folder().root() + ".");
        }
        return state.isPresent() ? ExitCode.DONE : ExitCode.FAILED;
    }

    private static ObjectNode asJson(Optional<StackState> state) {
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode document = mapper.createObjectNode().put("running", state.isPresent());
        state.ifPresentOrElse(
                running -> document.setAll(mapper.<ObjectNode>valueToTree(running)),
                () -> document.putArray("processes"));
        return document;
    }

    private static void print(StackState state, PrintWriter out) {
        out.println("Address  " + state.url() + (state.ready() ? "" : "  (not every process is ready)"));
        out.println("Kafka    " + state.bootstrapServers());
        out.println();
        out.printf(ROW, "Process", "Pid", "Port", "Restarts", "State");
        out.printf(ROW, "launcher", state.launcherPid(), "", "", "running");
        for (StackState.Member member : state.processes()) {
            String condition = member.ready() ? "ready" : "starting";
            out.printf(ROW, member.name(), member.pid(), member.port(), member.restarts(), condition);
        }
    }
}
