package id.cadangan.pricing.products;

import id.cadangan.contracts.answers.Doubt;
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
import id.cadangan.service.versions.Archiving;
import id.cadangan.service.versions.VersionRepository;
import id.cadangan.service.work.Preparation;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.DocumentName;
import id.cadangan.valuation.doubts.ProductDoubts;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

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
    private final Archiving archiving;

    ProductChanges(
            Products products,
            Catalog catalog,
            Database database,
            Outbox outbox,
            TopicReader reader,
            SchemaState schema,
            Archiving archiving) {
        this.archiving = archiving;
        this.schema = schema;
        this.products = products;
        this.catalog = catalog;
        this.database = database;
        this.outbox = outbox;
        this.reader = reader;
    }

    /** Returns once Kafka has the new version. The product, and all that it reads, is then out of the archive. */
    ProductChange put(String code, ProductDocument product, @Nullable ProductCorrection correction, String author) {
        Map<String, Integer> lookups = check(code, product);
        ProductChange change = database.transactFor(() -> {
            database.lock("products");
            schema.requireCurrent();
            ProductChange planned = plan(code, product, lookups, correction, author);
            if (planned.changed()) {
                products.publish(planned.product());
            }
            return planned;
        });
        outbox.flush();
        archiving.bringBack(DocumentName.product(code), author);
        LOG.infof(
                "Product %s is at version %d, put by %s", code, change.product().version(), author);
        return change;
    }

    /** What {@link #put} would do or refuse, with nothing stored. */
    ProductChange rehearse(
            String code, ProductDocument product, @Nullable ProductCorrection correction, String author) {
        return plan(code, product, check(code, product), correction, author);
    }

    /** Refuses a product that cannot be stored, and gives the versions of the lookups that it would read. */
    private Map<String, Integer> check(String code, ProductDocument product) {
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
        return lookups;
    }

    /** The same document on a newer lookup is a new version. */
    private ProductChange plan(
            String code,
            ProductDocument product,
            Map<String, Integer> lookups,
            @Nullable ProductCorrection correction,
            String author) {
        ProductChanged newest = products.version(code, null).orElse(null);
        List<Doubt> doubts = ProductDoubts.of(code, product, newest == null ? null : newest.product(), catalog);
        if (newest != null
                && (correction == null || correction.isMetBy(newest))
                && newest.lookups().equals(lookups)
                && Arrays.equals(Json.write(newest.product()), Json.write(product))) {
            return new ProductChange(newest, false, doubts);
        }
        int version = newest == null ? 1 : newest.version() + 1;
        if (correction != null) {
            correction.check(
                    code,
                    IntStream.range(1, version)
                            .mapToObj(each -> products.require(code, each))
                            .toList());
        }
        ProductChanged next = new ProductChanged(
                code,
                version,
                product,
                author,
                VersionRepository.now(),
                lookups,
                correction == null ? null : correction.version(),
                correction == null ? null : correction.reason());
        return new ProductChange(next, true, doubts);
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
