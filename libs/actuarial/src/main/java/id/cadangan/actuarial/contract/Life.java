package id.cadangan.actuarial.contract;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import id.cadangan.actuarial.mortality.LifeTable;
import id.cadangan.actuarial.mortality.Sex;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An insured life, with either an age at issue or a birth date.
 *
 * @param sex chooses the table
 * @param age whole years at issue
 * @param birthDate gives the age by the product's age basis
 * @param deathDate once the life has died
 * @param mortalityFactor multiplies the life's yearly death rate, on every basis
 * @param extraRate is then added to that rate
 */
public record Life(
        Sex sex,
        @Nullable Integer age,
        @Nullable LocalDate birthDate,
        @Nullable LocalDate deathDate,
        double mortalityFactor,
        double extraRate) {
    /** Refuses a life with no age and no birth date. Where both are given, the age counts. */
    public Life {
        if (age == null && birthDate == null) {
            throw new RefusedException("age", "a life needs an age or a birthDate");
        }
        if (age != null) {
            Require.between("age", age, 0, LifeTable.OLDEST_AGE);
        }
        Require.notNegative("mortalityFactor", mortalityFactor);
        Require.probability("extraRate", extraRate);
    }

    /** A life at standard rates. */
    public Life(Sex sex, @Nullable Integer age, @Nullable LocalDate birthDate, @Nullable LocalDate deathDate) {
        this(sex, age, birthDate, deathDate, 1, 0);
    }

    /** A life of a given age at issue. */
    public static Life aged(Sex sex, int age) {
        return builder().sex(sex).age(age).build();
    }

    /** A life born on a date. */
    public static Life born(Sex sex, LocalDate birthDate) {
        return builder().sex(sex).birthDate(birthDate).build();
    }

    /** A copy that died on a date, or is alive for null. */
    public Life withDeathDate(@Nullable LocalDate date) {
        return toBuilder().deathDate(date).build();
    }

    /** Whether its death rates are not the standard ones. */
    public boolean isRated() {
        return mortalityFactor != 1 || extraRate != 0;
    }

    /** Whether the life is alive at the end of a day. */
    public boolean isAliveAfter(LocalDate date) {
        return deathDate == null || deathDate.isAfter(date);
    }

    /** A builder that needs the sex, and an age or a birth date. */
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
        private double mortalityFactor = 1;
        private double extraRate;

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

        public Builder mortalityFactor(double value) {
            mortalityFactor = value;
            return this;
        }

        public Builder extraRate(double value) {
            extraRate = value;
            return this;
        }

        /** Refuses a required part that is missing, and whatever the constructor refuses. */
        public Life build() {
            return new Life(Require.present("sex", sex), age, birthDate, deathDate, mortalityFactor, extraRate);
        }
    }
}
