package id.cadangan.cli.policies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.client.Listing;
import id.cadangan.cli.client.QueryString;
import id.cadangan.cli.corrections.PolicyFields;
import id.cadangan.cli.corrections.ReasonOption;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.contracts.json.Json;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cadangan policy amend}. */
@Command(
        name = "amend",
        description =
                "Changes some of a policy's terms: as the correction of a mistake, or with --from as a change from that date.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  cadangan policy amend P-1 birth_date=1985-04-17 --reason 'Typed wrongly'",
            "  cadangan policy amend P-1 sum_assured=150000000 --from 2026-07-01",
            "  cadangan policy amend P-1 attributes.branch=Solo --clear mortality_factor"
        })
final class AmendCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "1..*",
            paramLabel = "FIELD=VALUE",
            description = "A column of a policy file, or attributes.NAME, with its new value.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--clear", paramLabel = "FIELD", description = "A field to leave without a value. May be repeated.")
    private List<String> cleared = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "The day from which the new terms hold. Earlier valuations stay as they were.")
    private @Nullable LocalDate from;

    @Option(
            names = "--revision",
            paramLabel = "N",
            description = "The terms to edit, where they differ by date (default: those of the live book).")
    private @Nullable Integer revision;

    @Mixin
    private ReasonOption reason;

    @Mixin
    private PolicyChange change;

    @Override
    public Integer call() {
        FieldEdits edits = FieldEdits.of(spec.commandLine(), assignments, cleared);
        ApiClient api = change.api();
        JsonNode edited = termsToEdit(api, api.get("/policies/" + ApiClient.encode(change.id())));
        List<String> products = edits.changesProduct()
                ? Listing.all(api, "/products", new QueryString().flag("archived", true))
                        .items()
                        .valueStream()
                        .map(product -> product.path("code").asText())
                        .toList()
                : List.of();
        ObjectNode request = Json.mapper()
                .createObjectNode()
                .put("revision", edited.path("revision").asInt());
        request.set(
                "policy", Json.tree(Json.write(edits.applyTo(PolicyFields.document(edited.path("policy")), products))));
        if (from != null) {
            request.put("effectiveDate", from.toString());
        }
        return change.amend(
                request,
                reason,
                from == null ? "Corrected " + change.id() + "." : "Changed " + change.id() + " from " + from + ".");
    }

    /** The revision that was asked for, or that holds on the day of the change, or else in the live book. */
    private JsonNode termsToEdit(ApiClient api, JsonNode live) {
        if (revision == null && from == null) {
            return live;
        }
        return Stream.concat(Stream.of(live), live.path("later").valueStream())
                .filter(this::isWanted)
                .reduce((earlier, later) -> later)
                .orElseGet(() -> earlierTerms(History.of(api, change.id()), live));
    }

    private boolean isWanted(JsonNode terms) {
        LocalDate start = History.effectiveDate(terms);
        return revision != null
                ? revision == terms.path("revision").asInt()
                : start == null || (from != null && !start.isAfter(from));
    }

    /** Terms that ended before the live book's date are only in the history, which has them without the reported deaths. */
    private JsonNode earlierTerms(History history, JsonNode live) {
        Optional<JsonNode> found = revision == null
                ? history.termsOn(from, Integer.MAX_VALUE)
                : history.termsBefore(Integer.MAX_VALUE).filter(this::isWanted).findFirst();
        JsonNode terms = found.orElseThrow(() -> new CommandFailure(change.id()
                + " has no such revision. 'cadangan policy history " + change.id() + "' lists them; the issue is 0."));
        JsonNode lives = terms.at("/policy/lives");
        for (int life = 0; life < lives.size(); life++) {
            if (live.at("/policy/lives").has(life)) {
                ((ObjectNode) lives.get(life))
                        .set("deathDate", live.at("/policy/lives").get(life).get("deathDate"));
            }
        }
        return terms;
    }
}
