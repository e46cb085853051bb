package id.cadangan.cli.policies;

import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.cli.corrections.ReasonOption;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.contracts.json.Json;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.spelling.Numerals;
import id.cadangan.tabular.spelling.Readings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cadangan policy paid-up}. */
@Command(
        name = "paid-up",
        description = "Stops a policy's premiums from a date, and keeps it in force.",
        sortOptions = false)
final class PaidUpCommand implements Callable<Integer> {
    @Option(
            names = "--from",
            required = true,
            paramLabel = "DATE",
            description = "No premium falls due from this day on.")
    private LocalDate from;

    @Option(
            names = "--sum-assured",
            paramLabel = "AMOUNT",
            description = "The reduced sum assured (default: it stays).")
    private @Nullable String sumAssured;

    @Mixin
    private ReasonOption reason;

    @Mixin
    private PolicyChange change;

    @Override
    public Integer call() {
        ObjectNode request = Json.mapper().createObjectNode().put("effectiveDate", from.toString());
        ObjectNode paidUp = request.putObject("paidUp").put("policyId", change.id());
        if (sumAssured != null) {
            paidUp.put("sumAssured", amount(sumAssured));
        }
        return change.amend(request, reason, change.id() + " is paid-up from " + from + ".");
    }

    /** As a file may spell it, unless that could be two amounts, as 250.000 could. */
    private static BigDecimal amount(String text) {
        Readings<BigDecimal> readings = Numerals.read(Cell.ofText(text));
        List<BigDecimal> amounts = Stream.of(readings.first(), readings.second())
                .filter(Objects::nonNull)
                .map(amount -> new BigDecimal(amount.stripTrailingZeros().toPlainString()))
                .distinct()
                .toList();
        if (amounts.size() != 1) {
            throw new CommandFailure(
                    "--sum-assured " + text + (amounts.isEmpty() ? " is not an amount. " : " could be two amounts. ")
                            + FieldEdits.PLAIN_AMOUNTS);
        }
        return amounts.get(0);
    }
}
