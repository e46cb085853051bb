package id.cadangan.cli.corrections;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --reason} of a correction, as a mixin. */
public final class ReasonOption {
    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            description = "Why, for the history. On a terminal it is asked for.")
    private @Nullable String text;

    public @Nullable String text() {
        return text;
    }
}
