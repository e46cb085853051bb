package id.cadangan.contracts.documents;

import com.fasterxml.jackson.annotation.JsonInclude;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Limits;
import id.cadangan.contracts.json.Validated;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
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
        @Nullable BigDecimal indexAtIssue)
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
    }

    /** The issue date of a policy in the book, which always has one. */
    public LocalDate requiredIssueDate() {
        return Required.part("issueDate", issueDate);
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
        if (premiumFrequency == Frequency.SINGLE && premiumYears != null && premiumYears > 1) {
            checks.fail("premiumYears", "cannot be above 1 when premiumFrequency is SINGLE");
        }
        checks.amount("annualPremium", annualPremium);
        checks.amount("indexAtIssue", indexAtIssue);
        if (indexAtIssue != null && indexAtIssue.signum() == 0) {
            checks.fail("indexAtIssue", "must be above 0");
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
                .indexAtIssue(indexAtIssue);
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
                    indexAtIssue);
        }
    }

    /** An insured life, with either its age at issue or its birth date. */
    public record Life(
            Sex sex,
            @Nullable Integer age,
            @Nullable LocalDate birthDate,
            @Nullable LocalDate deathDate) implements Validated {

        id.cadangan.actuarial.contract.Life toModel() {
            return id.cadangan.actuarial.contract.Life.builder()
                    .sex(sex.toModel())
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
            return builder().sex(sex).age(age).birthDate(birthDate).deathDate(deathDate);
        }

        /** Each method sets the component of the same name. */
        public static final class Builder {
            private @Nullable Sex sex;
            private @Nullable Integer age;
            private @Nullable LocalDate birthDate;
            private @Nullable LocalDate deathDate;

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

            /** Refuses a required part that is missing, and whatever the constructor refuses. */
            public Life build() {
                return new Life(Required.part("sex", sex), age, birthDate, deathDate);
            }
        }
    }
}
