package id.cadangan.contracts.documents;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Limits;
import id.cadangan.contracts.json.SinceFormat;
import id.cadangan.contracts.json.Validated;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The terms of one policy. In a calculation the id, the product and the issue date may be absent; in the book they may
 * not.
 *
 * @param policyId empty if absent
 * @param product a product's code; empty if absent
 * @param termYears absent for life
 * @param premiumYears absent for the whole term
 * @param annualPremium the contract premium as a yearly total; priced if absent
 * @param termMonths in place of {@code termYears}
 * @param termToAge in place of {@code termYears}: that age less the first life's entry age
 * @param premiumMonths in place of {@code premiumYears}
 * @param premiumToAge in place of {@code premiumYears}: that age less the first life's entry age
 * @param attributes numbers and texts by name, for formulas to read
 * @param count how many equal policies or members this stands for, with amounts for one; absent for 1
 */
public record PolicyDocument(
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String policyId,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String product,
        @Nullable LocalDate issueDate,
        List<Life> lives,
        BigDecimal sumAssured,
        @Nullable Integer termYears,
        @Nullable Integer premiumYears,
        Frequency premiumFrequency,
        @Nullable BigDecimal annualPremium,
        @Nullable BigDecimal indexAtIssue,
        @SinceFormat(2) @Nullable Integer termMonths,
        @SinceFormat(2) @Nullable Integer termToAge,
        @SinceFormat(2) @Nullable Integer premiumMonths,
        @SinceFormat(2) @Nullable Integer premiumToAge,

        @SinceFormat(2)
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @JsonDeserialize(contentUsing = NumberOrText.Reader.class)
        Map<String, Object> attributes,

        @SinceFormat(2) @Nullable Integer count)
        implements Validated {

    public PolicyDocument {
        policyId = Canonical.text(policyId);
        product = Canonical.text(product);
        lives = Canonical.list(lives);
        if (sumAssured != null) {
            sumAssured = Canonical.decimal(sumAssured);
        }
        premiumFrequency = Objects.requireNonNullElse(premiumFrequency, Frequency.ANNUAL);
        annualPremium = annualPremium == null ? null : Canonical.decimal(annualPremium);
        indexAtIssue = indexAtIssue == null ? null : Canonical.decimal(indexAtIssue);
        attributes = NumberOrText.canonical(attributes);
        count = count != null && count == 1 ? null : count;
    }

    /** A single policy with terms in whole years and no attributes. */
    public PolicyDocument(
            String policyId,
            String product,
            @Nullable LocalDate issueDate,
            List<Life> lives,
            BigDecimal sumAssured,
            @Nullable Integer termYears,
            @Nullable Integer premiumYears,
            Frequency premiumFrequency,
            @Nullable BigDecimal annualPremium,
            @Nullable BigDecimal indexAtIssue) {
        this(
                policyId,
                product,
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
                Map.of(),
                null);
    }

    /** The issue date of a policy in the book, which always has one. */
    public LocalDate requiredIssueDate() {
        return Required.part("issueDate", issueDate);
    }

    /** How many equal policies or members this stands for. */
    public int members() {
        return count == null ? 1 : count;
    }

    public PolicyDocument withAnnualPremium(@Nullable BigDecimal premium) {
        return toBuilder().annualPremium(premium).build();
    }

    public PolicyDocument withLives(List<Life> others) {
        return toBuilder().lives(others).build();
    }

    /** As {@link #errors()}, for a policy that is to enter the book and so needs an id, a product and an issue date. */
    public List<FieldError> errorsForBook() {
        var checks = new Checks();
        checkForBook(checks);
        return checks.errors();
    }

    void checkForBook(Checks checks) {
        checks.required("policyId", policyId);
        checks.required("product", product);
        checks.required("issueDate", issueDate);
        checkTerms(checks);
    }

    /** @throws InvalidInputException if the model refuses the policy */
    public Policy toModel() {
        return Refusals.under(
                "",
                () -> Policy.builder()
                        .issueDate(issueDate)
                        .lives(
                                lives.size() == 1
                                        ? List.of(lives.get(0).toModel())
                                        : lives.stream().map(Life::toModel).toList())
                        .sumAssured(sumAssured.doubleValue())
                        .termYears(termYears)
                        .premiumYears(premiumYears)
                        .termMonths(termMonths)
                        .termToAge(termToAge)
                        .premiumMonths(premiumMonths)
                        .premiumToAge(premiumToAge)
                        .attributes(NumberOrText.toModel("attributes", attributes))
                        .premiumFrequency(premiumFrequency.toModel())
                        .annualPremium(annualPremium == null ? null : annualPremium.doubleValue())
                        .indexAtIssue(indexAtIssue == null ? null : indexAtIssue.doubleValue())
                        .build());
    }

    @Override
    public void check(Checks checks) {
        if (issueDate == null && lives.stream().anyMatch(life -> life.birthDate != null || life.deathDate != null)) {
            checks.fail("issueDate", "is required when a life has a birthDate or a deathDate");
        }
        checkTerms(checks);
    }

    private void checkTerms(Checks checks) {
        checks.name("policyId", policyId);
        checks.name("product", product);
        checks.date("issueDate", issueDate);
        if (lives.isEmpty() || lives.size() > 2) {
            checks.fail("lives", "must hold one life or two, not " + lives.size());
        } else {
            checks.each("lives", lives, 2);
            checkOrderOfDates(checks);
        }
        checks.required("sumAssured", sumAssured);
        checks.amount("sumAssured", sumAssured);
        checks.between("termYears", termYears, 1, Limits.TERM_YEARS);
        checks.between("premiumYears", premiumYears, 1, Limits.TERM_YEARS);
        checkOtherForms(checks, "term", termYears, termMonths, termToAge);
        checkOtherForms(checks, "premium", premiumYears, premiumMonths, premiumToAge);
        if (premiumFrequency == Frequency.SINGLE && premiumMonths != null && premiumMonths > 12) {
            checks.fail("premiumMonths", "cannot be above 12 when premiumFrequency is SINGLE");
        }
        NumberOrText.checkAttributes(checks, "attributes", attributes);
        checks.between("count", count, 1, Limits.COUNT);
        if (count != null) {
            checkInAll(checks, "sumAssured", sumAssured);
            checkInAll(checks, "annualPremium", annualPremium);
        }
        if (premiumFrequency == Frequency.SINGLE && premiumYears != null && premiumYears > 1) {
            checks.fail("premiumYears", "cannot be above 1 when premiumFrequency is SINGLE");
        }
        checks.amount("annualPremium", annualPremium);
        checks.amount("indexAtIssue", indexAtIssue);
        if (indexAtIssue != null && indexAtIssue.signum() == 0) {
            checks.fail("indexAtIssue", "must be above 0");
        }
    }

    private static void checkOtherForms(
            Checks checks, String term, @Nullable Integer years, @Nullable Integer months, @Nullable Integer toAge) {
        if (months == null && toAge == null) {
            return;
        }
        checks.between(term + "Months", months, 1, 12 * Limits.TERM_YEARS);
        checks.between(term + "ToAge", toAge, 1, Limits.AGE);
        if (years != null || (months != null && toAge != null)) {
            checks.fail(
                    term + (toAge != null ? "ToAge" : "Months"),
                    "cannot stand beside \"" + term + (years != null ? "Years" : "Months")
                            + "\": give one form of a term");
        }
    }

    /** The book keeps a policy's amounts for all of its members together. */
    private void checkInAll(Checks checks, String field, @Nullable BigDecimal amount) {
        if (amount != null && amount.multiply(BigDecimal.valueOf(members())).compareTo(Limits.AMOUNT) > 0) {
            checks.fail(
                    "count", "times " + field + " must be at most " + Limits.AMOUNT + "; amounts are for one member");
        }
    }

    private void checkOrderOfDates(Checks checks) {
        for (int i = 0; issueDate != null && i < lives.size(); i++) {
            Life life = lives.get(i);
            if (life.birthDate != null && life.birthDate.isAfter(issueDate)) {
                checks.fail("lives[" + i + "].birthDate", "is after the issue date");
            }
            if (life.deathDate != null && life.deathDate.isBefore(issueDate)) {
                checks.fail("lives[" + i + "].deathDate", "is before the issue date");
            }
        }
    }

    /** A builder that needs the lives and the sum assured. The rest starts as in JSON that leaves it out. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this value, for a copy with some parts changed. */
    public Builder toBuilder() {
        return builder()
                .policyId(policyId)
                .product(product)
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
                .attributes(attributes)
                .count(count);
    }

    /** Each method sets the component of the same name. */
    public static final class Builder {
        private String policyId = "";
        private String product = "";
        private @Nullable LocalDate issueDate;
        private @Nullable List<Life> lives;
        private @Nullable BigDecimal sumAssured;
        private @Nullable Integer termYears;
        private @Nullable Integer premiumYears;
        private Frequency premiumFrequency = Frequency.ANNUAL;
        private @Nullable BigDecimal annualPremium;
        private @Nullable BigDecimal indexAtIssue;
        private @Nullable Integer termMonths;
        private @Nullable Integer termToAge;
        private @Nullable Integer premiumMonths;
        private @Nullable Integer premiumToAge;
        private Map<String, Object> attributes = Map.of();
        private @Nullable Integer count;

        private Builder() {}

        public Builder policyId(String value) {
            policyId = value;
            return this;
        }

        public Builder product(String value) {
            product = value;
            return this;
        }

        public Builder issueDate(@Nullable LocalDate value) {
            issueDate = value;
            return this;
        }

        public Builder lives(List<Life> value) {
            lives = value;
            return this;
        }

        public Builder sumAssured(BigDecimal value) {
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

        public Builder annualPremium(@Nullable BigDecimal value) {
            annualPremium = value;
            return this;
        }

        public Builder indexAtIssue(@Nullable BigDecimal value) {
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

        public Builder attributes(Map<String, Object> value) {
            attributes = value;
            return this;
        }

        public Builder count(@Nullable Integer value) {
            count = value;
            return this;
        }

        /** Refuses a required part that is missing, and whatever the constructor refuses. */
        public PolicyDocument build() {
            return new PolicyDocument(
                    policyId,
                    product,
                    issueDate,
                    Required.part("lives", lives),
                    Required.part("sumAssured", sumAssured),
                    termYears,
                    premiumYears,
                    premiumFrequency,
                    annualPremium,
                    indexAtIssue,
                    termMonths,
                    termToAge,
                    premiumMonths,
                    premiumToAge,
                    attributes,
                    count);
        }
    }

    /**
     * An insured life, with either its age at issue or its birth date.
     *
     * @param mortalityFactor multiplies the life's yearly death rate on every basis; absent for 1
     * @param extraRate is then added to that rate; absent for 0
     */
    public record Life(
            Sex sex,
            @Nullable Integer age,
            @Nullable LocalDate birthDate,
            @Nullable LocalDate deathDate,
            @SinceFormat(2) @Nullable Double mortalityFactor,
            @SinceFormat(2) @Nullable Double extraRate)
            implements Validated {

        /** A life at standard rates. */
        public Life(Sex sex, @Nullable Integer age, @Nullable LocalDate birthDate, @Nullable LocalDate deathDate) {
            this(sex, age, birthDate, deathDate, null, null);
        }

        public Life {
            mortalityFactor = mortalityFactor != null && mortalityFactor == 1 ? null : mortalityFactor;
            extraRate = extraRate != null && extraRate == 0 ? null : extraRate;
        }

        id.cadangan.actuarial.contract.Life toModel() {
            return id.cadangan.actuarial.contract.Life.builder()
                    .sex(sex.toModel())
                    .mortalityFactor(mortalityFactor == null ? 1 : mortalityFactor)
                    .extraRate(extraRate == null ? 0 : extraRate)
                    .age(age)
                    .birthDate(birthDate)
                    .deathDate(deathDate)
                    .build();
        }

        public Life withDeathDate(@Nullable LocalDate date) {
            return toBuilder().deathDate(date).build();
        }

        @Override
        public void check(Checks checks) {
            checks.required("sex", sex);
            if (age == null && birthDate == null) {
                checks.fail("age", "is required, or \"birthDate\"");
            } else if (age != null && birthDate != null) {
                checks.fail("age", "cannot stand beside \"birthDate\": give one of them");
            }
            checks.between("age", age, 0, Limits.AGE);
            checks.date("birthDate", birthDate);
            checks.date("deathDate", deathDate);
            checks.between("mortalityFactor", mortalityFactor, 0, Limits.MULTIPLE);
            checks.between("extraRate", extraRate, 0, 1);
        }

        /** Leaves out the dates, which are personal data and must not reach a log. */
        @Override
        public String toString() {
            return "Life[" + sex + "]";
        }

        /** A builder that needs the sex. */
        public static Builder builder() {
            return new Builder();
        }

        /** A builder that starts from this value, for a copy with some parts changed. */
        public Builder toBuilder() {
            return builder()
                    .sex(sex)
                    .age(age)
                    .birthDate(birthDate)
                    .deathDate(deathDate)
                    .mortalityFactor(mortalityFactor)
                    .extraRate(extraRate);
        }

        /** Each method sets the component of the same name. */
        public static final class Builder {
            private @Nullable Sex sex;
            private @Nullable Integer age;
            private @Nullable LocalDate birthDate;
            private @Nullable LocalDate deathDate;
            private @Nullable Double mortalityFactor;
            private @Nullable Double extraRate;

            private Builder() {}

            public Builder sex(Sex value) {
                sex = value;
                return this;
            }

            public Builder age(@Nullable Integer value) {
                age = value;
                return this;
            }

            public Builder birthDate(@Nullable LocalDate value) {
                birthDate = value;
                return this;
            }

            public Builder deathDate(@Nullable LocalDate value) {
                deathDate = value;
                return this;
            }

            public Builder mortalityFactor(@Nullable Double value) {
                mortalityFactor = value;
                return this;
            }

            public Builder extraRate(@Nullable Double value) {
                extraRate = value;
                return this;
            }

            /** Refuses a required part that is missing, and whatever the constructor refuses. */
            public Life build() {
                return new Life(Required.part("sex", sex), age, birthDate, deathDate, mortalityFactor, extraRate);
            }
        }
    }
}
