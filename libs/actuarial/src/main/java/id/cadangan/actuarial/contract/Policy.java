package id.cadangan.actuarial.contract;

import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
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
 * @param termYears n; absent means for life
 * @param premiumYears h; absent means the term
 * @param premiumFrequency how premiums are paid
 * @param annualPremium the contract premium, as a yearly total; the gross premium if absent
 * @param indexAtIssue the level that an indexed benefit is measured from
 */
public record Policy(
        @Nullable LocalDate issueDate,
        List<Life> lives,
        double sumAssured,
        @Nullable Integer termYears,
        @Nullable Integer premiumYears,
        Frequency premiumFrequency,
        @Nullable Double annualPremium,
        @Nullable Double indexAtIssue) {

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

    /** A copy with an issue date. */
    public Policy withIssueDate(LocalDate value) {
        return toBuilder().issueDate(value).build();
    }

    /** A copy with other lives, as after a death. */
    public Policy withLives(List<Life> value) {
        return toBuilder().lives(value).build();
    }

    /** A copy with a term. */
    public Policy withTermYears(int value) {
        return toBuilder().termYears(value).build();
    }

    /** A copy with a premium term. */
    public Policy withPremiumYears(int value) {
        return toBuilder().premiumYears(value).build();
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
                .indexAtIssue(indexAtIssue);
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
                    indexAtIssue);
        }
    }
}
