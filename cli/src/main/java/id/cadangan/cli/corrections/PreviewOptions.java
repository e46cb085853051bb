package id.cadangan.cli.corrections;

import id.cadangan.cli.client.QueryString;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of a command that shows what it would change before it does so, as a mixin. */
public final class PreviewOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--dry-run", description = "Show what would change, and change nothing.")
    private boolean dryRun;

    @Option(
            names = {"-y", "--yes"},
            description = "Go ahead without asking.")
    private boolean yes;

    @Option(
            names = "--valuation-date",
            paramLabel = "DATE",
            description = "The date of the reserves in the preview (default: today).")
    private @Nullable LocalDate valuationDate;

    @Option(names = "--json", description = "Print the result, or the preview of a dry run, as JSON.")
    private boolean json;

    public Dialogue dialogue() {
        return new Dialogue(spec.commandLine(), dryRun, yes, json);
    }

    /** The query that makes a request a preview. */
    public QueryString previewQuery() {
        return new QueryString().flag("dryRun", true).with("valuationDate", valuationDate);
    }
}
