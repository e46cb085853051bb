package id.cadangan.actuarial.valuation;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.contract.Contract;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.PolicyMonth;
import id.cadangan.actuarial.contract.ReserveFloor;
import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.internal.Finite;
import id.cadangan.actuarial.internal.flows.LegFormulas;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.flows.ProductLegs;
import id.cadangan.actuarial.internal.methods.AppliedMethod;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Premiums and reserves of one contract on one basis. Figures are unrounded and unfloored. An instance serves one
 * thread; for many policies use a {@link BookValuer}.
 *
 * <p>Any method throws {@link RefusedException} for a contract that the basis cannot value.
 */
public final class Calculator {
    private final Policy policy;
    private final ProductLegs legs;
    private final ResolvedContract resolved;
    private final Workspace workspace = new Workspace();
    private final NetPremiums net;
    private final @Nullable String pricingBasis;

    /** What the formulas come to on the contract premium. */
    private final FormulaResults results;

    private @Nullable Double knownGross;

    private Calculator(Policy policy, ProductLegs legs, @Nullable String pricingBasis) {
        this.pricingBasis = pricingBasis;
        this.policy = policy;
        this.legs = legs;
        PricingCell cell = PricingCell.of(legs.product(), policy);
        this.resolved = legs.contract(cell, Particulars.of(legs.product(), cell, policy, null));
        this.results = workOutFormulas(resolved);
        this.net = workspace.netPremiums(legs, resolved, Money.level(policy.sumAssured(), 0, results));
    }

    /** A calculator for a contract on a basis. */
    public static Calculator of(Contract contract, Basis basis) {
        return of(contract, basis, null);
    }

    /**
     * The same, for a product that is sold at the premiums of another basis.
     *
     * @param pricingBasis that basis's name, which a warning about the gross premium then gives; null if there is none
     */
    public static Calculator of(Contract contract, Basis basis, @Nullable String pricingBasis) {
        ResolvedProduct product = new ResolvedProduct(contract.product(), new ResolvedBasis(basis, new SharedCurves()));
        return new Calculator(contract.policy(), new ProductLegs(product), pricingBasis);
    }

    /** The net single premium A, the premium annuity ä, the net premium P and the gross premium G. */
    public Premiums premiums() {
        return new Premiums(Finite.value(net.netSingle()), Finite.value(net.annuity()), net.net(), grossPremium());
    }

    /** The yearly schedule by a method. */
    public Reserve reserve(ReserveMethod method) {
        return reserve(method, Step.YEAR, null, false);
    }

    /** The reserve at the end of a day, for the lives alive then; 0 for a policy that is not in force. */
    public double reserveAt(ReserveMethod method, LocalDate valuationDate) {
        return reserveAt(method, valuationDate, null);
    }

    /**
     * Premiums, warnings and the reserves by each method.
     *
     * @param valuationDate adds the reserve at that date, or null
     * @param explain adds the working to each reserve
     */
    public Calculation calculate(
            List<ReserveMethod> methods, Step step, @Nullable LocalDate valuationDate, boolean explain) {
        Premiums premiums = premiums();
        List<Reserve> reserves = methods.stream()
                .map(method -> reserve(method, step, valuationDate, explain))
                .toList();
        return new Calculation(
                premiums,
                contractPremium(),
                resolved.years(),
                resolved.premiumYears(),
                warnings(premiums, reserves),
                reserves,
                resolved.months(),
                resolved.premiumMonths(),
                explain ? formulas() : List.of());
    }

    /** Each formula of the product and the basis, with what it read and gave in each month for which it is used. */
    public List<FormulaWorking> formulas() {
        ExplainedFormulas log = new ExplainedFormulas();
        workOutFormulas(legs.contract(resolved.cell(), Particulars.of(legs.product(), resolved.cell(), policy, log)));
        return log.workings();
    }

    private FormulaResults workOutFormulas(ResolvedContract contract) {
        if (!legs.product().hasFormulas()) {
            return FormulaResults.NONE;
        }
        double premium = legs.formulas().readsPremium() ? contractPremium() : 0;
        return legs.formulas().of(contract, LegFormulas.Span.fromIssue(workspace.lapses(legs, contract, 0)), premium);
    }

    /** G, which only a policy that states its premium can do without. */
    private double grossPremium() {
        if (knownGross == null) {
            knownGross = workspace.grossPremium(
                    legs, resolved.cell(), resolved.particulars(), policy.sumAssured(), policy.annualPremium());
        }
        if (knownGross.isNaN() && policy.annualPremium() == null) {
            throw GrossPremiums.noSolution();
        }
        return knownGross;
    }

    private double contractPremium() {
        Double premium = policy.annualPremium();
        return premium != null ? premium : grossPremium();
    }

    private double reserveAt(ReserveMethod method, LocalDate date, @Nullable ExplainedDate working) {
        PolicyMonth now = ReserveAtDate.position(policy, date);
        if (ReserveAtDate.outsideTerm(legs.product().stated(), policy, now) != null) {
            return 0;
        }
        return new ReserveAtDate(workspace, now, null, working)
                .value(legs, resolved, method, ReserveFloor.NONE, policy, contractPremium(), date)
                .reserve();
    }

    private Reserve reserve(ReserveMethod method, Step step, @Nullable LocalDate date, boolean explain) {
        ReserveMethod.Type type = method.type();
        double contractPremium = contractPremium();
        Money asAgreed = Money.level(policy.sumAssured(), contractPremium, results);
        AppliedMethod applied = AppliedMethod.of(method, legs, resolved, asAgreed, () -> net);
        boolean gross = applied.isGross();
        ExplainedDate working = explain && date != null
                ? new ExplainedDate(legs.product(), ReserveAtDate.position(policy, date), workspace.recursion)
                : null;
        Double atDate = date == null ? null : reserveAt(method, date, working);

        LapseRates lapses = gross ? workspace.lapses(legs, resolved, 0) : LapseRates.NONE;
        Schedule schedule = new Schedule(legs.product(), resolved, applied, lapses, step);
        Explanation explanation = explain
                ? new Explanation(
                        Finite.values(net.compared(type, contractPremium)),
                        new ExplainedPeriods(schedule, workspace.recursion).explain(gross ? null : net.fackler()),
                        working == null ? Map.of() : working.terms(),
                        working == null ? null : working.working())
                : null;
        Money money = applied.money();
        return new Reserve(
                type,
                applied.applied(),
                applied.reason().get(),
                gross ? null : Finite.value(money.alpha()),
                gross ? null : Finite.value(money.beta()),
                gross ? null : money.modifiedYears(),
                atDate,
                schedule.rows(workspace.recursion, type == ReserveMethod.Type.FACKLER ? net.fackler() : null),
                explanation);
    }

    private List<String> warnings(Premiums premiums, List<Reserve> reserves) {
        List<String> warnings = new ArrayList<>();
        if (!premiums.hasGross()) {
            warnings.add("There is no gross premium: no premium pays for benefits that grow with it as these do.");
        }
        Basis basis = legs.product().basis().stated();
        PremiumWarning shortfall = new PremiumWarning(net, premiums, basis);
        Double stated = policy.annualPremium();
        if (stated != null) {
            shortfall.onStated(stated, reserves).ifPresent(warnings::add);
        } else {
            String elsewhere = pricingBasis == null
                    ? ""
                    : " In the book, this product is priced on the basis \"" + pricingBasis + "\".";
            shortfall.onGross(reserves).ifPresent(warning -> warnings.add(warning + elsewhere));
        }
        if (basis.interest().isMarketCurve() && reserves.stream().anyMatch(reserve -> reserve.beta() != null)) {
            warnings.add("The interest is a market curve, but a net-premium method reads it from each policy's own"
                    + " issue date, not from the valuation date.");
        }
        return List.copyOf(warnings);
    }
}
