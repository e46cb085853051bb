package id.cadangan.pricing.products;

import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.pricing.previews.Previews;
import id.cadangan.service.http.Problem;
import id.cadangan.service.http.Query;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a PUT says of itself when it mends a mistake: the version whose policies are to move, and why. */
record ProductCorrection(int version, @Nullable String reason) {

    /** Null for an ordinary new version. */
    static @Nullable ProductCorrection in(Query query) {
        Integer version = query.integer("corrects");
        for (String name : List.of("reason", Previews.DATE)) {
            if (version == null && query.text(name) != null) {
                throw new InvalidInputException(name, "is only for a correction, with corrects=N");
            }
        }
        return version == null ? null : new ProductCorrection(version, query.text("reason"));
    }

    /** Whether a version with the same content already is all that this asks for. */
    boolean isMetBy(AssumptionEvent.ProductChanged newest) {
        return newest.version() == version || Objects.equals(newest.corrects(), version);
    }

    /** @param history the product's versions, oldest first */
    void check(String code, List<AssumptionEvent.ProductChanged> history) {
        if (version < 1 || version > history.size()) {
            throw new InvalidInputException(
                    "corrects",
                    history.isEmpty()
                            ? "there is no product \"" + code + "\" to correct"
                            : "\"" + code + "\" has no version " + version + "; its newest is " + history.size());
        }
        for (AssumptionEvent.ProductChanged later : history) {
            if (Objects.equals(later.corrects(), version)) {
                throw Problem.conflict("Version " + version + " of " + code + " was corrected by version "
                        + later.version() + ", where its policies went. Give corrects=" + later.version() + ".");
            }
        }
    }
}
