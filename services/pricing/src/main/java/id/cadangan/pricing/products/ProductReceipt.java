package id.cadangan.pricing.products;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import id.cadangan.contracts.answers.Doubt;
import id.cadangan.contracts.answers.Preview;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a PUT of a product. In a dry run it tells what would be stored.
 *
 * @param changed false if the content was that of the newest version
 * @param doubts the {@code warnings}, for a screen to translate and place
 * @param policies how many a correction moves
 * @param preview what a correction does to them
 */
public record ProductReceipt(
        @JsonUnwrapped StoredProduct stored,
        boolean dryRun,
        boolean changed,
        List<Doubt> doubts,
        @Nullable Long policies,
        @Nullable Preview preview) {

    static ProductReceipt of(ProductChange change, boolean dryRun, @Nullable Preview preview) {
        return new ProductReceipt(
                StoredProduct.of(change.product(), false, Doubt.messages(change.doubts())),
                dryRun,
                change.changed(),
                change.doubts(),
                preview == null ? null : preview.policies(),
                preview);
    }
}
