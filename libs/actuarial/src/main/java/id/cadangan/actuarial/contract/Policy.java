package id.cadangan.actuarial.contract;

import id.cadangan.actuarial.Attributes;
import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import id.cadangan.actuarial.formula.FormulaChecks;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The terms of one policy. Make one with {@link #builder}, or start from {@link #of}.
 *
 * @param issueDate needed only for birth dates and for a reserve at a date
 * @param lives one or two
 * @param sumAssured what the benefits are shares of
 * @param termYears n; with no term in any form, the policy is for life
 * @param premiumYears h; absent means the term
 * @param premiumFrequency how premiums are paid
 * @param annualPremium the contract premium, as a yearly total; the gross premium if absent
 * @param indexAtIssue the level that an indexed benefit is measured from
 * @param termMonths N, in place of {@code termYears}
 * @param termToAge the age of life 1 at which the term ends, in place of {@code termYears}
 * @param premiumMonths H, in place of {@code premiumYears}
 * @param premiumToAge the age of life 1 at which premiums end, in place of {@code premiumYears}
 * @param attributes what formulas may read
 */
public record Policy(
        @Nullable LocalDate issueDate,
        List<Life> lives,
        double sumAssured,
        @Nullable Integer termYears,
        @Nullable Integer premiumYears,
        Frequency premiumFrequency,
        @Nullable Double annualPremium,
        @Nullable Double indexAtIssue,
        @Nullable Integer termMonths,
        @Nullable Integer termToAge,
        @Nullable Integer premiumMonths,
        @Nullable Integer premiumToAge,
        Attributes attributes) {

    /** The most years that a term or a deferment may have. */
    public static final int LONGEST_TERM = 1000;

    /** Checks what can be checked without the product and the basis. */
    public Policy {
        lives = List.copyOf(lives);
        if (lives.isEmpty() || lives.size() > 2) {
            throw new RefusedException("lives", "a policy has one or two lives, not " + lives.size());
        }
        Require.notNegative("sumAssured", sumAssured);
        if (termYears != null) {
            Require.between("termYears", termYears, 1, LONGEST_TERM);
        }
        if (premiumYears != null) {
            Require.between("premiumYears", premiumYears, 1, LONGEST_TERM);
            if (premiumFrequency == Frequency.SINGLE && premiumYears > 1) {
                throw new RefusedException(
                        "premiumYears", "a SINGLE premium is paid once, not for " + premiumYears + " years");
            }
        }
        checkTerm("term", termYears, termMonths, termToAge);
        checkTerm("premium", premiumYears, premiumMonths, premiumToAge);
        if (premiumFrequency == Frequency.SINGLE && premiumMonths != null && premiumMonths > 12) {
            throw new RefusedException(
                    "premiumMonths", "a SINGLE premium is paid once, not for " + premiumMonths + " months");
        }
        FormulaChecks.requireOwnNames("attributes", attributes);
        if (annualPremium != null) {
            Require.notNegative("annualPremium", annualPremium);
        }
        if (indexAtIssue != null) {
            Require.above("indexAtIssue", indexAtIssue, 0);
        }
        for (int i = 0; i < lives.size(); i++) {
            checkBirthDate(i, lives.get(i), issueDate);
        }
    }

    /** A policy with terms in whole years and no attributes. */
    public Policy(
            @Nullable LocalDate issueDate,
            List<Life> lives,
            double sumAssured,
            @Nullable Integer termYears,
            @Nullable Integer premiumYears,
            Frequency premiumFrequency,
            @Nullable Double annualPremium,
            @Nullable Double indexAtIssue) {
        this(
                issueDate,
                lives,
                sumAssured,
                termYears,
                premiumYears,
                premiumFrequency,
                annualPremium,
                indexAtIssue,
                null,
                null,
                null,
                null,
                Attributes.NONE);
    }

    private static void checkTerm(
            String term, @Nullable Integer years, @Nullable Integer months, @Nullable Integer toAge) {
        if (months == null && toAge == null) {
            return;
        }
        if (years != null || (months != null && toAge != null)) {
            throw new RefusedException(
                    term + (toAge != null ? "ToAge" : "Months"),
                    "cannot stand beside " + term + (years != null ? "Years" : "Months") + ": give one form of a term");
        }
        if (months != null) {
            Require.between(term + "Months", months, 1, 12 * LONGEST_TERM);
        }
        if (toAge != null) {
            Require.between(term + "ToAge", toAge, 1, LONGEST_TERM);
        }
    }

    private static void checkBirthDate(int index, Life life, @Nullable LocalDate issueDate) {
        LocalDate born = life.birthDate();
        if (born != null && issueDate == null && life.age() == null) {
            throw new RefusedException("issueDate", "is needed to find an age from a birthDate");
        }
        if (born != null && issueDate != null && born.isAfter(issueDate)) {
            throw new RefusedException(
                    "lives[" + index + "].birthDate", born + " is after the issue date " + issueDate);
        }
    }

    /** A policy for life with annual premiums, on lives of given ages. */
    public static Policy of(double sumAssured, Life... lives) {
        return builder().lives(List.of(lives)).sumAssured(sumAssured).build();
    }

    /** The age at issue of a life, counted from 0. */
    public int ageAtIssue(int life, AgeBasis ageBasis) {
        Life insured = lives.get(life);
        Integer age = insured.age();
        return age != null
                ? age
                : ageBasis.age(Objects.requireNonNull(insured.birthDate()), Objects.requireNonNull(issueDate));
    }

    /** Whether the policy states a term in any form. Otherwise it is for life. */
    public boolean hasTerm() {
        return termYears != null || termMonths != null || termToAge != null;
    }

    /**
     * N as the policy states it, whatever the form; 0 for life.
     *
     * @throws RefusedException if it would end at or before the entry age
     */
    public int statedTermMonths(AgeBasis ageBasis) {
        return inMonths("policy.termToAge", termYears, termMonths, termToAge, ageBasis);
    }

    /** H likewise; 0 for the whole term. */
    public int statedPremiumMonths(AgeBasis ageBasis) {
        int months = inMonths("policy.premiumToAge", premiumYears, premiumMonths, premiumToAge, ageBasis);
        if (months > 12 && premiumFrequency == Frequency.SINGLE) {
            throw new RefusedException(
                    "policy.premiumToAge", "a SINGLE premium is paid once, not for " + months / 12 + " years");
        }
        return months;
    }

    private int inMonths(
            String field,
            @Nullable Integer years,
            @Nullable Integer months,
            @Nullable Integer toAge,
            AgeBasis ageBasis) {
        if (toAge == null) {
            return years != null ? 12 * years : months != null ? months : 0;
        }
        int entryAge = ageAtIssue(0, ageBasis);
        if (toAge <= entryAge) {
            throw new RefusedException(field, "must be above the entry age " + entryAge + ", but is " + toAge);
        }
        return 12 * (toAge - entryAge);
    }

    /** A copy with an issue date. */
    public Policy withIssueDate(LocalDate value) {
        return toBuilder().issueDate(value).build();
    }

    /** A copy with other lives, as after a death. */
    public Policy withLives(List<Life> value) {
        return toBuilder().lives(value).build();
    }

    /** A copy with a term, in place of any other. */
    public Policy withTermYears(int value) {
        return toBuilder().termYears(value).termMonths(null).termToAge(null).build();
    }

    /** A copy with a premium term, in place of any other. */
    public Policy withPremiumYears(int value) {
        return toBuilder()
                .premiumYears(value)
                .premiumMonths(null)
                .premiumToAge(null)
                .build();
    }

    /** A copy with another premium frequency. */
    public Policy withPremiumFrequency(Frequency value) {
        return toBuilder().premiumFrequency(value).build();
    }

    /** A copy with a contract premium. */
    public Policy withAnnualPremium(double value) {
        return toBuilder().annualPremium(value).build();
    }

    /** A copy with the index's level at issue. */
    public Policy withIndexAtIssue(double value) {
        return toBuilder().indexAtIssue(value).build();
    }

    /** A builder that needs the lives and the sum assured. Premiums are annual unless it is told otherwise. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this value, for a copy with some parts changed. */
    public Builder toBuilder() {
        return builder()
                .issueDate(issueDate)
                .lives(lives)
                .sumAssured(sumAssured)
                .termYears(termYears)
                .premiumYears(premiumYears)
                .premiumFrequency(premiumFrequency)
                .annualPremium(annualPremium)
                .indexAtIssue(indexAtIssue)
                .termMonths(termMonths)
                .termToAge(termToAge)
                .premiumMonths(premiumMonths)
                .premiumToAge(premiumToAge)
                .attributes(attributes);
    }

    /** Each method sets the component of the same name. */
    public static final class Builder {
        private @Nullable LocalDate issueDate;
        private @Nullable List<Life> lives;
        private @Nullable Double sumAssured;
        private @Nullable Integer termYears;
        private @Nullable Integer premiumYears;
        private Frequency premiumFrequency = Frequency.ANNUAL;
        private @Nullable Double annualPremium;
        private @Nullable Double indexAtIssue;
        private @Nullable Integer termMonths;
        private @Nullable Integer termToAge;
        private @Nullable Integer premiumMonths;
        private @Nullable Integer premiumToAge;
        private Attributes attributes = Attributes.NONE;

        private Builder() {}

        public Builder issueDate(@Nullable LocalDate value) {
            issueDate = value;
            return this;
        }

        public Builder lives(List<Life> value) {
            lives = value;
            return this;
        }

        public Builder sumAssured(double value) {
            sumAssured = value;
            return this;
        }

        public Builder termYears(@Nullable Integer value) {
            termYears = value;
            return this;
        }

        public Builder premiumYears(@Nullable Integer value) {
            premiumYears = value;
            return this;
        }

        public Builder premiumFrequency(Frequency value) {
            premiumFrequency = value;
            return this;
        }

        public Builder annualPremium(@Nullable Double value) {
            annualPremium = value;
            return this;
        }

        public Builder indexAtIssue(@Nullable Double value) {
            indexAtIssue = value;
            return this;
        }

        public Builder termMonths(@Nullable Integer value) {
            termMonths = value;
            return this;
        }

        public Builder termToAge(@Nullable Integer value) {
            termToAge = value;
            return this;
        }

        public Builder premiumMonths(@Nullable Integer value) {
            premiumMonths = value;
            return this;
        }

        public Builder premiumToAge(@Nullable Integer value) {
            premiumToAge = value;
            return this;
        }

        public Builder attributes(Attributes value) {
            attributes = value;
            return this;
        }

        /** Refuses a required part that is missing, and whatever the constructor refuses. */
        public Policy build() {
            return new Policy(
                    issueDate,
                    Require.present("lives", lives),
                    Require.present("sumAssured", sumAssured),
                    termYears,
                    premiumYears,
                    premiumFrequency,
                    annualPremium,
                    indexAtIssue,
                    termMonths,
                    termToAge,
                    premiumMonths,
                    premiumToAge,
                    attributes);
        }
    }
}
