package id.cadangan.actuarial.valuation;

import static id.cadangan.actuarial.internal.methods.AppliedMethod.inWords;

import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.internal.methods.NetPremiums;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The one warning about premiums that fall short, with its cause. A gross premium below the net and a deficiency under
 * each method are mostly the same fact.
 */
final class PremiumWarning {
    private final NetPremiums net;
    private final Premiums premiums;
    private final Basis basis;

    PremiumWarning(NetPremiums net, Premiums premiums, Basis basis) {
        this.net = net;
        this.premiums = premiums;
        this.basis = basis;
    }

    /** For a policy that has its own premium. Nobody pays the gross premium then, so only a deficiency matters. */
    Optional<String> onStated(double stated, List<Reserve> reserves) {
        return deficiency(stated, reserves).map(deficiency -> deficiency + " " + whyShort(stated));
    }

    /** For a policy that pays the gross premium of this basis. */
    Optional<String> onGross(List<Reserve> reserves) {
        double gross = premiums.gross();
        if (net.exceeds(premiums.net(), gross)) {
            List<Reserve> deficient = deficient(gross, reserves);
            return Optional.of("The gross premium " + inWords(gross) + " is below the net premium "
                    + inWords(premiums.net()) + whyGrossIsLower() + "."
                    + (deficient.isEmpty() ? "" : " That leaves a deficiency under " + methodsOf(deficient) + "."));
        }
        String cause = net.exceeds(gross, premiums.net())
                ? " The policy states no premium, and this basis adds less to the net premium than a modified method"
                        + " adds to its renewal premium."
                : " The policy states no premium and this basis adds nothing to the net premium, so any modified"
                        + " method's renewal premium is above it.";
        return deficiency(gross, reserves).map(deficiency -> deficiency + cause);
    }

    private Optional<String> deficiency(double contractPremium, List<Reserve> reserves) {
        List<Reserve> deficient = deficient(contractPremium, reserves);
        return deficient.stream()
                .map(reserve -> Objects.requireNonNull(reserve.beta()))
                .max(Double::compare)
                .map(highest -> "Deficiency under " + methodsOf(deficient) + ": the "
                        + (deficient.size() > 1 ? "highest " : "") + "valuation premium " + inWords(highest)
                        + " is above the contract premium " + inWords(contractPremium) + ".");
    }

    /** β is the highest of a method's valuation premiums. */
    private List<Reserve> deficient(double contractPremium, List<Reserve> reserves) {
        return reserves.stream()
                .filter(reserve -> reserve.beta() != null && net.exceeds(reserve.beta(), contractPremium))
                .toList();
    }

    private String whyShort(double stated) {
        if (!net.exceeds(premiums.net(), stated)) {
            return "The contract premium covers the net premium, but not what a modified method adds to its renewal"
                    + " premium.";
        }
        if (premiums.hasGross() && !net.exceeds(premiums.gross(), stated)) {
            return "The contract premium covers the gross premium " + inWords(premiums.gross())
                    + ", which is below the net premium" + whyGrossIsLower() + ".";
        }
        return "The contract premium was stated, or priced on other assumptions than this basis.";
    }

    /** Expenses only add to the gross premium, so these two are what can take it below the net. */
    private String whyGrossIsLower() {
        List<String> causes = new ArrayList<>();
        if (basis.lapseFormula() != null || !basis.lapse().isZero()) {
            causes.add("it allows for lapses, which the net premium ignores");
        }
        if (basis.profitMargin() < 0) {
            causes.add("the profit margin is negative");
        }
        return causes.isEmpty() ? "" : ", because " + String.join(", and ", causes);
    }

    private static String methodsOf(List<Reserve> reserves) {
        List<String> names = reserves.stream()
                .map(reserve -> reserve.method().name())
                .distinct()
                .toList();
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
