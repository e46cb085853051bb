package id.cadangan.cli.policies;

import id.cadangan.contracts.documents.PolicyEvent;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cadangan policy died}. */
@Command(name = "died", description = "Records the death of an insured life.", sortOptions = false)
final class DiedCommand implements Callable<Integer> {
    @Option(names = "--on", required = true, paramLabel = "DATE", description = "The date of the death.")
    private LocalDate date;

    @Option(names = "--life", paramLabel = "1|2", description = "Which life (default: 1).")
    private int life = 1;

    @Mixin
    private PolicyChange change;

    @Override
    public Integer call() {
        return change.record(
                change.event(PolicyEvent.LifeDied.TYPE, date).put("life", life),
                "the death of life " + life + " of " + change.id() + " on " + date);
    }
}
