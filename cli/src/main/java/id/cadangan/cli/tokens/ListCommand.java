package id.cadangan.cli.tokens;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.terminal.ExitCode;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cadangan token list}. */
@Command(name = "list", description = "Lists the tokens, oldest first, the revoked and expired ones included.")
final class ListCommand implements Callable<Integer> {
    private static final String ROW = "%-24s %-9s %-36s %s%n";

    @Spec
    private CommandSpec spec;

    @Mixin
    private ServerOptions server;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        ArrayNode tokens = fetch(server.client());
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(tokens.toPrettyString());
        } else if (tokens.isEmpty()) {
            out.println("There are no named tokens. Make one with 'cadangan token create'.");
        } else {
            out.printf(ROW, "Name", "Role", "Made", "State");
            for (JsonNode token : tokens) {
                out.printf(
                        ROW,
                        token.path("name").asText(),
                        token.path("role").asText(),
                        when(token, "issuedAt", "author"),
                        state(token, Instant.now()));
            }
        }
        return ExitCode.DONE;
    }

    /** Whichever ended it first. */
    static String state(JsonNode token, Instant now) {
        boolean revoked = token.has("revokedAt");
        if (token.has("expiresAt")) {
            Instant expiry = Instant.parse(token.path("expiresAt").asText());
            if (!expiry.isAfter(revoked ? Instant.parse(token.path("revokedAt").asText()) : now)) {
                return "expired " + expiry.truncatedTo(ChronoUnit.SECONDS);
            } else if (!revoked) {
                return "in use until " + expiry.truncatedTo(ChronoUnit.SECONDS);
            }
        }
        return revoked ? "revoked " + when(token, "revokedAt", "revokedBy") : "in use";
    }

    private static ArrayNode fetch(ApiClient api) {
        ArrayNode tokens = JsonNodeFactory.instance.arrayNode();
        String after = "";
        do {
            JsonNode page = api.get("/tokens?after=" + ApiClient.encode(after));
            page.path("items").forEach(tokens::add);
            after = page.path("next").asText("");
        } while (!after.isEmpty());
        return tokens;
    }

    private static String when(JsonNode token, String instant, String author) {
        return token.path(instant).asText().replaceFirst("T.*", "") + " by "
                + token.path(author).asText();
    }
}
