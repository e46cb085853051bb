package id.cadangan.actuarial.basis;

import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import id.cadangan.actuarial.ValueKind;
import id.cadangan.actuarial.formula.Formula;
import id.cadangan.actuarial.formula.FormulaChecks;
import id.cadangan.actuarial.mortality.Mortality;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The probabilities and the discounting of a valuation. Make one with {@link #builder}, or start from {@link #of}.
 *
 * @param mortality the death rates
 * @param interest the discounting
 * @param fractionalAges how exits fall within a year
 * @param decrements other causes of exit, by name
 * @param lapse yearly lapse rates by policy year
 * @param expenses the costs
 * @param profitMargin the share of gross premiums kept as profit
 * @param indices the indices that benefits may be linked to, by name
 * @param lapseFormula gives each policy year's lapse rate, in place of {@code lapse}
 */
public record Basis(
        Mortality mortality,
        Interest interest,
        FractionalAges fractionalAges,
        Map<String, Decrement> decrements,
        ByYear lapse,
        Expenses expenses,
        double profitMargin,
        Map<String, MarketIndex> indices,
        @Nullable Formula lapseFormula) {

    /** Checks the lapse rates, the margin, and that no formula reads the premium. */
    public Basis {
        decrements = Collections.unmodifiableMap(new TreeMap<>(decrements));
        indices = Collections.unmodifiableMap(new TreeMap<>(indices));
        for (double rate : lapse.values()) {
            Require.probability("lapse", rate);
        }
        if (lapseFormula != null && !lapse.isZero()) {
            throw new RefusedException("lapse", "is either figures or a formula, not both");
        }
        checked(mortality, decrements, lapseFormula, expenses);
        if (Require.finite("profitMargin", profitMargin) >= 1) {
            throw new RefusedException("profitMargin", "a margin of " + profitMargin + " leaves no positive premium");
        }
    }

    /** A basis with no lapse formula. */
    public Basis(
            Mortality mortality,
            Interest interest,
            FractionalAges fractionalAges,
            Map<String, Decrement> decrements,
            ByYear lapse,
            Expenses expenses,
            double profitMargin,
            Map<String, MarketIndex> indices) {
        this(mortality, interest, fractionalAges, decrements, lapse, expenses, profitMargin, indices, null);
    }

    /** Mortality and interest alone, under UDD. */
    public static Basis of(Mortality mortality, Interest interest) {
        return builder().mortality(mortality).interest(interest).build();
    }

    /** The attributes that its formulas may read, each with what it must be. */
    public Map<String, ValueKind> attributes() {
        return checked(mortality, decrements, lapseFormula, expenses).attributes();
    }

    private static FormulaChecks checked(
            Mortality mortality, Map<String, Decrement> decrements, @Nullable Formula lapse, Expenses expenses) {
        FormulaChecks checks = new FormulaChecks();
        checks.of("mortality.multiplier", mortality.multiplierFormula());
        decrements.forEach((cause, decrement) -> {
            if (decrement instanceof Decrement.OfFormula given) {
                checks.of("decrements." + cause + ".rate", given.rate());
            }
        });
        checks.of("lapse", lapse);
        checks.of("expenses.commission", expenses.commissionFormula());
        return checks;
    }

    /** A copy with other death rates. */
    public Basis withMortality(Mortality value) {
        return toBuilder().mortality(value).build();
    }

    /** A copy with other discounting. */
    public Basis withInterest(Interest value) {
        return toBuilder().interest(value).build();
    }

    /** A copy with another within-year assumption. */
    public Basis withFractionalAges(FractionalAges value) {
        return toBuilder().fractionalAges(value).build();
    }

    /** A copy with other causes of exit. */
    public Basis withDecrements(Map<String, Decrement> value) {
        return toBuilder().decrements(value).build();
    }

    /** A copy with other lapse rates, in place of any formula. */
    public Basis withLapse(ByYear value) {
        return toBuilder().lapse(value).lapseFormula(null).build();
    }

    /** A copy with other expenses. */
    public Basis withExpenses(Expenses value) {
        return toBuilder().expenses(value).build();
    }

    /** A copy with another profit margin. */
    public Basis withProfitMargin(double value) {
        return toBuilder().profitMargin(value).build();
    }

    /** A copy with other indices. */
    public Basis withIndices(Map<String, MarketIndex> value) {
        return toBuilder().indices(value).build();
    }

    /** A builder that needs mortality and interest. It starts under UDD, with nothing else. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this value, for a copy with some parts changed. */
    public Builder toBuilder() {
        return builder()
                .mortality(mortality)
                .interest(interest)
                .fractionalAges(fractionalAges)
                .decrements(decrements)
                .lapse(lapse)
                .expenses(expenses)
                .profitMargin(profitMargin)
                .indices(indices)
                .lapseFormula(lapseFormula);
    }

    /** Each method sets the component of the same name. */
    public static final class Builder {
        private @Nullable Mortality mortality;
        private @Nullable Interest interest;
        private FractionalAges fractionalAges = FractionalAges.UDD;
        private Map<String, Decrement> decrements = Map.of();
        private ByYear lapse = ByYear.ZERO;
        private Expenses expenses = Expenses.NONE;
        private double profitMargin;
        private Map<String, MarketIndex> indices = Map.of();
        private @Nullable Formula lapseFormula;

        private Builder() {}

        public Builder mortality(Mortality value) {
            mortality = value;
            return this;
        }

        public Builder interest(Interest value) {
            interest = value;
            return this;
        }

        public Builder fractionalAges(FractionalAges value) {
            fractionalAges = value;
            return this;
        }

        public Builder decrements(Map<String, Decrement> value) {
            decrements = value;
            return this;
        }

        public Builder lapse(ByYear value) {
            lapse = value;
            return this;
        }

        public Builder expenses(Expenses value) {
            expenses = value;
            return this;
        }

        public Builder profitMargin(double value) {
            profitMargin = value;
            return this;
        }

        public Builder indices(Map<String, MarketIndex> value) {
            indices = value;
            return this;
        }

        public Builder lapseFormula(@Nullable Formula value) {
            lapseFormula = value;
            return this;
        }

        /** Refuses a required part that is missing, and whatever the constructor refuses. */
        public Basis build() {
            return new Basis(
                    Require.present("mortality", mortality),
                    Require.present("interest", interest),
                    fractionalAges,
                    decrements,
                    lapse,
                    expenses,
                    profitMargin,
                    indices,
                    lapseFormula);
        }
    }
}
