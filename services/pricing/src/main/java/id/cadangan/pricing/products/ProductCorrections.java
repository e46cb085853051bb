package id.cadangan.pricing.products;

import id.cadangan.contracts.answers.Preview;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.AssumptionEvent.ProductChanged;
import id.cadangan.pricing.book.StoredPolicies;
import id.cadangan.pricing.intake.IntakeProgress;
import id.cadangan.pricing.intake.PolicyEventSender;
import id.cadangan.pricing.intake.WaitingEventRetries;
import id.cadangan.pricing.previews.Previews;
import id.cadangan.pricing.previews.Trial;
import id.cadangan.service.log.Publisher;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.Versions;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Moves the policies of a corrected product version, by sending an event for each. */
@Singleton
public class ProductCorrections {

    private static final Logger LOG = Logger.getLogger(ProductCorrections.class);

    private final Catalog catalog;
    private final StoredPolicies policies;
    private final WaitingEventRetries retries;
    private final IntakeProgress intake;
    private final Previews previews;
    private final PolicyEventSender sender;
    private final Publisher publisher;

    ProductCorrections(
            Catalog catalog,
            StoredPolicies policies,
            WaitingEventRetries retries,
            IntakeProgress intake,
            Previews previews,
            PolicyEventSender sender,
            Publisher publisher) {
        this.catalog = catalog;
        this.policies = policies;
        this.retries = retries;
        this.intake = intake;
        this.previews = previews;
        this.sender = sender;
        this.publisher = publisher;
    }

    /** What a version would do that has not been stored yet. */
    public Preview preview(ProductChanged correcting, @Nullable LocalDate date) {
        intake.awaitForRequest();
        Catalog tried = catalogWith(correcting);
        Trial trial = previews.begin(date, tried);
        forEachPage(correcting, tried, trial::add);
        int replaced = correcting.version() - 1;
        return trial.result(
                correcting.corrects() == null || correcting.corrects() == replaced
                        ? List.of()
                        : List.of(
                                "This also becomes the newest version, so new policies will take it in place of version "
                                        + replaced + "."));
    }

    /** It can be repeated: a policy that has been moved is passed over, and a second event for one is a duplicate. */
    public void send(ProductChanged correcting) {
        // A batch that has not seen this version may still be putting policies on the one that it corrects.
        retries.awaitBatchesUnderWay();
        forEachPage(
                correcting,
                catalog,
                events -> publisher.publish(events.stream()
                        .map(event -> sender.written(event, correcting.author()))
                        .toList()));
        LOG.infof("Sent the policies of %s on to version %d", correcting.code(), correcting.version());
    }

    private Catalog catalogWith(ProductChanged correcting) {
        Catalog copy = new Catalog();
        copy.add(correcting);
        for (Versions<?> kind : List.of(catalog.tables(), catalog.lookups(), catalog.bases(), catalog.products())) {
            kind.names().forEach(name -> kind.history(name).forEach(copy::add));
        }
        return copy;
    }

    private void forEachPage(ProductChanged correcting, Catalog known, Consumer<List<PolicyEvent>> action) {
        String code = correcting.code();
        Set<Integer> corrected = IntStream.range(1, correcting.version())
                .filter(version -> known.correctedVersion(code, version) == correcting.version())
                .boxed()
                .collect(Collectors.toSet());
        if (!corrected.isEmpty()) {
            policies.forEachPage(page -> action.accept(page.stream()
                    .filter(record -> record.versionsOf(code).anyMatch(corrected::contains))
                    .<PolicyEvent>map(record -> new PolicyEvent.ProductCorrected(
                            record.policyId(), code, correcting.version(), correcting.reason(), null))
                    .toList()));
        }
    }
}
