package id.cadangan.cli.assumptions;

import picocli.CommandLine.Command;

/** {@code cadangan assumptions put}. */
@Command(
        name = "put",
        description = "Stores a new version of a basis or a product, once a dry run has found nothing to ask about.",
        subcommands = {PutBasisCommand.class, PutProductCommand.class})
final class PutCommand {}
