package id.cadangan.cli.assumptions;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.QueryString;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.contracts.json.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments of a document that is to be stored, as a mixin. */
final class Draft {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "NAME", description = "The name or code to store it under.")
    private String name;

    @Parameters(index = "1", paramLabel = "FILE", description = "Its JSON, or - for standard input.")
    private Path file;

    @Option(names = "--accept-warnings", description = "Store it although a value looks like a slip.")
    private boolean acceptWarnings;

    private byte @Nullable [] content;

    String name() {
        return name;
    }

    /** Sends the same bytes each time, so that what is stored is what was previewed. */
    JsonNode put(ApiClient api, DocumentKind kind, QueryString query) throws IOException {
        if (content == null) {
            if (Files.isDirectory(file)) {
                throw new CommandFailure(file + " is a folder, not a file.");
            }
            try (InputStream in = file.toString().equals("-") ? System.in : Files.newInputStream(file)) {
                // One byte past the limit is enough for the platform to refuse it.
                content = in.readNBytes(Limits.BODY_BYTES + 1);
            }
        }
        return api.send("PUT", kind.path(name) + query, BodyPublishers.ofByteArray(content), "application/json");
    }

    /** What a dry run says would be stored, and its warnings. */
    List<String> describe(DocumentKind kind, JsonNode rehearsal) {
        int version = rehearsal.path("version").asInt();
        List<String> lines = new ArrayList<>();
        if (!rehearsal.path("changed").asBoolean()) {
            lines.add("This is the same as version " + version + " of the " + kind + " " + name + ".");
        } else {
            lines.add(
                    version == 1
                            ? "This would be a new " + kind + ", " + name + "."
                            : "This would be version " + version + " of the " + kind + " " + name + ".");
        }
        rehearsal.path("warnings").forEach(warning -> lines.add("Warning: " + warning.asText()));
        return lines;
    }

    void requireWarningsAccepted(JsonNode rehearsal) {
        if (!acceptWarnings && !rehearsal.path("warnings").isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "Nothing was changed. Mend the file, or give --accept-warnings if it is meant.");
        }
    }

    String stored(DocumentKind kind, JsonNode receipt) {
        return "Stored version " + receipt.path("version").asText() + " of the " + kind + " " + name + ".";
    }
}
