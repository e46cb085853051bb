package id.cadangan.valuation.catalog;

import id.cadangan.actuarial.ValueKind;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.contracts.events.AssumptionEvent.ProductChanged;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The attributes that a product's formulas, its defaults or its bases name, which a policy file may have columns for. */
public final class ProductAttributes {
    private ProductAttributes() {}

    /**
     * For every product's code, each attribute with what it must be. All versions count, since a policy keeps the version
     * that it was accepted on, and is priced on the basis of its issue date. The newest that knows an attribute's kind
     * decides it.
     */
    public static Map<String, Map<String, ValueKind>> in(Catalog catalog) {
        Map<String, Map<String, ValueKind>> byBasis = new HashMap<>();
        Map<String, Map<String, ValueKind>> byProduct = new HashMap<>();
        for (ProductChanged newest : catalog.products().newest()) {
            Map<String, ValueKind> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            add(named, byBasis.computeIfAbsent(newest.product().pricingBasis(), name -> ofBasis(catalog, name)));
            add(named, byBasis.computeIfAbsent(newest.product().valuationBasis(), name -> ofBasis(catalog, name)));
            Map<String, ValueKind> defaults = new HashMap<>();
            for (ProductChanged version : catalog.products().history(newest.code())) {
                if (!version.product().attributeNames().isEmpty()) {
                    add(named, catalog.model(version).attributes());
                }
                version.product()
                        .defaults()
                        .forEach((name, value) ->
                                defaults.put(name, value instanceof String ? ValueKind.TEXT : ValueKind.NUMBER));
            }
            defaults.forEach(named::putIfAbsent);
            byProduct.put(newest.code(), named);
        }
        return byProduct;
    }

    private static Map<String, ValueKind> ofBasis(Catalog catalog, String name) {
        Map<String, ValueKind> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (BasisChanged version : catalog.bases().history(name)) {
            if (!version.basis().attributeNames().isEmpty()) {
                add(named, catalog.model(version).attributes());
            }
        }
        return named;
    }

    private static void add(Map<String, ValueKind> named, Map<String, ValueKind> newer) {
        newer.forEach((name, kind) -> named.merge(name, kind, (old, given) -> given == ValueKind.EITHER ? old : given));
    }
}
