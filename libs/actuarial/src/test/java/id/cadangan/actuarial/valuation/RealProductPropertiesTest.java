package id.cadangan.actuarial.valuation;

import static id.cadangan.actuarial.valuation.Samples.MONEY;
import static id.cadangan.actuarial.valuation.Samples.TODAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.CashFlow;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.Decrement;
import id.cadangan.actuarial.basis.Interest;
import id.cadangan.actuarial.basis.Shocks;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.Contract;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.ReserveFloor;
import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.contract.Size;
import id.cadangan.actuarial.formula.Formula;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RealProductPropertiesTest {
    private static final List<ReserveMethod> ANY_PREMIUMS =
            List.of(ReserveMethod.NET_LEVEL, ReserveMethod.GROSS_PREMIUM);

    /** Kept from one contract to the next, so that whatever its caches mixed up would show. */
    private final BookValuer valuer = new BookValuer();

    @Property(seed = "51", tries = 300)
    void formulasThatSpellOutTheListsGiveTheSameFigures(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Basis basis = samples.basis();
        Contract contract = samples.contract();
        Product spelled = contract.product().toBuilder()
                .benefits(contract.product().benefits().stream()
                        .map(RealProductPropertiesTest::spelledOut)
                        .toList())
                .build();
        Basis spelledBasis = basis.toBuilder()
                .mortality(basis.mortality()
                        .withMultiplier(1)
                        .withMultiplierFormula(Formula.of("" + basis.mortality().multiplier())))
                .lapse(ByYear.ZERO)
                .lapseFormula(Formula.of(byYear(basis.lapse())))
                .expenses(basis.expenses()
                        .withCommission(Formula.of(byYear(basis.expenses().commission()))))
                .decrements(Map.of(
                        "disability",
                        basis.decrements().get("disability"),
                        "accident",
                        new Decrement.OfFormula(Formula.of("0.04%"))))
                .build();
        Policy policy = samples.perhapsBereaved(contract.policy());

        assertSame(
                Calculator.of(
                        new Contract(spelled, policy),
                        Shocks.lapse(1.5)
                                .apply(Shocks.expenses(1.1)
                                        .apply(Shocks.mortality(1.2).apply(spelledBasis)))),
                Calculator.of(
                        new Contract(contract.product(), policy),
                        Shocks.lapse(1.5)
                                .apply(Shocks.expenses(1.1)
                                        .apply(Shocks.mortality(1.2).apply(basis)))),
                Samples.METHODS,
                policy.sumAssured());
    }

    @Property(seed = "52", tries = 100)
    void aPatternAsAFormulaIsThePatternAsAList(@ForAll long seed) {
        RealSamples real = new RealSamples(seed, true);
        ByYear pattern = ByYear.of(0.5, 1, 1, 1.5);
        Product listed = real.product.toBuilder().premiumPattern(pattern).build();
        Product spelled = real.product.toBuilder()
                .premiumPatternFormula(Formula.of(byYear(pattern)))
                .build();

        assertSame(
                Calculator.of(new Contract(spelled, real.policy), real.basis),
                Calculator.of(new Contract(listed, real.policy), real.basis),
                ANY_PREMIUMS,
                real.policy.sumAssured());
    }

    @Property(seed = "53", tries = 100)
    void everyFormOfATermGivesTheSameBits(@ForAll long seed) {
        RealSamples real = new RealSamples(seed, true);
        int years = real.policy.termMonths() / 12;
        Policy toAge = real.policy.toBuilder()
                .termMonths(null)
                .termToAge(real.policy.lives().get(0).age() + years)
                .build();
        Calculation inMonths = real.calculator(real.policy).calculate(Samples.METHODS, Step.YEAR, TODAY, false);

        for (Policy other : List.of(real.policy.withTermYears(years), toAge)) {
            assertThat(real.calculator(other).calculate(Samples.METHODS, Step.YEAR, TODAY, false))
                    .isEqualTo(inMonths);
        }
    }

    @Property(seed = "54", tries = 300)
    void facklerStillEqualsNetLevel(@ForAll long seed) {
        RealSamples real = new RealSamples(seed, true);
        Calculator calculator = real.calculator(real.policy);
        double[] prospective = Samples.reserves(calculator.reserve(ReserveMethod.NET_LEVEL));

        assertThat(Samples.reserves(calculator.reserve(ReserveMethod.FACKLER)))
                .containsExactly(prospective, within(MONEY));
        assertThat(valuer.netLevelReserves(real.product, real.basis, real.policy))
                .containsExactly(prospective, within(MONEY));
    }

    @Property(seed = "55", tries = 400)
    void theBookHasTheCalculatorsReserveAndItsRunOffStartsThere(@ForAll long seed) {
        RealSamples real = new RealSamples(seed, seed % 2 == 0);
        Policy policy = real.perhapsBereaved();
        RunOff runOff = new RunOff();

        for (ReserveMethod method : seed % 2 == 0 ? Samples.METHODS : ANY_PREMIUMS) {
            PolicyValue value = valuer.value(
                    real.product,
                    method,
                    ReserveFloor.SURRENDER_VALUE,
                    real.basis,
                    policy,
                    policy.annualPremium(),
                    TODAY,
                    runOff);

            assertThat(value.failure()).isNull();
            assertThat(value.reserve()).isEqualTo(real.calculator(policy).reserveAt(method, TODAY));
            assertThat(runOff.reserve(0)).isEqualTo(value.reserve());
            assertThat(runOff.inForce(0)).isCloseTo(value.state() == PolicyValue.State.IN_FORCE ? 1 : 0, within(1e-12));
        }
    }

    @Property(seed = "56", tries = 300)
    void atZeroInterestEachReserveOfTheRunOffIsTheSumOfItsLaterCashFlows(@ForAll long seed) {
        RealSamples real = new RealSamples(seed, false);
        Policy policy = real.perhapsBereaved()
                .withIssueDate(TODAY.minusMonths(Math.floorMod(seed, 100)).withDayOfMonth(1));
        RunOff runOff = new RunOff();
        PolicyValue value = valuer.value(
                real.product,
                ReserveMethod.GROSS_PREMIUM,
                ReserveFloor.NONE,
                real.basis.withInterest(Interest.flat(0)),
                policy,
                2e6,
                TODAY.plusDays(1),
                runOff);

        assertThat(value.failure()).isNull();
        double later = 0;
        for (int year = runOff.years() - 1; year >= 0; year--) {
            for (CashFlow column : CashFlow.values()) {
                later += (column.isIncome() ? -1 : 1) * runOff.cashFlow(column, year);
            }
            assertThat(runOff.reserve(year)).as("year %d", year).isCloseTo(later, within(MONEY));
        }
    }

    @Property(seed = "57", tries = 200)
    void theGrossPremiumLeavesNoReserveAtIssue(@ForAll long seed) {
        RealSamples real = new RealSamples(seed, false);
        Calculator calculator =
                real.calculator(real.policy.toBuilder().annualPremium(null).build());

        assertThat(calculator
                        .reserve(ReserveMethod.GROSS_PREMIUM)
                        .schedule()
                        .get(0)
                        .reserve())
                .isCloseTo(
                        0,
                        within(1e-11
                                        * calculator.premiums().gross()
                                        * calculator.premiums().annuity()
                                + 1e-6));
        assertThat(valuer.grossPremium(real.product, real.basis, real.policy))
                .isEqualTo(calculator.premiums().gross());
    }

    private static void assertSame(Calculator one, Calculator other, List<ReserveMethod> methods, double sumAssured) {
        Calculation got = one.calculate(methods, Step.YEAR, TODAY, false);
        Calculation wanted = other.calculate(methods, Step.YEAR, TODAY, false);
        assertThat(got.premiums().gross()).isCloseTo(wanted.premiums().gross(), within(MONEY));
        for (int place = 0; place < methods.size(); place++) {
            Reserve reserve = wanted.reserves().get(place);
            assertThat(got.reserves().get(place).applied()).isEqualTo(reserve.applied());
            assertThat(got.reserves().get(place).reserveAtDate()).isCloseTo(reserve.reserveAtDate(), within(MONEY));
            double tolerance =
                    methods.get(place).equals(ReserveMethod.FACKLER) ? Samples.ROLLED_FORWARD * sumAssured : MONEY;
            assertThat(Samples.reserves(got.reserves().get(place)))
                    .containsExactly(Samples.reserves(reserve), within(tolerance));
        }
    }

    private static Benefit spelledOut(Benefit benefit) {
        Size size = Size.of(Formula.of(byYear(benefit.size().amount()) + " + sumAssured * "
                + byYear(benefit.size().ofSumAssured())));
        if (benefit.indexed()) {
            return benefit;
        } else if (benefit instanceof Benefit.Death death) {
            return death.toBuilder().size(size).build();
        } else if (benefit instanceof Benefit.OnDecrement claim) {
            return claim.toBuilder().size(size).build();
        } else if (benefit instanceof Benefit.Maturity maturity) {
            return maturity.toBuilder().size(size).build();
        } else if (benefit instanceof Benefit.Survival survival) {
            return survival.toBuilder().size(size).build();
        } else if (benefit instanceof Benefit.Annuity annuity) {
            return annuity.toBuilder().size(size).build();
        }
        return ((Benefit.Surrender) benefit).toBuilder().size(size).build();
    }

    /** By the month, so that it goes the monthly way while the list goes the yearly one. */
    private static String byYear(ByYear list) {
        double[] values = list.values();
        String text = "" + values[values.length - 1];
        for (int year = values.length - 1; year > 0; year--) {
            text = "if(month < " + 12 * year + ", " + values[year - 1] + ", " + text + ")";
        }
        return text;
    }
}
