package id.cadangan.actuarial.internal.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import id.cadangan.actuarial.CashFlow;
import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.Decrement;
import id.cadangan.actuarial.basis.Interest;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.ClaimTiming;
import id.cadangan.actuarial.contract.Life;
import id.cadangan.actuarial.contract.PaidWhile;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.Size;
import id.cadangan.actuarial.formula.Formula;
import id.cadangan.actuarial.internal.resolve.Condition;
import id.cadangan.actuarial.internal.resolve.Particulars;
import id.cadangan.actuarial.internal.resolve.PricingCell;
import id.cadangan.actuarial.internal.resolve.ResolvedBasis;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.ResolvedProduct;
import id.cadangan.actuarial.internal.resolve.SharedCurves;
import id.cadangan.actuarial.mortality.Mortality;
import id.cadangan.actuarial.mortality.MortalityLaw;
import id.cadangan.actuarial.mortality.Sex;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BenefitLegsTest {
    private static final Size SIZE = Size.fixed(100);
    private static final Basis BASIS = Basis.of(Mortality.of(new MortalityLaw.DeMoivre(100)), Interest.flat(0.05));

    /** A benefit of each type, with the column that it counts in. */
    private static final Map<Benefit, CashFlow> EXAMPLES = Map.of(
            new Benefit.Death(SIZE, ClaimTiming.MID_YEAR, false), CashFlow.CLAIMS,
            new Benefit.OnDecrement(SIZE, "accident", ClaimTiming.IMMEDIATELY), CashFlow.CLAIMS,
            new Benefit.Maturity(SIZE, PaidWhile.STATUS, false), CashFlow.SURVIVAL_BENEFITS,
            new Benefit.Survival(SIZE, 3, PaidWhile.CERTAIN), CashFlow.SURVIVAL_BENEFITS,
            new Benefit.Annuity(SIZE, 2, Frequency.MONTHLY, PaidWhile.STATUS), CashFlow.SURVIVAL_BENEFITS,
            new Benefit.Surrender(SIZE), CashFlow.SURRENDERS);

    private static final List<Decrement> DECREMENTS = List.of(
            new Decrement.Flat(0.01),
            new Decrement.OfMortality(0.5),
            new Decrement.Tabulated(BASIS.mortality()),
            new Decrement.OfFormula(Formula.of("age / 2500")));

    private static ResolvedProduct resolved(Decrement accident, Benefit... benefits) {
        return new ResolvedProduct(
                Product.of(benefits),
                new ResolvedBasis(BASIS.withDecrements(Map.of("accident", accident)), new SharedCurves()));
    }

    @Test
    void everyTypeOfBenefitBecomesLegsInItsOwnColumn() {
        assertThat(EXAMPLES.keySet())
                .as("Give a new type of benefit its legs in BenefitLegs, and an example here")
                .<Class<?>>extracting(Object::getClass)
                .containsExactlyInAnyOrder(Benefit.class.getPermittedSubclasses());

        EXAMPLES.forEach((benefit, column) -> assertThat(new BenefitLegs(resolved(DECREMENTS.get(0), benefit)).legs())
                .as("%s", benefit)
                .extracting(Leg::column, Leg::condition)
                .containsExactly(tuple(column, Condition.of(benefit.paidWhile()))));
    }

    @Test
    void everyFormOfDecrementAddsToTheExits() {
        assertThat(DECREMENTS)
                .as("Give a new form of decrement its rates in Causes, and an example here")
                .<Class<?>>extracting(Object::getClass)
                .containsExactlyInAnyOrder(Decrement.class.getPermittedSubclasses());

        Policy policy = Policy.of(1, Life.aged(Sex.MALE, 50)).withTermYears(5);
        assertThat(DECREMENTS.stream()
                        .mapToDouble(decrement -> {
                            var product = resolved(
                                    decrement, new Benefit.OnDecrement(SIZE, "accident", ClaimTiming.MID_YEAR));
                            PricingCell cell = PricingCell.of(product, policy);
                            return ResolvedContract.of(product, cell, Particulars.of(product, cell, policy, null))
                                    .lives()
                                    .allAlive()
                                    .rates[0];
                        })
                        .toArray())
                .containsExactly(new double[] {0.03, 0.03, 0.04, 0.04}, within(1e-12));
    }

    @Test
    void everyTimingHasAPlaceInAGroup() {
        List<Timing> timings = List.of(
                new Timing.OnExit(0, Timing.OnExit.ANY_LIFE, ClaimTiming.END_OF_YEAR),
                new Timing.OnIncident(0, ClaimTiming.IMMEDIATELY),
                new Timing.OnLapse(),
                Timing.Once.AT_ISSUE,
                Timing.Instalments.withPremiums(false));
        assertThat(timings)
                .as("Give a new timing its place in LegGroup and in both passes, and an example here")
                .<Class<?>>extracting(Object::getClass)
                .containsExactlyInAnyOrderElementsOf(leaves(Timing.class).toList());

        for (Timing timing : timings) {
            LegGroup group = LegGroup.of(Leg.onStatus("leg", CashFlow.EXPENSES, timing, BenefitAmounts.ONE));
            assertThat(group.onExit.length
                            + group.onIncident.length
                            + group.onLapse.length
                            + group.once.length
                            + group.instalments.length)
                    .isOne();
        }
    }

    @Test
    void aNameThatIsTakenIsNumbered() {
        Benefit death = Benefit.death();
        var basis = BASIS.withDecrements(Map.of("commission", new Decrement.Flat(0.01)));
        var product = Product.of(death, death, new Benefit.OnDecrement(SIZE, "commission", ClaimTiming.END_OF_YEAR));

        assertThat(new BenefitLegs(new ResolvedProduct(product, new ResolvedBasis(basis, new SharedCurves()))).legs())
                .extracting(Leg::name)
                .containsExactly("death", "death_2", "commission_2");
    }

    private static Stream<Class<?>> leaves(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(BenefitLegsTest::leaves)
                : Stream.of(type);
    }
}
