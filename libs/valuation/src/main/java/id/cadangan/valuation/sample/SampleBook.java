package id.cadangan.valuation.sample;

import id.cadangan.contracts.documents.Frequency;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.Sex;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * An endless run of realistic policies. The seed alone decides them, on any machine and any day, and a longer book
 * begins with the policies of a shorter one.
 */
public final class SampleBook {
    /** Issue dates are spread by day over the 20 years that end here. */
    public static final LocalDate LAST_ISSUE_DATE = LocalDate.of(2026, 11, 30);

    private static final int YEARS_OF_SALES = 20;
    private static final int DAYS_IN_YEAR = 365;
    private static final int ID_DIGITS = 8;

    /** Its algorithm, unlike that of the newer generators, is fixed by the language's specification. */
    private final Random random;

    private long issued;

    private SampleBook(long seed) {
        random = new Random(seed);
    }

    /** The first {@code count} policies of a seed, made one at a time. */
    public static Stream<PolicyDocument> policies(long count, long seed) {
        var book = new SampleBook(seed);
        return Stream.iterate(book.next(), previous -> book.next()).limit(count);
    }

    private PolicyDocument next() {
        SampleProduct product = SampleProduct.at(random.nextInt(100));
        boolean forLife = product.terms().equals(SampleProduct.FOR_LIFE);
        int sellingYears = forLife
                ? YEARS_OF_SALES
                : Math.min(YEARS_OF_SALES, product.terms().most());
        int daysAgo = random.nextInt(sellingYears * DAYS_IN_YEAR);
        LocalDate issueDate = LAST_ISSUE_DATE.minusDays(daysAgo);

        // Only terms that have not yet run out, as in an in-force extract.
        Integer term = forLife
                ? null
                : between(
                        Math.max(product.terms().least(), daysAgo / DAYS_IN_YEAR + 1),
                        product.terms().most());
        Frequency frequency = oneOf(product.frequencies());
        int paying = oneOf(product.premiumYears());
        boolean limited = frequency != Frequency.SINGLE && paying > 0 && (term == null || paying < term);

        return PolicyDocument.builder()
                .policyId(nextId())
                .product(product.code())
                .issueDate(issueDate)
                .lives(lives(product, issueDate))
                .sumAssured(sumAssured(product))
                .termYears(term)
                .premiumYears(limited ? paying : null)
                .premiumFrequency(frequency)
                .indexAtIssue(product.code().equals(SampleProduct.INDEX_LINKED) ? indexLevel(daysAgo) : null)
                .build();
    }

    private String nextId() {
        String number = Long.toString(++issued);
        return "P" + "0".repeat(Math.max(0, ID_DIGITS - number.length())) + number;
    }

    private List<PolicyDocument.Life> lives(SampleProduct product, LocalDate issueDate) {
        Sex sex = anySex();
        // The mean of two draws makes the middle ages the most common.
        int age = (within(product.ages()) + within(product.ages()) + random.nextInt(2)) / 2;
        PolicyDocument.Life first = life(sex, age, issueDate);
        return switch (product.insured()) {
            case ONE_LIFE -> List.of(first);
            case COUPLE ->
                List.of(first, life(sex == Sex.MALE ? Sex.FEMALE : Sex.MALE, age + between(-5, 5), issueDate));
            case PARENT_AND_CHILD -> List.of(first, life(anySex(), between(0, 2), issueDate));
        };
    }

    private PolicyDocument.Life life(Sex sex, int age, LocalDate issueDate) {
        return PolicyDocument.Life.builder()
                .sex(sex)
                .birthDate(issueDate.minusYears(age).minusDays(random.nextInt(DAYS_IN_YEAR)))
                .build();
    }

    /** Lognormal about the product's median, in steps of 100,000 rupiah from 10 million up. */
    private BigDecimal sumAssured(SampleProduct product) {
        long steps = Math.round(10 * product.millions() * StrictMath.exp(0.7 * random.nextGaussian()));
        return BigDecimal.valueOf(Math.max(100, steps) * 100_000);
    }

    /** A made-up history that grows at 5% a year, with swings, to the level in the example bases. */
    private static BigDecimal indexLevel(int daysAgo) {
        double years = (double) daysAgo / DAYS_IN_YEAR;
        return BigDecimal.valueOf(
                Math.round(7500 * StrictMath.exp(-0.05 * years + 0.12 * StrictMath.sin(1.3 * years))));
    }

    private Sex anySex() {
        return random.nextBoolean() ? Sex.MALE : Sex.FEMALE;
    }

    private int within(SampleProduct.Range range) {
        return between(range.least(), range.most());
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
