package id.cadangan.cli.calc;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.Cadangan;
import id.cadangan.contracts.json.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
public record Invocation(int exitCode, String out, String err) {
    static final Path EXAMPLES = Path.of("../examples");

    public static Invocation of(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exitCode = Cadangan.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Invocation(exitCode, out.toString(), err.toString());
    }

    public JsonNode json() {
        return Json.read(out, JsonNode.class);
    }
}
