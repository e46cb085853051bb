package id.cadangan.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.cli.Cadangan;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** The command line without a JVM of its own, for commands that need no stack. */
public final class InProcess {
    private InProcess() {}

    /** What a command that must succeed prints. */
    public static String cadangan(Object... arguments) {
        var out = new StringWriter();
        int exitCode = Cadangan.commandLine()
                .setOut(new PrintWriter(out))
                .execute(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        assertThat(exitCode).isZero();
        return out.toString();
    }
}
