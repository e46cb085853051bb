package id.cadangan.actuarial.valuation;

import static id.cadangan.actuarial.valuation.Samples.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.Decrement;
import id.cadangan.actuarial.basis.Expenses;
import id.cadangan.actuarial.basis.Interest;
import id.cadangan.actuarial.basis.MarketIndex;
import id.cadangan.actuarial.contract.AgeBasis;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.ClaimTiming;
import id.cadangan.actuarial.contract.Contract;
import id.cadangan.actuarial.contract.IndexLink;
import id.cadangan.actuarial.contract.Life;
import id.cadangan.actuarial.contract.PaidWhile;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.contract.Size;
import id.cadangan.actuarial.contract.Status;
import id.cadangan.actuarial.internal.methods.AppliedMethod;
import id.cadangan.actuarial.mortality.LifeTable;
import id.cadangan.actuarial.mortality.Mortality;
import id.cadangan.actuarial.mortality.MortalityTable;
import id.cadangan.actuarial.mortality.Sex;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class RefusalsAndWarningsTest {
    private static final Life LIFE = Life.aged(Sex.MALE, 40);
    private static final Policy POLICY = Policy.of(1e8, LIFE).withTermYears(10);
    private static final Product TERM = Product.of(Benefit.death());
    private static final Benefit INDEXED = new Benefit.Maturity(Size.SUM_ASSURED, PaidWhile.STATUS, true);
    private static final Benefit ACCIDENT =
            new Benefit.OnDecrement(Size.SUM_ASSURED, "accident", ClaimTiming.END_OF_YEAR);

    /** Ages 30 to 59, ending below 1. */
    private static final LifeTable OPEN = LifeTable.of(
            30, IntStream.range(0, 30).mapToDouble(i -> 0.002 + i * 1e-4).toArray());

    private static final Basis ON_OPEN_TABLE = PLAIN.withMortality(Mortality.of(new MortalityTable(OPEN, null)));

    private static void assertRefused(ThrowingCallable call, String field, String... words) {
        assertThatThrownBy(call).isInstanceOfSatisfying(RefusedException.class, refusal -> {
            assertThat(refusal.field()).isEqualTo(field);
            assertThat(refusal.reason()).contains(words);
        });
    }

    private static Calculation calculate(Product product, Policy policy, Basis basis, ReserveMethod... methods) {
        return Calculator.of(new Contract(product, policy), basis).calculate(List.of(methods), Step.YEAR, null, false);
    }

    private static Benefit annuity(PaidWhile condition) {
        return new Benefit.Annuity(Size.SUM_ASSURED, 0, Frequency.ANNUAL, condition);
    }

    @Test
    void aProductMustHangTogether() {
        assertRefused(() -> new Benefit.Death(Size.SUM_ASSURED, ClaimTiming.MID_YEAR, true), "indexed", "MID_YEAR");
        assertRefused(() -> Product.of(Benefit.death(), INDEXED), "benefits[1].indexed", "indexLink");
        assertRefused(() -> new IndexLink("IHSG", 0, 1, 0, null), "participation", "above 0");
        assertRefused(() -> Product.of(annuity(PaidWhile.LIFE_2)), "benefits[0].while", "LIFE_2");
        assertRefused(() -> Product.of(Status.JOINT, ACCIDENT), "benefits[0].cause", "one life");
        assertRefused(
                () -> new Benefit.Annuity(Size.SUM_ASSURED, 0, Frequency.SINGLE, PaidWhile.STATUS),
                "frequency",
                "SINGLE");
        assertRefused(() -> new Expenses.Recurring(1, 0, 0, Frequency.CONTINUOUS), "recurring.frequency", "CONTINUOUS");
    }

    @Test
    void aPolicyMustFitItsProduct() {
        Policy forLife = Policy.of(1, LIFE);
        assertRefused(
                () -> new Contract(Product.of(Status.JOINT, Benefit.death()), POLICY), "policy.lives", "two lives");
        assertRefused(
                () -> new BookValuer()
                        .grossPremium(TERM, PLAIN, Policy.of(1, LIFE, LIFE).withTermYears(5)),
                "policy.lives",
                "one life");
        assertRefused(() -> new Contract(Product.of(Benefit.maturity()), forLife), "policy.termYears", "MATURITY");
        assertRefused(
                () -> new Contract(Product.of(annuity(PaidWhile.CERTAIN)), forLife), "policy.termYears", "CERTAIN");
        assertRefused(
                () -> POLICY.withPremiumYears(2).withPremiumFrequency(Frequency.SINGLE), "premiumYears", "SINGLE");
        assertRefused(() -> Policy.of(Double.NaN, LIFE), "sumAssured", "finite");
    }

    @Test
    void theBasisMustHaveWhatTheProductNeeds() {
        Product linked = new Product(
                Status.SINGLE, AgeBasis.LAST_BIRTHDAY, List.of(INDEXED), new IndexLink("IHSG", 1, 1, 0, null));
        assertRefused(() -> calculate(Product.of(ACCIDENT), POLICY, PLAIN), "basis.decrements", "accident");
        assertRefused(() -> calculate(linked, POLICY, PLAIN), "basis.indices", "IHSG");
        Basis withIndex = PLAIN.withIndices(Map.of("IHSG", new MarketIndex(1, 0.2)));
        assertRefused(
                () -> Calculator.of(new Contract(linked, POLICY.withIssueDate(Samples.TODAY)), withIndex)
                        .reserveAt(ReserveMethod.NET_LEVEL, Samples.TODAY),
                "policy.indexAtIssue",
                "needed");
        Expenses greedy =
                new Expenses(Expenses.Initial.NONE, Expenses.Recurring.NONE, ByYear.of(0.6), Expenses.Claim.NONE, 0);
        assertRefused(
                () -> calculate(TERM, POLICY, PLAIN.withExpenses(greedy).withProfitMargin(0.4)),
                "basis.expenses",
                "no positive premium");
    }

    @Test
    void aYardstickThatOverflowsIsRefusedLikeAnyOtherFigure() {
        Basis wild = PLAIN.withInterest(new Interest.Spot(List.of(-0.999999, 10.0)));
        assertRefused(() -> calculate(TERM, POLICY, wild, ReserveMethod.COMMISSIONERS), "basis", "too large");
    }

    @Test
    void agesMustLieWithinTheTable() {
        assertRefused(
                () -> calculate(TERM, Policy.of(1, Life.aged(Sex.MALE, 121)), PLAIN),
                "policy.lives[0].age",
                "121",
                "120");
        assertRefused(
                () -> calculate(TERM, POLICY.withLives(List.of(Life.aged(Sex.MALE, 29))), ON_OPEN_TABLE),
                "policy.lives[0].age",
                "29",
                "30");
        assertRefused(
                () -> calculate(TERM, POLICY.withLives(List.of(Life.aged(Sex.FEMALE, 40))), ON_OPEN_TABLE),
                "policy.lives[0].sex",
                "female");
        assertRefused(() -> calculate(TERM, POLICY.withTermYears(21), ON_OPEN_TABLE), "policy.termYears", "60", "59");
        assertRefused(() -> calculate(TERM, Policy.of(1, LIFE), ON_OPEN_TABLE), "policy.termYears", "for life");
        assertRefused(
                () -> calculate(TERM, POLICY, ON_OPEN_TABLE, ReserveMethod.CANADIAN), "basis.mortality", "yardstick");
        assertThat(calculate(TERM, POLICY.withTermYears(20), ON_OPEN_TABLE, ReserveMethod.FULL_PRELIMINARY_TERM)
                        .termYears())
                .isEqualTo(20);

        Basis select =
                PLAIN.withMortality(Mortality.of(MortalityTable.unisex(OPEN.withSelect(30, new double[][] {{0.001}}))));
        assertRefused(() -> calculate(TERM, POLICY, select), "policy.lives[0].age", "select rows");
        Basis shortCause = PLAIN.withDecrements(Map.of("accident", new Decrement.Tabulated(ON_OPEN_TABLE.mortality())));
        assertRefused(
                () -> calculate(Product.of(ACCIDENT), POLICY.withTermYears(25), shortCause),
                "policy.termYears",
                "decrement",
                "59");
    }

    @Test
    void aTermIsCutOnlyIfEveryLegIsOnTheStatus() {
        Calculation cut = calculate(
                Product.of(Benefit.death(), Benefit.maturity()),
                POLICY.withTermYears(99),
                PLAIN,
                ReserveMethod.NET_LEVEL);
        assertThat(cut.termYears()).isEqualTo(81);
        assertThat(cut.premiumYears()).isEqualTo(81);
        assertThat(cut.reserves().get(0).schedule().get(81).reserve()).isZero();
        assertRefused(
                () -> calculate(Product.of(annuity(PaidWhile.CERTAIN)), POLICY.withTermYears(99), PLAIN),
                "policy.termYears",
                "81");
        assertRefused(
                () -> calculate(
                        Product.of(Status.JOINT, annuity(PaidWhile.LIFE_2)),
                        Policy.of(1, LIFE, Life.aged(Sex.MALE, 5)),
                        PLAIN),
                "policy.termYears",
                "81");
    }

    @Test
    void coverForLifeIsRefusedOnlyIfAPaymentWouldBeLost() {
        Policy couple = Policy.of(1, LIFE, Life.aged(Sex.MALE, 39));
        // The elder cannot outlive the year in which the status must fail; the younger can, by one payment.
        assertThat(calculate(Product.of(Status.JOINT, annuity(PaidWhile.LIFE_1)), couple, PLAIN)
                        .premiums()
                        .netSingle())
                .isEqualTo(calculate(Product.of(annuity(PaidWhile.STATUS)), Policy.of(1, LIFE), PLAIN)
                        .premiums()
                        .netSingle());
        assertRefused(
                () -> calculate(Product.of(Status.JOINT, annuity(PaidWhile.LIFE_2)), couple, PLAIN),
                "policy.termYears",
                "81");

        Benefit twoYears = new Benefit.Annuity(Size.fixed(1, 1, 0), 0, Frequency.ANNUAL, PaidWhile.LIFE_2);
        Benefit outOfReach = new Benefit.Survival(Size.SUM_ASSURED, 82, PaidWhile.LIFE_2);
        assertThat(calculate(Product.of(Status.JOINT, twoYears, outOfReach), couple, PLAIN)
                        .termYears())
                .isEqualTo(81);
        Benefit late = new Benefit.Survival(Size.SUM_ASSURED, 82, PaidWhile.CERTAIN);
        assertRefused(() -> calculate(Product.of(Status.JOINT, late), couple, PLAIN), "policy.termYears", "81");
    }

    @Test
    void warningsNameWhatIsAmiss() {
        assertThat(calculate(TERM, POLICY, PLAIN, ReserveMethod.NET_LEVEL, ReserveMethod.GROSS_PREMIUM)
                        .warnings())
                .isEmpty();
        assertThat(calculate(TERM, POLICY.withAnnualPremium(1), PLAIN, ReserveMethod.NET_LEVEL)
                        .warnings())
                .singleElement()
                .asString()
                .contains("Deficiency");
        assertThat(calculate(
                                Product.of(Benefit.maturity()),
                                POLICY,
                                PLAIN.withLapse(ByYear.of(0.1)),
                                ReserveMethod.GROSS_PREMIUM)
                        .warnings())
                .singleElement()
                .asString()
                .contains("below the net premium");
        Basis market = PLAIN.withInterest(new Interest.Spot(List.of(0.05, 0.06)));
        assertThat(calculate(TERM, POLICY, market, ReserveMethod.NET_LEVEL, ReserveMethod.FACKLER)
                        .warnings())
                .singleElement()
                .asString()
                .contains("market curve");
        assertThat(calculate(TERM, POLICY, market, ReserveMethod.GROSS_PREMIUM).warnings())
                .isEmpty();
    }

    @Test
    void aFallBackSaysWhichMethodAppliedAndWhy() {
        Reserve twentyPay = calculate(
                        TERM, Policy.of(1e8, LIFE).withPremiumYears(20), PLAIN, ReserveMethod.COMMISSIONERS)
                .reserves()
                .get(0);
        assertThat(twentyPay.applied()).isEqualTo(ReserveMethod.Type.FULL_PRELIMINARY_TERM);
        assertThat(twentyPay.reason())
                .contains("is not above the 19-pay life premium", AppliedMethod.inWords(twentyPay.beta()));
        Reserve single = calculate(TERM, POLICY.withPremiumFrequency(Frequency.SINGLE), PLAIN, ReserveMethod.ILLINOIS)
                .reserves()
                .get(0);
        assertThat(single.applied()).isEqualTo(ReserveMethod.Type.NET_LEVEL);
        assertThat(single.modifiedYears()).isZero();
    }
}
