package id.cadangan.mortality.lookups;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.contracts.events.AssumptionEvent.LookupChanged;
import java.time.Instant;

/** A version of a lookup, as a GET gives it and a PUT takes it back. */
public record StoredLookup(
        String name,
        int version,
        @JsonUnwrapped LookupDocument lookup,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean archived,
        String author,
        Instant storedAt) {
    static StoredLookup of(LookupChanged stored, boolean archived) {
        return new StoredLookup(
                stored.name(), stored.version(), stored.lookup(), archived, stored.author(), stored.storedAt());
    }
}
