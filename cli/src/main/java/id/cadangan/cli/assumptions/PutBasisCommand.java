package id.cadangan.cli.assumptions;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.QueryString;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.corrections.Dialogue;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code cadangan assumptions put basis}. */
@Command(
        name = "basis",
        description = "Stores a new version of a basis.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  cadangan assumptions put basis statutory statutory.json --dry-run",
            "  cadangan assumptions put basis statutory statutory.json --keep-later"
        })
final class PutBasisCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Draft draft;

    @Option(
            names = "--keep-later",
            description = "Issue the versions with a later date again after this one, so that they still take effect.")
    private boolean keepLater;

    @Option(names = "--hide-later", description = "Let this version hold in their place.")
    private boolean hideLater;

    @Option(
            names = "--dry-run",
            description = "Show the warnings and the versions that it would hide, and change nothing.")
    private boolean dryRun;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() throws IOException {
        if (keepLater && hideLater) {
            throw new ParameterException(spec.commandLine(), "Give --keep-later or --hide-later, not both.");
        }
        ApiClient api = server.client();
        var dialogue = new Dialogue(spec.commandLine(), dryRun, false, json);
        JsonNode rehearsal = draft.put(
                api, DocumentKind.BASIS, new QueryString().flag("dryRun", true).flag("keepLater", keepLater));
        List<String> lines = draft.describe(DocumentKind.BASIS, rehearsal);
        for (JsonNode hidden : rehearsal.path("hides")) {
            JsonNode later = api.get(DocumentKind.BASIS.path(draft.name()) + "?version=" + hidden.asInt());
            lines.add("Version " + hidden.asInt() + ", dated "
                    + later.path("effectiveFrom").asText()
                    + (keepLater
                            ? ", would be issued again after it."
                            : ", would never take effect: this one hides it."));
        }
        dialogue.show(String.join(System.lineSeparator(), lines));
        if (dryRun || !rehearsal.path("changed").asBoolean()) {
            return dialogue.stop(rehearsal);
        }
        draft.requireWarningsAccepted(rehearsal);
        if (!keepLater && !hideLater && !rehearsal.path("hides").isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(), "Nothing was changed. Give --keep-later, or --hide-later if that is meant.");
        }
        JsonNode receipt = draft.put(api, DocumentKind.BASIS, new QueryString().flag("keepLater", keepLater));
        String again =
                receipt.path("reissued").valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
        return dialogue.done(
                api,
                receipt,
                draft.stored(DocumentKind.BASIS, receipt)
                        + (again.isEmpty() ? "" : " What was dated later is now version " + again + "."));
    }
}
