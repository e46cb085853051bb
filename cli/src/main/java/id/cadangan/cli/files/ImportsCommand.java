package id.cadangan.cli.files;

import picocli.CommandLine.Command;

/** {@code cadangan imports}. */
@Command(
        name = "imports",
        description = "Lists past imports, and takes one back.",
        subcommands = {ListImportsCommand.class, ReverseCommand.class})
public final class ImportsCommand {}
