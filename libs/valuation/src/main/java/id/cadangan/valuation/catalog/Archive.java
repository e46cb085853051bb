package id.cadangan.valuation.catalog;

import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.documents.Reference;
import id.cadangan.contracts.events.ArchiveChanged;
import id.cadangan.contracts.events.AssumptionEvent;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Which documents of a catalog are archived, and which read which. Safe to read while another thread adds. */
public final class Archive {
    private final Versions<AssumptionEvent.BasisChanged> bases;
    private final Versions<AssumptionEvent.ProductChanged> products;
    private final Map<DocumentName, ArchiveChanged> latest = new ConcurrentHashMap<>();

    Archive(Versions<AssumptionEvent.BasisChanged> bases, Versions<AssumptionEvent.ProductChanged> products) {
        this.bases = bases;
        this.products = products;
    }

    /** Adding an event again, or after a later one, changes nothing. */
    public void add(ArchiveChanged event) {
        latest.merge(
                new DocumentName(event.kind(), event.name()),
                event,
                (known, added) -> added.revision() > known.revision() ? added : known);
    }

    public boolean holds(DocumentName document) {
        ArchiveChanged event = latest.get(document);
        return event != null && event.archived();
    }

    /** The archived documents of one kind. */
    public List<String> names(ArchiveChanged.Kind kind) {
        return latest.values().stream()
                .filter(event -> event.kind() == kind && event.archived())
                .map(ArchiveChanged::name)
                .toList();
    }

    /** The event that archives a document which is not archived, or brings back one that is. */
    public ArchiveChanged toggle(DocumentName document, String author, Instant now) {
        ArchiveChanged last = latest.get(document);
        return new ArchiveChanged(
                document.kind(),
                document.name(),
                last == null || !last.archived(),
                last == null ? 1 : last.revision() + 1,
                author,
                now);
    }

    /** The bases and products that read a document, and are not archived themselves. */
    public List<DocumentName> usersOf(DocumentName document) {
        return Stream.concat(
                        bases.names().stream().map(DocumentName::basis),
                        products.names().stream().map(DocumentName::product))
                .filter(user -> !holds(user) && readBy(user).anyMatch(document::equals))
                .toList();
    }

    /** Those that are archived among a stored document and all that it reads, directly or not. */
    public List<DocumentName> neededBy(DocumentName document) {
        return archivedAmong(document, readBy(document));
    }

    /** The same for a basis that is about to be stored. */
    public List<DocumentName> neededBy(String name, BasisDocument basis) {
        return archivedAmong(DocumentName.basis(name), readBy(basis));
    }

    /** The same for a product that is about to be stored. */
    public List<DocumentName> neededBy(String code, ProductDocument product) {
        return archivedAmong(DocumentName.product(code), readBy(product));
    }

    private List<DocumentName> archivedAmong(DocumentName document, Stream<DocumentName> read) {
        return Stream.concat(Stream.of(document).filter(this::holds), read.flatMap(each -> neededBy(each).stream()))
                .distinct()
                .toList();
    }

    private Stream<DocumentName> readBy(DocumentName document) {
        return switch (document.kind()) {
            case TABLE, LOOKUP -> Stream.empty();
            case BASIS ->
                BasisDates.stillEffective(bases.history(document.name())).stream()
                        .flatMap(version -> readBy(version.basis()));
            case PRODUCT -> products.find(document.name(), null).stream().flatMap(newest -> readBy(newest.product()));
        };
    }

    private static Stream<DocumentName> readBy(BasisDocument basis) {
        return Stream.concat(basis.tableNames().stream().map(DocumentName::table), lookups(basis.lookupNames()));
    }

    private static Stream<DocumentName> readBy(ProductDocument product) {
        return Stream.concat(
                Stream.of(product.pricingBasis(), product.valuationBasis()).map(DocumentName::basis),
                lookups(product.lookupNames()));
    }

    private static Stream<DocumentName> lookups(Set<String> written) {
        return written.stream()
                .map(text -> DocumentName.lookup(Reference.named(text).name()));
    }
}
