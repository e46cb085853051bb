package id.cadangan.mortality.tables;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import id.cadangan.contracts.documents.TableDocument;
import id.cadangan.contracts.events.AssumptionEvent.TableChanged;
import java.time.Instant;

/** A version of a table, as a GET gives it and a PUT takes it back. */
public record StoredTable(
        String name,
        int version,
        @JsonUnwrapped TableDocument table,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean archived,
        String author,
        Instant storedAt) {
    static StoredTable of(TableChanged stored, boolean archived) {
        return new StoredTable(
                stored.name(), stored.version(), stored.table(), archived, stored.author(), stored.storedAt());
    }
}
