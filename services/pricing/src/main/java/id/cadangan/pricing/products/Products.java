package id.cadangan.pricing.products;

import id.cadangan.contracts.events.AssumptionEvent.ProductChanged;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.versions.VersionRepository;
import jakarta.inject.Singleton;

/** Every version of every product. */
@Singleton
public class Products extends VersionRepository<ProductVersion, ProductChanged> {
    Products(Outbox outbox) {
        super("product", ProductChanged.class, ProductChanged::code, ProductVersion::new, outbox);
    }
}
