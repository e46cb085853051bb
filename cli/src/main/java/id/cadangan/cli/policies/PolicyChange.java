package id.cadangan.cli.policies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.ServerOptions;
import id.cadangan.cli.corrections.Dialogue;
import id.cadangan.cli.corrections.PreviewOptions;
import id.cadangan.cli.corrections.PreviewText;
import id.cadangan.cli.corrections.ReasonOption;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.contracts.json.Json;
import java.time.LocalDate;
import java.util.stream.Collectors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What the commands that change one policy share, as a mixin: the policy, and the way from a preview to the book. */
final class PolicyChange {
    @Parameters(index = "0", paramLabel = "POLICY", description = "The policy's id.")
    private String id;

    @Mixin
    private PreviewOptions options;

    @Mixin
    private ServerOptions server;

    String id() {
        return id;
    }

    ApiClient api() {
        return server.client();
    }

    ObjectNode event(String type, LocalDate date) {
        return Json.mapper()
                .createObjectNode()
                .put("type", type)
                .put("policyId", id)
                .put("date", date.toString());
    }

    /** Records something that has happened. If the same was taken back before, this is a new attempt and counts. */
    int record(ObjectNode event, String what) {
        ApiClient api = api();
        Dialogue dialogue = options.dialogue();
        JsonNode preview =
                preview(api, "/policy-events" + options.previewQuery().flag("again", true), event, "");
        if (dialogue.isDryRun() || preview.path("policies").asLong() == 0) {
            return dialogue.stop(preview);
        }
        dialogue.confirm("Record " + what + "?");
        return dialogue.done(api, api.post("/policy-events?again=true", event), "Recorded " + what + ".");
    }

    int amend(ObjectNode request, ReasonOption reason, String outcome) {
        ApiClient api = api();
        Dialogue dialogue = options.dialogue();
        JsonNode preview = preview(api, "/amendments" + options.previewQuery(), request, "");
        if (dialogue.isDryRun()) {
            return dialogue.stop(preview);
        }
        request.put("reason", dialogue.confirmWithReason(reason.text(), "Change the policy?"));
        return dialogue.done(api, api.post("/amendments", request), outcome);
    }

    /** An event that has no effect today may have one later, so it is taken back even where no policy would change. */
    int retract(JsonNode event, ReasonOption reason, String what) {
        ApiClient api = api();
        Dialogue dialogue = options.dialogue();
        // Even a dry run's retraction must have a reason, which the user gives only after seeing it.
        ObjectNode retraction =
                Json.mapper().createObjectNode().put("type", "event-retracted").put("reason", "Preview");
        retraction.set("event", event);
        JsonNode preview = preview(
                api,
                "/policy-events" + options.previewQuery(),
                retraction,
                "Taking back " + what + ":" + System.lineSeparator());
        if (dialogue.isDryRun()) {
            return dialogue.stop(preview);
        }
        retraction.put("reason", dialogue.confirmWithReason(reason.text(), "Take it back?"));
        return dialogue.done(api, api.post("/policy-events", retraction), "Took back " + what + ".");
    }

    /** A refused event is not sent: one on a mistyped id would wait, and strike the policy that gets that id. */
    private JsonNode preview(ApiClient api, String path, JsonNode body, String title) {
        JsonNode preview = api.post(path, body);
        if (preview.path("refused").asLong() > 0) {
            throw new CommandFailure("Nothing was changed."
                    + preview.path("refusals")
                            .valueStream()
                            .map(refusal -> refusal.path("message")
                                    .asText()
                                    .replaceFirst("( yet)?; the event (waits|would wait).*", ""))
                            .distinct()
                            .map(cause -> System.lineSeparator() + "  " + cause)
                            .collect(Collectors.joining()));
        }
        options.dialogue().show(title + PreviewText.of(preview));
        return preview;
    }
}
