package id.cadangan.actuarial.basis;

import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import id.cadangan.actuarial.formula.Formula;
import org.jspecify.annotations.Nullable;

/**
 * What it costs to write and keep a policy.
 *
 * @param initial charged once, at issue
 * @param recurring charged while the status holds
 * @param commission a share of each premium, by policy year
 * @param claim charged with each death or decrement payment
 * @param inflation the yearly growth of the recurring and claim expenses per policy
 * @param commissionFormula gives each policy year's commission, in place of {@code commission}
 */
public record Expenses(
        Initial initial,
        Recurring recurring,
        ByYear commission,
        Claim claim,
        double inflation,
        @Nullable Formula commissionFormula) {
    /** No expenses at all. */
    public static final Expenses NONE = new Expenses(Initial.NONE, Recurring.NONE, ByYear.ZERO, Claim.NONE, 0);

    /** Checks the commission and the inflation. */
    public Expenses {
        for (double share : commission.values()) {
            Require.notNegative("commission", share);
        }
        Require.above("inflation", inflation, -1);
        if (commissionFormula != null && !commission.isZero()) {
            throw new RefusedException("commission", "is either figures or a formula, not both");
        }
    }

    /** With commission by policy year. */
    public Expenses(Initial initial, Recurring recurring, ByYear commission, Claim claim, double inflation) {
        this(initial, recurring, commission, claim, inflation, null);
    }

    /** A copy whose commission a formula gives. */
    public Expenses withCommission(Formula formula) {
        return new Expenses(initial, recurring, ByYear.ZERO, claim, inflation, formula);
    }

    /** Every expense and the commission times a factor; inflation stays. */
    public Expenses times(double factor) {
        return new Expenses(
                new Initial(initial.perPolicy * factor, initial.ofSumAssured * factor, initial.ofPremium * factor),
                new Recurring(
                        recurring.perPolicy * factor,
                        recurring.ofSumAssured * factor,
                        recurring.ofPremium * factor,
                        recurring.frequency),
                commission.map(share -> share * factor),
                new Claim(claim.perPolicy * factor, claim.ofBenefit * factor),
                inflation,
                commissionFormula == null ? null : commissionFormula.times(factor));
    }

    /** Expenses at issue; {@code ofPremium} is a share of the yearly total. */
    public record Initial(double perPolicy, double ofSumAssured, double ofPremium) {
        /** No initial expenses. */
        public static final Initial NONE = new Initial(0, 0, 0);

        /** Checks the amounts. */
        public Initial {
            Require.notNegative("initial.perPolicy", perPolicy);
            Require.notNegative("initial.ofSumAssured", ofSumAssured);
            Require.notNegative("initial.ofPremium", ofPremium);
        }
    }

    /** Yearly totals, paid in advance at {@code frequency}; {@code ofPremium} goes with each premium instead. */
    public record Recurring(double perPolicy, double ofSumAssured, double ofPremium, Frequency frequency) {
        /** No recurring expenses. */
        public static final Recurring NONE = new Recurring(0, 0, 0, Frequency.ANNUAL);

        /** Checks the amounts and the frequency. */
        public Recurring {
            Require.notNegative("recurring.perPolicy", perPolicy);
            Require.notNegative("recurring.ofSumAssured", ofSumAssured);
            Require.notNegative("recurring.ofPremium", ofPremium);
            frequency.requirePeriodic("recurring.frequency", "an expense");
        }
    }

    /** The cost of settling a claim. */
    public record Claim(double perPolicy, double ofBenefit) {
        /** No claim expenses. */
        public static final Claim NONE = new Claim(0, 0);

        /** Checks the amounts. */
        public Claim {
            Require.notNegative("claim.perPolicy", perPolicy);
            Require.notNegative("claim.ofBenefit", ofBenefit);
        }
    }
}
