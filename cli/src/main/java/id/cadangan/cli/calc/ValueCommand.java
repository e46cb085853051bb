package id.cadangan.cli.calc;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.files.ReadingOptions;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.cli.terminal.ExitCode;
import id.cadangan.cli.terminal.ProgressBar;
import id.cadangan.contracts.answers.RunPolicy;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.files.policies.PolicyFile;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.Source;
import id.cadangan.tabular.TabularWriter;
import id.cadangan.tabular.UnreadableFileException;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.ProductAttributes;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Values a policy file with the platform's own code, and so to the same cents. */
@Command(
        name = "value",
        description = "Values a policy file with no server, to the same cents as the platform.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  cadangan value book.xlsx --product DWIGUNA.json --basis statutory.json \\",
            "      --date 2026-12-31 --output reserves.xlsx",
            "  cadangan value examples/policies.csv --product examples/products \\",
            "      --basis examples/bases --date 2026-12-31 --json",
            "",
            "A lone basis serves every product. A lone product serves a file that names only one.",
            "Exit code 3: some rows were rejected or could not be valued; the rest are in the totals."
        })
public final class ValueCommand implements Callable<Integer> {
    private static final int FAULTS_KEPT = 1000;
    private static final int FAULTS_SHOWN = 20;
    private static final List<String> COLUMNS = List.of(
            "policy_id", "product", "currency", "status", "reserve", "held_reserve", "current_premium", "failure");

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "POLICIES", description = "A policy file: CSV, TSV, XLSX or NDJSON.")
    private Path policies;

    @Mixin
    private DocumentFiles documents;

    @Option(names = "--date", required = true, paramLabel = "YYYY-MM-DD", description = "The valuation date.")
    private LocalDate date;

    @Mixin
    private ReadingOptions reading;

    @Option(names = "--json", description = "Print each policy's figures, the totals and the errors as JSON.")
    private boolean json;

    @Option(names = "--csv", description = "Print each policy's figures as CSV.")
    private boolean csv;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write each policy's figures to a .csv or .xlsx file.")
    private @Nullable Path output;

    private final List<FileValuation.RowFault> faults = new ArrayList<>();
    private long faultCount;

    @Override
    public Integer call() throws IOException {
        checkUsage();
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Map<String, ProductDocument> products = documents.products();
        if (products.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "Give at least one product with --product.");
        }
        Catalog catalog = documents.catalog(basisNames(products.values()), err);
        products.forEach((code, product) -> addProduct(catalog, code, product, err));

        if (products.size() == 1) {
            // The code that the lone product stands for must be known before the attributes of its rows are read.
            try (PolicyFile file = open(catalog, products.keySet())) {
                onlyProductOf(file)
                        .filter(code -> !products.containsKey(code))
                        .ifPresent(code -> DocumentFiles.add(
                                catalog, code, products.values().iterator().next(), err));
            }
        }

        FileValuation.Summary summary;
        try (PolicyFile file = open(catalog, products.keySet())) {
            file.warnings().forEach(warning -> err.println(policies + ": " + ReadingOptions.withFlags(warning)));
            summary = report(file, new FileValuation(catalog, date, this::note), out);
        }
        out.flush();
        faults.stream().limit(FAULTS_SHOWN).forEach(err::println);
        if (faultCount > FAULTS_SHOWN) {
            err.println(
                    "... and " + (faultCount - FAULTS_SHOWN) + " more; --json lists the first " + FAULTS_KEPT + ".");
        }
        return summary.rejected() + summary.book().failed() == 0 ? ExitCode.DONE : ExitCode.DONE_WITH_BAD_ROWS;
    }

    private PolicyFile open(Catalog catalog, Set<String> productCodes) {
        Map<String, String> options = new LinkedHashMap<>(reading.values());
        if (productCodes.size() == 1) {
            options.put("product", productCodes.iterator().next());
        }
        try {
            return PolicyFile.open(Source.of(policies), options, ProductAttributes.in(catalog));
        } catch (UnreadableFileException e) {
            String problems = e.problems().stream()
                    .map(problem -> "\n  " + ReadingOptions.withFlags(problem.message()))
                    .collect(Collectors.joining());
            throw new CommandFailure(policies + " is refused:" + problems, e);
        }
    }

    private void checkUsage() throws IOException {
        String mistake = null;
        if (Stream.of(json, csv, output != null).filter(Boolean::booleanValue).count() > 1) {
            mistake = "Give only one of --json, --csv and --output.";
        } else if (date.isBefore(Limits.FIRST_DATE) || date.isAfter(Limits.LAST_DATE)) {
            mistake = "--date must be from " + Limits.FIRST_DATE + " to " + Limits.LAST_DATE + ".";
        } else if (output != null && Files.exists(output) && Files.isSameFile(output, policies)) {
            mistake = "--output would overwrite the policy file.";
        }
        if (mistake != null) {
            throw new ParameterException(spec.commandLine(), mistake);
        }
    }

    private FileValuation.Summary report(PolicyFile file, FileValuation valuation, PrintWriter out) throws IOException {
        if (json) {
            printJson(file, valuation, out);
        } else if (csv) {
            Path staged = Files.createTempFile("cadangan-value", ".csv");
            try {
                write(file, valuation, staged);
                try (Reader text = Files.newBufferedReader(staged)) {
                    text.transferTo(out);
                }
            } finally {
                Files.delete(staged);
            }
        } else {
            if (output == null) {
                run(file, valuation, policy -> {});
            } else {
                write(file, valuation, output);
            }
            out.print(ValuationText.of(valuation.summary()));
        }
        return valuation.summary();
    }

    /** The items come first, because they are streamed and the totals are known only after them. */
    private void printJson(PolicyFile file, FileValuation valuation, PrintWriter out) throws IOException {
        try (JsonGenerator answer = Json.mapper()
                .createGenerator(out)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)) {
            answer.writeStartObject();
            answer.writeArrayFieldStart("items");
            run(file, valuation, policy -> {
                try {
                    answer.writePOJO(policy);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            answer.writeEndArray();
            for (Map.Entry<String, JsonNode> total :
                    Json.mapper().valueToTree(valuation.summary()).properties()) {
                answer.writePOJOField(total.getKey(), total.getValue());
            }
            answer.writePOJOField("errors", faults);
            answer.writeEndObject();
        }
        out.println();
    }

    private void write(PolicyFile file, FileValuation valuation, Path target) throws IOException {
        FileFormat format =
                target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx") ? FileFormat.XLSX : FileFormat.CSV;
        try (OutputStream bytes = Files.newOutputStream(target);
                TabularWriter sheet = format.writer(bytes)) {
            sheet.sheet("Policies", COLUMNS);
            run(
                    file,
                    valuation,
                    policy -> sheet.row(
                            policy.policyId(),
                            policy.product(),
                            policy.currency(),
                            policy.status().name(),
                            policy.reserve(),
                            policy.heldReserve(),
                            policy.currentPremium(),
                            policy.failure()));
        }
    }

    private void run(PolicyFile file, FileValuation valuation, Consumer<RunPolicy> results) {
        try (var bar = new ProgressBar(spec.commandLine().getErr(), "Valuing")) {
            file.forEach(row -> {
                valuation.take(row).ifPresent(results);
                bar.update(valuation.rows(), file.rows());
            });
        }
    }

    private void note(FileValuation.RowFault fault) {
        if (faultCount++ < FAULTS_KEPT) {
            faults.add(fault);
        }
    }

    private static List<String> basisNames(Collection<ProductDocument> products) {
        return products.stream()
                .flatMap(product -> Stream.of(product.pricingBasis(), product.valuationBasis()))
                .toList();
    }

    private static void addProduct(Catalog catalog, String code, ProductDocument product, PrintWriter err) {
        for (String basis : basisNames(List.of(product))) {
            if (catalog.bases().find(basis, null).isEmpty()) {
                throw new CommandFailure(
                        basis.isEmpty()
                                ? "The product " + code
                                        + " does not name both of its bases, so it needs exactly one --basis."
                                : "The product " + code + " needs the basis " + basis + ". Give it with --basis "
                                        + basis + "=FILE.");
            }
        }
        DocumentFiles.add(catalog, code, product, err);
    }

    private static Optional<String> onlyProductOf(PolicyFile file) {
        Set<String> codes = new HashSet<>();
        file.forEach(row -> {
            PolicyDocument policy = row.policy();
            if (policy != null && codes.size() < 2) {
                codes.add(policy.product());
            }
        });
        return codes.size() == 1 ? codes.stream().findAny() : Optional.empty();
    }
}
