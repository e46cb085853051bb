package id.cadangan.contracts.documents;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import id.cadangan.actuarial.mortality.LifeTable;
import id.cadangan.actuarial.mortality.MortalityTable;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Limits;
import id.cadangan.contracts.json.Validated;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Yearly rates by age: for one sex, for both, or unisex. Reading ignores what a GET adds, so that a PUT takes it back.
 */
@JsonIgnoreProperties({
    "name",
    "version",
    "storedAt",
    "author",
    "archived",
    "dryRun",
    "changed",
    "reissuedBases",
    "howRead",
    "warnings"
})
public record TableDocument(
        @Nullable Rates male,
        @Nullable Rates female,
        @Nullable Rates unisex) implements Validated {

    public TableDocument {
        male = unlessEmpty(male);
        female = unlessEmpty(female);
        unisex = unlessEmpty(unisex);
    }

    /** The rates that apply to a sex, if the table has any. */
    public Optional<Rates> rates(Sex sex) {
        if (unisex != null) {
            return Optional.of(unisex);
        }
        return switch (sex) {
            case MALE -> Optional.ofNullable(male);
            case FEMALE -> Optional.ofNullable(female);
        };
    }

    /** @throws InvalidInputException if the model refuses the table */
    public MortalityTable toModel() {
        if (unisex != null) {
            return MortalityTable.unisex(Refusals.under("unisex", unisex::toModel));
        }
        return new MortalityTable(
                male == null ? null : Refusals.under("male", male::toModel),
                female == null ? null : Refusals.under("female", female::toModel));
    }

    @Override
    public void check(Checks checks) {
        if (male == null && female == null && unisex == null) {
            checks.fail("male", "is required: a table has rates under \"male\" and \"female\", or \"unisex\"");
        }
        if (unisex != null && (male != null || female != null)) {
            checks.fail("unisex", "cannot stand beside \"male\" or \"female\"");
        }
        checks.nested("male", male);
        checks.nested("female", female);
        checks.nested("unisex", unisex);
    }

    private static @Nullable Rates unlessEmpty(@Nullable Rates rates) {
        boolean empty = rates == null || (rates.firstAge == null && rates.ultimate.isEmpty() && rates.select == null);
        return empty ? null : rates;
    }

    private static void checkAges(Checks checks, @Nullable Integer firstAge, String field, int count) {
        checks.required("firstAge", firstAge);
        checks.between("firstAge", firstAge, 0, Limits.AGE);
        if (count == 0) {
            checks.fail(field, "needs at least one rate");
        } else if (firstAge != null && firstAge + count - 1 > Limits.AGE) {
            checks.fail(field, "runs to age " + (firstAge + count - 1) + "; the limit is " + Limits.AGE);
        }
    }

    /** The ultimate rates from {@code firstAge} on, one for each age. */
    public record Rates(
            Integer firstAge,
            List<Double> ultimate,
            @Nullable Select select) implements Validated {
        public Rates {
            ultimate = Canonical.list(ultimate);
        }

        public LifeTable toModel() {
            LifeTable table = LifeTable.of(firstAge, unboxed(ultimate));
            return select == null
                    ? table
                    : table.withSelect(
                            select.firstAge,
                            select.rates.stream().map(Rates::unboxed).toArray(double[][]::new));
        }

        private static double[] unboxed(List<Double> rates) {
            return rates.stream().mapToDouble(Double::doubleValue).toArray();
        }

        @Override
        public void check(Checks checks) {
            checkAges(checks, firstAge, "ultimate", ultimate.size());
            checks.allBetween("ultimate", ultimate, 0, 1);
            checks.nested("select", select);
        }
    }

    /** One row for each entry age from {@code firstAge} on; a row holds the rates of the first policy years. */
    public record Select(Integer firstAge, List<List<Double>> rates) implements Validated {
        public Select {
            rates = Canonical.list(rates).stream().map(List::copyOf).toList();
        }

        @Override
        public void check(Checks checks) {
            checkAges(checks, firstAge, "rates", rates.size());
            for (int row = 0; row < Math.min(rates.size(), Limits.AGE + 1); row++) {
                if (checks.size("rates[" + row + "]", rates.get(row).size(), Limits.TERM_YEARS)) {
                    checks.allBetween("rates[" + row + "]", rates.get(row), 0, 1);
                }
            }
        }
    }
}
