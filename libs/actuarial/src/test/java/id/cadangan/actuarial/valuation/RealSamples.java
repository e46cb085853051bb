package id.cadangan.actuarial.valuation;

import id.cadangan.actuarial.Attributes;
import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.LookupTable;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.Decrement;
import id.cadangan.actuarial.basis.FractionalAges;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.ClaimTiming;
import id.cadangan.actuarial.contract.Contract;
import id.cadangan.actuarial.contract.Life;
import id.cadangan.actuarial.contract.PaidWhile;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.Size;
import id.cadangan.actuarial.contract.Status;
import id.cadangan.actuarial.formula.Formula;
import id.cadangan.actuarial.mortality.Sex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Contracts and bases with formulas, ratings, part years and the later benefits, drawn from a seed. */
final class RealSamples {
    private static final Map<String, LookupTable> LOOKUPS = Map.of(
            "cash",
            new LookupTable(
                    List.of("year"), List.of("year"), List.of(List.of(1, 0), List.of(3, 0.05), List.of(8, 0.2))));

    final Basis basis;
    final Product product;
    final Policy policy;

    private final Samples samples;

    /** Only a contract in whole years with level premiums can be valued by every method. */
    RealSamples(long seed, boolean forEveryMethod) {
        samples = new Samples(seed);
        basis = basis();
        product = product(forEveryMethod);
        policy = policy(forEveryMethod);
    }

    Calculator calculator(Policy terms) {
        return Calculator.of(new Contract(product, terms), basis);
    }

    /** The policy, one time in three with a life that has died since it was issued. */
    Policy perhapsBereaved() {
        List<Life> lives = new ArrayList<>(policy.lives());
        int life = samples.between(0, lives.size() - 1);
        if (samples.between(0, 2) == 0) {
            lives.set(life, lives.get(life).withDeathDate(samples.oneOf(List.of(policy.issueDate(), Samples.TODAY))));
        }
        return policy.withLives(lives);
    }

    private Basis basis() {
        Basis plain = samples.basis();
        Basis.Builder drawn = plain.toBuilder()
                .fractionalAges(samples.oneOf(List.of(FractionalAges.UDD, FractionalAges.CONSTANT_FORCE)))
                .decrements(Map.of(
                        "illness", new Decrement.OfFormula(Formula.of("0.0002 * 1.05^(age - 20)")),
                        "accident", new Decrement.OfMortality(0.2),
                        "hospital",
                                samples.oneOf(List.of(
                                        new Decrement.Flat(1.5), new Decrement.OfFormula(Formula.of("age / 1000"))))));
        if (flip()) {
            drawn.mortality(plain.mortality()
                    .withMultiplierFormula(formula("if(smoker = 'Y', 1.6, 0.9)", "0.99^max(0, calendarYear - 2019)")));
        }
        if (flip()) {
            drawn.lapse(ByYear.ZERO).lapseFormula(Formula.of("if(frequency = 12, 20%, 15%) / year"));
        }
        if (flip()) {
            drawn.expenses(
                    plain.expenses().withCommission(Formula.of("if(year > 2, 0, min(30%, 2% * premiumMonths / 12))")));
        }
        return drawn.build();
    }

    private Product product(boolean level) {
        Status status = samples.oneOf(List.of(Status.SINGLE, Status.SINGLE, Status.JOINT, Status.LAST_SURVIVOR));
        List<Benefit> benefits = new ArrayList<>();
        benefits.add(Benefit.Death.builder()
                .size(Size.of(formula(
                        "sumAssured * loanBalance(12%)",
                        "max(sumAssured, premiumsPaid / 4)", "min(1, year / 5) * sumAssured")))
                .paid(timing())
                .life(status == Status.JOINT && flip() ? samples.between(1, 2) : null)
                .build());
        if (status == Status.SINGLE) {
            for (String cause : List.of("illness", "accident", "hospital")) {
                if (flip()) {
                    benefits.add(Benefit.OnDecrement.builder()
                            .cause(cause)
                            .endsPolicy(cause.equals("illness"))
                            .paid(timing())
                            .size(Size.of(formula("1e6 + 1000 * month", "sumAssured / 100")))
                            .build());
                }
            }
            for (int annuities = samples.between(-1, 2); annuities > 0; annuities--) {
                benefits.add(Benefit.Annuity.builder()
                        .deferredYears(samples.between(0, 4))
                        .guaranteedYears(samples.between(1, 5))
                        .frequency(samples.oneOf(List.of(Frequency.ANNUAL, Frequency.MONTHLY)))
                        .size(Size.of(Formula.of("sumAssured / 50 * 1.02^(year - 1)")))
                        .build());
            }
        }
        if (flip()) {
            benefits.add(new Benefit.Maturity(
                    Size.of(formula("premiumsPaid / 5", "sumAssured")),
                    samples.oneOf(List.of(PaidWhile.STATUS, PaidWhile.LIFE_1, PaidWhile.CERTAIN)),
                    false));
        }
        if (flip()) {
            benefits.add(new Benefit.Surrender(
                    Size.of(formula("cash(year) * sumAssured", "premiumsPaid * month / termMonths / 10"))));
        }
        return Product.builder()
                .status(status)
                .benefits(benefits)
                .defaults(Attributes.of(Map.of("smoker", "N")))
                .premiumPatternFormula(level || flip() ? null : formula("1.05^(year - 1)", "if(month < 6, 0.25, 1)"))
                .build();
    }

    private Policy policy(boolean wholeYears) {
        int term = wholeYears ? 12 * samples.between(9, 30) : samples.between(108, 360);
        Frequency frequency =
                samples.oneOf(List.of(Frequency.ANNUAL, Frequency.QUARTERLY, Frequency.MONTHLY, Frequency.SINGLE));
        return Policy.builder()
                .issueDate(Samples.TODAY.minusDays(samples.between(0, 30 * term)))
                .lives(IntStream.range(0, product.status().lives())
                        .mapToObj(life -> Life.builder()
                                .sex(samples.oneOf(List.of(Sex.values())))
                                .age(samples.between(18, 55))
                                .mortalityFactor(samples.oneOf(List.of(1.0, 1.75)))
                                .extraRate(samples.oneOf(List.of(0.0, 0.002)))
                                .build())
                        .toList())
                .sumAssured(1e6 * samples.between(10, 1000))
                .termMonths(term)
                .premiumMonths(
                        frequency == Frequency.SINGLE || flip()
                                ? null
                                : wholeYears ? 12 * samples.between(1, 9) : samples.between(1, term))
                .premiumFrequency(frequency)
                .attributes(flip() ? Attributes.NONE : Attributes.of(Map.of("smoker", "Y")))
                .annualPremium(1e5 * samples.between(1, 100))
                .build();
    }

    private Formula formula(String... choices) {
        return Formula.of(samples.oneOf(List.of(choices)), LOOKUPS);
    }

    private ClaimTiming timing() {
        return samples.oneOf(List.of(ClaimTiming.values()));
    }

    private boolean flip() {
        return samples.between(0, 1) == 0;
    }
}
