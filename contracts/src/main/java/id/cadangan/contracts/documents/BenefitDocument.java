package id.cadangan.contracts.documents;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.LookupTable;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.ClaimTiming;
import id.cadangan.actuarial.contract.PaidWhile;
import id.cadangan.actuarial.contract.Size;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.FormulaOf;
import id.cadangan.contracts.json.Limits;
import id.cadangan.contracts.json.SinceFormat;
import id.cadangan.contracts.json.Validated;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One benefit, of size {@code amount} + {@code ofSumAssured} × sum assured. Both are by policy year, the last entry
 * repeating, and empty for 0. An option is present exactly when the type has it.
 *
 * @param amountFormula a formula in place of the figures of {@code amount}
 * @param endsPolicy false for a DECREMENT whose cause is no exit; absent for true
 * @param life 1 or 2, for a DEATH benefit of a JOINT product that pays only if that life is the one that dies
 * @param guaranteedYears once an ANNUITY's first instalment is paid, those of so many years are certain; absent for none
 */
@JsonPropertyOrder({"type", "amount", "ofSumAssured"})
public record BenefitDocument(
        Type type,

        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @JsonFormat(
                with = {
                    JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
                    JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED
                })
        List<Double> amount,

        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @JsonFormat(
                with = {
                    JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
                    JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED
                })
        List<Double> ofSumAssured,

        @Nullable Paid paid,
        @Nullable String cause,
        @Nullable Integer year,
        @Nullable Integer deferredYears,
        @Nullable Frequency frequency,
        @JsonProperty("while") @Nullable While condition,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean indexed,
        @SinceFormat(2) @FormulaOf("amount") @Nullable String amountFormula,
        @SinceFormat(2) @Nullable Boolean endsPolicy,
        @SinceFormat(2) @Nullable Integer life,
        @SinceFormat(2) @Nullable Integer guaranteedYears)
        implements Validated {

    public enum Type {
        DEATH,
        DECREMENT,
        MATURITY,
        SURVIVAL,
        ANNUITY,
        SURRENDER;

        boolean paysOnExit() {
            return switch (this) {
                case DEATH, DECREMENT -> true;
                case MATURITY, SURVIVAL, ANNUITY, SURRENDER -> false;
            };
        }

        boolean paysOnSurvival() {
            return switch (this) {
                case MATURITY, SURVIVAL, ANNUITY -> true;
                case DEATH, DECREMENT, SURRENDER -> false;
            };
        }
    }

    /** When a claim is paid. */
    public enum Paid {
        END_OF_YEAR,
        END_OF_MONTH,
        START_OF_MONTH,
        IMMEDIATELY,
        MID_YEAR
    }

    /** Who must be alive for a payment to be made. */
    public enum While {
        STATUS,
        LIFE_1,
        LIFE_2,
        CERTAIN
    }

    public BenefitDocument {
        // An explicit 0 is kept when nothing else gives a size, to tell it from a size that was forgotten.
        boolean sized = !Canonical.list(amount).isEmpty()
                || !Canonical.list(ofSumAssured).isEmpty();
        amount = Canonical.byYear(amount);
        ofSumAssured = Canonical.byYear(ofSumAssured);
        if (sized && amountFormula == null && amount.isEmpty() && ofSumAssured.isEmpty()) {
            amount = List.of(0.0);
        }
        paid = option(paid, Paid.END_OF_YEAR, type != null && type.paysOnExit());
        condition = option(condition, While.STATUS, type != null && type.paysOnSurvival());
        deferredYears = option(deferredYears, 0, type == Type.ANNUITY);
        frequency = option(frequency, Frequency.ANNUAL, type == Type.ANNUITY);
        endsPolicy = Boolean.TRUE.equals(endsPolicy) && type == Type.DECREMENT ? null : endsPolicy;
        guaranteedYears = guaranteedYears != null && guaranteedYears == 0 ? null : guaranteedYears;
    }

    /** A benefit with no formula, and none of the later options. */
    public BenefitDocument(
            Type type,
            List<Double> amount,
            List<Double> ofSumAssured,
            @Nullable Paid paid,
            @Nullable String cause,
            @Nullable Integer year,
            @Nullable Integer deferredYears,
            @Nullable Frequency frequency,
            @Nullable While condition,
            boolean indexed) {
        this(
                type,
                amount,
                ofSumAssured,
                paid,
                cause,
                year,
                deferredYears,
                frequency,
                condition,
                indexed,
                null,
                null,
                null,
                null);
    }

    /** For a benefit whose formula calls no lookup. */
    public Benefit toModel() {
        return toModel(Map.of());
    }

    Benefit toModel(Map<String, LookupTable> lookups) {
        var size = new Size(
                ByYear.of(amount), ByYear.of(ofSumAssured), Formulas.toModel("amount", amountFormula, lookups));
        ClaimTiming timing = paid == null ? ClaimTiming.END_OF_YEAR : ClaimTiming.valueOf(paid.name());
        PaidWhile alive = condition == null ? PaidWhile.STATUS : PaidWhile.valueOf(condition.name());
        return switch (type) {
            case DEATH ->
                Benefit.Death.builder()
                        .size(size)
                        .paid(timing)
                        .indexed(indexed)
                        .life(life)
                        .build();
            case DECREMENT ->
                Benefit.OnDecrement.builder()
                        .size(size)
                        .cause(requireNonNull(cause))
                        .endsPolicy(!Boolean.FALSE.equals(endsPolicy))
                        .paid(timing)
                        .build();
            case MATURITY ->
                Benefit.Maturity.builder()
                        .size(size)
                        .paidWhile(alive)
                        .indexed(indexed)
                        .build();
            case SURVIVAL ->
                Benefit.Survival.builder()
                        .size(size)
                        .year(requireNonNull(year))
                        .paidWhile(alive)
                        .build();
            case ANNUITY ->
                Benefit.Annuity.builder()
                        .size(size)
                        .deferredYears(requireNonNull(deferredYears))
                        .guaranteedYears(guaranteedYears == null ? 0 : guaranteedYears)
                        .frequency(requireNonNull(frequency).toModel())
                        .paidWhile(alive)
                        .build();
            case SURRENDER -> Benefit.Surrender.builder().size(size).build();
        };
    }

    @Override
    public void check(Checks checks) {
        checks.required("type", type);
        Formulas.check(checks, "amount", amountFormula, !amount.isEmpty());
        if (amountFormula == null && amount.isEmpty() && ofSumAssured.isEmpty()) {
            checks.fail("ofSumAssured", "is required, or \"amount\": the benefit has no size");
        }
        checks.allBetween("amount", amount, 0, Limits.AMOUNT.doubleValue());
        checks.allBetween("ofSumAssured", ofSumAssured, 0, Limits.MULTIPLE);
        if (type == null) {
            return;
        }
        checkOption(checks, "paid", paid, type.paysOnExit());
        checkOption(checks, "cause", cause, type == Type.DECREMENT);
        checkOption(checks, "year", year, type == Type.SURVIVAL);
        checkOption(checks, "deferredYears", deferredYears, type == Type.ANNUITY);
        checkOption(checks, "frequency", frequency, type == Type.ANNUITY);
        checkOption(checks, "while", condition, type.paysOnSurvival());
        checkOnly(checks, "endsPolicy", endsPolicy, Type.DECREMENT);
        checkOnly(checks, "life", life, Type.DEATH);
        checkOnly(checks, "guaranteedYears", guaranteedYears, Type.ANNUITY);
        checks.between("life", life, 1, 2);
        checks.between("guaranteedYears", guaranteedYears, 0, Limits.TERM_YEARS);
        if (indexed && amountFormula != null) {
            checks.fail("amount", "cannot be a formula in an indexed benefit");
        }
        checks.name("cause", cause);
        checks.between("year", year, 1, Limits.TERM_YEARS);
        checks.between("deferredYears", deferredYears, 0, Limits.TERM_YEARS);
        if (type == Type.ANNUITY && (frequency == Frequency.SINGLE || frequency == Frequency.CONTINUOUS)) {
            checks.fail("frequency", frequency + " is for premiums only, not for an annuity");
        }
        if (indexed && type != Type.MATURITY && !(type == Type.DEATH && paid == Paid.END_OF_YEAR)) {
            checks.fail("indexed", "applies only to MATURITY, and to DEATH paid at END_OF_YEAR");
        }
    }

    private void checkOnly(Checks checks, String field, @Nullable Object value, Type owner) {
        if (type != owner) {
            checkOption(checks, field, value, false);
        }
    }

    private void checkOption(Checks checks, String field, @Nullable Object value, boolean applies) {
        if (applies) {
            checks.required(field, value);
        } else if (value != null) {
            checks.fail(field, "does not apply to a benefit of type " + type);
        }
    }

    /** Where an option does not apply its default is harmless and dropped; any other value is left to be refused. */
    private static <T> @Nullable T option(@Nullable T given, T standard, boolean applies) {
        if (applies) {
            return given == null ? standard : given;
        }
        return standard.equals(given) ? null : given;
    }

    /** A builder that needs the type. The rest starts as in JSON that leaves it out. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this value, for a copy with some parts changed. */
    public Builder toBuilder() {
        return builder()
                .type(type)
                .amount(amount)
                .ofSumAssured(ofSumAssured)
                .paid(paid)
                .cause(cause)
                .year(year)
                .deferredYears(deferredYears)
                .frequency(frequency)
                .condition(condition)
                .indexed(indexed)
                .amountFormula(amountFormula)
                .endsPolicy(endsPolicy)
                .life(life)
                .guaranteedYears(guaranteedYears);
    }

    /** Each method sets the component of the same name. */
    public static final class Builder {
        private @Nullable Type type;
        private List<Double> amount = List.of();
        private List<Double> ofSumAssured = List.of();
        private @Nullable Paid paid;
        private @Nullable String cause;
        private @Nullable Integer year;
        private @Nullable Integer deferredYears;
        private @Nullable Frequency frequency;
        private @Nullable While condition;
        private boolean indexed;
        private @Nullable String amountFormula;
        private @Nullable Boolean endsPolicy;
        private @Nullable Integer life;
        private @Nullable Integer guaranteedYears;

        private Builder() {}

        public Builder type(Type value) {
            type = value;
            return this;
        }

        public Builder amount(List<Double> value) {
            amount = value;
            return this;
        }

        public Builder ofSumAssured(List<Double> value) {
            ofSumAssured = value;
            return this;
        }

        public Builder paid(@Nullable Paid value) {
            paid = value;
            return this;
        }

        public Builder cause(@Nullable String value) {
            cause = value;
            return this;
        }

        public Builder year(@Nullable Integer value) {
            year = value;
            return this;
        }

        public Builder deferredYears(@Nullable Integer value) {
            deferredYears = value;
            return this;
        }

        public Builder frequency(@Nullable Frequency value) {
            frequency = value;
            return this;
        }

        public Builder condition(@Nullable While value) {
            condition = value;
            return this;
        }

        public Builder indexed(boolean value) {
            indexed = value;
            return this;
        }

        public Builder amountFormula(@Nullable String value) {
            amountFormula = value;
            return this;
        }

        public Builder endsPolicy(@Nullable Boolean value) {
            endsPolicy = value;
            return this;
        }

        public Builder life(@Nullable Integer value) {
            life = value;
            return this;
        }

        public Builder guaranteedYears(@Nullable Integer value) {
            guaranteedYears = value;
            return this;
        }

        /** Refuses a required part that is missing, and whatever the constructor refuses. */
        public BenefitDocument build() {
            return new BenefitDocument(
                    Required.part("type", type),
                    amount,
                    ofSumAssured,
                    paid,
                    cause,
                    year,
                    deferredYears,
                    frequency,
                    condition,
                    indexed,
                    amountFormula,
                    endsPolicy,
                    life,
                    guaranteedYears);
        }
    }
}
