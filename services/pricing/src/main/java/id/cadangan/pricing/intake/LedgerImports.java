package id.cadangan.pricing.intake;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.Origin;
import java.util.HashMap;
import java.util.Map;

/** A CDI event, fired by a restore: the imports that the ledger's entries name. */
public final class LedgerImports {

    private final Map<String, Trace> byId = new HashMap<>();

    /**
     * What the ledger shows of one import.
     *
     * @param first the origin of one of its events
     * @param onlyIssues whether it did nothing but issue policies
     */
    public record Trace(Origin first, long entries, boolean onlyIssues) {}

    void add(LedgerEvent.Entry entry) {
        String id = entry.origin().importId();
        if (id != null) {
            byId.merge(
                    id,
                    new Trace(entry.origin(), 1, entry.sent() instanceof PolicyEvent.Issued),
                    (known, next) ->
                            new Trace(known.first(), known.entries() + 1, known.onlyIssues() && next.onlyIssues()));
        }
    }

    public Map<String, Trace> byId() {
        return byId;
    }
}
