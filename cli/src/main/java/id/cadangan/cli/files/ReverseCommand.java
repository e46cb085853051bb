package id.cadangan.cli.files;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.corrections.Dialogue;
import id.cadangan.cli.corrections.PreviewOptions;
import id.cadangan.cli.corrections.PreviewText;
import id.cadangan.cli.corrections.ReasonOption;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.cli.terminal.ProgressBar;
import id.cadangan.cli.terminal.TextTable;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cadangan imports reverse}. */
@Command(
        name = "reverse",
        description =
                "Takes back every event that an import added, and no other. If a reversal is under way, follows it.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  cadangan imports reverse ID --dry-run",
            "  cadangan imports reverse ID --reason 'The extract of the wrong month'"
        })
final class ReverseCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ID", description = "The import, as 'cadangan imports list' shows it.")
    private String id;

    @Mixin
    private ReasonOption reason;

    @Mixin
    private PreviewOptions options;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() {
        ApiClient api = server.client();
        Dialogue dialogue = options.dialogue();
        String path = "/imports/" + ApiClient.encode(id);
        JsonNode known = api.get(path);
        if (!dialogue.isDryRun() && known.at("/reversal/status").asText().equals("RUNNING")) {
            spec.commandLine().getErr().println("This import is being reversed already.");
            return follow(api, known, dialogue);
        }
        JsonNode preview = api.send(
                "POST", path + "/reverse" + options.previewQuery(), BodyPublishers.noBody(), "application/json");
        dialogue.show("Reversing " + known.path("name").asText("the file") + ", which "
                + known.path("author").asText() + " imported on "
                + known.path("startedAt").asText().replaceFirst("T.*", "") + ":" + System.lineSeparator()
                + PreviewText.of(preview));
        if (dialogue.isDryRun()) {
            return dialogue.stop(preview);
        }
        String why = dialogue.confirmWithReason(reason.text(), "Reverse this import?");
        return follow(api, api.post(path + "/reverse", Map.of("reason", why)), dialogue);
    }

    private int follow(ApiClient api, JsonNode started, Dialogue dialogue) {
        JsonNode ended = ImportWatch.follow(
                api,
                started,
                state -> state.path("reversal"),
                new ProgressBar(spec.commandLine().getErr(), "Reversing"));
        if (!ended.path("reversed").asBoolean()) {
            throw new CommandFailure("The reversal has stopped before its end. See 'cadangan imports list'.");
        }
        return dialogue.done(
                api,
                ended,
                "Import " + id + " is reversed: "
                        + TextTable.count(ended.at("/reversal/events").asLong(), "event", "events") + " taken back.");
    }
}
