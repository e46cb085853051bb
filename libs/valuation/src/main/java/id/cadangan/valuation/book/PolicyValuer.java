package id.cadangan.valuation.book;

import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.valuation.BookValuer;
import id.cadangan.actuarial.valuation.PolicyValue;
import id.cadangan.actuarial.valuation.RunOff;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.documents.Reference;
import id.cadangan.contracts.documents.Refusals;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.ProductRule;
import id.cadangan.valuation.catalog.Rules;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prices and values booked policies, to the cent. It keeps caches, so make few, and use each from one thread at a time. */
public final class PolicyValuer {
    private static final String TOO_LARGE =
            "policy.sumAssured: its figures pass the largest that the book holds for one policy, 4e16";

    private final BookValuer valuer = new BookValuer();
    private final RunOff runOff = new RunOff();

    /**
     * A contract premium, for one of the members that a policy stands for.
     *
     * @param pricedOn the basis that gave it, as {@code name@version}; null if the policy states it
     */
    public record Price(
            BigDecimal contractPremium, @Nullable String pricedOn) {}

    /**
     * The contract premium of a policy that enters the book on that version of its product.
     *
     * @throws InvalidInputException if the pricing basis cannot price it, even where the policy states its premium
     */
    public Price price(Catalog catalog, PolicyDocument policy, int productVersion) {
        return price(catalog, policy, productVersion, null);
    }

    /**
     * The same on a given basis.
     *
     * @param pricedOn as {@code name@version}; null for the pricing basis that is effective at the issue date
     */
    public Price price(Catalog catalog, PolicyDocument policy, int productVersion, @Nullable String pricedOn) {
        AssumptionEvent.ProductChanged accepted = catalog.products().require(policy.product(), productVersion);
        AssumptionEvent.BasisChanged basis =
                pricedOn == null ? pricingBasis(catalog, policy) : named(catalog, pricedOn);
        Policy terms;
        try {
            terms = policy.toModel();
        } catch (InvalidInputException e) {
            throw e.under("policy");
        }
        double gross =
                Refusals.under("", () -> valuer.contractPremium(catalog.model(accepted), catalog.model(basis), terms));
        if (policy.annualPremium() != null) {
            return new Price(Cents.amount(Cents.of(policy.annualPremium())), null);
        }
        if (!Cents.fits(gross * policy.members())) {
            throw new InvalidInputException(
                    "policy.sumAssured", "gives a premium above the largest that the book holds, 4e16");
        }
        return new Price(Cents.amount(Cents.of(gross)), basis.name() + "@" + basis.version());
    }

    /** The attributes that {@link #price} would read. */
    public Set<String> pricedAttributes(Catalog catalog, PolicyDocument policy, int productVersion) {
        Set<String> names = new HashSet<>(pricingBasis(catalog, policy).basis().attributeNames());
        names.addAll(catalog.products()
                .require(policy.product(), productVersion)
                .product()
                .attributeNames());
        return names;
    }

    private static AssumptionEvent.BasisChanged named(Catalog catalog, String nameAndVersion) {
        Reference<BasisDocument> basis = Reference.named(nameAndVersion);
        return catalog.bases().require(basis.name(), Objects.requireNonNull(basis.version()));
    }

    private static AssumptionEvent.BasisChanged pricingBasis(Catalog catalog, PolicyDocument policy) {
        ProductDocument newest =
                catalog.products().find(policy.product(), null).orElseThrow().product();
        return catalog.basisAt(newest.pricingBasis(), policy.requiredIssueDate());
    }

    /** What the policy would cost on a basis, in cents; null if the basis cannot price it. */
    public @Nullable Long currentPremium(Product product, Basis basis, Policy policy) {
        return currentPremium(product, basis, policy, 1);
    }

    /** The same for all the members that it stands for. Each would pay whole cents, as each does of the contract premium. */
    public @Nullable Long currentPremium(Product product, Basis basis, Policy policy, int members) {
        try {
            double gross = valuer.grossPremium(product, basis, policy);
            return Cents.fits(members * gross) && gross >= 0 ? members * Cents.of(gross) : null;
        } catch (RuntimeException refusedOrFaulty) {
            return null;
        }
    }

    /** Values a policy on the terms of the valuation date, and adds it to a tally unless it is withdrawn. */
    public Figures add(BookedPolicy booked, Rules rules, Tally tally) {
        return count(booked, rules, tally, 1);
    }

    /**
     * The same for several. Their premiums come first, in one short loop, because each is a read far off in a large table
     * and the processor can then wait for several at once.
     */
    Figures[] addAll(List<BookedPolicy> policies, Rules rules, Tally tally) {
        int size = policies.size();
        ProductRule[] ruleOf = new ProductRule[size];
        Policy[] terms = new Policy[size];
        for (int place = 0; place < size; place++) {
            ruleOf[place] = rules.of(policies.get(place));
            terms[place] = policies.get(place).policy().toModel();
        }
        @Nullable Long[] premiums = new Long[size];
        for (int place = 0; place < size; place++) {
            premiums[place] = currentPremium(policies.get(place), terms[place], ruleOf[place]);
        }
        Figures[] figures = new Figures[size];
        for (int place = 0; place < size; place++) {
            BookedPolicy booked = policies.get(place);
            figures[place] =
                    valueWithRunOff(booked, terms[place], ruleOf[place], rules.valuationDate(), premiums[place]);
            tally.add(booked, ruleOf[place], figures[place], runOff, 1);
        }
        return figures;
    }

    /** Takes out of a tally exactly what {@link #add} puts in. */
    public void remove(BookedPolicy booked, Rules rules, Tally tally) {
        count(booked, rules, tally, -1);
    }

    /** The reserve alone, on the latest terms and any basis and method, as if the policy had never been terminated. */
    public Figures reserve(BookedPolicy booked, ProductRule rule, LocalDate date) {
        return value(booked, booked.policy().toModel(), rule, date, null, null);
    }

    private Figures count(BookedPolicy whole, Rules rules, Tally tally, int sign) {
        BookedPolicy booked = whole.at(rules.valuationDate());
        ProductRule rule = rules.of(booked);
        if (booked.withdrawn()) {
            return new Figures(rule.currency(), PolicyStatus.ENDED, 0, 0, null, null);
        }
        Policy policy = booked.policy().toModel();
        Figures figures =
                valueWithRunOff(booked, policy, rule, rules.valuationDate(), currentPremium(booked, policy, rule));
        tally.add(booked, rule, figures, runOff, sign);
        return figures;
    }

    private @Nullable Long currentPremium(BookedPolicy booked, Policy policy, ProductRule rule) {
        return currentPremium(
                rule.product(), rule.pricingBasis(), policy, booked.policy().members());
    }

    private Figures valueWithRunOff(
            BookedPolicy booked, Policy policy, ProductRule rule, LocalDate date, @Nullable Long premium) {
        return booked.terminatedAt(date)
                ? new Figures(rule.currency(), PolicyStatus.ENDED, 0, 0, premium, null)
                : value(booked, policy, rule, date, premium, runOff);
    }

    private Figures value(
            BookedPolicy booked,
            Policy policy,
            ProductRule rule,
            LocalDate date,
            @Nullable Long premium,
            @Nullable RunOff projection) {
        PolicyValue value;
        try {
            value = valuer.value(
                    rule.product(),
                    rule.reserveMethod(),
                    rule.floor(),
                    rule.valuationBasis(),
                    policy,
                    booked.contractPremium().doubleValue(),
                    date,
                    projection);
        } catch (RuntimeException fault) {
            // The model is pure, so trying again would fail again and hold up the whole book.
            value = new PolicyValue(PolicyValue.State.FAILED, 0, 0, "A fault in the model: " + fault);
        }
        double reserve = value.reserve() * booked.policy().members();
        double held = value.heldReserve() * booked.policy().members();
        if (!Cents.fits(reserve) || !Cents.fits(held)) {
            return new Figures(rule.currency(), PolicyStatus.FAILED, 0, 0, premium, TOO_LARGE);
        }
        PolicyStatus status = switch (value.state()) {
            case NOT_STARTED -> PolicyStatus.NOT_STARTED;
            case IN_FORCE -> PolicyStatus.IN_FORCE;
            case ENDED -> PolicyStatus.ENDED;
            case FAILED -> PolicyStatus.FAILED;
        };
        return new Figures(rule.currency(), status, Cents.of(reserve), Cents.of(held), premium, value.failure());
    }
}
