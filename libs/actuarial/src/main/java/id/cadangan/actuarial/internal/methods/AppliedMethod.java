package id.cadangan.actuarial.internal.methods;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.internal.Finite;
import id.cadangan.actuarial.internal.flows.LegSet;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.flows.ProductLegs;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * What a reserve method made of a contract: the legs that count, and the premiums in them.
 *
 * @param applied the method that the conditions of the one asked for led to
 * @param money with the valuation premiums α, β and P, or else the contract premium
 * @param reason in words; composed only for a reader, never for a book
 */
public record AppliedMethod(ReserveMethod.Type applied, LegSet legs, Money money, Supplier<String> reason) {
    /** Applies any method. The net premiums are worked out only for a method that needs them. */
    public static AppliedMethod of(
            ReserveMethod method,
            ProductLegs legs,
            ResolvedContract contract,
            Money asAgreed,
            Supplier<NetPremiums> netPremiums) {
        requireSuited(method.type(), legs, contract);
        double contractPremium = asAgreed.level();
        return switch (method.type()) {
            case GROSS_PREMIUM ->
                new AppliedMethod(
                        method.type(),
                        legs.gross(),
                        asAgreed,
                        () -> "Future benefits, surrenders and expenses, less contract premiums of "
                                + inWords(contractPremium) + " a year, with lapses.");
            case NET_LEVEL -> level(netPremiums.get(), method.type(), "valued prospectively");
            case FACKLER -> level(netPremiums.get(), method.type(), "accumulated year by year");
            case ZILLMER -> ModifiedMethods.apply(netPremiums.get(), rules -> rules.zillmer(method));
            case FULL_PRELIMINARY_TERM ->
                ModifiedMethods.apply(netPremiums.get(), ModifiedMethods::fullPreliminaryTerm);
            case COMMISSIONERS -> ModifiedMethods.apply(netPremiums.get(), ModifiedMethods::commissioners);
            case ILLINOIS -> ModifiedMethods.apply(netPremiums.get(), ModifiedMethods::illinois);
            case NEW_JERSEY -> ModifiedMethods.apply(netPremiums.get(), rules -> rules.newJersey(contractPremium));
            case CANADIAN -> ModifiedMethods.apply(netPremiums.get(), ModifiedMethods::canadian);
        };
    }

    /** Whether lapses count and, at a date, the basis clock starts then. Otherwise this is a net-premium method. */
    public boolean isGross() {
        return isGross(applied);
    }

    /** The same of a method that is asked for, since no method falls back on one of the other kind. */
    public static boolean isGross(ReserveMethod.Type type) {
        return switch (type) {
            case GROSS_PREMIUM -> true;
            case NET_LEVEL, FACKLER, ZILLMER, FULL_PRELIMINARY_TERM, COMMISSIONERS, ILLINOIS, NEW_JERSEY, CANADIAN ->
                false;
        };
    }

    /** An amount as reasons and warnings give it. */
    public static String inWords(double amount) {
        return String.format(
                Locale.ROOT, amount != 0 && Math.abs(amount) < 10 ? "%.6f" : "%,.2f", Finite.value(amount));
    }

    /** The same premiums, reached because of something else first. */
    AppliedMethod because(Supplier<String> cause) {
        return new AppliedMethod(applied, legs, money, () -> cause.get() + " " + reason.get());
    }

    private static void requireSuited(ReserveMethod.Type type, ProductLegs legs, ResolvedContract contract) {
        if (!type.takesAnyPremiums() && (!contract.isInWholeYears() || legs.hasPremiumPattern())) {
            throw new RefusedException(
                    contract.isInWholeYears()
                            ? "product.premiumPattern"
                            : contract.months() % 12 != 0 ? "policy.termMonths" : "policy.premiumMonths",
                    type + " is defined for level premiums over whole years, so it does not go with "
                            + (contract.isInWholeYears() ? "a premiumPattern" : "a part year")
                            + "; use NET_LEVEL or GROSS_PREMIUM");
        }
    }

    private static AppliedMethod level(NetPremiums premiums, ReserveMethod.Type type, String how) {
        return premiums.level(type, () -> "The net level premium P = " + inWords(premiums.net()) + " is " + how + ".");
    }
}
