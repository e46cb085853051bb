package id.cadangan.cli.assumptions;

import picocli.CommandLine.Command;

/** {@code cadangan assumptions}. */
@Command(
        name = "assumptions",
        description =
                "Lists and archives tables, lookups, bases and products, and stores or corrects a basis or a product.",
        subcommands = {
            ListCommand.class,
            GetCommand.class,
            PutCommand.class,
            ArchiveCommand.class,
            UnarchiveCommand.class
        })
public final class AssumptionsCommand {}
