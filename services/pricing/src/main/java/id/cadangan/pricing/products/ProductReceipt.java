package id.cadangan.pricing.products;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import id.cadangan.contracts.answers.Doubt;
import java.util.List;

/**
 * The answer to a PUT of a product. In a dry run it tells what would be stored.
 *
 * @param changed false if the content was that of the newest version
 * @param doubts the {@code warnings}, for a screen to translate and place
 */
public record ProductReceipt(@JsonUnwrapped StoredProduct stored, boolean dryRun, boolean changed, List<Doubt> doubts) {
    static ProductReceipt of(ProductChange change, boolean dryRun) {
        return new ProductReceipt(
                StoredProduct.of(change.product(), false, Doubt.messages(change.doubts())),
                dryRun,
                change.changed(),
                change.doubts());
    }
}
