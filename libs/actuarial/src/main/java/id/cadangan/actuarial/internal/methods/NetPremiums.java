package id.cadangan.actuarial.internal.methods;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.internal.Finite;
import id.cadangan.actuarial.internal.evaluate.AnniversaryValues;
import id.cadangan.actuarial.internal.evaluate.BackwardRecursion;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.flows.ProductLegs;
import id.cadangan.actuarial.internal.resolve.FormulaResults;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The net premiums of one contract: P = A / ä, and the others that the modified methods are defined by. */
public final class NetPremiums {
    /** Premiums closer than this share of P count as equal. */
    private static final double EQUAL_WITHIN = 1e-9;

    /** Only contracts with level premiums come to the methods that need this. */
    private static final Money UNIT_PREMIUM = Money.level(0, 1, FormulaResults.NONE);

    private final ProductLegs legs;
    private final ResolvedContract contract;
    private final Money asAgreed;
    private final Yardsticks.Cache yardsticks;
    private final AnniversaryValues values;
    private final double[] benefits;
    private final double[] unitPremiums;
    private final double annuity;
    private final double net;

    public NetPremiums(
            ProductLegs legs,
            ResolvedContract contract,
            Money asAgreed,
            BackwardRecursion recursion,
            Yardsticks.Cache yardsticks) {
        this.legs = legs;
        this.contract = contract;
        this.asAgreed = asAgreed;
        this.yardsticks = yardsticks;
        this.values = AnniversaryValues.of(legs.net(), contract, legs.product().atIssue(), recursion);
        AnniversaryValues.OutgoAndIncome atUnitPremium = values.values(legs.net(), asAgreed.paying(1));
        this.benefits = atUnitPremium.outgo();
        this.unitPremiums = atUnitPremium.income();
        this.annuity = requirePremiums(legs, -unitPremiums[0]);
        this.net = Finite.value(benefits[0] / annuity);
    }

    /** V(t) = A(t) − P·ä(t), the net level reserve at issue, at each anniversary and at the end of the term. */
    public static double[] levelReserves(
            ProductLegs legs, ResolvedContract contract, Money asAgreed, BackwardRecursion recursion) {
        AnniversaryValues.OutgoAndIncome atUnitPremium = AnniversaryValues.of(
                        legs.net(), contract, legs.product().atIssue(), recursion)
                .values(legs.net(), asAgreed.paying(1));
        double[] reserves = atUnitPremium.outgo();
        double[] unitPremiums = atUnitPremium.income();
        double net = reserves[0] / requirePremiums(legs, -unitPremiums[0]);
        for (int year = 0; year < reserves.length; year++) {
            reserves[year] += net * unitPremiums[year];
        }
        // Whatever is not finite at a later anniversary has reached the first through the recursion.
        Finite.value(reserves[0]);
        return reserves;
    }

    /** Refuses a pattern under which premiums are worth nothing. */
    static double requirePremiums(ProductLegs legs, double value) {
        if (value == 0 && legs.hasPremiumPattern()) {
            throw new RefusedException(
                    "product.premiumPattern", "is 0 in every month in which this policy has a premium");
        }
        return value;
    }

    /** The value at one anniversary of 1 a year, paid like the premiums until another. */
    static double annuity(AnniversaryValues values, ProductLegs legs, int fromYear, int toYear) {
        return -values.valueBetween(legs.premiums(), UNIT_PREMIUM, fromYear, toYear);
    }

    /** A, the value at issue of the benefits. */
    public double netSingle() {
        return benefits[0];
    }

    /** ä = a(0,h). */
    public double annuity() {
        return annuity;
    }

    /** P. */
    public double net() {
        return net;
    }

    /** Whether one premium is above another by more than counts as equal. */
    public boolean exceeds(double premium, double other) {
        return Finite.value(premium) > Finite.value(other) && premium - other >= EQUAL_WITHIN * net;
    }

    /** The net level reserve, rolled forward. */
    public Fackler fackler() {
        return Fackler.roll(legs, contract, values, asAgreed.paying(net));
    }

    /** The premiums that a method compares, by name. */
    public Map<String, Double> compared(ReserveMethod.Type type, double contractPremium) {
        return switch (type) {
            case GROSS_PREMIUM -> Map.of("contractPremium", contractPremium);
            case NET_LEVEL, FACKLER, ZILLMER -> Map.of("net", net);
            case FULL_PRELIMINARY_TERM -> comparedToModify(false);
            case COMMISSIONERS, ILLINOIS, NEW_JERSEY, CANADIAN -> comparedToModify(true);
        };
    }

    /** h. */
    int premiumYears() {
        return contract.premiumYears();
    }

    double sumAssured() {
        return asAgreed.sumAssured();
    }

    /** a(0,year). */
    double annuityTo(int year) {
        return year == premiumYears() ? annuity : annuity(values, legs, 0, year);
    }

    /** β_F, the net premium of what is left of the contract one year on. */
    double renewalNet() {
        return benefits[1] / -unitPremiums[1];
    }

    /** c, the first-year premium that goes with β_F. */
    double firstYearCost() {
        double first = annuityTo(1);
        return (benefits[0] - renewalNet() * (annuity - first)) / first;
    }

    Yardsticks yardsticks() {
        return yardsticks.perUnit(legs, contract).times(Yardsticks.cover(legs, contract, asAgreed));
    }

    /** The net legs with P in every year. */
    AppliedMethod level(ReserveMethod.Type type, Supplier<String> reason) {
        return new AppliedMethod(type, legs.net(), asAgreed.paying(net), reason);
    }

    /** The net legs with α in the first year, β until year k, and P after that. */
    AppliedMethod modified(ReserveMethod.Type type, double alpha, double beta, int k, Supplier<String> reason) {
        return new AppliedMethod(
                type, legs.net(), new Money(1, sumAssured(), alpha, beta, k, net, asAgreed.results()), reason);
    }

    private Map<String, Double> comparedToModify(boolean withYardsticks) {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("net", net);
        if (premiumYears() == 1) {
            return figures;
        }
        figures.put("firstYearCost", firstYearCost());
        figures.put("renewalNet", renewalNet());
        if (withYardsticks) {
            Yardsticks compared = yardsticks();
            figures.put("cover", Yardsticks.cover(legs, contract, asAgreed));
            figures.put("wholeLife", compared.wholeLife());
            figures.put("twentyPayLife", compared.twentyPay());
            figures.put("nineteenPayLife", compared.nineteenPay());
        }
        return figures;
    }
}
