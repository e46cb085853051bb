package id.cadangan.actuarial.valuation;

import static id.cadangan.actuarial.valuation.Samples.MONEY;
import static id.cadangan.actuarial.valuation.Samples.TODAY;
import static id.cadangan.actuarial.valuation.Samples.reserves;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.Interest;
import id.cadangan.actuarial.basis.MarketIndex;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.Contract;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.ReserveFloor;
import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.mortality.LifeTable;
import id.cadangan.actuarial.mortality.Mortality;
import id.cadangan.actuarial.mortality.MortalityTable;
import id.cadangan.actuarial.mortality.Sex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** What must hold of the reserves of any contract on any basis. */
class ReservePropertiesTest {

    /** Of each outcome, in a property that allows several. */
    private static final int LEAST_CASES = 50;

    @Property(seed = "1", tries = 300)
    void facklerEqualsNetLevel(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Contract contract = samples.contract();
        Calculator calculator = Calculator.of(contract, samples.basis());
        assertThat(reserves(calculator.reserve(ReserveMethod.FACKLER)))
                .containsExactly(
                        reserves(calculator.reserve(ReserveMethod.NET_LEVEL)),
                        within(Samples.ROLLED_FORWARD * contract.policy().sumAssured()));
    }

    @Property(seed = "2", tries = 200)
    void theYearlyAndTheMonthlyRecursionAgree(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Contract contract = samples.contract();
        Basis basis = samples.basis();
        assertThat(new BookValuer().netLevelReserves(contract.product(), basis, contract.policy()))
                .containsExactly(
                        reserves(Calculator.of(contract, basis).reserve(ReserveMethod.NET_LEVEL)), within(MONEY));
    }

    @Property(seed = "3", tries = 150)
    void aModifiedReserveIsAtMostNetLevelAndMeetsItFromYearK(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Contract contract = samples.contract();
        Calculator calculator = Calculator.of(contract, samples.basis());
        double[] level = reserves(calculator.reserve(ReserveMethod.NET_LEVEL));
        for (ReserveMethod method : Samples.MODIFIED) {
            Reserve reserve = calculator.reserve(method);
            double[] modified = reserves(reserve);
            assertThat(modified[0]).isCloseTo(0, within(MONEY));
            for (int year = 1; year < level.length; year++) {
                assertThat(modified[year]).isLessThanOrEqualTo(level[year] + MONEY);
                if (year >= reserve.modifiedYears()) {
                    assertThat(modified[year]).isCloseTo(level[year], within(MONEY));
                }
            }
            if (reserve.applied() == ReserveMethod.Type.FULL_PRELIMINARY_TERM) {
                assertThat(modified[1]).isCloseTo(0, within(MONEY));
            }
        }
    }

    @Property(seed = "4", tries = 150)
    void theGrossPremiumLeavesNoReserveAtIssue(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Reserve reserve = Calculator.of(samples.contract(), samples.basis()).reserve(ReserveMethod.GROSS_PREMIUM);
        assertThat(reserves(reserve)[0]).isCloseTo(0, within(MONEY));
    }

    @Property(seed = "5", tries = 150)
    void theExplanationAddsUpAndSurvivalNeverRises(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Basis basis = samples.basis();
        Contract contract = samples.contract();
        ReserveMethod method = samples.oneOf(List.of(ReserveMethod.GROSS_PREMIUM, ReserveMethod.COMMISSIONERS));
        Reserve reserve = Calculator.of(contract, basis)
                .calculate(List.of(method), samples.oneOf(List.of(Step.values())), TODAY, true)
                .reserves()
                .get(0);
        List<Explanation.Period> periods = reserve.explanation().periods();
        reserve.schedule()
                .get(0)
                .presentValues()
                .forEach((leg, value) -> assertThat(periods.stream()
                                .mapToDouble(period -> period.presentValues().get(leg))
                                .sum())
                        .as(leg)
                        .isCloseTo(value, within(MONEY)));
        assertThat(periods.get(0).survival()).isEqualTo(1);
        for (int row = 1; row < periods.size(); row++) {
            assertThat(periods.get(row).survival())
                    .isBetween(-1e-15, periods.get(row - 1).survival() + 1e-15);
        }
        Map<String, Double> terms = reserve.explanation().atDate();
        double f = terms.get("fraction");
        double w = terms.get("lapseRate");
        assertThat((1 - f) * (terms.get("reserveAtMonth") - terms.get("outgoLessIncomeDue"))
                        + f * ((1 - w) * terms.get("reserveAtNextMonth") + w * terms.get("surrenderBenefit")))
                .isCloseTo(reserve.reserveAtDate(), within(MONEY));
    }

    @Property(seed = "6", tries = 100)
    void valuesAreLinearInTheBenefits(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Contract contract = samples.contract();
        Basis basis = samples.basis();
        Product product = contract.product();
        List<Benefit> twice = new ArrayList<>(product.benefits());
        twice.addAll(product.benefits());
        Contract doubled = new Contract(
                new Product(product.status(), product.ageBasis(), twice, product.indexLink()), contract.policy());
        double[] once = reserves(Calculator.of(contract, basis).reserve(ReserveMethod.FULL_PRELIMINARY_TERM));
        assertThat(reserves(Calculator.of(doubled, basis).reserve(ReserveMethod.FULL_PRELIMINARY_TERM)))
                .containsExactly(Arrays.stream(once).map(value -> 2 * value).toArray(), within(MONEY));
    }

    @Property(seed = "7", tries = 100)
    void aMultiplierHoldsForEveryLeg(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Contract contract = samples.contract();
        Basis basis = samples.basis();
        double multiplier = basis.mortality().multiplier();
        double[] scaled = Arrays.stream(basis.mortality().table().of(Sex.MALE).ultimate())
                .map(q -> q == 1 ? 1 : Math.min(1, q * multiplier))
                .toArray();
        Basis byHand = basis.withMortality(Mortality.of(MortalityTable.unisex(LifeTable.of(0, scaled))));
        assertThat(Calculator.of(contract, basis).calculate(Samples.METHODS, Step.YEAR, TODAY, false))
                .isEqualTo(Calculator.of(contract, byHand).calculate(Samples.METHODS, Step.YEAR, TODAY, false));
    }

    @Property(seed = "8", tries = 100)
    void valuesAreContinuousAroundZeroAndNegativeInterest(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Contract contract = samples.contract();
        Basis basis = samples.basis();
        ReserveMethod method = samples.oneOf(List.of(ReserveMethod.NET_LEVEL, ReserveMethod.GROSS_PREMIUM));
        for (double rate : new double[] {0, -0.005}) {
            double[] here = reserves(Calculator.of(contract, basis.withInterest(Interest.flat(rate)))
                    .reserve(method));
            double[] near = reserves(Calculator.of(contract, basis.withInterest(Interest.flat(rate + 1e-12)))
                    .reserve(method));
            assertThat(near)
                    .containsExactly(here, within(1e-9 * contract.policy().sumAssured()));
        }
    }

    @Property(seed = "9", tries = 300)
    void extremesGiveFiniteFiguresOrARefusal(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Contract contract = samples.contract();
        Basis basis = samples.basis()
                .withInterest(Interest.flat(samples.oneOf(List.of(-0.999999, -0.9, 0.0, 1e-300, 50.0, 1e300))))
                .withMortality(Samples.STANDARD.withMultiplier(samples.oneOf(List.of(0.0, 1e-300, 1.0, 300.0, 1e300))))
                .withLapse(ByYear.of(samples.oneOf(List.of(0.0, 0.999999, 1.0))))
                .withIndices(Map.of(
                        "IHSG",
                        new MarketIndex(samples.oneOf(List.of(1e-300, 1e300)), samples.oneOf(List.of(0.0, 1e3)))));
        RunOff runOff = new RunOff();
        ReserveMethod method = samples.oneOf(Samples.METHODS);
        PolicyValue value = new BookValuer()
                .value(contract.product(), method, ReserveFloor.ZERO, basis, contract.policy(), 1e6, TODAY, runOff);
        assertThat(value + " " + BookValuerTest.figures(runOff)).doesNotContain("NaN", "Infinity");
        Statistics.label("in the book").collect(value.state()).coverage(cases -> {
            cases.check(PolicyValue.State.IN_FORCE).count(count -> count >= LEAST_CASES);
            cases.check(PolicyValue.State.FAILED).count(count -> count >= LEAST_CASES);
        });

        boolean answered = true;
        try {
            Calculation calculation = Calculator.of(contract, basis).calculate(List.of(method), Step.YEAR, null, true);
            assertThat(calculation.toString()).doesNotContain("NaN", "Infinity");
            assertThat(Arrays.stream(new BookValuer().netLevelReserves(contract.product(), basis, contract.policy())))
                    .isNotEmpty()
                    .allMatch(Double::isFinite);
        } catch (RefusedException refusal) {
            answered = false;
            assertThat(refusal.field()).matches("(basis|policy)\\b.*");
            assertThat(refusal.reason()).isNotBlank().doesNotContain("NaN", "Infinity");
        }
        // A model that refused everything would otherwise pass.
        Statistics.label("answered").collect(answered).coverage(cases -> {
            cases.check(true).count(count -> count >= LEAST_CASES);
            cases.check(false).count(count -> count >= LEAST_CASES);
        });
    }
}
