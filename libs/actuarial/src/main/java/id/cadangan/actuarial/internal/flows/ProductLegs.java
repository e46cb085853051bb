package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.CashFlow;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.contract.ClaimTiming;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.internal.resolve.ByMonth;
import id.cadangan.actuarial.internal.resolve.FormulaResults;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.Particulars;
import id.cadangan.actuarial.internal.resolve.PricingCell;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.ResolvedProduct;
import id.cadangan.actuarial.internal.resolve.Survival;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Every leg of a product on a basis, and the sets of them that premiums and reserves count. Its policies share them. */
public final class ProductLegs {
    static final String PREMIUMS = "premiums";

    private final ResolvedProduct product;
    private final Leg premiums;

    private final LegSet net;
    private final LegSet gross;
    private final LegSet pricing;
    private final List<Leg> surrenders;
    private final List<Leg> deathBenefits;
    private final LegFormulas formulas;
    private final boolean hasPremiumPattern;
    private final boolean losesPaymentsIfCut;
    private final int lapsesEnd;

    public ProductLegs(ResolvedProduct product) {
        this.product = product;
        BenefitLegs promised = new BenefitLegs(product);
        List<Leg> outgo = new ArrayList<>(promised.legs());
        outgo.addAll(ExpenseLegs.of(product, promised.legs()));
        this.premiums = premiums(1);
        this.surrenders = only(promised.legs(), leg -> leg.timing() instanceof Timing.OnLapse);
        this.deathBenefits =
                only(promised.legs(), leg -> leg.timing() instanceof Timing.OnExit exit && exit.cause() == 0);
        this.net = with(only(promised.legs(), leg -> !(leg.timing() instanceof Timing.OnLapse)), premiums);
        this.gross = with(outgo, premiums);
        this.pricing = with(outgo, premiums(1 - product.basis().stated().profitMargin()));
        this.lapsesEnd = promised.lapsesEnd();
        this.hasPremiumPattern = product.stated().hasPremiumPattern();
        this.formulas = new LegFormulas(product.figures(), promised.formulas());
        this.losesPaymentsIfCut = promised.legs().stream()
                .anyMatch(leg -> !leg.condition().isStatus() && !leg.condition().isGuarantee());
    }

    public ResolvedProduct product() {
        return product;
    }

    /** The premiums, which are negative. */
    public Leg premiums() {
        return premiums;
    }

    /** The premiums and the benefits, without those on lapse. */
    public LegSet net() {
        return net;
    }

    /** Every leg. */
    public LegSet gross() {
        return gross;
    }

    /** Every leg, with the premiums less the profit margin. */
    public LegSet pricing() {
        return pricing;
    }

    public boolean hasPremiumPattern() {
        return hasPremiumPattern;
    }

    public LegFormulas formulas() {
        return formulas;
    }

    public List<Leg> deathBenefits() {
        return deathBenefits;
    }

    /** A benefit of 1 on death, paid like the product's first claim, or else at the end of the year. */
    public Leg unitDeathBenefit() {
        ClaimTiming paid = LegSet.firstClaimTiming(net.legs());
        return Leg.onStatus(
                "death", CashFlow.CLAIMS, new Timing.OnExit(0, Timing.OnExit.ANY_LIFE, paid), BenefitAmounts.ONE);
    }

    /** Resolves a policy, and refuses it if the cut of its term would lose a payment. */
    public ResolvedContract contract(PricingCell cell, Particulars particulars) {
        ResolvedContract contract = ResolvedContract.of(product, cell, particulars);
        if (losesPaymentsIfCut
                && (cell.isForLife() ? paysAfterTerm(contract) : cell.termMonths() > contract.months())) {
            throw new RefusedException(
                    "policy.termYears",
                    "the status must fail within " + contract.years() + " years, which would cut the term, but the"
                            + " product has benefits that do not depend on the status; give a term of at most "
                            + contract.years() + " years");
        }
        return contract;
    }

    /** Fills the buffer with the lapses after a month. Without a surrender benefit they end with the premiums. */
    public LapseRates lapses(LapseRates buffer, ResolvedContract contract, int month) {
        int end = Math.min(lapsesEnd, surrenders.isEmpty() ? contract.premiumMonths() : contract.months());
        return buffer.fill(product.basis(), contract, month, end);
    }

    /** Whether a lapse in a month would pay a benefit. */
    public boolean canSurrender(ResolvedContract contract, int month) {
        return !surrenders.isEmpty() && contract.lives().statusHolds() && month < lapsesEnd;
    }

    /** What a lapse in the viewpoint's month would pay: 0 where the policy can no longer lapse. */
    public double surrenderValue(ResolvedContract contract, Money money, Viewpoint view) {
        double value = 0;
        if (canSurrender(contract, view.month())) {
            for (Leg surrender : surrenders) {
                value += surrender.amounts().at(view.month(), money, view);
            }
        }
        return value;
    }

    /** Whether a leg that can outlive the status could pay after the month by which the status must fail. */
    private boolean paysAfterTerm(ResolvedContract contract) {
        for (Leg leg : net.legs()) {
            int track = leg.condition().firstTrack();
            Survival survival = contract.lives().track(track);
            if (survival != null && contract.lives().outlivesStatus(track)) {
                int lifetime = survival.isClosed() ? survival.months() : 12 * Policy.LONGEST_TERM;
                int last = leg.timing().lastDue(leg.amounts(), lifetime, FormulaResults.NONE);
                if (last > leg.timing().lastDue(leg.amounts(), contract.months(), FormulaResults.NONE)
                        && survival.reaches(last)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The premiums, of which a share counts as income. */
    private Leg premiums(double share) {
        Timing timing = Timing.Instalments.withPremiums(product.basis().isWoolhouse());
        return Leg.onStatus(
                PREMIUMS,
                CashFlow.PREMIUMS,
                timing,
                new PremiumShare(ByMonth.of(-share), product.figures().pattern()));
    }

    private static List<Leg> only(List<Leg> legs, Predicate<Leg> wanted) {
        return legs.stream().filter(wanted).toList();
    }

    private static LegSet with(List<Leg> legs, Leg last) {
        return new LegSet(Stream.concat(legs.stream(), Stream.of(last)).toList());
    }
}
