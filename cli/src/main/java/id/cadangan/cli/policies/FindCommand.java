package id.cadangan.cli.policies;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.Listing;
import id.cadangan.cli.client.QueryString;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.corrections.PolicyFields;
import id.cadangan.cli.terminal.ExitCode;
import id.cadangan.cli.terminal.TextTable;
import id.cadangan.contracts.events.PolicyStatus;
import java.io.PrintWriter;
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

/** {@code cadangan policy find}. */
@Command(
        name = "find",
        description = "Lists the policies of the live book that match.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  cadangan policy find 0042",
            "  cadangan policy find --product DWIGUNA --sort reserve --descending --limit 10"
        })
final class FindCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "TEXT", description = "Any part of the id, in any letter case.")
    private @Nullable String text;

    @Option(names = "--product", paramLabel = "CODE", description = "Only this product.")
    private @Nullable String product;

    @Option(names = "--status", paramLabel = "STATUS", description = "Only this status: ${COMPLETION-CANDIDATES}.")
    private @Nullable PolicyStatus status;

    @Option(
            names = "--attribute",
            paramLabel = "NAME=VALUE",
            description = "Only policies with this attribute, such as branch=Solo.")
    private @Nullable String attribute;

    @Option(
            names = "--sort",
            paramLabel = "FIELD",
            description = "policy_id (default), reserve, sum_assured or issue_date.")
    private String sort = "policy_id";

    @Option(names = "--descending", description = "The largest or latest first.")
    private boolean descending;

    @Option(names = "--limit", paramLabel = "N", description = "How many to list (default: 20).")
    private int limit = 20;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() {
        QueryString query = new QueryString()
                .with("q", text)
                .with("product", product)
                .with("status", status)
                .with("attribute", attribute == null ? null : attribute.replaceFirst("[=:]", ":"))
                .with("sort", (descending ? "-" : "") + sortField());
        Listing found = Listing.first(limit, server.client(), "/policies", query);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(found.items().toPrettyString());
        } else if (found.items().isEmpty()) {
            out.println("No policy matches.");
        } else {
            TextTable table = new TextTable(5)
                    .row("Policy", "Product", "Issued", "Status", "Currency", "Sum assured", "Premium", "Reserve");
            for (JsonNode each : found.items()) {
                table.row(
                        each.path("policyId").asText(),
                        each.at("/policy/product").asText(),
                        each.at("/policy/issueDate").asText(),
                        each.path("status").asText(),
                        each.path("currency").asText(),
                        PolicyFields.money(each.at("/policy/sumAssured")),
                        PolicyFields.money(each.at("/premium/contract")),
                        PolicyFields.money(each.path("reserve")));
            }
            out.print(table);
        }
        if (found.more()) {
            spec.commandLine().getErr().println("More policies match: narrow the search, or raise --limit.");
        }
        return ExitCode.DONE;
    }

    /** The API's name, from that or from a file's heading. */
    private String sortField() {
        return Stream.of("policyId", "reserve", "sumAssured", "issueDate")
                .filter(sort.replaceAll("(?<=.)[-_]", "")::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                        () -> new ParameterException(
                                spec.commandLine(),
                                "--sort takes policy_id, reserve, sum_assured or issue_date. For the other direction, add --descending."));
    }
}
