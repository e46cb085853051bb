package id.cadangan.actuarial.valuation;

import static id.cadangan.actuarial.valuation.Samples.MONEY;
import static id.cadangan.actuarial.valuation.Samples.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.cadangan.actuarial.Attributes;
import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.LookupTable;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.Decrement;
import id.cadangan.actuarial.basis.Expenses;
import id.cadangan.actuarial.basis.FractionalAges;
import id.cadangan.actuarial.basis.MarketIndex;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.ClaimTiming;
import id.cadangan.actuarial.contract.Contract;
import id.cadangan.actuarial.contract.IndexLink;
import id.cadangan.actuarial.contract.Life;
import id.cadangan.actuarial.contract.PaidWhile;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.ReserveFloor;
import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.contract.Size;
import id.cadangan.actuarial.contract.Status;
import id.cadangan.actuarial.formula.Formula;
import id.cadangan.actuarial.mortality.Mortality;
import id.cadangan.actuarial.mortality.Sex;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RealProductsTest {
    private static final LocalDate ISSUED = LocalDate.of(2020, 3, 15);
    private static final Policy TEN_YEARS =
            Policy.of(1e8, Life.aged(Sex.MALE, 40)).withTermYears(10).withIssueDate(ISSUED);
    private static final Policy PART_YEAR =
            TEN_YEARS.toBuilder().termYears(null).termMonths(30).build();
    private static final Product TERM = Product.of(Benefit.death());
    private static final Basis WOOLHOUSE = PLAIN.withFractionalAges(FractionalAges.WOOLHOUSE);

    private static Benefit onDeath(String formula) {
        return Benefit.Death.builder().size(Size.of(Formula.of(formula))).build();
    }

    private static Benefit atMaturity(String formula) {
        return Benefit.Maturity.builder().size(Size.of(Formula.of(formula))).build();
    }

    /** A maturity benefit by bands of the premium: each row has a band's least premium and its benefit. */
    private static Product inTiers(List<List<Double>> rows) {
        LookupTable tiers = new LookupTable(List.of("premium"), List.of("premium"), rows);
        return Product.of(Benefit.Maturity.builder()
                .size(Size.of(Formula.of("tier(premium)", Map.of("tier", tiers))))
                .build());
    }

    private static Benefit.Annuity.Builder guaranteed(int years) {
        return Benefit.Annuity.builder().size(Size.fixed(1e6)).deferredYears(2).guaranteedYears(years);
    }

    private static Calculator calculator(Product product, Policy policy, Basis basis) {
        return Calculator.of(new Contract(product, policy), basis);
    }

    private static void assertRefused(String message, Product product, Policy policy, Basis basis) {
        assertThatThrownBy(() -> calculator(product, policy, basis).premiums())
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(message);
    }

    @Test
    void whatDoesNotGoTogetherIsRefusedWithItsCause() {
        Product stepped = TERM.toBuilder().premiumPattern(ByYear.of(0.5, 1)).build();
        assertRefused(
                "WOOLHOUSE does not go with a term or a premium term with a part year", TERM, PART_YEAR, WOOLHOUSE);
        assertRefused("WOOLHOUSE does not go with a premiumPattern", stepped, TEN_YEARS, WOOLHOUSE);
        assertRefused(
                "CONTINUOUS premiums do not go with a formula with premiumsPaid",
                Product.of(onDeath("premiumsPaid")),
                TEN_YEARS.withPremiumFrequency(Frequency.CONTINUOUS),
                PLAIN);
        assertRefused(
                "WOOLHOUSE cannot value an annuity with guaranteedYears",
                Product.of(guaranteed(5).build()),
                TEN_YEARS,
                WOOLHOUSE);
        assertRefused(
                "the guarantee ends 132 months after issue, but the cover ends after 120",
                Product.of(guaranteed(9).build()),
                TEN_YEARS,
                PLAIN);
        assertRefused(
                "policy.termToAge: must be above the entry age 40",
                TERM,
                PART_YEAR.toBuilder().termMonths(null).termToAge(40).build(),
                PLAIN);
        assertRefused(
                "product.premiumPattern: is 0 in every month",
                TERM.toBuilder().premiumPattern(ByYear.ZERO).build(),
                TEN_YEARS,
                PLAIN);
        assertRefused(
                "its result is 1.5, but a lapse rate is at most 1",
                TERM,
                TEN_YEARS,
                PLAIN.toBuilder().lapseFormula(Formula.of("year / 2")).build());
        assertRefused(
                "fails in month 101 (policy year 9): its result is -1, which is negative",
                Product.of(onDeath("100 - month")),
                TEN_YEARS,
                PLAIN);
        assertRefused(
                "basis.decrements.illness.rate: must be a fraction from 0 to 1",
                Product.of(new Benefit.OnDecrement(Size.SUM_ASSURED, "illness", ClaimTiming.END_OF_YEAR)),
                TEN_YEARS,
                PLAIN.withDecrements(Map.of("illness", new Decrement.Flat(5))));
        assertRefused(
                "an indexed benefit does not go with",
                Product.builder()
                        .benefits(List.of(new Benefit.Maturity(Size.SUM_ASSURED, PaidWhile.STATUS, true)))
                        .indexLink(new IndexLink("IHSG", 1, 1, 0, null))
                        .build(),
                PART_YEAR,
                PLAIN.withIndices(Map.of("IHSG", new MarketIndex(1, 0.2))));
        for (ReserveMethod method : Samples.MODIFIED) {
            assertThatThrownBy(() -> calculator(TERM, PART_YEAR, PLAIN).reserve(method))
                    .hasMessageContaining("does not go with a part year");
            assertThatThrownBy(() -> calculator(stepped, TEN_YEARS, PLAIN).reserve(method))
                    .hasMessageContaining("does not go with a premiumPattern");
        }
    }

    @Test
    void aDocumentThatContradictsItselfIsRefused() {
        Benefit.OnDecrement exit = new Benefit.OnDecrement(Size.SUM_ASSURED, "accident", ClaimTiming.END_OF_YEAR);
        assertThatThrownBy(() ->
                        Product.of(exit, exit.toBuilder().endsPolicy(false).build()))
                .hasMessageContaining("benefits[1].endsPolicy");
        assertThatThrownBy(() -> Product.of(
                        Benefit.Death.builder().size(Size.SUM_ASSURED).life(1).build()))
                .hasMessageContaining("needs the status JOINT");
        assertThatThrownBy(() -> Product.of(Status.JOINT, guaranteed(5).build()))
                .hasMessageContaining("a guarantee is for one life");
        assertThatThrownBy(() -> TERM.toBuilder()
                        .premiumPatternFormula(Formula.of("premium"))
                        .build())
                .hasMessageContaining("premium has a value only in a benefit");
        assertThatThrownBy(() -> TEN_YEARS.toBuilder().termMonths(120).build())
                .hasMessageContaining("termMonths: cannot stand beside termYears");
        assertThatThrownBy(() -> TEN_YEARS.toBuilder()
                        .attributes(Attributes.of(Map.of("Age", 3)))
                        .build())
                .hasMessageContaining("attributes.Age: is a built-in name");
    }

    @Test
    void aFormulaIsWorkedOutOnlyWhereItsResultIsUsed() {
        Product product = Product.of(
                atMaturity("1e6 / (month = 119)"),
                new Benefit.Survival(Size.of(Formula.of("1e6 / (month = 35)")), 3, PaidWhile.STATUS),
                new Benefit.Survival(Size.of(Formula.of("missing")), 11, PaidWhile.STATUS),
                new Benefit.Annuity(
                        Size.of(Formula.of("1e6 / and(month >= 60, month / 3 = floor(month / 3))")),
                        5,
                        Frequency.QUARTERLY,
                        PaidWhile.STATUS),
                new Benefit.Surrender(Size.of(Formula.of("1e6 / and(month < 48, month + 1 = 12 * year)"))));
        Basis basis = PLAIN.toBuilder()
                .mortality(PLAIN.mortality().withMultiplierFormula(Formula.of("1 / (year <= 10)")))
                .lapseFormula(Formula.of("5% / (year <= 4)"))
                .expenses(Expenses.NONE.withCommission(Formula.of("5% / (year <= 5)")))
                .build();

        assertThat(calculator(product, TEN_YEARS.withPremiumYears(5), basis).formulas())
                .extracting(FormulaWorking::field, working -> working.months().size())
                .containsExactlyInAnyOrder(
                        tuple("product.benefits[0].amount", 1),
                        tuple("product.benefits[1].amount", 1),
                        tuple("product.benefits[3].amount", 20),
                        tuple("product.benefits[4].amount", 4),
                        tuple("basis.mortality.multiplier", 10),
                        tuple("basis.lapse", 4),
                        tuple("basis.expenses.commission", 5));
    }

    @Test
    void aMultiplierIsNotNeededOnceTheStatusHasFailed() {
        Basis basis = PLAIN.withMortality(PLAIN.mortality().withMultiplierFormula(Formula.of("1 / (year <= 3)")))
                .withDecrements(Map.of("retirement", new Decrement.OfFormula(Formula.of("year = 3"))));
        Product retiring = Product.of(
                Benefit.death(), new Benefit.OnDecrement(Size.SUM_ASSURED, "retirement", ClaimTiming.END_OF_YEAR));
        Product joint = Product.of(Status.JOINT, Benefit.death());
        Life doomed = Life.builder().sex(Sex.MALE).age(60).extraRate(1).build();
        Policy couple = TEN_YEARS.withLives(List.of(Life.aged(Sex.FEMALE, 40), doomed));

        assertThat(calculator(retiring, TEN_YEARS, basis).premiums())
                .isEqualTo(
                        calculator(retiring, TEN_YEARS.withTermYears(3), basis).premiums());
        assertThat(calculator(joint, couple, basis).premiums().netSingle()).isCloseTo(1e8 / 1.05, within(MONEY));
        assertRefused("fails in month 36", TERM, TEN_YEARS, basis);
    }

    @Test
    void theExplanationHasWhatAFormulaReadInEachMonth() {
        Policy policy = TEN_YEARS.withAnnualPremium(3e7).withPremiumFrequency(Frequency.QUARTERLY);

        assertThat(calculator(Product.of(onDeath("max(sumAssured, 110% * premiumsPaid)")), policy, PLAIN)
                        .formulas()
                        .get(0)
                        .months()
                        .get(40))
                .isEqualTo(new FormulaWorking.Month(
                        40, Map.of("sumAssured", 1e8, "premiumsPaid", 14 * 7.5e6), 1.1 * (14 * 7.5e6)));
    }

    @Test
    void ofSeveralGrossPremiumsTheLeastIsTaken() {
        Policy single = TEN_YEARS.withPremiumFrequency(Frequency.SINGLE);
        double endowment = calculator(Product.of(atMaturity("1")), single, PLAIN)
                .premiums()
                .netSingle();

        // G = E·(1000 + G²/10000) has two roots.
        double least = (1 - Math.sqrt(1 - 0.4 * endowment * endowment)) / (2e-4 * endowment);
        assertThat(calculator(Product.of(atMaturity("1000 + premium^2 / 10000")), single, PLAIN)
                        .premiums()
                        .gross())
                .isCloseTo(least, within(1e-11 * least));
        // These have no value, or a negative one, at a premium of 0.
        assertThat(calculator(Product.of(atMaturity("1e6 / premium")), single, PLAIN)
                        .premiums()
                        .gross())
                .isCloseTo(Math.sqrt(1e6 * endowment), within(1e-8));
        assertThat(calculator(Product.of(atMaturity("min(2 * premium + 100, 5000)")), single, PLAIN)
                        .premiums()
                        .gross())
                .isCloseTo(5000 * endowment, within(1e-8));
        assertThat(calculator(Product.of(atMaturity("premium")), single, PLAIN)
                        .premiums()
                        .gross())
                .isZero();
    }

    @Test
    void theSearchForAGrossPremiumPassesNoTier() {
        double unit = calculator(Product.of(atMaturity("1e8")), TEN_YEARS, PLAIN)
                .premiums()
                .gross();
        // The second tier holds the solution 1.3, and the third 1.5.
        Product rising = inTiers(List.of(List.of(0.0, 1e8), List.of(0.9 * unit, 1.3e8), List.of(1.35 * unit, 1.5e8)));
        Product withLeastPremium = inTiers(List.of(List.of(0.999 * unit, 1e8), List.of(1.001 * unit, 3e8)));

        assertThat(calculator(rising, TEN_YEARS, PLAIN).premiums().gross()).isCloseTo(1.3 * unit, within(1e-11 * unit));
        assertThat(calculator(withLeastPremium, TEN_YEARS, PLAIN).premiums().gross())
                .isCloseTo(unit, within(1e-11 * unit));
    }

    @Test
    void withNoGrossPremiumOnlyAPolicyThatStatesItsOwnIsValued() {
        Product generous = Product.of(Benefit.death(), atMaturity("3 * premiumsPaid"));
        assertRefused("policy.annualPremium: is needed, because no gross premium", generous, TEN_YEARS, PLAIN);
        assertRefused("no attribute bonus", Product.of(atMaturity("bonus * premiumsPaid")), TEN_YEARS, PLAIN);

        Policy stated = TEN_YEARS.withAnnualPremium(1e6);
        Calculation calculation = calculator(generous, stated, PLAIN)
                .calculate(List.of(ReserveMethod.GROSS_PREMIUM), Step.YEAR, null, false);

        assertThat(calculation.premiums().hasGross()).isFalse();
        assertThat(calculation.warnings()).singleElement().asString().startsWith("There is no gross premium");
        assertThat(calculation.reserves().get(0).schedule().get(10).reserve()).isCloseTo(3e7, within(MONEY));
        assertThat(new BookValuer().contractPremium(generous, PLAIN, stated)).isEqualTo(1e6);
    }

    @Test
    void aFormulaNeedOnlyHoldOnThePremiumThatAPolicyStates() {
        Policy stated = TEN_YEARS.withAnnualPremium(1e6);
        double endowment = calculator(Product.of(atMaturity("1")), stated, PLAIN)
                .premiums()
                .netSingle();
        Product negativeOnGross = Product.of(atMaturity("1e9"), atMaturity("sumAssured - premiumsPaid"));
        Product onlyOnStated = Product.of(atMaturity("1.09e9 / (premium = 1e6)"));

        for (Product product : List.of(negativeOnGross, onlyOnStated)) {
            Premiums premiums = calculator(product, stated, PLAIN).premiums();
            assertThat(premiums.hasGross()).isFalse();
            assertThat(premiums.netSingle()).isCloseTo(1.09e9 * endowment, within(MONEY));
            assertThat(new BookValuer().contractPremium(product, PLAIN, stated)).isEqualTo(1e6);
            assertRefused("fails in month 119", product, TEN_YEARS, PLAIN);
            assertThatThrownBy(() -> new BookValuer().contractPremium(product, PLAIN, stated.withAnnualPremium(2e7)))
                    .hasMessageContaining("fails in month 119");
        }
    }

    @Test
    void aGuaranteeOutlivesOnlyADeathAfterItsFirstInstalment() {
        Product product = Product.of(guaranteed(5).build());
        BiFunction<LocalDate, LocalDate, PolicyValue> value = (died, date) -> new BookValuer()
                .value(
                        product,
                        ReserveMethod.NET_LEVEL,
                        ReserveFloor.NONE,
                        PLAIN,
                        TEN_YEARS
                                .withPremiumYears(2)
                                .withLives(List.of(Life.aged(Sex.MALE, 40).withDeathDate(died))),
                        0,
                        date,
                        null);
        LocalDate first = ISSUED.plusYears(2);

        assertThat(value.apply(first.minusDays(1), first.plusYears(2)).state()).isEqualTo(PolicyValue.State.ENDED);
        assertThat(value.apply(first, first.plusYears(2)).reserve())
                .isCloseTo(1e6 / 1.05 + 1e6 / 1.05 / 1.05, within(MONEY));
        assertThat(value.apply(first, first.plusYears(4).minusDays(1)).state()).isEqualTo(PolicyValue.State.IN_FORCE);
        assertThat(value.apply(first, first.plusYears(4)).state()).isEqualTo(PolicyValue.State.ENDED);
    }

    @Test
    void theSurrenderFloorIsTheFormulaOfTheRunningMonth() {
        Product product = Product.of(Benefit.death(), new Benefit.Surrender(Size.of(Formula.of("1e6 * month"))));

        assertThat(new BookValuer()
                        .value(
                                product,
                                ReserveMethod.NET_LEVEL,
                                ReserveFloor.SURRENDER_VALUE,
                                PLAIN,
                                TEN_YEARS,
                                1e5,
                                ISSUED.plusMonths(17).plusDays(3),
                                null)
                        .heldReserve())
                .isEqualTo(17e6);
    }

    @Test
    void theTableOfACauseThatIsNoExitIsNotCapped() {
        Product hospital = Product.of(Benefit.OnDecrement.builder()
                .size(Size.fixed(1e6))
                .cause("hospital")
                .endsPolicy(false)
                .build());
        Function<Mortality, Double> cost = rates -> calculator(
                        hospital, TEN_YEARS, PLAIN.withDecrements(Map.of("hospital", new Decrement.Tabulated(rates))))
                .premiums()
                .netSingle();

        assertThat(cost.apply(PLAIN.mortality().withMultiplier(5000)))
                .isCloseTo(5000 * cost.apply(PLAIN.mortality()), within(MONEY));
    }

    @Test
    void anExtraSumOnAccidentalDeathLeavesSurvivalAlone() {
        Basis basis = PLAIN.withDecrements(Map.of("accident", new Decrement.Flat(0.01)));
        Benefit extra = Benefit.OnDecrement.builder()
                .size(Size.SUM_ASSURED)
                .cause("accident")
                .endsPolicy(false)
                .build();
        Premiums without = calculator(TERM, TEN_YEARS, basis).premiums();
        Premiums with =
                calculator(Product.of(Benefit.death(), extra), TEN_YEARS, basis).premiums();

        assertThat(with.annuity()).isCloseTo(without.annuity(), within(1e-12));
        assertThat(with.netSingle() - without.netSingle())
                .isCloseTo(
                        calculator(Product.of(extra), TEN_YEARS, basis)
                                .premiums()
                                .netSingle(),
                        within(MONEY))
                .isCloseTo(1e6 * without.annuity() / 1.05, withinPercentage(0.1));
    }
}
