package id.cadangan.contracts.documents;

import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.Validated;

/** The body of a request to reverse an import. */
public record ReversalRequest(String reason) implements Validated {
    @Override
    public void check(Checks checks) {
        checks.required("reason", reason == null ? null : reason.strip());
    }
}
