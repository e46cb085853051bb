package id.cadangan.cli.calc;

import id.cadangan.cli.terminal.ExitCode;
import id.cadangan.contracts.documents.CalculationAnswer;
import id.cadangan.contracts.documents.CalculationRequest;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.files.explanations.ReserveWorkbook;
import id.cadangan.valuation.calculation.DocumentCalculator;
import id.cadangan.valuation.catalog.Catalog;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Answers a calculation request from a file. */
@Command(
        name = "calc",
        description = "Calculates one contract's premiums and reserves, with no server.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  cadangan calc examples/calculations/endowment.json",
            "  cadangan calc request.json --explain --json",
            "  cadangan calc request.json --workbook explanation.xlsx",
            "  cadangan calc request.json --table CSO-1980=cso.xlsx --csv > schedule.csv"
        })
public final class CalcCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The request, as for POST /calculations; - for standard input.")
    private Path file;

    @Mixin
    private DocumentFiles documents;

    @Option(names = "--json", description = "Print the answer as the API gives it.")
    private boolean json;

    @Option(names = "--csv", description = "Print the schedules, one row for each method and month.")
    private boolean csv;

    @Option(
            names = "--explain",
            description =
                    "Add each period's rates, survival, discount and cash flows, each formula's values, and the legs behind the reserve at the date.")
    private boolean explain;

    @Option(
            names = "--workbook",
            paramLabel = "FILE",
            description = "Also write the reserve at the date as an XLSX workbook whose own formulas arrive at it.")
    private @Nullable Path workbook;

    @Override
    public Integer call() throws IOException {
        if (json && csv) {
            throw new ParameterException(spec.commandLine(), "Give either --json or --csv.");
        }
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        boolean piped = file.toString().equals("-");
        byte[] bytes = piped ? System.in.readNBytes(Limits.BODY_BYTES + 1) : DocumentFiles.bytes(file);
        Catalog catalog = documents.catalog(List.of(), err);
        documents.products().forEach((code, product) -> DocumentFiles.add(catalog, code, product, err));
        Object source = piped ? "The request" : file;
        CalculationRequest request = DocumentFiles.explaining(source, () -> Json.read(bytes, CalculationRequest.class));
        DocumentCalculator calculator = catalog.documentCalculator();
        CalculationAnswer answer = DocumentFiles.explaining(source, () -> calculator.calculate(request, explain));
        if (workbook != null) {
            Files.write(
                    workbook,
                    DocumentFiles.explaining(
                            source,
                            () -> ReserveWorkbook.of(request, explain ? answer : calculator.calculate(request, true))));
        }

        if (json) {
            out.println(Json.mapper().writerWithDefaultPrettyPrinter().writeValueAsString(answer));
        } else if (csv) {
            answer.warnings().forEach(warning -> err.println("Warning: " + warning));
            out.print(CalculationCsv.of(answer));
        } else {
            out.print(new CalculationText(answer).text());
        }
        out.flush();
        return ExitCode.DONE;
    }
}
