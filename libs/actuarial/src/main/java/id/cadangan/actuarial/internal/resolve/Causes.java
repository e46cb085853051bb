package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.basis.Decrement;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.Product;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The other decrements that a product pays on, in the product's order, and the survival that they leave a life. */
final class Causes {
    private final ResolvedBasis basis;
    private final List<String> names = new ArrayList<>();
    private final List<Decrement> decrements = new ArrayList<>();

    Causes(Product product, ResolvedBasis basis) {
        this.basis = basis;
        for (Benefit benefit : product.benefits()) {
            if (benefit instanceof Benefit.OnDecrement paid && !names.contains(paid.cause())) {
                Decrement decrement = basis.stated().decrements().get(paid.cause());
                if (decrement == null) {
                    throw new RefusedException(
                            "basis.decrements",
                            "the product pays on the cause '" + paid.cause() + "', which the basis lacks; it has "
                                    + basis.stated().decrements().keySet());
                }
                names.add(paid.cause());
                decrements.add(decrement);
            }
        }
    }

    /** The causes after death, which is cause 0. */
    List<String> names() {
        return names;
    }

    /** One life, leaving by death or by any of the causes. */
    Survival survival(int life) {
        return names.isEmpty() ? basis.life(life) : combine(life);
    }

    private Survival combine(int life) {
        double[] death = basis.life(life).rates;
        double[][] causes = new double[names.size() + 1][];
        causes[0] = death;
        int years = death.length;
        for (int cause = 1; cause < causes.length; cause++) {
            causes[cause] = ratesOf(cause - 1, life, death);
            years = Math.min(years, causes[cause].length);
        }
        double[] total = Arrays.copyOf(death, years);
        for (int year = 0; year < years; year++) {
            for (int cause = 1; cause < causes.length; cause++) {
                double left = 1 - total[year];
                total[year] = causes[cause][year] >= left ? 1 : total[year] + causes[cause][year];
                causes[cause][year] = Math.min(causes[cause][year], left);
            }
            if (total[year] == 1) {
                years = year + 1;
            }
        }
        return Survival.ofCauses(
                Arrays.copyOf(total, years), causes, basis.stated().fractionalAges());
    }

    private double[] ratesOf(int position, int life, double[] death) {
        Decrement decrement = decrements.get(position);
        if (decrement instanceof Decrement.OfMortality share) {
            return Arrays.stream(death).map(q -> q * share.multiple()).toArray();
        }
        if (decrement instanceof Decrement.Flat flat) {
            return Arrays.stream(death).map(q -> flat.rate()).toArray();
        }
        if (!(decrement instanceof Decrement.Tabulated tabulated)) {
            throw new IllegalStateException("No rates are defined for " + decrement);
        }
        try {
            return tabulated.rates().ratesFrom(ResolvedBasis.sex(life), ResolvedBasis.age(life));
        } catch (RefusedException refusal) {
            throw new RefusedException(refusal.field(), "for '" + names.get(position) + "', " + refusal.reason());
        }
    }
}
