package id.cadangan.cli.topics;

import picocli.CommandLine.Command;

/** {@code cadangan topics}. */
@Command(
        name = "topics",
        description = "Shows the Kafka topics and what is wrong with them, or accepts a loss.",
        subcommands = {ListCommand.class, AcceptCommand.class})
public final class TopicsCommand {}
