package id.cadangan.cli.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.ApiProblem;
import id.cadangan.cli.client.QueryString;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.corrections.Dialogue;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.cli.terminal.ExitCode;
import id.cadangan.cli.terminal.ProgressBar;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sends a policy list and follows it into the book. */
@Command(
        name = "import",
        description = "Sends a policy list (CSV, TSV, XLSX or NDJSON) to the book.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  cadangan import policies.xlsx --dry-run",
            "  cadangan import polis.csv --date-order day-first --rejected bad-rows.csv",
            "  cadangan import in-force.csv --snapshot 2026-01-31",
            "  cadangan import fixes.csv --corrections --reason 'Ages were typed wrongly'",
            "",
            "Exit codes: 0 every row was taken, 3 some rows were rejected, 1 failed, 2 usage."
        })
public final class ImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The policy list, or - for standard input.")
    private Path file;

    @Option(names = "--dry-run", description = "Show how the file is read, and change nothing.")
    private boolean dryRun;

    @Option(
            names = "--snapshot",
            paramLabel = "DATE",
            description = "The file is the whole book in force on that date: what it lacks is terminated.")
    private @Nullable LocalDate snapshot;

    @Option(names = "--confirm", description = "Let a snapshot end more than a tenth of the book.")
    private boolean confirm;

    @Option(
            names = "--corrections",
            description = "The file has policy_id and only the columns to change. What would change is shown first.")
    private boolean corrections;

    @Option(
            names = {"-y", "--yes"},
            description = "Import the corrections without asking.")
    private boolean yes;

    @Option(
            names = "--valuation-date",
            paramLabel = "DATE",
            description = "The date of the reserves in the preview of corrections (default: today).")
    private @Nullable LocalDate valuationDate;

    @Option(
            names = "--reason",
            paramLabel = "REASON",
            description =
                    "For a snapshot's terminations: LAPSE (default), SURRENDER, CLAIM or CANCELLED. For corrections: why, in your own words.")
    private @Nullable String reason;

    @Option(names = "--product", paramLabel = "CODE", description = "The product of rows that name none.")
    private @Nullable String product;

    @Option(
            names = "--rejected",
            paramLabel = "FILE",
            description = "Save any rejected rows here (.csv or .xlsx), to mend and send again.")
    private @Nullable Path rejected;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Mixin
    private ReadingOptions reading;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() throws IOException {
        checkOptions();
        if (!isStandardInput() && (!Files.exists(file) || Files.isDirectory(file))) {
            throw new CommandFailure("There is no file " + file);
        }
        ApiClient api = server.client();
        try {
            return corrections ? correct(api) : load(api);
        } catch (ApiProblem problem) {
            if (json) {
                spec.commandLine().getOut().println(problem.document().toPrettyString());
            }
            throw new CommandFailure(ImportReport.refusal(problem), problem);
        }
    }

    private int report(ApiClient api, JsonNode result) throws IOException {
        spec.commandLine().getOut().println(json ? result.toPrettyString() : ImportReport.of(result, dryRun));
        if (result.path("status").asText().equals("FAILED")) {
            return ExitCode.FAILED;
        }
        if (result.path("rejected").asLong() == 0) {
            return ExitCode.DONE;
        }
        if (rejected != null) {
            saveRejected(api, result.path("id").asText(), rejected);
        }
        return ExitCode.DONE_WITH_BAD_ROWS;
    }

    private boolean isStandardInput() {
        return file.toString().equals("-");
    }

    private void checkOptions() {
        if (dryRun && rejected != null) {
            throw new ParameterException(spec.commandLine(), "--rejected cannot be used with --dry-run.");
        }
        if (corrections && (snapshot != null || confirm)) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--corrections ends no policy, so it takes neither --snapshot nor --confirm. To confirm it, give --yes.");
        }
        if (!corrections && (yes || valuationDate != null)) {
            throw new ParameterException(spec.commandLine(), "--yes and --valuation-date are only for --corrections.");
        }
    }

    private QueryString query() {
        QueryString query = new QueryString()
                .with("name", isStandardInput() ? null : file.getFileName())
                .with("mode", corrections ? "corrections" : snapshot == null ? null : "snapshot")
                .with("date", snapshot)
                .flag("confirm", confirm)
                .with("product", product);
        reading.values().forEach(query::with);
        return query;
    }

    private int load(ApiClient api) throws IOException {
        BodyPublisher body;
        if (isRegularFile()) {
            body = BodyPublishers.ofFile(file);
        } else {
            InputStream piped = openPipe();
            body = BodyPublishers.ofInputStream(() -> piped);
        }
        JsonNode answer = send(api, query().flag("dryRun", dryRun).with("reason", reason), body);
        return report(api, dryRun ? answer : follow(api, answer));
    }

    /** The file is sent twice, so a pipe is first saved, where only its owner can read it. */
    private int correct(ApiClient api) throws IOException {
        if (isRegularFile()) {
            return correct(api, file);
        }
        Path saved = Files.createTempFile("cadangan-corrections", null);
        saved.toFile().deleteOnExit();
        try (InputStream piped = openPipe();
                OutputStream copy = Files.newOutputStream(saved)) {
            piped.transferTo(copy);
            return correct(api, saved);
        } finally {
            Files.delete(saved);
        }
    }

    private int correct(ApiClient api, Path list) throws IOException {
        var dialogue = new Dialogue(spec.commandLine(), dryRun, yes, json);
        JsonNode preview = send(
                api, query().flag("dryRun", true).with("valuationDate", valuationDate), BodyPublishers.ofFile(list));
        dialogue.show(ImportReport.ofCorrections(preview, dryRun));
        boolean badRows = preview.path("rejected").asLong() > 0;
        // With rejected rows to save, there has to be an import for them to belong to.
        boolean pointless = preview.path("policies").asLong() == 0 && !(badRows && rejected != null);
        if (dryRun || pointless) {
            dialogue.stop(preview);
            return badRows ? ExitCode.DONE_WITH_BAD_ROWS : ExitCode.DONE;
        }
        String why = dialogue.confirmWithReason(
                reason, badRows ? "Import the other corrections?" : "Import these corrections?");
        ObjectNode result =
                (ObjectNode) follow(api, send(api, query().with("reason", why), BodyPublishers.ofFile(list)));
        if (!json) {
            // What the preview has just listed is not listed again.
            result.remove(Stream.of("warnings", "errors")
                    .filter(part -> result.path(part).equals(preview.path(part)))
                    .toList());
        }
        return report(api, result);
    }

    private boolean isRegularFile() {
        return Files.isRegularFile(file) && !isStandardInput();
    }

    private InputStream openPipe() throws IOException {
        return isStandardInput() ? System.in : Files.newInputStream(file);
    }

    private static JsonNode send(ApiClient api, QueryString query, BodyPublisher body) {
        return api.send("POST", "/imports" + query, body, "application/octet-stream");
    }

    private JsonNode follow(ApiClient api, JsonNode started) {
        return ImportWatch.follow(
                api, started, state -> state, new ProgressBar(spec.commandLine().getErr(), "Importing"));
    }

    private void saveRejected(ApiClient api, String id, Path target) throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        try (InputStream rows = api.download("/imports/" + id + "/rejected?format="
                                + Download.formatOf(target).extension())
                        .body();
                ProgressBar bar = new ProgressBar(err, "Saving, KB:")) {
            Download.save(rows, target, bar);
        }
        err.println("The rejected rows are in " + target);
    }
}
