package id.cadangan.actuarial.internal.methods;

import static id.cadangan.actuarial.internal.methods.AppliedMethod.inWords;

import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.contract.ReserveMethod.Type;
import java.util.function.Function;

/** The conditions, rules and fall-backs of the modified net-premium methods, for one contract. */
final class ModifiedMethods {
    private static final double NEW_JERSEY_LOADING = 1.5;

    private final NetPremiums premiums;
    private final double net;
    private final int premiumYears;

    private ModifiedMethods(NetPremiums premiums) {
        this.premiums = premiums;
        this.net = premiums.net();
        this.premiumYears = premiums.premiumYears();
    }

    static AppliedMethod apply(NetPremiums premiums, Function<ModifiedMethods, AppliedMethod> rule) {
        return premiums.premiumYears() == 1
                ? premiums.level(
                        Type.NET_LEVEL,
                        () -> "With one year of premiums there is nothing to modify: net level applies.")
                : rule.apply(new ModifiedMethods(premiums));
    }

    AppliedMethod zillmer(ReserveMethod method) {
        Integer years = method.years();
        int k = years == null ? premiumYears : Math.min(years, premiumYears);
        if (k == 1) {
            return premiums.level(Type.NET_LEVEL, () -> "Over one year there is nothing to modify: net level applies.");
        }
        double allowance = method.rate() * premiums.sumAssured();
        return withGap(Type.ZILLMER, allowance / premiums.annuityTo(1), k)
                .because(() -> "Zillmer's allowance is " + inWords(allowance) + ".");
    }

    AppliedMethod fullPreliminaryTerm() {
        return modified(Type.FULL_PRELIMINARY_TERM, premiums.firstYearCost(), premiums.renewalNet(), premiumYears)
                .because(() -> "Full preliminary term treats the first year as term insurance.");
    }

    AppliedMethod commissioners() {
        double renewal = premiums.renewalNet();
        double limit = premiums.yardsticks().nineteenPay();
        AppliedMethod applied = premiums.exceeds(renewal, limit)
                ? withGap(Type.COMMISSIONERS, limit - premiums.firstYearCost(), premiumYears)
                : fullPreliminaryTerm();
        return applied.because(() -> comparison("The renewal net premium", renewal, "the 19-pay life premium", limit));
    }

    AppliedMethod illinois() {
        Yardsticks yardsticks = premiums.yardsticks();
        AppliedMethod applied = premiums.exceeds(net, yardsticks.twentyPay())
                ? withGap(Type.ILLINOIS, yardsticks.nineteenPay() - premiums.firstYearCost(), atMostTwenty())
                : fullPreliminaryTerm();
        return applied.because(() -> againstTwentyPay(yardsticks));
    }

    AppliedMethod newJersey(double contractPremium) {
        Yardsticks yardsticks = premiums.yardsticks();
        if (premiums.exceeds(net, yardsticks.twentyPay())) {
            return illinois().because(() -> "New Jersey gives way to Illinois.");
        }
        double cost = premiums.firstYearCost();
        double least = NEW_JERSEY_LOADING * cost;
        AppliedMethod applied = premiums.exceeds(contractPremium, least)
                ? withAlpha(Type.NEW_JERSEY, cost, atMostTwenty())
                : fullPreliminaryTerm();
        return applied.because(() -> againstTwentyPay(yardsticks) + " "
                + comparison("The contract premium", contractPremium, "1.5 times the first year's cost,", least));
    }

    AppliedMethod canadian() {
        double limit = premiums.yardsticks().wholeLife();
        AppliedMethod applied = premiums.exceeds(net, limit)
                ? withAlpha(Type.CANADIAN, net - (limit - premiums.firstYearCost()), premiumYears)
                : fullPreliminaryTerm();
        return applied.because(() -> comparison("The net premium", net, "the whole-life premium", limit));
    }

    /** Solves α·a(0,1) + β·a(1,k) = P·a(0,k) for a given β − α. */
    private AppliedMethod withGap(Type type, double gap, int k) {
        double beta = net + gap * premiums.annuityTo(1) / premiums.annuityTo(k);
        return modified(type, beta - gap, beta, k);
    }

    /** Solves the same equation for a given α. */
    private AppliedMethod withAlpha(Type type, double alpha, int k) {
        double first = premiums.annuityTo(1);
        return modified(type, alpha, net + (net - alpha) * first / (premiums.annuityTo(k) - first), k);
    }

    private AppliedMethod modified(Type type, double alpha, double beta, int k) {
        if (!premiums.exceeds(beta, alpha)) {
            return premiums.level(
                    Type.NET_LEVEL,
                    () -> "The rule would give alpha = " + inWords(alpha) + ", which is not below beta = "
                            + inWords(beta) + ", so there is nothing to modify: net level applies.");
        }
        return premiums.modified(
                type,
                alpha,
                beta,
                k,
                () -> type + " applies, with alpha = " + inWords(alpha) + " in year 1 and beta = " + inWords(beta)
                        + " in years 2 to " + k + ".");
    }

    private int atMostTwenty() {
        return Math.min(premiumYears, Yardsticks.PAYMENTS);
    }

    private String againstTwentyPay(Yardsticks yardsticks) {
        return comparison("The net premium", net, "the 20-pay life premium", yardsticks.twentyPay());
    }

    private String comparison(String subject, double premium, String object, double other) {
        return subject + " " + inWords(premium) + (premiums.exceeds(premium, other) ? " is above " : " is not above ")
                + object + " " + inWords(other) + ".";
    }
}
