package id.cadangan.pricing.products;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.events.AssumptionEvent.ProductChanged;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A version of a product, as a GET gives it and a PUT takes it back.
 *
 * @param lookupVersions the version of each stored lookup that it reads
 * @param attributes those that its formulas name
 * @param corrects the version whose policies were moved to this one
 * @param reason why that version was corrected
 */
public record StoredProduct(
        String code,
        int version,
        @JsonUnwrapped ProductDocument product,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Integer> lookupVersions,
        List<String> attributes,
        List<String> warnings,
        @Nullable Integer corrects,
        @Nullable String reason,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean archived,
        String author,
        Instant storedAt) {
    static StoredProduct of(ProductChanged stored, boolean archived) {
        return of(stored, archived, stored.product().formulaWarnings());
    }

    static StoredProduct of(ProductChanged stored, boolean archived, List<String> warnings) {
        ProductDocument product = stored.product();
        return new StoredProduct(
                stored.code(),
                stored.version(),
                product,
                stored.lookups(),
                product.attributeNames(),
                warnings,
                stored.corrects(),
                stored.reason(),
                archived,
                stored.author(),
                stored.storedAt());
    }
}
