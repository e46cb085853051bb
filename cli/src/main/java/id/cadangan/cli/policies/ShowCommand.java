package id.cadangan.cli.policies;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.corrections.PolicyFields;
import id.cadangan.cli.terminal.ExitCode;
import id.cadangan.cli.terminal.TextTable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cadangan policy show}. */
@Command(
        name = "show",
        description = "Shows a policy's terms and figures in the live book, and any terms that hold later.")
final class ShowCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "POLICY", description = "The policy's id.")
    private String id;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() {
        JsonNode answer = server.client().get("/policies/" + ApiClient.encode(id));
        spec.commandLine()
                .getOut()
                .println(json ? answer.toPrettyString() : text(answer).stripTrailing());
        return ExitCode.DONE;
    }

    private static String text(JsonNode answer) {
        Map<String, String> terms = PolicyFields.of(answer.path("policy"));
        Map<String, String> lines =
                new LinkedHashMap<>(Map.of("policy_id", answer.path("policyId").asText()));
        lines.putAll(terms);
        lines.put("revision", answer.path("revision").asText());
        lines.put("terms hold from", answer.path("effectiveDate").asText(""));
        lines.put("product version", answer.path("productVersion").asText());
        lines.put("terminations", PolicyFields.terminations(answer.path("terminations")));
        lines.put(
                "valued at",
                answer.path("valuationDate").asText() + ", in run "
                        + answer.path("runId").asText());
        lines.put("status", answer.path("status").asText());
        lines.put("failure", answer.path("failure").asText(""));
        lines.put("currency", answer.path("currency").asText());
        lines.put("contract premium", PolicyFields.money(answer.at("/premium/contract")));
        lines.put("current premium", PolicyFields.money(answer.at("/premium/current")));
        lines.put("reserve", PolicyFields.money(answer.path("reserve")));
        lines.put("held reserve", PolicyFields.money(answer.path("heldReserve")));
        lines.values().removeIf(String::isEmpty);
        TextTable table = new TextTable(2);
        lines.forEach(table::row);
        for (JsonNode later : answer.path("later")) {
            Map<String, String> next = PolicyFields.of(later.path("policy"));
            table.row(
                    "from " + later.path("effectiveDate").asText(),
                    "revision " + later.path("revision").asText() + ": " + HistoryText.differences(terms, next)
                            + "; contract premium " + PolicyFields.money(later.path("contractPremium")));
            terms = next;
        }
        return table.toString();
    }
}
