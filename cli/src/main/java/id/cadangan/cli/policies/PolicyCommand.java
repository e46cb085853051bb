package id.cadangan.cli.policies;

import picocli.CommandLine.Command;

/** {@code cadangan policy}. */
@Command(
        name = "policy",
        description =
                "Finds a policy, changes it, or takes one of its events back. A change is shown before it is made.",
        subcommands = {
            FindCommand.class,
            ShowCommand.class,
            HistoryCommand.class,
            AmendCommand.class,
            PaidUpCommand.class,
            DiedCommand.class,
            TerminateCommand.class,
            ReinstateCommand.class,
            RetractCommand.class
        })
public final class PolicyCommand {}
