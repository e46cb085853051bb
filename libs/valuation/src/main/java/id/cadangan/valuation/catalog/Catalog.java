package id.cadangan.valuation.catalog;

import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.documents.Reference;
import id.cadangan.contracts.documents.TableDocument;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.contracts.events.AssumptionEvent.LookupChanged;
import id.cadangan.contracts.events.AssumptionEvent.ProductChanged;
import id.cadangan.contracts.events.AssumptionEvent.TableChanged;
import id.cadangan.contracts.events.Pins;
import id.cadangan.valuation.calculation.Calculator;
import id.cadangan.valuation.calculation.DocumentCalculator;
import id.cadangan.valuation.calculation.StoredDocuments;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The assumptions topic, in memory. Each version's model is built once, since the valuer caches by identity. */
public final class Catalog {
    private final Runnable catchUp;
    private final Versions<TableChanged> tables;
    private final Versions<LookupChanged> lookups;
    private final Versions<BasisChanged> bases;
    private final Versions<ProductChanged> products;
    private final Archive archive;
    private final Map<Key, Basis> basisModels = new ConcurrentHashMap<>();
    private final Map<Key, Product> productModels = new ConcurrentHashMap<>();

    private record Key(String name, int version) {}

    /** A catalog that its maker fills. */
    public Catalog() {
        this(() -> {});
    }

    /** A catalog that follows a source; {@code catchUp} returns once all that the source has so far has been added. */
    public Catalog(Runnable catchUp) {
        this.catchUp = catchUp;
        this.tables = new Versions<>("table", catchUp);
        this.lookups = new Versions<>("lookup", catchUp);
        this.bases = new Versions<>("basis", catchUp);
        this.products = new Versions<>("product", catchUp);
        this.archive = new Archive(bases, products);
    }

    /** Adding a version again changes nothing. */
    public void add(AssumptionEvent event) {
        if (event instanceof TableChanged table) {
            tables.add(table.name(), table);
        } else if (event instanceof LookupChanged lookup) {
            lookups.add(lookup.name(), lookup);
        } else if (event instanceof BasisChanged basis) {
            bases.add(basis.name(), basis);
        } else if (event instanceof ProductChanged product) {
            products.add(product.code(), product);
        } else {
            throw new IllegalArgumentException("The catalog has no place for " + event.type());
        }
    }

    /** Call this before trusting "newest" or "not found". */
    public void catchUp() {
        catchUp.run();
    }

    public Versions<TableChanged> tables() {
        return tables;
    }

    public Versions<LookupChanged> lookups() {
        return lookups;
    }

    public Versions<BasisChanged> bases() {
        return bases;
    }

    public Versions<ProductChanged> products() {
        return products;
    }

    public Archive archive() {
        return archive;
    }

    /** The version that stands for this one of a product now: the last in its chain of corrections, or itself. */
    public int correctedVersion(String code, int version) {
        int current = version;
        for (ProductChanged later : products.history(code)) {
            if (later.corrects() != null && later.corrects() == current) {
                current = later.version();
            }
        }
        return current;
    }

    /** The newest version of a basis that is effective at a date, or else its first. */
    public BasisChanged basisAt(String name, LocalDate date) {
        BasisChanged first = bases.require(name, 1);
        BasisChanged newest = bases.find(name, null).orElseThrow();
        for (int version = Objects.requireNonNullElse(newest.issuedThrough(), newest.version());
                version > 1;
                version--) {
            BasisChanged candidate = bases.require(name, version);
            LocalDate from = candidate.basis().effectiveFrom();
            if (from == null || !from.isAfter(date)) {
                return candidate;
            }
        }
        return first;
    }

    /** What a run that starts now would pin. */
    public Pins pinsAt(LocalDate date) {
        Map<String, Integer> productVersions =
                products.newest().stream().collect(Collectors.toMap(ProductChanged::code, ProductChanged::version));
        Map<String, Integer> basisVersions = bases.names().stream()
                .collect(Collectors.toMap(
                        name -> name, name -> basisAt(name, date).version()));
        return new Pins(date, basisVersions, productVersions, null, Map.of());
    }

    public Basis model(BasisChanged stored) {
        Key key = new Key(stored.name(), stored.version());
        Basis known = basisModels.get(key);
        if (known != null) {
            return known;
        }
        Basis built = model(stored.basis(), stored.tables(), stored.lookups());
        return basisModels.computeIfAbsent(key, unused -> built);
    }

    /** A basis that is not stored and refers to no stored lookup, on the given versions of its tables. */
    public Basis model(BasisDocument basis, Map<String, Integer> tableVersions) {
        return model(basis, tableVersions, Map.of());
    }

    /** A basis that is not stored, on the given versions of its tables and its lookups. */
    public Basis model(BasisDocument basis, Map<String, Integer> tableVersions, Map<String, Integer> lookupVersions) {
        return basis.toModel(
                name -> {
                    Integer version = tableVersions.get(name);
                    return version == null
                            ? null
                            : tables.require(name, version).table();
                },
                name -> pinnedLookup(name, lookupVersions));
    }

    public Product model(ProductChanged stored) {
        Key key = new Key(stored.code(), stored.version());
        Product known = productModels.get(key);
        if (known != null) {
            return known;
        }
        Product built = model(stored.product(), stored.lookups());
        return productModels.computeIfAbsent(key, unused -> built);
    }

    /** A product that is not stored, on the given versions of its lookups. */
    public Product model(ProductDocument product, Map<String, Integer> lookupVersions) {
        return product.toModel(name -> pinnedLookup(name, lookupVersions));
    }

    /**
     * The version that each of a document's {@code lookupNames()} stands for now: its own, or else the newest. One that is
     * not stored is left out, and making the model then refuses it by its field.
     */
    public Map<String, Integer> pinLookups(Set<String> names) {
        Map<String, Integer> versions = new TreeMap<>();
        for (String name : names) {
            Reference<LookupDocument> reference = Reference.named(name);
            lookups.find(reference.name(), reference.version()).ifPresent(found -> versions.put(name, found.version()));
        }
        return versions;
    }

    /** Calculations that may name what is stored here. */
    public DocumentCalculator documentCalculator() {
        return new DocumentCalculator(
                new StoredDocuments(this::storedTable, this::storedLookup, this::storedProduct, this::storedBasis));
    }

    /**
     * The same calculations, under the class's earlier name.
     *
     * @deprecated use {@link #documentCalculator()}
     */
    @Deprecated
    public Calculator calculator() {
        return new Calculator(documentCalculator());
    }

    private @Nullable TableDocument storedTable(String name, @Nullable Integer version) {
        return tables.find(name, version).map(TableChanged::table).orElse(null);
    }

    private @Nullable LookupDocument storedLookup(String name, @Nullable Integer version) {
        return lookups.find(name, version).map(LookupChanged::lookup).orElse(null);
    }

    private @Nullable LookupDocument pinnedLookup(String name, Map<String, Integer> versions) {
        Integer version = versions.get(name);
        return version == null
                ? null
                : lookups.require(Reference.named(name).name(), version).lookup();
    }

    /** With each stored lookup named by the version that the product pinned. */
    private @Nullable ProductDocument storedProduct(String code, @Nullable Integer version) {
        return products.find(code, version).map(ProductChanged::pinned).orElse(null);
    }

    private @Nullable Basis storedBasis(String name, @Nullable Integer version) {
        return bases.find(name, version).map(this::model).orElse(null);
    }
}
