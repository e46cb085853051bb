package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.documents.Reference;
import id.cadangan.contracts.documents.TableDocument;
import id.cadangan.contracts.json.SinceFormat;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A new version of something that figures rest on. Versions count from 1 and never change. */
public sealed interface AssumptionEvent extends PlatformEvent {
    int version();

    String author();

    Instant storedAt();

    /** A new version of a mortality or decrement table. */
    @JsonTypeName("table-changed")
    record TableChanged(String name, int version, TableDocument table, String author, Instant storedAt)
            implements AssumptionEvent {}

    /** A new version of a lookup. */
    @SinceFormat(2)
    @JsonTypeName("lookup-changed")
    record LookupChanged(String name, int version, LookupDocument lookup, String author, Instant storedAt)
            implements AssumptionEvent {}

    /**
     * A new version of a basis.
     *
     * @param tables the version of each table that it reads
     * @param issuedThrough where several versions are issued at once, the last of them: those before it mean nothing alone
     * @param lookups the version of each stored lookup that it reads, by the name under which it refers to it
     */
    @JsonTypeName("assumption-changed")
    record BasisChanged(
            String name,
            int version,
            BasisDocument basis,
            Map<String, Integer> tables,
            String author,
            Instant storedAt,
            @Nullable Integer issuedThrough,

            @SinceFormat(2) @JsonInclude(JsonInclude.Include.NON_EMPTY)
            Map<String, Integer> lookups)
            implements AssumptionEvent {

        public BasisChanged {
            lookups = lookups == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(lookups));
        }

        /** A version that reads no stored lookup. */
        public BasisChanged(
                String name,
                int version,
                BasisDocument basis,
                Map<String, Integer> tables,
                String author,
                Instant storedAt,
                @Nullable Integer issuedThrough) {
            this(name, version, basis, tables, author, storedAt, issuedThrough, Map.of());
        }

        /** A version that is issued by itself. */
        public BasisChanged(
                String name,
                int version,
                BasisDocument basis,
                Map<String, Integer> tables,
                String author,
                Instant storedAt) {
            this(name, version, basis, tables, author, storedAt, null);
        }
    }

    /**
     * A new version of a product.
     *
     * @param lookups the version of each stored lookup that it reads, by the name under which it refers to it
     * @param corrects the version that was a mistake, and whose policies move to this one
     * @param reason why that version was corrected
     */
    @JsonTypeName("product-changed")
    record ProductChanged(
            String code,
            int version,
            ProductDocument product,
            String author,
            Instant storedAt,

            @SinceFormat(2) @JsonInclude(JsonInclude.Include.NON_EMPTY)
            Map<String, Integer> lookups,

            @SinceFormat(2) @Nullable Integer corrects,
            @SinceFormat(1) @Nullable String reason)
            implements AssumptionEvent {

        public ProductChanged {
            lookups = lookups == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(lookups));
        }

        /** A version that corrects none. */
        public ProductChanged(
                String code,
                int version,
                ProductDocument product,
                String author,
                Instant storedAt,
                Map<String, Integer> lookups) {
            this(code, version, product, author, storedAt, lookups, null, null);
        }

        /** A version that reads no stored lookup. */
        public ProductChanged(String code, int version, ProductDocument product, String author, Instant storedAt) {
            this(code, version, product, author, storedAt, Map.of());
        }

        /** The product with each stored lookup named by its pinned version, so that it means the same wherever it is read. */
        public ProductDocument pinned() {
            Map<String, Reference<LookupDocument>> named = new TreeMap<>(product.lookups());
            named.replaceAll((name, lookup) -> lookup.inline() != null
                    ? lookup
                    : new Reference<>(null, lookup.name(), lookups.get(lookup.text())));
            return product.toBuilder().lookups(named).build();
        }
    }
}
