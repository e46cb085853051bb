package id.cadangan.actuarial.contract;

import id.cadangan.actuarial.Attributes;
import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import id.cadangan.actuarial.ValueKind;
import id.cadangan.actuarial.formula.Formula;
import id.cadangan.actuarial.formula.FormulaChecks;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The benefits that the policies of a product share. A new product is a new list of benefits.
 *
 * @param status the condition on the lives
 * @param ageBasis how birth dates become ages
 * @param benefits what is paid
 * @param indexLink the terms of the benefits that are indexed
 * @param premiumPattern what the yearly premium is multiplied by, by policy year
 * @param premiumPatternFormula gives that month by month, in place of {@code premiumPattern}
 * @param defaults the attributes of a policy that lacks them
 */
public record Product(
        Status status,
        AgeBasis ageBasis,
        List<Benefit> benefits,
        @Nullable IndexLink indexLink,
        ByYear premiumPattern,
        @Nullable Formula premiumPatternFormula,
        Attributes defaults) {
    private static final ByYear LEVEL_PREMIUMS = ByYear.of(1);

    /** Refuses benefits that do not fit the status or each other, and a pattern that reads the premium. */
    public Product {
        benefits = List.copyOf(benefits);
        BenefitChecks.requireFit(benefits, status, indexLink != null);
        for (double share : premiumPattern.values()) {
            Require.notNegative("premiumPattern", share);
        }
        if (premiumPatternFormula != null && !isLevel(premiumPattern)) {
            throw new RefusedException("premiumPattern", "is either figures or a formula, not both");
        }
        FormulaChecks.requireOwnNames("defaults", defaults);
        checked(benefits, premiumPatternFormula);
    }

    /** A product with level premiums, and no defaults. */
    public Product(Status status, AgeBasis ageBasis, List<Benefit> benefits, @Nullable IndexLink indexLink) {
        this(status, ageBasis, benefits, indexLink, LEVEL_PREMIUMS, null, Attributes.NONE);
    }

    /** A single-life product, by age last birthday. */
    public static Product of(Benefit... benefits) {
        return builder().benefits(List.of(benefits)).build();
    }

    /** A product on the given status, by age last birthday. */
    public static Product of(Status status, Benefit... benefits) {
        return builder().status(status).benefits(List.of(benefits)).build();
    }

    /** Whether any benefit follows the index. */
    public boolean isIndexed() {
        return benefits.stream().anyMatch(Benefit::indexed);
    }

    /** Whether instalments are anything but the yearly premium over the frequency. */
    public boolean hasPremiumPattern() {
        return premiumPatternFormula != null || !isLevel(premiumPattern);
    }

    /** The attributes that its formulas may read, each with what it must be, whether or not it has defaults for them. */
    public Map<String, ValueKind> attributes() {
        return checked(benefits, premiumPatternFormula).attributes();
    }

    private static FormulaChecks checked(List<Benefit> benefits, @Nullable Formula pattern) {
        FormulaChecks checks = new FormulaChecks();
        for (int i = 0; i < benefits.size(); i++) {
            checks.ofBenefit(
                    "benefits[" + i + "].amount", benefits.get(i).size().formula());
        }
        checks.of("premiumPattern", pattern);
        return checks;
    }

    private static boolean isLevel(ByYear pattern) {
        return Arrays.stream(pattern.values()).allMatch(share -> share == 1);
    }

    /** The surrender value in a policy year, counted from 0, of benefits that have no formula. */
    public double surrenderValue(int year, double sumAssured) {
        double value = 0;
        for (Benefit benefit : benefits) {
            if (benefit instanceof Benefit.Surrender) {
                value += benefit.size().at(year, sumAssured);
            }
        }
        return value;
    }

    /** A builder that needs the benefits. It starts with one life, by age last birthday. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this value, for a copy with some parts changed. */
    public Builder toBuilder() {
        return builder()
                .status(status)
                .ageBasis(ageBasis)
                .benefits(benefits)
                .indexLink(indexLink)
                .premiumPattern(premiumPattern)
                .premiumPatternFormula(premiumPatternFormula)
                .defaults(defaults);
    }

    /** Each method sets the component of the same name. */
    public static final class Builder {
        private Status status = Status.SINGLE;
        private AgeBasis ageBasis = AgeBasis.LAST_BIRTHDAY;
        private @Nullable List<Benefit> benefits;
        private @Nullable IndexLink indexLink;
        private ByYear premiumPattern = LEVEL_PREMIUMS;
        private @Nullable Formula premiumPatternFormula;
        private Attributes defaults = Attributes.NONE;

        private Builder() {}

        public Builder status(Status value) {
            status = value;
            return this;
        }

        public Builder ageBasis(AgeBasis value) {
            ageBasis = value;
            return this;
        }

        public Builder benefits(List<Benefit> value) {
            benefits = value;
            return this;
        }

        public Builder indexLink(@Nullable IndexLink value) {
            indexLink = value;
            return this;
        }

        public Builder premiumPattern(ByYear value) {
            premiumPattern = value;
            return this;
        }

        public Builder premiumPatternFormula(@Nullable Formula value) {
            premiumPatternFormula = value;
            return this;
        }

        public Builder defaults(Attributes value) {
            defaults = value;
            return this;
        }

        /** Refuses a required part that is missing, and whatever the constructor refuses. */
        public Product build() {
            return new Product(
                    status,
                    ageBasis,
                    Require.present("benefits", benefits),
                    indexLink,
                    premiumPattern,
                    premiumPatternFormula,
                    defaults);
        }
    }
}
