package id.cadangan.contracts.documents;

import id.cadangan.contracts.json.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** How a document's builder refuses to go on without a part that has no default. */
final class Required {
    private Required() {}

    static <T> T part(String field, @Nullable T value) {
        if (value == null) {
            throw new InvalidInputException(field, "is required");
        }
        return value;
    }
}
