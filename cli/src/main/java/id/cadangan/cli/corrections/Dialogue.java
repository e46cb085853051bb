package id.cadangan.cli.corrections;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.cli.terminal.ExitCode;
import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** What passes between a command and its user around a change: the preview, the questions and the outcome. */
public final class Dialogue {
    private static final Set<String> YES = Set.of("y", "yes", "ya");

    private final CommandLine command;
    private final boolean dryRun;
    private final boolean yes;
    private final boolean json;
    private final @Nullable Terminal terminal;

    /** Someone to ask. */
    interface Terminal {
        /** Null if the input has ended. */
        @Nullable
        String ask(String prompt);
    }

    public Dialogue(CommandLine command, boolean dryRun, boolean yes, boolean json) {
        this(command, dryRun, yes, json, console());
    }

    Dialogue(CommandLine command, boolean dryRun, boolean yes, boolean json, @Nullable Terminal terminal) {
        this.command = command;
        this.dryRun = dryRun;
        this.yes = yes;
        this.json = json;
        this.terminal = terminal;
    }

    private static @Nullable Terminal console() {
        Console console = System.console();
        return console == null ? null : prompt -> console.readLine("%s", prompt);
    }

    public boolean isDryRun() {
        return dryRun;
    }

    /** Prints a preview. With {@code --json}, standard output is kept for the one document that ends the command. */
    public void show(String preview) {
        if (!(json && dryRun)) {
            PrintWriter out = json ? command.getErr() : command.getOut();
            out.println(preview);
            out.flush();
        }
    }

    /** Ends a dry run, or a command that has found nothing to do. */
    public int stop(JsonNode preview) {
        command.getOut()
                .println(
                        json
                                ? preview.toPrettyString()
                                : dryRun ? "This was a dry run; nothing was changed." : "Nothing was changed.");
        return ExitCode.DONE;
    }

    /** As {@link #confirm}, and gives the reason, which is asked for if it was not given. */
    public String confirmWithReason(@Nullable String given, String question) {
        String reason = given == null ? "" : given.strip();
        if (reason.isEmpty()) {
            if (terminal == null || yes) {
                throw new ParameterException(
                        command, "Nothing was changed. To go ahead, give --reason" + (yes ? "." : " and --yes."));
            }
            reason = Objects.requireNonNullElse(terminal.ask("Reason: "), "").strip();
            if (reason.isEmpty()) {
                throw new CommandFailure("Nothing was changed, since no reason was given.");
            }
        }
        confirm(question);
        return reason;
    }

    /** Returns only if the user has agreed. */
    public void confirm(String question) {
        if (yes) {
            return;
        }
        if (terminal == null) {
            throw new ParameterException(command, "Nothing was changed. To go ahead, give --yes.");
        }
        String answer = Objects.requireNonNullElse(terminal.ask(question + " [y/N] "), "");
        if (!YES.contains(answer.strip().toLowerCase(Locale.ROOT))) {
            throw new CommandFailure("Nothing was changed.");
        }
    }

    /** Ends a command that has made its change, once the next command would see it. */
    public int done(ApiClient api, JsonNode answer, String outcome) {
        boolean settled = api.settlesSoon();
        command.getOut().println(json ? answer.toPrettyString() : outcome);
        if (!settled) {
            command.getErr().println("The platform has kept it, and may take a while to show it everywhere.");
        }
        return ExitCode.DONE;
    }
}
