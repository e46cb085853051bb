package id.cadangan.valuation.book;

import static java.util.Objects.requireNonNull;

import id.cadangan.contracts.documents.Frequency;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyDocument.Life;
import id.cadangan.contracts.documents.PolicyEvent.Terminated.Reason;
import id.cadangan.contracts.documents.Sex;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.BookedPolicy.Termination;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The tag of each field in the binary form of a policy. Stored bytes rest on these numbers, so a tag never changes and
 * is never used again. A new field takes the next number of its group, and is written and read last in that group.
 */
final class PolicyTags {
    // A choice is stored as its place in one of these lists, which may only grow at the end.
    static final List<Sex> SEXES = List.of(Sex.MALE, Sex.FEMALE);
    static final List<Frequency> FREQUENCIES = List.of(
            Frequency.ANNUAL,
            Frequency.SEMIANNUAL,
            Frequency.QUARTERLY,
            Frequency.MONTHLY,
            Frequency.CONTINUOUS,
            Frequency.SINGLE);
    static final List<Reason> REASONS = List.of(Reason.LAPSE, Reason.SURRENDER, Reason.CLAIM, Reason.CANCELLED);

    // The booked policy.
    private static final int TERMS = 1;
    private static final int SEQUENCE = 2;
    private static final int REVISION = 3;
    private static final int PRODUCT_VERSION = 4;
    private static final int CONTRACT_PREMIUM = 5;
    private static final int TERMINATIONS = 6;
    private static final int EFFECTIVE_DATE = 7;
    // Each is a group with the booked policy's own tags.
    private static final int EARLIER = 8;
    private static final int CORRECTED = 9;
    private static final int WITHDRAWN = 10;

    // Its terms.
    private static final int PRODUCT = 1;
    private static final int ISSUE_DATE = 2;
    private static final int LIVES = 3;
    private static final int SUM_ASSURED = 4;
    private static final int TERM_YEARS = 5;
    private static final int PREMIUM_YEARS = 6;
    private static final int PREMIUM_FREQUENCY = 7;
    private static final int ANNUAL_PREMIUM = 8;
    private static final int INDEX_AT_ISSUE = 9;
    private static final int TERM_MONTHS = 10;
    private static final int TERM_TO_AGE = 11;
    private static final int PREMIUM_MONTHS = 12;
    private static final int PREMIUM_TO_AGE = 13;
    private static final int ATTRIBUTES = 14;
    private static final int COUNT = 15;

    // A life.
    private static final int SEX = 1;
    private static final int AGE = 2;
    private static final int BIRTH_DATE = 3;
    private static final int DEATH_DATE = 4;
    private static final int MORTALITY_FACTOR = 5;
    private static final int EXTRA_RATE = 6;

    // An attribute.
    private static final int NAME = 1;
    private static final int NUMBER = 2;
    private static final int TEXT = 3;

    // A termination.
    private static final int DATE = 1;
    private static final int REASON = 2;
    private static final int REINSTATED_ON = 3;

    private PolicyTags() {}

    static void write(TagWriter out, BookedPolicy booked) {
        int lives = booked.policy().lives().size();
        if (lives < 1 || lives > 2) {
            throw new IllegalArgumentException("A stored policy has one life or two, not " + lives);
        }
        out.groups(TERMS, List.of(booked.policy()), PolicyTags::writeTerms);
        out.whole(SEQUENCE, booked.sequence());
        out.whole(REVISION, booked.revision());
        out.whole(PRODUCT_VERSION, booked.productVersion());
        out.decimal(CONTRACT_PREMIUM, booked.contractPremium());
        out.groups(TERMINATIONS, booked.terminations(), PolicyTags::writeTermination);
        out.date(EFFECTIVE_DATE, booked.effectiveDate());
        out.groups(EARLIER, booked.earlier(), PolicyTags::writeEarlier);
        out.whole(CORRECTED, booked.corrected() == 0 ? null : booked.corrected());
        out.whole(WITHDRAWN, booked.withdrawn() ? 1 : null);
    }

    private static void writeEarlier(TagWriter out, BookedPolicy.DatedTerms terms) {
        out.groups(TERMS, List.of(terms.policy()), PolicyTags::writeTerms);
        out.whole(REVISION, terms.revision());
        out.whole(PRODUCT_VERSION, terms.productVersion());
        out.decimal(CONTRACT_PREMIUM, terms.contractPremium());
        out.date(EFFECTIVE_DATE, terms.effectiveDate());
    }

    private static List<BookedPolicy.DatedTerms> readEarlier(TagReader in, String policyId) {
        if (!in.beginsGroup(EARLIER)) {
            return List.of();
        }
        List<BookedPolicy.DatedTerms> earlier = new ArrayList<>();
        do {
            PolicyDocument terms = readTerms(in, policyId);
            int revision = requireNonNull(in.whole(REVISION));
            int productVersion = requireNonNull(in.whole(PRODUCT_VERSION));
            BigDecimal premium = requireNonNull(in.decimal(CONTRACT_PREMIUM));
            earlier.add(new BookedPolicy.DatedTerms(in.date(EFFECTIVE_DATE), revision, terms, productVersion, premium));
            in.endGroup();
        } while (in.beginsGroup(EARLIER));
        return earlier;
    }

    static BookedPolicy read(TagReader in, String policyId) {
        BookedPolicy booked = BookedPolicy.builder()
                .policy(readTerms(in, policyId))
                .sequence(requireNonNull(in.whole(SEQUENCE)))
                .revision(requireNonNull(in.whole(REVISION)))
                .productVersion(requireNonNull(in.whole(PRODUCT_VERSION)))
                .contractPremium(requireNonNull(in.decimal(CONTRACT_PREMIUM)))
                .terminations(readTerminations(in))
                .effectiveDate(in.date(EFFECTIVE_DATE))
                .earlier(readEarlier(in, policyId))
                .corrected(Objects.requireNonNullElse(in.whole(CORRECTED), 0))
                .withdrawn(in.whole(WITHDRAWN) != null)
                .build();
        in.endGroup();
        return booked;
    }

    private static void writeTerms(TagWriter out, PolicyDocument terms) {
        out.text(PRODUCT, terms.product());
        out.date(ISSUE_DATE, terms.issueDate());
        out.groups(LIVES, terms.lives(), PolicyTags::writeLife);
        out.decimal(SUM_ASSURED, terms.sumAssured());
        out.whole(TERM_YEARS, terms.termYears());
        out.whole(PREMIUM_YEARS, terms.premiumYears());
        out.choice(PREMIUM_FREQUENCY, terms.premiumFrequency(), FREQUENCIES);
        out.decimal(ANNUAL_PREMIUM, terms.annualPremium());
        out.decimal(INDEX_AT_ISSUE, terms.indexAtIssue());
        out.whole(TERM_MONTHS, terms.termMonths());
        out.whole(TERM_TO_AGE, terms.termToAge());
        out.whole(PREMIUM_MONTHS, terms.premiumMonths());
        out.whole(PREMIUM_TO_AGE, terms.premiumToAge());
        out.groups(ATTRIBUTES, terms.attributes().entrySet(), PolicyTags::writeAttribute);
        out.whole(COUNT, terms.count());
    }

    private static void writeAttribute(TagWriter out, Map.Entry<String, Object> attribute) {
        out.text(NAME, attribute.getKey());
        if (attribute.getValue() instanceof BigDecimal number) {
            out.decimal(NUMBER, number);
        } else {
            out.text(TEXT, (String) attribute.getValue());
        }
    }

    private static Map<String, Object> readAttributes(TagReader in) {
        if (!in.beginsGroup(ATTRIBUTES)) {
            return Map.of();
        }
        Map<String, Object> attributes = new TreeMap<>();
        do {
            String name = requireNonNull(in.text(NAME));
            BigDecimal number = in.decimal(NUMBER);
            String text = in.text(TEXT);
            in.endGroup();
            attributes.put(name, number != null ? number : requireNonNull(text));
        } while (in.beginsGroup(ATTRIBUTES));
        return attributes;
    }

    private static PolicyDocument readTerms(TagReader in, String policyId) {
        in.requireGroup(TERMS);
        PolicyDocument terms = PolicyDocument.builder()
                .policyId(policyId)
                .product(requireNonNull(in.text(PRODUCT)))
                .issueDate(in.date(ISSUE_DATE))
                .lives(readLives(in))
                .sumAssured(requireNonNull(in.decimal(SUM_ASSURED)))
                .termYears(in.whole(TERM_YEARS))
                .premiumYears(in.whole(PREMIUM_YEARS))
                .premiumFrequency(requireNonNull(in.choice(PREMIUM_FREQUENCY, FREQUENCIES)))
                .annualPremium(in.decimal(ANNUAL_PREMIUM))
                .indexAtIssue(in.decimal(INDEX_AT_ISSUE))
                .termMonths(in.whole(TERM_MONTHS))
                .termToAge(in.whole(TERM_TO_AGE))
                .premiumMonths(in.whole(PREMIUM_MONTHS))
                .premiumToAge(in.whole(PREMIUM_TO_AGE))
                .attributes(readAttributes(in))
                .count(in.whole(COUNT))
                .build();
        in.endGroup();
        return terms;
    }

    private static void writeLife(TagWriter out, Life life) {
        out.choice(SEX, life.sex(), SEXES);
        out.whole(AGE, life.age());
        out.date(BIRTH_DATE, life.birthDate());
        out.date(DEATH_DATE, life.deathDate());
        out.real(MORTALITY_FACTOR, life.mortalityFactor());
        out.real(EXTRA_RATE, life.extraRate());
    }

    private static List<Life> readLives(TagReader in) {
        in.requireGroup(LIVES);
        Life first = readLife(in);
        return in.beginsGroup(LIVES) ? List.of(first, readLife(in)) : List.of(first);
    }

    private static Life readLife(TagReader in) {
        Life life = Life.builder()
                .sex(requireNonNull(in.choice(SEX, SEXES)))
                .age(in.whole(AGE))
                .birthDate(in.date(BIRTH_DATE))
                .deathDate(in.date(DEATH_DATE))
                .mortalityFactor(in.real(MORTALITY_FACTOR))
                .extraRate(in.real(EXTRA_RATE))
                .build();
        in.endGroup();
        return life;
    }

    private static void writeTermination(TagWriter out, Termination termination) {
        out.date(DATE, termination.date());
        out.choice(REASON, termination.reason(), REASONS);
        out.date(REINSTATED_ON, termination.reinstatedOn());
    }

    private static List<Termination> readTerminations(TagReader in) {
        if (!in.beginsGroup(TERMINATIONS)) {
            return List.of();
        }
        List<Termination> terminations = new ArrayList<>();
        do {
            terminations.add(new Termination(
                    requireNonNull(in.date(DATE)), requireNonNull(in.choice(REASON, REASONS)), in.date(REINSTATED_ON)));
            in.endGroup();
        } while (in.beginsGroup(TERMINATIONS));
        return terminations;
    }
}
