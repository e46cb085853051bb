package id.cadangan.valuation.catalog;

import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.documents.TableDocument;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.contracts.events.AssumptionEvent.ProductChanged;
import id.cadangan.contracts.events.AssumptionEvent.TableChanged;
import id.cadangan.contracts.events.Pins;
import id.cadangan.valuation.calculation.Calculator;
import id.cadangan.valuation.calculation.DocumentCalculator;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The assumptions topic, in memory. Each version's model is built once, since the valuer caches by identity. */
public final class Catalog {
    private final Runnable catchUp;
    private final Versions<TableChanged> tables;
    private final Versions<BasisChanged> bases;
    private final Versions<ProductChanged> products;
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
        this.bases = new Versions<>("basis", catchUp);
        this.products = new Versions<>("product", catchUp);
    }

    /** Adding a version again changes nothing. */
    public void add(AssumptionEvent event) {
        if (event instanceof TableChanged table) {
            tables.add(table.name(), table);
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

    public Versions<BasisChanged> bases() {
        return bases;
    }

    public Versions<ProductChanged> products() {
        return products;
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
        Basis built = model(stored.basis(), stored.tables());
        return basisModels.computeIfAbsent(key, unused -> built);
    }

    /** A basis that is not stored, on the given versions of its tables. */
    public Basis model(BasisDocument basis, Map<String, Integer> tableVersions) {
        return basis.toModel(name -> {
            Integer version = tableVersions.get(name);
            return version == null ? null : tables.require(name, version).table();
        });
    }

    public Product model(ProductChanged stored) {
        return productModels.computeIfAbsent(
                new Key(stored.code(), stored.version()),
                key -> stored.product().toModel());
    }

    /** Calculations that may name what is stored here. */
    public DocumentCalculator documentCalculator() {
        return new DocumentCalculator(this::storedTable, this::storedProduct, this::storedBasis);
    }

    /**
     * The same calculations, under the class's earlier name.
     *
     * @deprecated use {@link #documentCalculator()}
     */
    @Deprecated
    public Calculator calculator() {
        return new Calculator(this::storedTable, this::storedProduct, this::storedBasis);
    }

    private @Nullable TableDocument storedTable(String name, @Nullable Integer version) {
        return tables.find(name, version).map(TableChanged::table).orElse(null);
    }

    private @Nullable ProductDocument storedProduct(String code, @Nullable Integer version) {
        return products.find(code, version).map(ProductChanged::product).orElse(null);
    }

    private @Nullable Basis storedBasis(String name, @Nullable Integer version) {
        return bases.find(name, version).map(this::model).orElse(null);
    }
}
