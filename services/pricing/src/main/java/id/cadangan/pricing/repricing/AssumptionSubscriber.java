package id.cadangan.pricing.repricing;

import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.pricing.intake.WaitingEventRetries;
import id.cadangan.pricing.products.ProductCorrections;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.work.Checkpoint;
import id.cadangan.service.work.Subscriber;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Retries the events that waited for a new product, moves the policies of a corrected one, and reprices those on a changed
 * basis. All of it can be repeated.
 */
@Singleton
class AssumptionSubscriber implements Subscriber {
    private final Catalog catalog;
    private final WaitingEventRetries retries;
    private final Repricing repricing;
    private final ProductCorrections corrections;

    AssumptionSubscriber(
            Catalog catalog, WaitingEventRetries retries, Repricing repricing, ProductCorrections corrections) {
        this.corrections = corrections;
        this.catalog = catalog;
        this.retries = retries;
        this.repricing = repricing;
    }

    @Override
    public Topic topic() {
        return Topic.ASSUMPTIONS;
    }

    @Override
    public void handle(List<Delivery> records, Checkpoint checkpoint) {
        catalog.catchUp();
        for (Delivery record : records) {
            PlatformEvent event = record.event();
            if (event instanceof AssumptionEvent.ProductChanged product && product.version() == 1) {
                retries.awaiting(product.code());
            } else if (event instanceof AssumptionEvent.ProductChanged product && product.corrects() != null) {
                corrections.send(product);
            } else if (event instanceof AssumptionEvent.BasisChanged basis) {
                repricing.reprice(basis);
            }
        }
    }
}
