package id.cadangan.actuarial.internal.methods;

import id.cadangan.actuarial.internal.evaluate.AnniversaryValues;
import id.cadangan.actuarial.internal.evaluate.YearFactors;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.flows.ProductLegs;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import java.util.List;

/**
 * The net level reserve rolled forward from nothing: V(t+1) = (V(t) + P)·u − k. Each array has one entry for each year
 * that is rolled, and {@code reserves} one more.
 */
public record Fackler(double[] reserves, double[] u, double[] k) {
    /** Below this discounted survival, rolling forward would only magnify rounding. */
    private static final double LEAST_SURVIVAL = 1e-6;

    static Fackler roll(ProductLegs legs, ResolvedContract contract, AnniversaryValues values, Money money) {
        double[] allAlive = YearFactors.of(
                        contract.lives().allAlive(), legs.product().basis().clock())
                .endowment;
        int years = 0;
        double reached = 1;
        while (years < Math.min(contract.wholeYears(), allAlive.length)
                && reached * allAlive[years] >= LEAST_SURVIVAL) {
            reached *= allAlive[years++];
        }
        double[] costs = netCosts(values.yearCosts(legs.net(), money), allAlive, years);
        double[] reserves = new double[years + 1];
        double[] u = new double[years];
        double[] k = new double[years];
        for (int year = 0; year < years; year++) {
            double premium = year < contract.premiumYears() ? money.level() : 0;
            u[year] = 1 / allAlive[year];
            // With instalments, k also carries the part of the year's premium that is not received at its start.
            k[year] = (costs[year] + premium) * u[year];
            reserves[year + 1] = (reserves[year] + premium) * u[year] - k[year];
        }
        return new Fackler(reserves, u, k);
    }

    /** Each year's benefits less its premiums, plus the value of whatever goes on after a death during it. */
    private static double[] netCosts(List<AnniversaryValues.YearCosts> curves, double[] allAlive, int years) {
        double[] total = new double[years];
        for (AnniversaryValues.YearCosts curve : curves) {
            double[] values = curve.accumulated();
            for (int year = 0; year < years; year++) {
                double goingOn = (curve.endowment()[year] - allAlive[year]) * values[year + 1];
                total[year] += curve.sign() * (curve.costs()[year] + goingOn);
            }
        }
        return total;
    }
}
