package id.cadangan.pricing.repricing;

import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.contracts.events.AssumptionEvent.ProductChanged;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.PremiumsRecalculated;
import id.cadangan.contracts.events.ResultRows;
import id.cadangan.contracts.events.Topic;
import id.cadangan.pricing.book.StoredPolicies;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.log.Publisher;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.Topics;
import id.cadangan.valuation.book.PolicyValuer;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Publishes what each policy would cost on a new version of its pricing basis, holding one page of the book at a time. */
@Singleton
class Repricing {
    private static final Logger LOG = Logger.getLogger(Repricing.class);
    private static final int POLICIES_PER_PAGE = 10_000;

    private final Catalog catalog;
    private final Valuers valuers;
    private final StoredPolicies policies;
    private final Database database;
    private final Publisher publisher;
    private final Topics topics;

    Repricing(
            Catalog catalog,
            Valuers valuers,
            StoredPolicies policies,
            Database database,
            Publisher publisher,
            Topics topics) {
        this.catalog = catalog;
        this.valuers = valuers;
        this.policies = policies;
        this.database = database;
        this.publisher = publisher;
        this.topics = topics;
    }

    /** Gives up as soon as the basis has a newer version, whose own repricing follows. */
    void reprice(BasisChanged basis) {
        List<String> products = catalog.products().newest().stream()
                .filter(product -> product.product().pricingBasis().equals(basis.name()))
                .map(ProductChanged::code)
                .toList();
        long repriced = 0;
        String after = "";
        for (int number = 0;
                !products.isEmpty()
                        && catalog.bases()
                                .find(basis.name(), basis.version() + 1)
                                .isEmpty();
                number++) {
            List<BookedPolicy> page = page(after, products);
            List<Outgoing> chunks = new ArrayList<>();
            for (List<BookedPolicy> ofProduct : page.stream()
                    .collect(Collectors.groupingBy(booked -> booked.policy().product()))
                    .values()) {
                PremiumsRecalculated chunk = valuers.with(valuer -> chunk(basis, ofProduct, valuer));
                // The same keys come round with every version, so that compaction keeps about one book.
                String key = chunk.product() + "/" + number;
                chunks.add(Outgoing.of(Topic.PREMIUMS, topics.partitionOf(Topic.PREMIUMS, key), key, chunk));
            }
            publisher.publish(chunks);
            repriced += page.size();
            if (page.size() < POLICIES_PER_PAGE) {
                LOG.infof("Repriced %d policies on %s@%d", repriced, basis.name(), basis.version());
                return;
            }
            after = page.get(page.size() - 1).policyId();
        }
    }

    private List<BookedPolicy> page(String after, List<String> products) {
        return database.transactFor(() -> {
            policies.preferIndexes();
            return policies.after(after, POLICIES_PER_PAGE, products);
        });
    }

    private PremiumsRecalculated chunk(BasisChanged basis, List<BookedPolicy> ofProduct, PolicyValuer valuer) {
        String code = ofProduct.get(0).policy().product();
        Basis model = catalog.model(basis);
        Map<Integer, Product> versions = new HashMap<>();
        long[] cents = ofProduct.stream()
                .mapToLong(booked -> {
                    Product product = versions.computeIfAbsent(
                            booked.productVersion(),
                            version -> catalog.model(catalog.products().require(code, version)));
                    return Objects.requireNonNullElse(
                            valuer.currentPremium(
                                    product,
                                    model,
                                    booked.policy().toModel(),
                                    booked.policy().members()),
                            ResultRows.UNPRICED);
                })
                .toArray();
        return new PremiumsRecalculated(
                basis.name(),
                basis.version(),
                code,
                ofProduct.stream().map(BookedPolicy::policyId).toList(),
                cents);
    }
}
