package id.cadangan.valuation.catalog;

import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.Shocks;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.MethodDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.documents.Reference;
import id.cadangan.contracts.documents.Refusals;
import id.cadangan.contracts.documents.WhatIf;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Pins;
import id.cadangan.contracts.json.InvalidInputException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A run's pins, turned into models as products are met. Safe to share between threads. */
public final class Rules {
    private final Catalog catalog;
    private final Pins pins;
    private final Map<Accepted, ProductRule> products = new ConcurrentHashMap<>();
    private final Map<String, Basis> plainBases = new HashMap<>();
    private final Map<String, Basis> shockedBases = new HashMap<>();

    private record Accepted(String code, int version) {}

    public Rules(Catalog catalog, Pins pins) {
        this.catalog = catalog;
        this.pins = pins;
    }

    public LocalDate valuationDate() {
        return pins.valuationDate();
    }

    public ProductRule of(BookedPolicy booked) {
        Accepted key = new Accepted(booked.policy().product(), booked.productVersion());
        ProductRule known = products.get(key);
        return known != null ? known : build(key);
    }

    /**
     * The named basis with the run's what-if and shocks.
     *
     * @throws InvalidInputException if the what-if does not make a basis
     */
    public synchronized Basis valuationBasis(String name) {
        Basis plain = plainBasis(name);
        return shockedBases.computeIfAbsent(name, unused -> Refusals.under("whatIf.shocks", () -> shocked(plain)));
    }

    private synchronized ProductRule build(Accepted key) {
        AssumptionEvent.ProductChanged accepted = catalog.products().require(key.code(), key.version());
        ProductDocument current = catalog.products()
                .require(key.code(), pins.productVersion(key.code()))
                .product();
        WhatIf whatIf = pins.whatIf();
        MethodDocument method = whatIf != null && whatIf.method() != null ? whatIf.method() : current.reserveMethod();
        ProductRule rule = new ProductRule(
                key.code(),
                accepted.product().currency(),
                catalog.model(accepted),
                method,
                method.toModel(),
                current.reserveFloor().toModel(),
                valuationBasis(current.valuationBasis()),
                plainBasis(current.pricingBasis()));
        return products.computeIfAbsent(key, unused -> rule);
    }

    private Basis plainBasis(String name) {
        return plainBases.computeIfAbsent(name, unused -> {
            Reference<BasisDocument> tried =
                    pins.whatIf() == null ? null : pins.whatIf().bases().get(name);
            if (tried == null) {
                return catalog.model(catalog.bases().require(name, pins.basisVersion(name)));
            }
            if (tried.inline() == null) {
                return catalog.model(catalog.bases().require(tried.name(), Objects.requireNonNull(tried.version())));
            }
            try {
                return catalog.model(tried.inline(), pins.tables(), pins.lookups());
            } catch (InvalidInputException e) {
                throw e.under("whatIf.bases." + name);
            }
        });
    }

    private Basis shocked(Basis plain) {
        WhatIf.Shocks shocks = pins.whatIf() == null ? null : pins.whatIf().shocks();
        if (shocks == null) {
            return plain;
        }
        Basis basis = shock(plain, shocks.interestBasisPoints(), Shocks::interest);
        basis = shock(basis, shocks.mortality(), Shocks::mortality);
        basis = shock(basis, shocks.lapse(), Shocks::lapse);
        basis = shock(basis, shocks.expenses(), Shocks::expenses);
        return shock(basis, shocks.index(), Shocks::indexLevel);
    }

    private static Basis shock(Basis basis, @Nullable Double size, Function<Double, UnaryOperator<Basis>> kind) {
        return size == null ? basis : kind.apply(size).apply(basis);
    }
}
