package id.cadangan.pricing.products;

import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.events.AssumptionEvent.ProductChanged;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.contracts.json.Spelling;
import id.cadangan.service.log.TopicReader;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.outbox.SchemaState;
import id.cadangan.service.store.Database;
import id.cadangan.service.versions.VersionRepository;
import id.cadangan.service.work.Preparation;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jboss.logging.Logger;

/** Makes new versions of products, and takes back from the topic those that the schema lacks. */
@Singleton
class ProductChanges implements Preparation {
    private static final Logger LOG = Logger.getLogger(ProductChanges.class);

    private final Products products;
    private final Catalog catalog;
    private final Database database;
    private final Outbox outbox;
    private final TopicReader reader;
    private final SchemaState schema;

    ProductChanges(
            Products products,
            Catalog catalog,
            Database database,
            Outbox outbox,
            TopicReader reader,
            SchemaState schema) {
        this.schema = schema;
        this.products = products;
        this.catalog = catalog;
        this.database = database;
        this.outbox = outbox;
        this.reader = reader;
    }

    /** Gives the newest version afterwards, once Kafka has it. The same document on a newer lookup is a new version. */
    ProductChanged put(String code, ProductDocument product, String author) {
        product.validateForStorage();
        catalog.catchUp();
        Map<String, Integer> lookups = catalog.pinLookups(product.lookupNames());
        catalog.model(product, lookups);
        Checks checks = new Checks();
        checkStored(checks, "pricingBasis", product.pricingBasis());
        checkStored(checks, "valuationBasis", product.valuationBasis());
        if (catalog.products().find(code, null).isEmpty()
                && catalog.products().names().size() >= Limits.PRODUCTS) {
            checks.fail("code", "would be a new product; the limit is " + Limits.PRODUCTS);
        }
        checks.throwIfAny();
        ProductChanged stored = database.transactFor(() -> {
            database.lock("products");
            schema.requireCurrent();
            ProductChanged newest = products.version(code, null).orElse(null);
            if (newest != null
                    && newest.lookups().equals(lookups)
                    && Arrays.equals(Json.write(newest.product()), Json.write(product))) {
                return newest;
            }
            ProductChanged next = new ProductChanged(
                    code, newest == null ? 1 : newest.version() + 1, product, author, VersionRepository.now(), lookups);
            products.publish(next);
            return next;
        });
        outbox.flush();
        LOG.infof("Product %s is at version %d, put by %s", code, stored.version(), author);
        return stored;
    }

    @Override
    public void restore() {
        Set<String> restored = new HashSet<>();
        reader.readAll(
                Topic.ASSUMPTIONS,
                records ->
                        database.transact(() -> records.forEach(record -> products.restore(record.event(), restored))));
    }

    private void checkStored(Checks checks, String field, String basis) {
        if (catalog.bases().find(basis, null).isEmpty()) {
            String hint = Spelling.nearest(basis, catalog.bases().names())
                    .map(name -> "; the nearest is \"" + name + "\"")
                    .orElse("");
            checks.fail(field, "there is no basis named \"" + basis + "\"" + hint);
        }
    }
}
