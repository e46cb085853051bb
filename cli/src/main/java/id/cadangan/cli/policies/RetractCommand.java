package id.cadangan.cli.policies;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.corrections.ReasonOption;
import id.cadangan.cli.terminal.CommandFailure;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cadangan policy retract}. */
@Command(
        name = "retract",
        description = "Takes an event back, so that the policy is as if it had never been sent.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  cadangan policy history P-1",
            "  cadangan policy retract P-1 3 --reason 'The death was that of P-11'"
        })
final class RetractCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NO",
            description = "The event's number in 'cadangan policy history'.")
    private @Nullable Integer sequence;

    @Option(
            names = "--waiting",
            paramLabel = "ID",
            description = "In place of NO, an event that the history lists as waiting.")
    private @Nullable String waiting;

    @Mixin
    private ReasonOption reason;

    @Mixin
    private PolicyChange change;

    @Override
    public Integer call() {
        if ((sequence == null) == (waiting == null)) {
            throw new ParameterException(
                    spec.commandLine(), "Give either the event's number or --waiting. " + seeHistory());
        }
        History history = History.of(change.api(), change.id());
        JsonNode event = sequence != null
                ? applied(history, sequence)
                : History.eventOf(history.waiting()
                        .valueStream()
                        .filter(rejection -> rejection.path("id").asText().equals(waiting))
                        .findFirst()
                        .orElseThrow(() -> new CommandFailure(
                                change.id() + " has no waiting event " + waiting + ". " + seeHistory())));
        String date = event.path("date").asText(event.path("effectiveDate").asText(""));
        return change.retract(
                event,
                reason,
                event.path("type").asText() + " of " + change.id()
                        + (event.has("revision")
                                ? ", revision " + event.path("revision").asText()
                                : "") + (date.isEmpty() ? "" : ", dated " + date));
    }

    private JsonNode applied(History history, int number) {
        JsonNode entry = history.answer()
                .path("events")
                .valueStream()
                .filter(event -> event.path("sequence").asInt() == number)
                .findFirst()
                .orElseThrow(() -> new CommandFailure(change.id() + " has no event " + number + ". " + seeHistory()));
        if (entry.path("retracted").asBoolean()) {
            throw new CommandFailure("Event " + number + " was taken back already, by event "
                    + entry.path("retractedBy").asText() + ".");
        }
        if (entry.path("type").asText().equals("event-retracted")) {
            throw new CommandFailure("Event " + number
                    + " is a retraction, which cannot be taken back. Record the first event again instead.");
        }
        if (entry.path("type").asText().equals("product-corrected")) {
            throw new CommandFailure(
                    "Event " + number
                            + " is the correction of a product, which cannot be taken back. Correct the product again instead.");
        }
        return entry.path("event");
    }

    private String seeHistory() {
        return "'cadangan policy history " + change.id() + "' lists them.";
    }
}
