package id.cadangan.cli.policies;

import id.cadangan.contracts.documents.PolicyEvent;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cadangan policy reinstate}. */
@Command(
        name = "reinstate",
        description =
                "Records that a terminated policy is in force again. If the termination was a mistake, retract that instead.",
        sortOptions = false)
final class ReinstateCommand implements Callable<Integer> {
    @Option(
            names = "--on",
            required = true,
            paramLabel = "DATE",
            description = "The first day on which it is in force again.")
    private LocalDate date;

    @Mixin
    private PolicyChange change;

    @Override
    public Integer call() {
        return change.record(
                change.event(PolicyEvent.Reinstated.TYPE, date), "the reinstatement of " + change.id() + " on " + date);
    }
}
