package id.cadangan.cli.assumptions;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.QueryString;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.corrections.Dialogue;
import id.cadangan.cli.corrections.PreviewOptions;
import id.cadangan.cli.corrections.PreviewText;
import id.cadangan.cli.corrections.ReasonOption;
import id.cadangan.cli.terminal.TextTable;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code cadangan assumptions put product}. */
@Command(
        name = "product",
        description =
                "Stores a new version of a product. Its policies keep their benefits, unless --corrects moves them.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  cadangan assumptions get product DWIGUNA > DWIGUNA.json",
            "  cadangan assumptions put product DWIGUNA DWIGUNA.json --corrects 1 --dry-run"
        })
final class PutProductCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Draft draft;

    @Option(
            names = "--corrects",
            paramLabel = "N",
            description = "Version N was a mistake: move its policies to this one. What would change is shown first.")
    private @Nullable Integer corrects;

    @Mixin
    private ReasonOption reason;

    @Mixin
    private PreviewOptions options;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() throws IOException {
        if (corrects == null && reason.text() != null) {
            throw new ParameterException(spec.commandLine(), "--reason is only for --corrects.");
        }
        ApiClient api = server.client();
        Dialogue dialogue = options.dialogue();
        JsonNode rehearsal =
                draft.put(api, DocumentKind.PRODUCT, options.previewQuery().with("corrects", corrects));
        List<String> lines = draft.describe(DocumentKind.PRODUCT, rehearsal);
        boolean changed = rehearsal.path("changed").asBoolean();
        if (corrects != null) {
            lines.add(PreviewText.of(rehearsal.path("preview")));
        } else if (changed && rehearsal.path("version").asInt() > 1) {
            lines.add("Policies in the book keep their benefits. To move those of a wrong version, give --corrects.");
        }
        dialogue.show(String.join(System.lineSeparator(), lines));
        if (dialogue.isDryRun() || (!changed && rehearsal.path("policies").asLong() == 0)) {
            return dialogue.stop(rehearsal);
        }
        draft.requireWarningsAccepted(rehearsal);
        String why = corrects == null
                ? null
                : dialogue.confirmWithReason(reason.text(), "Correct version " + corrects + "?");
        JsonNode receipt = draft.put(
                api,
                DocumentKind.PRODUCT,
                new QueryString().with("corrects", corrects).with("reason", why));
        return dialogue.done(
                api,
                receipt,
                draft.stored(DocumentKind.PRODUCT, receipt)
                        + (corrects == null
                                ? ""
                                : " It corrects version " + corrects + ", and takes over "
                                        + TextTable.count(
                                                receipt.path("policies").asLong(), "policy", "policies") + "."));
    }
}
