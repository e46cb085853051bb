package id.cadangan.mortality.bases;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * A version of a basis, as a GET gives it and a PUT takes it back.
 *
 * @param tables the version of each table that it reads
 * @param lookupVersions the version of each stored lookup that it reads
 * @param attributes those that its formulas name
 */
public record StoredBasis(
        String name,
        int version,
        @JsonUnwrapped BasisDocument basis,
        Map<String, Integer> tables,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Integer> lookupVersions,
        List<String> attributes,
        List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean archived,
        String author,
        Instant storedAt) {
    static StoredBasis of(BasisChanged stored, boolean archived) {
        return of(stored, archived, stored.basis().formulaWarnings());
    }

    static StoredBasis of(BasisChanged stored, boolean archived, List<String> warnings) {
        return new StoredBasis(
                stored.name(),
                stored.version(),
                stored.basis(),
                stored.tables(),
                stored.lookups(),
                stored.basis().attributeNames(),
                warnings,
                archived,
                stored.author(),
                stored.storedAt());
    }
}
