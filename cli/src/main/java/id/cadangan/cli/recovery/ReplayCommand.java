package id.cadangan.cli.recovery;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.cli.terminal.ExitCode;
import id.cadangan.cli.terminal.ProgressBar;
import id.cadangan.cli.terminal.Waiting;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cadangan replay}. */
@Command(
        name = "replay",
        description = "Computes a past run again from the topics. Exits with 1 unless the outcome is identical, "
                + "or on another model version within a cent for every policy.")
public final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RUN", arity = "0..1", description = "The run's id (default: that of the live book).")
    private @Nullable Long runId;

    @Option(names = "--json", description = "Prints the replay as JSON.")
    private boolean json;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() {
        ApiClient api = server.client();
        long original =
                runId != null ? runId : api.get("/portfolio").path("runId").asLong();
        JsonNode replay = awaitEnd(
                api,
                api.post("/runs/" + original + "/replay", Map.of()).path("id").asLong());
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(replay.toPrettyString());
        } else {
            describe(api.get("/runs/" + original), replay, out);
        }
        return replay.path("identical").asBoolean()
                        || replay.path("withinRounding").asBoolean()
                ? ExitCode.DONE
                : ExitCode.FAILED;
    }

    private JsonNode awaitEnd(ApiClient api, long id) {
        try (ProgressBar progress = new ProgressBar(spec.commandLine().getErr(), "Replaying")) {
            while (true) {
                JsonNode run = api.get("/runs/" + id);
                if (!run.path("status").asText().equals("RUNNING")) {
                    return run;
                }
                progress.update(run.path("progress").asDouble());
                Waiting.pause(Duration.ofMillis(200));
            }
        }
    }

    private static String verdict(JsonNode replay) {
        if (replay.path("identical").asBoolean()) {
            return "identical";
        }
        return replay.path("withinRounding").asBoolean() ? "within rounding" : "DIFFERENT";
    }

    private static void describe(JsonNode original, JsonNode replay, PrintWriter out) {
        if (!replay.path("status").asText().equals("COMPLETED")) {
            throw new CommandFailure("The replay, run " + replay.path("id").asText() + ", did not complete: "
                    + replay.path("failure").asText(replay.path("status").asText()));
        }
        out.println("Run " + original.path("id").asText() + " at "
                + original.path("valuationDate").asText()
                + ", replayed as run " + replay.path("id").asText() + ": "
                + verdict(replay));
        if (!original.path("modelVersion").equals(replay.path("modelVersion"))) {
            out.println("  model     version " + original.path("modelVersion").asText() + " then, "
                    + replay.path("modelVersion").asText() + " now");
        }
        out.println("  stored    " + original.path("fingerprint").asText());
        out.println("  replayed  " + replay.path("fingerprint").asText());
        replay.path("differences").forEach(difference -> out.println("  " + difference.asText()));
    }
}
