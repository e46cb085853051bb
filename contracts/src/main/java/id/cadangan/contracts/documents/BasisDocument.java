package id.cadangan.contracts.documents;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.LookupTable;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.Decrement.Flat;
import id.cadangan.actuarial.basis.Decrement.OfFormula;
import id.cadangan.actuarial.basis.Decrement.OfMortality;
import id.cadangan.actuarial.basis.Decrement.Tabulated;
import id.cadangan.actuarial.basis.MarketIndex;
import id.cadangan.actuarial.formula.Formula;
import id.cadangan.actuarial.mortality.MortalityTable;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.FormulaOf;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Limits;
import id.cadangan.contracts.json.SinceFormat;
import id.cadangan.contracts.json.Validated;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The assumptions: probabilities, discounting and expenses. Reading ignores what a GET adds, so that a PUT takes it
 * back.
 *
 * @param lapse by policy year, the last entry repeating; empty for none
 * @param effectiveFrom absent if the basis holds at every date
 * @param lapseFormula a formula in place of the figures of {@code lapse}
 * @param lookups what the basis's formulas may call, by name: each in place, or the name of a stored one
 */
@JsonIgnoreProperties({
    "name",
    "version",
    "storedAt",
    "author",
    "tables",
    "lookupVersions",
    "attributes",
    "warnings",
    "doubts",
    "dryRun",
    "changed",
    "archived",
    "hides",
    "reissued"
})
public record BasisDocument(
        Mortality mortality,
        InterestDocument interest,
        FractionalAges fractionalAges,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Decrement> decrements,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
        List<Double> lapse,

        ExpensesDocument expenses,
        double profitMargin,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Index> indices,
        @Nullable LocalDate effectiveFrom,
        @Nullable String reason,
        @SinceFormat(2) @FormulaOf("lapse") @Nullable String lapseFormula,

        @SinceFormat(2) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        Map<String, Reference<LookupDocument>> lookups)
        implements Validated {

    /** How a year's exits are spread within it. */
    public enum FractionalAges {
        UDD,
        CONSTANT_FORCE,
        WOOLHOUSE
    }

    public BasisDocument {
        fractionalAges = Objects.requireNonNullElse(fractionalAges, FractionalAges.UDD);
        decrements = Canonical.sorted(decrements);
        lapse = Canonical.byYear(lapse);
        expenses = Objects.requireNonNullElse(expenses, ExpensesDocument.NONE);
        indices = Canonical.sorted(indices);
        lookups = Canonical.sorted(lookups);
    }

    /** A basis with no lapse formula and no lookups. */
    public BasisDocument(
            Mortality mortality,
            InterestDocument interest,
            FractionalAges fractionalAges,
            Map<String, Decrement> decrements,
            List<Double> lapse,
            ExpensesDocument expenses,
            double profitMargin,
            Map<String, Index> indices,
            @Nullable LocalDate effectiveFrom,
            @Nullable String reason) {
        this(
                mortality,
                interest,
                fractionalAges,
                decrements,
                lapse,
                expenses,
                profitMargin,
                indices,
                effectiveFrom,
                reason,
                null,
                Map.of());
    }

    /** The tables that mortality and the decrements read, in order of name. */
    public Set<String> tableNames() {
        Set<String> names = new TreeSet<>();
        Stream.concat(Stream.of(mortality.table), decrements.values().stream().map(Decrement::table))
                .filter(Objects::nonNull)
                .forEach(names::add);
        return names;
    }

    /** The attributes that its formulas name. */
    public List<String> attributeNames() {
        return Formulas.attributes(Stream.concat(
                Stream.of(mortality.multiplierFormula, lapseFormula, expenses.commissionFormula()),
                decrements.values().stream().map(Decrement::rateFormula)));
    }

    /** What looks like a slip in its formulas. */
    public List<String> formulaWarnings() {
        return Formulas.warnings(attributeNames(), lookups.keySet());
    }

    /** The stored lookups that it refers to, each as it is written: {@code lapses} or {@code lapses@2}. */
    public Set<String> lookupNames() {
        return Formulas.storedNames(lookups);
    }

    /** As {@link #toModel(Function, Function)}, for a basis that refers to no stored lookup. */
    public Basis toModel(Function<String, @Nullable TableDocument> tables) {
        return toModel(tables, name -> null);
    }

    /**
     * The basis as the model takes it.
     *
     * @param tables gives a table by its name, or null if there is none
     * @param stored gives the lookup for each of {@link #lookupNames}, or null if there is none
     * @throws InvalidInputException for an unknown table or lookup, or what the model refuses
     */
    public Basis toModel(
            Function<String, @Nullable TableDocument> tables, Function<String, @Nullable LookupDocument> stored) {
        Map<String, LookupTable> called = Formulas.toModel(lookups, stored);
        Map<String, id.cadangan.actuarial.basis.Decrement> causes = new TreeMap<>();
        decrements.forEach((name, cause) ->
                causes.put(name, Refusals.under("decrements." + name, () -> cause.toModel(tables, called))));
        Map<String, MarketIndex> markets = new TreeMap<>();
        indices.forEach((name, index) -> markets.put(name, Refusals.under("indices." + name, index::toModel)));
        return Refusals.under(
                "",
                () -> Basis.builder()
                        .mortality(Refusals.under("mortality", () -> mortality.toModel(tables, called)))
                        .interest(interest.toModel())
                        .fractionalAges(id.cadangan.actuarial.basis.FractionalAges.valueOf(fractionalAges.name()))
                        .decrements(causes)
                        .lapse(ByYear.of(lapse))
                        .lapseFormula(Formulas.toModel("lapse", lapseFormula, called))
                        .expenses(Refusals.under("expenses", () -> expenses.toModel(called)))
                        .profitMargin(profitMargin)
                        .indices(markets)
                        .build());
    }

    private static MortalityTable find(String name, Function<String, @Nullable TableDocument> tables) {
        TableDocument table = tables.apply(name);
        if (table == null) {
            throw new InvalidInputException("table", "there is no table named \"" + name + "\"");
        }
        return Refusals.under("table", table::toModel);
    }

    @Override
    public void check(Checks checks) {
        checks.required("mortality", mortality);
        checks.nested("mortality", mortality);
        checks.required("interest", interest);
        checks.nested("interest", interest);
        checkNamed(checks, "decrements", decrements);
        checks.allBetween("lapse", lapse, 0, 1);
        Formulas.check(checks, "lapse", lapseFormula, !lapse.isEmpty());
        Formulas.checkLookups(checks, lookups);
        checks.nested("expenses", expenses);
        if (!(profitMargin < 1 && profitMargin >= -1)) {
            checks.fail("profitMargin", "must be from -1 to below 1 to leave a positive premium, not " + profitMargin);
        }
        checkNamed(checks, "indices", indices);
        checks.date("effectiveFrom", effectiveFrom);
    }

    private static void checkNamed(Checks checks, String field, Map<String, ? extends Validated> entries) {
        if (checks.size(field, entries.size(), Limits.ENTRIES_PER_BASIS)) {
            entries.forEach((name, entry) -> {
                checks.name(field + "." + name, name);
                checks.nested(field + "." + name, entry);
            });
        }
    }

    private static void checkAdjustment(Checks checks, @Nullable Double multiplier, @Nullable Integer ageShift) {
        checks.between("multiplier", multiplier, 0, Limits.MULTIPLE);
        checks.between("ageShift", ageShift, -Limits.AGE, Limits.AGE);
    }

    /** A builder that needs mortality and interest. The rest starts as in JSON that leaves it out. */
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
                .effectiveFrom(effectiveFrom)
                .reason(reason)
                .lapseFormula(lapseFormula)
                .lookups(lookups);
    }

    /** Each method sets the component of the same name. */
    public static final class Builder {
        private @Nullable Mortality mortality;
        private @Nullable InterestDocument interest;
        private FractionalAges fractionalAges = FractionalAges.UDD;
        private Map<String, Decrement> decrements = Map.of();
        private List<Double> lapse = List.of();
        private ExpensesDocument expenses = ExpensesDocument.NONE;
        private double profitMargin;
        private Map<String, Index> indices = Map.of();
        private @Nullable LocalDate effectiveFrom;
        private @Nullable String reason;
        private @Nullable String lapseFormula;
        private Map<String, Reference<LookupDocument>> lookups = Map.of();

        private Builder() {}

        public Builder mortality(Mortality value) {
            mortality = value;
            return this;
        }

        public Builder interest(InterestDocument value) {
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

        public Builder lapse(List<Double> value) {
            lapse = value;
            return this;
        }

        public Builder expenses(ExpensesDocument value) {
            expenses = value;
            return this;
        }

        public Builder profitMargin(double value) {
            profitMargin = value;
            return this;
        }

        public Builder indices(Map<String, Index> value) {
            indices = value;
            return this;
        }

        public Builder effectiveFrom(@Nullable LocalDate value) {
            effectiveFrom = value;
            return this;
        }

        public Builder reason(@Nullable String value) {
            reason = value;
            return this;
        }

        public Builder lapseFormula(@Nullable String value) {
            lapseFormula = value;
            return this;
        }

        public Builder lookups(Map<String, Reference<LookupDocument>> value) {
            lookups = value;
            return this;
        }

        /** Refuses a required part that is missing, and whatever the constructor refuses. */
        public BasisDocument build() {
            return new BasisDocument(
                    Required.part("mortality", mortality),
                    Required.part("interest", interest),
                    fractionalAges,
                    decrements,
                    lapse,
                    expenses,
                    profitMargin,
                    indices,
                    effectiveFrom,
                    reason,
                    lapseFormula,
                    lookups);
        }
    }

    /**
     * A table or a law, read at the age plus {@code ageShift}, with each rate times {@code multiplier}.
     *
     * @param multiplierFormula a formula in place of the figure of {@code multiplier}
     */
    public record Mortality(
            @Nullable String table,
            @Nullable LawDocument law,
            Double multiplier,
            int ageShift,

            @SinceFormat(2) @FormulaOf("multiplier") @Nullable
            String multiplierFormula)
            implements Validated {
        public Mortality {
            multiplier = Objects.requireNonNullElse(multiplier, 1.0);
        }

        /** With one multiplier for all lives and years. */
        public Mortality(@Nullable String table, @Nullable LawDocument law, Double multiplier, int ageShift) {
            this(table, law, multiplier, ageShift, null);
        }

        id.cadangan.actuarial.mortality.Mortality toModel(
                Function<String, @Nullable TableDocument> tables, Map<String, LookupTable> lookups) {
            MortalityTable rates = law == null
                    ? find(Objects.requireNonNull(table), tables)
                    : MortalityTable.unisex(Refusals.under("law", law::toModel).table(law.lastAge()));
            return new id.cadangan.actuarial.mortality.Mortality(
                    rates, multiplier, ageShift, Formulas.toModel("multiplier", multiplierFormula, lookups));
        }

        @Override
        public void check(Checks checks) {
            if ((table == null) == (law == null)) {
                checks.fail("", "must have either \"table\" or \"law\"");
            }
            checks.name("table", table);
            checks.nested("law", law);
            Formulas.check(checks, "multiplier", multiplierFormula, multiplier != 1);
            checkAdjustment(checks, multiplier, ageShift);
        }
    }

    /**
     * A cause other than death: a multiple of the death rate, a rate, or a table of its own.
     *
     * @param rateFormula a formula in place of the figure of {@code rate}
     */
    public record Decrement(
            @Nullable Double ofMortality,
            @Nullable Double rate,
            @Nullable String table,
            @Nullable Double multiplier,
            @Nullable Integer ageShift,
            @SinceFormat(2) @FormulaOf("rate") @Nullable String rateFormula)
            implements Validated {
        public Decrement {
            if (table != null) {
                multiplier = Objects.requireNonNullElse(multiplier, 1.0);
                ageShift = Objects.requireNonNullElse(ageShift, 0);
            }
        }

        /** With no formula. */
        public Decrement(
                @Nullable Double ofMortality,
                @Nullable Double rate,
                @Nullable String table,
                @Nullable Double multiplier,
                @Nullable Integer ageShift) {
            this(ofMortality, rate, table, multiplier, ageShift, null);
        }

        id.cadangan.actuarial.basis.Decrement toModel(
                Function<String, @Nullable TableDocument> tables, Map<String, LookupTable> lookups) {
            if (ofMortality != null) {
                return new OfMortality(ofMortality);
            }
            if (rateFormula != null) {
                return new OfFormula(Formula.of("rate", rateFormula, lookups));
            }
            if (rate != null) {
                return new Flat(rate);
            }
            var rates =
                    new Mortality(table, null, Objects.requireNonNull(multiplier), Objects.requireNonNull(ageShift));
            return new Tabulated(rates.toModel(tables, lookups));
        }

        @Override
        public void check(Checks checks) {
            if (Stream.of(ofMortality, rate, rateFormula, table)
                            .filter(Objects::nonNull)
                            .count()
                    != 1) {
                checks.fail("", "must have exactly one of \"ofMortality\", \"rate\" and \"table\"");
            }
            if (table == null && (multiplier != null || ageShift != null)) {
                checks.fail(multiplier != null ? "multiplier" : "ageShift", "applies only to a \"table\"");
            }
            checks.between("ofMortality", ofMortality, 0, Limits.MULTIPLE);
            checks.between("rate", rate, 0, Limits.MULTIPLE);
            Formulas.check(checks, "rate", rateFormula, false);
            checks.name("table", table);
            checkAdjustment(checks, multiplier, ageShift);
        }
    }

    /** A share index: its level today, and its yearly volatility. */
    public record Index(Double level, Double volatility) implements Validated {
        MarketIndex toModel() {
            return new MarketIndex(level, volatility);
        }

        @Override
        public void check(Checks checks) {
            checks.required("level", level);
            checks.above("level", level, 0, Limits.AMOUNT.doubleValue());
            checks.required("volatility", volatility);
            checks.between("volatility", volatility, 0, Limits.RATE);
        }
    }
}
