package id.cadangan.cli.files;

import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.QueryString;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.terminal.ExitCode;
import id.cadangan.cli.terminal.ProgressBar;
import id.cadangan.cli.terminal.Waiting;
import id.cadangan.contracts.json.Json;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.FileOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Fetches results, policies and tables as CSV or XLSX. */
@Command(
        name = "export",
        description = "Saves a valuation workbook, or any result, as XLSX or CSV.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  cadangan export workbook -o valuation.xlsx",
            "  cadangan export policies --run 12 > reserves.csv",
            "  cadangan export movement --run 12 --from 9 -o movement.xlsx",
            "  cadangan export schedule P-1001 --step month",
            "  cadangan export commutation TMI-2019 --sex male --interest 0.0575",
            "",
            "Exit codes: 0 done, 1 failed, 2 usage."
        })
public final class ExportCommand implements Callable<Integer> {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(300);

    /** What can be exported; some need a name. */
    enum Subject {
        WORKBOOK(null),
        POLICIES(null),
        PROJECTION(null),
        MOVEMENT(null),
        BOOK(null),
        SCHEDULE("a policy's id"),
        TABLE("a table's name"),
        LOOKUP("a lookup's name"),
        COMMUTATION("a table's name"),
        REJECTED("an import's id");

        private final @Nullable String needs;

        Subject(@Nullable String needs) {
            this.needs = needs;
        }
    }

    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "WHAT",
            description = {
                "Of a run: workbook, policies (each one's reserve), projection, movement.",
                "Or: book (a policy list that imports back), schedule ID, table NAME, lookup NAME, commutation NAME, rejected IMPORT."
            })
    private Subject subject;

    @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", description = "The policy, table, lookup or import.")
    private @Nullable String name;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to save it (default: standard output for CSV, WHAT.xlsx for XLSX).")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "csv|xlsx",
            description = "Default: by the output's extension; xlsx for a workbook.")
    private @Nullable FileFormat format;

    @Option(names = "--run", paramLabel = "ID", description = "The run (default: the live one).")
    private @Nullable Long run;

    @Option(
            names = "--from",
            paramLabel = "ID",
            description = "The run that a movement opens with (default: the one before).")
    private @Nullable Long from;

    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "For a projection or movement of a book with several.")
    private @Nullable String currency;

    @Option(names = "--product", paramLabel = "CODE", description = "Only this product's policies or projection.")
    private @Nullable String product;

    @Option(
            names = "--status",
            paramLabel = "STATUS",
            description = "Only policies that are NOT_STARTED, IN_FORCE, ENDED or FAILED.")
    private @Nullable String status;

    @Option(names = "--step", paramLabel = "year|month", description = "Of a schedule.")
    private @Nullable String step;

    @Option(names = "--sex", paramLabel = "male|female", description = "For commutation columns.")
    private @Nullable String sex;

    @Option(names = "--interest", paramLabel = "RATE", description = "For commutation columns, such as 0.0575.")
    private @Nullable String interest;

    @Option(names = "--json", description = "Save to a file, and print its name and size as JSON.")
    private boolean json;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() throws IOException {
        String word = FileOptions.spell(subject);
        if ((subject.needs == null) != (name == null)) {
            throw new ParameterException(
                    spec.commandLine(),
                    "'export " + word + "' takes " + (name == null ? subject.needs : "no name") + ".");
        }
        FileFormat chosen = format != null
                ? format
                : output != null
                        ? Download.formatOf(output)
                        : subject == Subject.WORKBOOK ? FileFormat.XLSX : FileFormat.CSV;
        if (subject == Subject.WORKBOOK && chosen != FileFormat.XLSX) {
            throw new ParameterException(spec.commandLine(), "A workbook has several sheets, so it can only be .xlsx.");
        }
        if (run != null && (subject.needs != null || subject == Subject.BOOK)) {
            throw new ParameterException(spec.commandLine(), "'export " + word + "' takes no --run.");
        }
        Path target = output != null || (chosen == FileFormat.CSV && !json)
                ? output
                : Path.of(word + "." + chosen.extension());
        ApiClient api = server.client();
        try (InputStream answer = whenReady(api, path(api) + query(chosen))) {
            if (target == null) {
                new InputStreamReader(answer, StandardCharsets.UTF_8)
                        .transferTo(spec.commandLine().getOut());
            } else {
                save(answer, target, chosen);
            }
        }
        return ExitCode.DONE;
    }

    private void save(InputStream answer, Path target, FileFormat chosen) throws IOException {
        long bytes;
        try (ProgressBar bar = new ProgressBar(spec.commandLine().getErr(), "Saving, KB:")) {
            bytes = Download.save(answer, target, bar);
        }
        spec.commandLine()
                .getOut()
                .println(
                        json
                                ? Json.writeString(new Saved(target.toString(), chosen.extension(), bytes))
                                : String.format(Locale.ROOT, "Saved %s (%,d bytes).", target, bytes));
    }

    /** What {@code --json} prints. */
    record Saved(String file, String format, long bytes) {}

    private String path(ApiClient api) {
        String named = name == null ? "" : ApiClient.encode(name);
        return switch (subject) {
            case WORKBOOK, POLICIES, PROJECTION, MOVEMENT ->
                "/runs/"
                        + (run != null
                                ? run
                                : api.get("/portfolio").path("runId").asLong()) + "/" + FileOptions.spell(subject);
            case BOOK -> "/policies";
            case SCHEDULE -> "/policies/" + named + "/schedule";
            case TABLE -> "/tables/" + named;
            case LOOKUP -> "/lookups/" + named;
            case COMMUTATION -> "/tables/" + named + "/commutation";
            case REJECTED -> "/imports/" + named + "/rejected";
        };
    }

    private QueryString query(FileFormat chosen) {
        return new QueryString()
                .with("format", chosen.extension())
                .with("from", from)
                .with("currency", currency)
                .with("product", product)
                .with("status", status)
                .with("step", step)
                .with("sex", sex)
                .with("interest", interest);
    }

    /** A movement is worked out on first request, and answers 202 meanwhile. */
    private InputStream whenReady(ApiClient api, String path) throws IOException {
        try (ProgressBar bar = new ProgressBar(spec.commandLine().getErr(), "Working out the movement")) {
            while (true) {
                HttpResponse<InputStream> answer = api.download(path);
                if (answer.statusCode() != 202) {
                    return answer.body();
                }
                try (InputStream pending = answer.body()) {
                    bar.update(
                            Json.tree(pending.readAllBytes()).path("progress").asDouble());
                }
                Waiting.pause(BETWEEN_LOOKS);
            }
        }
    }
}
