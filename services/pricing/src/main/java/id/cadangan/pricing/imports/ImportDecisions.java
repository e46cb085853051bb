package id.cadangan.pricing.imports;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.pricing.intake.DecidedEvent;
import id.cadangan.pricing.intake.ImportedRows;
import id.cadangan.pricing.lifecycle.EventKind;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.outbox.Outbox;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Credits the intake's decisions to the imports and rows that they came from. */
@Singleton
class ImportDecisions {
    private final Imports imports;
    private final Outbox outbox;

    ImportDecisions(Imports imports, Outbox outbox) {
        this.imports = imports;
        this.outbox = outbox;
    }

    void on(@Observes ImportedRows rows) {
        // In order of id, so that two intake transactions cannot each wait for the other's import.
        Map<String, List<DecidedEvent>> byImport = new TreeMap<>();
        for (DecidedEvent decided : rows.decidedEvents()) {
            String id = decided.origin().importId();
            if (id != null && id.indexOf(0) < 0) {
                byImport.computeIfAbsent(id, key -> new ArrayList<>()).add(decided);
            }
        }
        List<Outgoing> logged = new ArrayList<>();
        byImport.forEach((id, decidedEvents) ->
                imports.findingsOf(id).ifPresent(findings -> logged.addAll(credit(id, decidedEvents, findings))));
        outbox.add(logged);
    }

    private List<Outgoing> credit(String id, List<DecidedEvent> decidedEvents, FileFindings findings) {
        Map<Long, RejectedRow> refused = new TreeMap<>();
        List<Long> noLongerWaiting = new ArrayList<>();
        for (DecidedEvent decided : decidedEvents) {
            Long position = decided.origin().row();
            if (position == null || position <= RowAction.NO_ROW) {
                continue;
            }
            if (decided.waited()) {
                noLongerWaiting.add(position);
                refused.remove(position);
            }
            if (decided.rejection() != null) {
                refused.putIfAbsent(position, rejectedRow(position, decided.rejection(), findings));
            }
        }
        return imports.countDecisions(
                id,
                decidedEvents.stream().filter(decided -> !decided.waited()).count(),
                refused.values(),
                noLongerWaiting);
    }

    private static RejectedRow rejectedRow(long position, IntakeEvent.Rejected rejection, FileFindings findings) {
        PolicyDocument terms = termsIn(rejection.bytes());
        if (terms != null && !rejection.errors().isEmpty()) {
            return RejectedRow.refused(position, terms, rejection.errors(), findings);
        }
        String policyId = Objects.requireNonNullElse(rejection.policyId(), "");
        return new RejectedRow(
                position,
                policyId,
                List.of(findings.error(position, "", "", rejection.message())),
                List.of(policyId),
                "",
                Map.of());
    }

    /** Any producer can put an import's id on any bytes. */
    private static @Nullable PolicyDocument termsIn(byte[] bytes) {
        try {
            return EventKind.termsIn(PolicyEvent.read(bytes));
        } catch (InvalidInputException e) {
            return null;
        }
    }
}
