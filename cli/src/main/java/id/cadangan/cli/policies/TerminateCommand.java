package id.cadangan.cli.policies;

import id.cadangan.contracts.documents.PolicyEvent;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cadangan policy terminate}. */
@Command(name = "terminate", description = "Records that a policy has left the book.", sortOptions = false)
final class TerminateCommand implements Callable<Integer> {
    @Option(
            names = "--on",
            required = true,
            paramLabel = "DATE",
            description = "The first day on which it is out of the book.")
    private LocalDate date;

    @Option(
            names = "--reason",
            required = true,
            paramLabel = "REASON",
            description = "One of ${COMPLETION-CANDIDATES}.")
    private PolicyEvent.Terminated.Reason reason;

    @Mixin
    private PolicyChange change;

    @Override
    public Integer call() {
        return change.record(
                change.event(PolicyEvent.Terminated.TYPE, date).put("reason", reason.name()),
                "the termination of " + change.id() + " on " + date + " as " + reason);
    }
}
