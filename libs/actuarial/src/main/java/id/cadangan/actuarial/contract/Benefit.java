package id.cadangan.actuarial.contract;

import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import org.jspecify.annotations.Nullable;

/** One thing that a product pays. */
public sealed interface Benefit {
    /** How much is paid. */
    Size size();

    /** Who must be alive; the status, unless the benefit says otherwise. */
    default PaidWhile paidWhile() {
        return PaidWhile.STATUS;
    }

    /** Whether the size is multiplied by the product's index link. */
    default boolean indexed() {
        return false;
    }

    /** The sum assured, at the end of the year of death. */
    static Benefit death() {
        return Death.builder().size(Size.SUM_ASSURED).build();
    }

    /** The sum assured, at the end of the term if the status still holds. */
    static Benefit maturity() {
        return Maturity.builder().size(Size.SUM_ASSURED).build();
    }

    /**
     * Paid when the status fails by death within the term.
     *
     * @param life 1 or 2: on a joint status, pays only if that life is the one that dies
     */
    record Death(
            Size size,
            ClaimTiming paid,
            boolean indexed,
            @Nullable Integer life) implements Benefit {
        /** Refuses an index on any timing but the end of the year. */
        public Death {
            if (indexed && paid != ClaimTiming.END_OF_YEAR) {
                throw new RefusedException("indexed", "an indexed DEATH benefit is paid at END_OF_YEAR, not " + paid);
            }
            if (life != null) {
                Require.between("life", life, 1, 2);
            }
        }

        /** Paid whichever life dies. */
        public Death(Size size, ClaimTiming paid, boolean indexed) {
            this(size, paid, indexed, null);
        }

        /** A builder that needs the size. It starts with payment at the end of the year. */
        public static Builder builder() {
            return new Builder();
        }

        /** A builder that starts from this value, for a copy with some parts changed. */
        public Builder toBuilder() {
            return builder().size(size).paid(paid).indexed(indexed).life(life);
        }

        /** Each method sets the component of the same name. */
        public static final class Builder {
            private @Nullable Size size;
            private ClaimTiming paid = ClaimTiming.END_OF_YEAR;
            private boolean indexed;
            private @Nullable Integer life;

            private Builder() {}

            public Builder size(Size value) {
                size = value;
                return this;
            }

            public Builder paid(ClaimTiming value) {
                paid = value;
                return this;
            }

            public Builder indexed(boolean value) {
                indexed = value;
                return this;
            }

            public Builder life(@Nullable Integer value) {
                life = value;
                return this;
            }

            /** Refuses a required part that is missing, and whatever the constructor refuses. */
            public Death build() {
                return new Death(Require.present("size", size), paid, indexed, life);
            }
        }
    }

    /**
     * Paid on a cause that the basis names.
     *
     * @param endsPolicy false for a cause that is no exit: each policy in force then claims a twelfth of its rate a month
     */
    record OnDecrement(Size size, String cause, ClaimTiming paid, boolean endsPolicy) implements Benefit {
        /** Refuses a blank cause. */
        public OnDecrement {
            if (cause.isBlank()) {
                throw new RefusedException("cause", "a DECREMENT benefit needs a cause");
            }
        }

        /** Paid on an exit. */
        public OnDecrement(Size size, String cause, ClaimTiming paid) {
            this(size, cause, paid, true);
        }

        /** A builder that needs the size and the cause. It starts with payment at the end of the year. */
        public static Builder builder() {
            return new Builder();
        }

        /** A builder that starts from this value, for a copy with some parts changed. */
        public Builder toBuilder() {
            return builder().size(size).cause(cause).paid(paid).endsPolicy(endsPolicy);
        }

        /** Each method sets the component of the same name. */
        public static final class Builder {
            private @Nullable Size size;
            private @Nullable String cause;
            private ClaimTiming paid = ClaimTiming.END_OF_YEAR;
            private boolean endsPolicy = true;

            private Builder() {}

            public Builder size(Size value) {
                size = value;
                return this;
            }

            public Builder cause(String value) {
                cause = value;
                return this;
            }

            public Builder paid(ClaimTiming value) {
                paid = value;
                return this;
            }

            public Builder endsPolicy(boolean value) {
                endsPolicy = value;
                return this;
            }

            /** Refuses a required part that is missing, and whatever the constructor refuses. */
            public OnDecrement build() {
                return new OnDecrement(
                        Require.present("size", size), Require.present("cause", cause), paid, endsPolicy);
            }
        }
    }

    /** Paid at the end of the term. */
    record Maturity(Size size, PaidWhile paidWhile, boolean indexed) implements Benefit {

        /** A builder that needs the size. */
        public static Builder builder() {
            return new Builder();
        }

        /** A builder that starts from this value, for a copy with some parts changed. */
        public Builder toBuilder() {
            return builder().size(size).paidWhile(paidWhile).indexed(indexed);
        }

        /** Each method sets the component of the same name. */
        public static final class Builder {
            private @Nullable Size size;
            private PaidWhile paidWhile = PaidWhile.STATUS;
            private boolean indexed;

            private Builder() {}

            public Builder size(Size value) {
                size = value;
                return this;
            }

            public Builder paidWhile(PaidWhile value) {
                paidWhile = value;
                return this;
            }

            public Builder indexed(boolean value) {
                indexed = value;
                return this;
            }

            /** Refuses a required part that is missing, and whatever the constructor refuses. */
            public Maturity build() {
                return new Maturity(Require.present("size", size), paidWhile, indexed);
            }
        }
    }

    /** Paid at the end of policy year {@code year}, where 1 is the first anniversary; nothing if that is past the term. */
    record Survival(Size size, int year, PaidWhile paidWhile) implements Benefit {
        /** Checks the year. */
        public Survival {
            Require.between("year", year, 1, Policy.LONGEST_TERM);
        }

        /** A builder that needs the size and the year. */
        public static Builder builder() {
            return new Builder();
        }

        /** A builder that starts from this value, for a copy with some parts changed. */
        public Builder toBuilder() {
            return builder().size(size).year(year).paidWhile(paidWhile);
        }

        /** Each method sets the component of the same name. */
        public static final class Builder {
            private @Nullable Size size;
            private @Nullable Integer year;
            private PaidWhile paidWhile = PaidWhile.STATUS;

            private Builder() {}

            public Builder size(Size value) {
                size = value;
                return this;
            }

            public Builder year(int value) {
                year = value;
                return this;
            }

            public Builder paidWhile(PaidWhile value) {
                paidWhile = value;
                return this;
            }

            /** Refuses a required part that is missing, and whatever the constructor refuses. */
            public Survival build() {
                return new Survival(Require.present("size", size), Require.present("year", year), paidWhile);
            }
        }
    }

    /**
     * Its size per year, in advance, from {@code deferredYears} until the end of the term.
     *
     * @param guaranteedYears once the first instalment is paid, those of so many years are paid whether or not the life lives
     */
    record Annuity(Size size, int deferredYears, Frequency frequency, PaidWhile paidWhile, int guaranteedYears)
            implements Benefit {
        /** Checks the deferment and the frequency. */
        public Annuity {
            Require.between("deferredYears", deferredYears, 0, Policy.LONGEST_TERM);
            frequency.requirePeriodic("frequency", "an annuity");
            Require.between("guaranteedYears", guaranteedYears, 0, Policy.LONGEST_TERM);
        }

        /** With no guarantee. */
        public Annuity(Size size, int deferredYears, Frequency frequency, PaidWhile paidWhile) {
            this(size, deferredYears, frequency, paidWhile, 0);
        }

        /** A builder that needs the size. It starts with yearly payments and no deferment. */
        public static Builder builder() {
            return new Builder();
        }

        /** A builder that starts from this value, for a copy with some parts changed. */
        public Builder toBuilder() {
            return builder()
                    .size(size)
                    .deferredYears(deferredYears)
                    .frequency(frequency)
                    .paidWhile(paidWhile)
                    .guaranteedYears(guaranteedYears);
        }

        /** Each method sets the component of the same name. */
        public static final class Builder {
            private @Nullable Size size;
            private int deferredYears;
            private Frequency frequency = Frequency.ANNUAL;
            private PaidWhile paidWhile = PaidWhile.STATUS;
            private int guaranteedYears;

            private Builder() {}

            public Builder size(Size value) {
                size = value;
                return this;
            }

            public Builder deferredYears(int value) {
                deferredYears = value;
                return this;
            }

            public Builder frequency(Frequency value) {
                frequency = value;
                return this;
            }

            public Builder paidWhile(PaidWhile value) {
                paidWhile = value;
                return this;
            }

            public Builder guaranteedYears(int value) {
                guaranteedYears = value;
                return this;
            }

            /** Refuses a required part that is missing, and whatever the constructor refuses. */
            public Annuity build() {
                return new Annuity(Require.present("size", size), deferredYears, frequency, paidWhile, guaranteedYears);
            }
        }
    }

    /** Paid on lapse, at the size of the policy year that is running or just ending. */
    record Surrender(Size size) implements Benefit {

        /** A builder that needs the size. */
        public static Builder builder() {
            return new Builder();
        }

        /** A builder that starts from this value, for a copy with some parts changed. */
        public Builder toBuilder() {
            return builder().size(size);
        }

        /** Each method sets the component of the same name. */
        public static final class Builder {
            private @Nullable Size size;

            private Builder() {}

            public Builder size(Size value) {
                size = value;
                return this;
            }

            /** Refuses a required part that is missing, and whatever the constructor refuses. */
            public Surrender build() {
                return new Surrender(Require.present("size", size));
            }
        }
    }
}
