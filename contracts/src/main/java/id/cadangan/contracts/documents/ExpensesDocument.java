package id.cadangan.contracts.documents;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.LookupTable;
import id.cadangan.actuarial.basis.Expenses;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.FormulaOf;
import id.cadangan.contracts.json.Limits;
import id.cadangan.contracts.json.SinceFormat;
import id.cadangan.contracts.json.Validated;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What it costs to write a policy, to keep it and to pay its claim. Whatever is left out is 0.
 *
 * @param commissionFormula a formula in place of the figures of {@code commission}
 */
public record ExpensesDocument(
        Initial initial,
        Recurring recurring,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
        List<Double> commission,

        Claim claim,
        double inflation,
        @SinceFormat(2) @FormulaOf("commission") @Nullable String commissionFormula)
        implements Validated {

    public static final ExpensesDocument NONE = new ExpensesDocument(
            new Initial(0, 0, 0), new Recurring(0, 0, 0, Frequency.ANNUAL), List.of(), new Claim(0, 0), 0);

    public ExpensesDocument {
        initial = initial == null ? NONE.initial : initial;
        recurring = recurring == null ? NONE.recurring : recurring;
        commission = Canonical.byYear(commission);
        claim = claim == null ? NONE.claim : claim;
    }

    /** With commission by policy year. */
    public ExpensesDocument(
            Initial initial, Recurring recurring, List<Double> commission, Claim claim, double inflation) {
        this(initial, recurring, commission, claim, inflation, null);
    }

    /** For expenses whose commission calls no lookup. */
    public Expenses toModel() {
        return toModel(Map.of());
    }

    Expenses toModel(Map<String, LookupTable> lookups) {
        return new Expenses(
                new Expenses.Initial(initial.perPolicy, initial.ofSumAssured, initial.ofPremium),
                new Expenses.Recurring(
                        recurring.perPolicy,
                        recurring.ofSumAssured,
                        recurring.ofPremium,
                        recurring.frequency.toModel()),
                ByYear.of(commission),
                new Expenses.Claim(claim.perPolicy, claim.ofBenefit),
                inflation,
                Formulas.toModel("commission", commissionFormula, lookups));
    }

    @Override
    public void check(Checks checks) {
        checks.nested("initial", initial);
        checks.nested("recurring", recurring);
        checks.allBetween("commission", commission, 0, Limits.MULTIPLE);
        Formulas.check(checks, "commission", commissionFormula, !commission.isEmpty());
        checks.nested("claim", claim);
        checks.above("inflation", inflation, -1, Limits.RATE);
    }

    /** Charged once, at issue; {@code ofPremium} is of the yearly total. */
    public record Initial(double perPolicy, double ofSumAssured, double ofPremium) implements Validated {
        @Override
        public void check(Checks checks) {
            checks.amount("perPolicy", perPolicy);
            checks.between("ofSumAssured", ofSumAssured, 0, Limits.MULTIPLE);
            checks.between("ofPremium", ofPremium, 0, Limits.MULTIPLE);
        }
    }

    /** Yearly totals, charged in advance at {@code frequency}; {@code ofPremium} goes with each premium. */
    public record Recurring(double perPolicy, double ofSumAssured, double ofPremium, Frequency frequency)
            implements Validated {
        public Recurring {
            frequency = Objects.requireNonNullElse(frequency, Frequency.ANNUAL);
        }

        @Override
        public void check(Checks checks) {
            checks.amount("perPolicy", perPolicy);
            checks.between("ofSumAssured", ofSumAssured, 0, Limits.MULTIPLE);
            checks.between("ofPremium", ofPremium, 0, Limits.MULTIPLE);
            if (frequency == Frequency.SINGLE || frequency == Frequency.CONTINUOUS) {
                checks.fail("frequency", frequency + " is for premiums only, not for an expense");
            }
        }
    }

    /** Charged with each death or decrement payment. */
    public record Claim(double perPolicy, double ofBenefit) implements Validated {
        @Override
        public void check(Checks checks) {
            checks.amount("perPolicy", perPolicy);
            checks.between("ofBenefit", ofBenefit, 0, Limits.MULTIPLE);
        }
    }
}
