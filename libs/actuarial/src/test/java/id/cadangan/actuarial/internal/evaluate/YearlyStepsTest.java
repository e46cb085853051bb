package id.cadangan.actuarial.internal.evaluate;

import static id.cadangan.actuarial.valuation.Samples.MONEY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import id.cadangan.actuarial.contract.Contract;
import id.cadangan.actuarial.internal.flows.Leg;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.flows.ProductLegs;
import id.cadangan.actuarial.internal.resolve.FormulaResults;
import id.cadangan.actuarial.internal.resolve.Particulars;
import id.cadangan.actuarial.internal.resolve.PricingCell;
import id.cadangan.actuarial.internal.resolve.ResolvedBasis;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.ResolvedProduct;
import id.cadangan.actuarial.internal.resolve.SharedCurves;
import id.cadangan.actuarial.valuation.Samples;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The fast path must give what the plain one does. */
class YearlyStepsTest {
    private static final double PER_UNIT = 1e-11;

    @Property(seed = "31", tries = 300)
    void yearlyStepsEqualMonthlySteps(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Contract given = samples.contract();
        var product = new ResolvedProduct(given.product(), new ResolvedBasis(samples.basis(), new SharedCurves()));
        ProductLegs legs = new ProductLegs(product);
        ResolvedContract contract = legs.contract(PricingCell.of(product, given.policy()), Particulars.NONE);
        BackwardRecursion recursion = new BackwardRecursion();
        AnniversaryValues fast = AnniversaryValues.of(legs.net(), contract, product.atIssue(), recursion);
        AnniversaryValues plain = new MonthlySteps(contract, product.atIssue(), recursion);
        Money money =
                new Money(1, given.policy().sumAssured(), 1e6, 3e6, samples.between(2, 6), 2e6, FormulaResults.NONE);

        assertThat(fast).isInstanceOf(YearlySteps.class);
        assertThat(fast.values(legs.net(), money).outgo())
                .containsExactly(plain.values(legs.net(), money).outgo(), within(MONEY));
        assertThat(fast.values(legs.net(), money).income())
                .containsExactly(plain.values(legs.net(), money).income(), within(MONEY));
        assertThat(total(fast.yearCosts(legs.net(), money)))
                .containsExactly(total(plain.yearCosts(legs.net(), money)), within(MONEY));

        int from = samples.between(0, 2);
        int to = samples.between(from, 25);
        for (Leg leg : List.of(legs.premiums(), legs.unitDeathBenefit())) {
            Money unit = Money.level(0, 1, FormulaResults.NONE);
            assertThat(fast.valueBetween(leg, unit, from, to))
                    .as(leg.name())
                    .isCloseTo(plain.valueBetween(leg, unit, from, to), within(PER_UNIT));
        }
    }

    private static double[] total(List<AnniversaryValues.YearCosts> curves) {
        double[] total = new double[curves.get(0).costs().length];
        for (AnniversaryValues.YearCosts curve : curves) {
            Arrays.setAll(total, year -> total[year] + curve.sign() * curve.costs()[year]);
        }
        return total;
    }
}
