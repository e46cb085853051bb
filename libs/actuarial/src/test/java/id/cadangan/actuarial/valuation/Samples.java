package id.cadangan.actuarial.valuation;

import static id.cadangan.actuarial.contract.PaidWhile.STATUS;

import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.Decrement;
import id.cadangan.actuarial.basis.Expenses;
import id.cadangan.actuarial.basis.FractionalAges;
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
import id.cadangan.actuarial.mortality.Mortality;
import id.cadangan.actuarial.mortality.MortalityLaw;
import id.cadangan.actuarial.mortality.Sex;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Contracts and bases drawn from a seed, mixing every feature of the model with every other. */
public final class Samples {
    /** The Standard Ultimate Life Table of Dickson, Hardy and Waters. */
    static final Mortality STANDARD = Mortality.of(new MortalityLaw.Makeham(0.00022, 2.7e-6, 1.124));

    static final Basis PLAIN = Basis.of(STANDARD, Interest.flat(0.05));
    static final LocalDate TODAY = LocalDate.of(2026, 12, 31);
    static final List<ReserveMethod> MODIFIED = List.of(
            ReserveMethod.zillmer(0.02, 7),
            ReserveMethod.FULL_PRELIMINARY_TERM,
            ReserveMethod.COMMISSIONERS,
            ReserveMethod.ILLINOIS,
            ReserveMethod.NEW_JERSEY,
            ReserveMethod.CANADIAN);
    static final List<ReserveMethod> METHODS = Stream.concat(
                    MODIFIED.stream(),
                    Stream.of(ReserveMethod.NET_LEVEL, ReserveMethod.FACKLER, ReserveMethod.GROSS_PREMIUM))
            .toList();

    /** A tenth of a cent, on sums assured of up to a billion. */
    public static final double MONEY = 1e-3;

    /** Fackler's method may magnify rounding a million times, relative to the sum assured. */
    static final double ROLLED_FORWARD = 1e-8;

    private static final List<Frequency> PERIODIC =
            List.of(Frequency.ANNUAL, Frequency.SEMIANNUAL, Frequency.QUARTERLY, Frequency.MONTHLY);

    private final SplittableRandom random;

    public Samples(long seed) {
        random = new SplittableRandom(seed);
    }

    static double[] reserves(Reserve reserve) {
        return reserve.schedule().stream().mapToDouble(ScheduleRow::reserve).toArray();
    }

    public Basis basis() {
        Interest interest = oneOf(List.of(
                Interest.flat(random.nextDouble(-0.005, 0.1)),
                new Interest.Forward(List.of(0.03, 0.05, 0.07)),
                new Interest.Spot(List.of(0.058, 0.061, 0.063, 0.0645)),
                new Interest.DiscountFactors(List.of(1.0, 0.996, 0.9915, 0.988, 0.9835))));
        Mortality mortality = oneOf(List.of(
                STANDARD,
                Mortality.of(new MortalityLaw.Gompertz(5e-5, 1.09), 105),
                Mortality.of(new MortalityLaw.DeMoivre(100))));
        Expenses expenses = new Expenses(
                new Expenses.Initial(250_000, 0.002, 0.1),
                new Expenses.Recurring(120_000, 0.0002, 0.02, oneOf(PERIODIC)),
                ByYear.of(0.3, 0.1, 0.02),
                new Expenses.Claim(500_000, 0.03),
                random.nextDouble(0, 0.04));
        return Basis.of(mortality.withMultiplier(random.nextDouble(0.7, 1.3)), interest)
                .withFractionalAges(oneOf(List.of(FractionalAges.values())))
                .withDecrements(
                        Map.of("disability", new Decrement.OfMortality(0.1), "accident", new Decrement.Flat(0.0004)))
                .withLapse(random.nextInt(4) == 0 ? ByYear.ZERO : ByYear.of(0.15, 0.1, 0.04))
                .withExpenses(expenses)
                .withIndices(Map.of("IHSG", new MarketIndex(7000, 0.2)));
    }

    public Contract contract() {
        boolean forLife = random.nextInt(5) == 0;
        Product product = product(forLife);
        return new Contract(product, policy(product, forLife));
    }

    Product product(boolean forLife) {
        Status status = oneOf(List.of(Status.SINGLE, Status.SINGLE, Status.JOINT, Status.LAST_SURVIVOR));
        boolean indexed = !forLife && random.nextInt(6) == 0;
        List<Benefit> benefits = new ArrayList<>();
        benefits.add(new Benefit.Death(size(), indexed ? ClaimTiming.END_OF_YEAR : timing(), indexed));
        if (status == Status.SINGLE && random.nextInt(3) == 0) {
            benefits.add(new Benefit.OnDecrement(size(), oneOf(List.of("disability", "accident")), timing()));
        }
        if (!forLife && random.nextBoolean()) {
            benefits.add(new Benefit.Maturity(size(), condition(status), indexed));
        }
        if (random.nextInt(3) == 0) {
            benefits.add(new Benefit.Survival(size(), random.nextInt(1, 25), condition(status)));
        }
        if (random.nextInt(4) == 0) {
            benefits.add(new Benefit.Annuity(
                    Size.shareOfSumAssured(0.05),
                    random.nextInt(20),
                    oneOf(PERIODIC),
                    forLife ? STATUS : condition(status)));
        }
        if (random.nextBoolean()) {
            benefits.add(new Benefit.Surrender(Size.shareOfSumAssured(0, 0.02, 0.1)));
        }
        IndexLink link = indexed ? new IndexLink("IHSG", 0.8, 0.9, 0.02, 0.08) : null;
        return new Product(status, AgeBasis.LAST_BIRTHDAY, benefits, link);
    }

    /** A policy whose term is running {@link #TODAY}, with every life alive. */
    Policy policy(Product product, boolean forLife) {
        int term = random.nextInt(2, 31);
        Frequency frequency = oneOf(List.of(Frequency.values()));
        List<Life> lives = IntStream.range(0, product.status().lives())
                .mapToObj(life -> Life.aged(oneOf(List.of(Sex.values())), random.nextInt(18, 56)))
                .toList();
        return new Policy(
                TODAY.minusDays(random.nextInt(365 * term)),
                lives,
                1e6 * random.nextInt(10, 1000),
                forLife ? null : term,
                frequency == Frequency.SINGLE || random.nextBoolean() ? null : random.nextInt(1, 30),
                frequency,
                null,
                5000.0);
    }

    /** The policy, one time in three with a life that has died. */
    Policy perhapsBereaved(Policy policy) {
        List<Life> lives = new ArrayList<>(policy.lives());
        int life = random.nextInt(lives.size());
        if (random.nextInt(3) == 0) {
            lives.set(life, lives.get(life).withDeathDate(policy.issueDate()));
        }
        return policy.withLives(lives);
    }

    public int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Size size() {
        return oneOf(List.of(
                Size.SUM_ASSURED,
                Size.shareOfSumAssured(1, 0.8, 0.6, 0.5),
                new Size(ByYear.of(5e6), ByYear.of(0.2, 0.4))));
    }

    private ClaimTiming timing() {
        return oneOf(List.of(ClaimTiming.values()));
    }

    private PaidWhile condition(Status status) {
        PaidWhile condition = oneOf(List.of(PaidWhile.values()));
        return condition == PaidWhile.LIFE_2 && status == Status.SINGLE ? STATUS : condition;
    }
}
