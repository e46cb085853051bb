package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;

/**
 * A stored document was archived, which hides it from lists, or brought back. No figure depends on it.
 *
 * @param revision counts these events for the one document, from 1; the highest holds
 */
@JsonTypeName("archive-changed")
public record ArchiveChanged(Kind kind, String name, boolean archived, int revision, String author, Instant storedAt)
        implements PlatformEvent {

    /** What can be archived. */
    public enum Kind {
        TABLE("table", "tables"),
        LOOKUP("lookup", "lookups"),
        BASIS("basis", "bases"),
        PRODUCT("product", "products");

        private final String singular;
        private final String plural;

        Kind(String singular, String plural) {
            this.singular = singular;
            this.plural = plural;
        }

        /** The word for one, in a sentence. */
        public String singular() {
            return singular;
        }

        /** The word for several, as in their address. */
        public String plural() {
            return plural;
        }
    }
}
