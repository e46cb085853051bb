package id.cadangan.cli.tokens;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.terminal.ExitCode;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cadangan token create}. */
@Command(
        name = "create",
        description = "Makes a token and prints it, alone, on standard output. It is shown only once.")
final class CreateCommand implements Callable<Integer> {
    private enum Role {
        VIEWER,
        PRODUCER,
        ACTUARY,
        ADMIN
    }

    @Spec
    private CommandSpec spec;

    @Mixin
    private ServerOptions server;

    @Parameters(paramLabel = "NAME", description = "Who will use it; recorded as the author of their changes.")
    private String name;

    @Option(names = "--role", required = true, paramLabel = "ROLE", description = "viewer, producer, actuary or admin.")
    private Role role;

    @Option(
            names = "--expires",
            paramLabel = "WHEN",
            converter = Expiry.class,
            description = "After a time (90d, 12h, 30m, 45s), as a day begins (2030-01-31), or at a moment "
                    + "(2030-01-31T17:00:00+07:00). Default: never.")
    private @Nullable Instant expiresAt;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        String roleName = role.name().toLowerCase(Locale.ROOT);
        Map<String, String> request = new HashMap<>(Map.of("name", name, "role", roleName));
        if (expiresAt != null) {
            request.put("expiresAt", expiresAt.toString());
        }
        JsonNode made = server.client().post("/tokens", request);
        spec.commandLine()
                .getOut()
                .println(json ? made.toPrettyString() : made.path("token").asText());
        spec.commandLine()
                .getErr()
                .println("Made the " + roleName + " token '" + name + "'"
                        + (expiresAt == null ? "" : ", which expires at " + expiresAt)
                        + ". Keep it now: it cannot be shown again.");
        return ExitCode.DONE;
    }
}
