package id.cadangan.actuarial.valuation;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.PaidWhile;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.PolicyMonth;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.ReserveFloor;
import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.contract.Status;
import id.cadangan.actuarial.internal.BoundedCache;
import id.cadangan.actuarial.internal.flows.LegFormulas;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.flows.ProductLegs;
import id.cadangan.actuarial.internal.methods.GrossPremiums;
import id.cadangan.actuarial.internal.methods.NetPremiums;
import id.cadangan.actuarial.internal.resolve.FormulaResults;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.Particulars;
import id.cadangan.actuarial.internal.resolve.PricingCell;
import id.cadangan.actuarial.internal.resolve.ResolvedBasis;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.ResolvedProduct;
import id.cadangan.actuarial.internal.resolve.SharedCurves;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Values the policies of a book, in any order. Keep one instance per thread, for as long as the thread works.
 *
 * <p>It remembers, within fixed bounds, what policies have in common: the monthly survival of each age, the discount
 * curve, and premiums per unit. Products and bases are recognised by identity, so pass the same objects each time. A
 * result depends on the arguments alone, bit for bit, and is the one that {@link Calculator} gives.
 */
public final class BookValuer {
    private static final int MOST_BASES = 16;

    private static final int MOST_PRODUCTS_ON_A_BASIS = 128;

    private record OnBasis(ResolvedBasis basis, BoundedCache<Product, ProductLegs> products) {}

    private final Workspace workspace = new Workspace();
    private final BoundedCache<Basis, OnBasis> bases = BoundedCache.byIdentity(MOST_BASES);
    private final SharedCurves pairs = new SharedCurves();

    /** A valuer with empty caches. */
    public BookValuer() {}

    /**
     * The gross premium G, as a yearly total.
     *
     * @throws RefusedException if the policy cannot be priced on the basis
     */
    public double grossPremium(Product product, Basis basis, Policy policy) {
        double premium = grossOrNaN(product, basis, policy, null);
        if (Double.isNaN(premium)) {
            throw GrossPremiums.noSolution();
        }
        return premium;
    }

    /**
     * The premium that a policy pays: the one that it states, or else G.
     *
     * @throws RefusedException if the policy cannot be priced on the basis, even where it states its premium. But such a
     *     policy may have benefits that no premium pays for
     */
    public double contractPremium(Product product, Basis basis, Policy policy) {
        Double stated = policy.annualPremium();
        if (stated == null) {
            return grossPremium(product, basis, policy);
        }
        grossOrNaN(product, basis, policy, stated);
        return stated;
    }

    private double grossOrNaN(Product product, Basis basis, Policy policy, @Nullable Double stated) {
        ProductLegs legs = legs(product, basis);
        PricingCell cell = PricingCell.of(legs.product(), policy);
        return workspace.grossPremium(
                legs, cell, Particulars.of(legs.product(), cell, policy, null), policy.sumAssured(), stated);
    }

    /**
     * A policy at the end of a day, for the lives that are alive then. A refusal is not thrown: it is a {@code FAILED}
     * value with its reason.
     *
     * @param contractPremium the yearly premium that the policy pays; the policy's own {@code annualPremium} is not read
     * @param runOff receives the projection, or null if none is wanted
     */
    public PolicyValue value(
            Product product,
            ReserveMethod method,
            ReserveFloor floor,
            Basis basis,
            Policy policy,
            double contractPremium,
            LocalDate valuationDate,
            @Nullable RunOff runOff) {
        PolicyValue value;
        try {
            PolicyMonth now = ReserveAtDate.position(policy, valuationDate);
            value = ReserveAtDate.outsideTerm(product, policy, now);
            if (value == null) {
                Require.notNegative("policy.annualPremium", contractPremium);
                ProductLegs legs = legs(product, basis);
                value = new ReserveAtDate(workspace, now, runOff == null ? null : runOff.flows, null)
                        .value(legs, resolve(legs, policy), method, floor, policy, contractPremium, valuationDate);
            }
        } catch (RefusedException refusal) {
            value = isSettledByDeath(product, policy, valuationDate)
                    ? PolicyValue.ENDED
                    : new PolicyValue(PolicyValue.State.FAILED, 0, 0, refusal.getMessage());
        }
        if (runOff != null && value.state() != PolicyValue.State.IN_FORCE) {
            runOff.flows.reset(0);
        }
        return value;
    }

    /**
     * The net level reserve at each anniversary from issue to the end of the term: the figures of a yearly schedule
     * without its legs.
     *
     * @throws RefusedException if the policy cannot be valued on the basis
     */
    public double[] netLevelReserves(Product product, Basis basis, Policy policy) {
        ProductLegs legs = legs(product, basis);
        ResolvedContract contract = resolve(legs, policy);
        double premium = legs.formulas().readsPremium() ? contractPremium(product, basis, policy) : 0;
        FormulaResults results = legs.formulas().of(contract, LegFormulas.Span.fromIssue(LapseRates.NONE), premium);
        return NetPremiums.levelReserves(
                legs, contract, Money.level(policy.sumAssured(), premium, results), workspace.recursion);
    }

    /** A policy that can pay nothing more has ended, even on a basis that could not have valued it. */
    private static boolean isSettledByDeath(Product product, Policy policy, LocalDate date) {
        long alive =
                policy.lives().stream().filter(life -> life.isAliveAfter(date)).count();
        boolean joint = product.status() == Status.JOINT
                && alive > 0
                && alive < policy.lives().size();
        return (alive == 0 || joint)
                && product.benefits().stream().noneMatch(benefit -> isStillGuaranteed(benefit, policy, date))
                && product.benefits().stream()
                        .map(Benefit::paidWhile)
                        .noneMatch(paid -> paid == PaidWhile.CERTAIN || (joint && paid != PaidWhile.STATUS));
    }

    private static boolean isStillGuaranteed(Benefit benefit, Policy policy, LocalDate date) {
        return benefit instanceof Benefit.Annuity annuity
                && annuity.guaranteedYears() > 0
                && policy.issueDate() != null
                && ReserveAtDate.monthOfDeath(policy) >= 12 * annuity.deferredYears()
                && ReserveAtDate.position(policy, date).completed()
                        < 12 * (annuity.deferredYears() + annuity.guaranteedYears());
    }

    private static ResolvedContract resolve(ProductLegs legs, Policy policy) {
        PricingCell cell = PricingCell.of(legs.product(), policy);
        return legs.contract(cell, Particulars.of(legs.product(), cell, policy, null));
    }

    private ProductLegs legs(Product product, Basis basis) {
        OnBasis known = bases.get(basis);
        if (known == null) {
            if (bases.isFull()) {
                pairs.clear();
            }
            known = bases.put(
                    basis,
                    new OnBasis(new ResolvedBasis(basis, pairs), BoundedCache.byIdentity(MOST_PRODUCTS_ON_A_BASIS)));
        }
        ProductLegs legs = known.products.get(product);
        return legs != null
                ? legs
                : known.products.put(product, new ProductLegs(new ResolvedProduct(product, known.basis)));
    }
}
