package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.CashFlow;
import id.cadangan.actuarial.basis.Expenses;
import id.cadangan.actuarial.internal.resolve.ByMonth;
import id.cadangan.actuarial.internal.resolve.MonthlyFigure;
import id.cadangan.actuarial.internal.resolve.ResolvedBasis;
import id.cadangan.actuarial.internal.resolve.ResolvedProduct;
import java.util.ArrayList;
import java.util.List;

/** Turns a basis's expenses into legs. */
final class ExpenseLegs {
    private static final String INITIAL = "initialExpenses";
    private static final String RECURRING = "recurringExpenses";
    private static final String ON_PREMIUM = "premiumExpenses";
    private static final String COMMISSION = "commission";
    private static final String ON_CLAIM = "claimExpenses";

    /** No benefit takes one of these names. */
    static final List<String> NAMES = List.of(INITIAL, RECURRING, ON_PREMIUM, COMMISSION, ON_CLAIM);

    private ExpenseLegs() {}

    /** The expenses that are not zero. Those of all claims share one name. */
    static List<Leg> of(ResolvedProduct product, List<Leg> benefits) {
        ResolvedBasis basis = product.basis();
        MonthlyFigure pattern = product.figures().pattern();
        Expenses expenses = basis.stated().expenses();
        Timing withPremiums = Timing.Instalments.withPremiums(basis.isWoolhouse());
        List<Leg> legs = new ArrayList<>();
        if (!expenses.initial().equals(Expenses.Initial.NONE)) {
            legs.add(leg(INITIAL, Timing.Once.AT_ISSUE, new InitialExpense(expenses.initial(), pattern)));
        }
        Expenses.Recurring recurring = expenses.recurring();
        if (recurring.perPolicy() != 0 || recurring.ofSumAssured() != 0) {
            Timing timing = Timing.Instalments.from(0, recurring.frequency(), false);
            legs.add(leg(RECURRING, timing, new RecurringExpense(recurring)));
        }
        if (recurring.ofPremium() != 0) {
            legs.add(leg(ON_PREMIUM, withPremiums, new PremiumShare(ByMonth.of(recurring.ofPremium()), pattern)));
        }
        if (!expenses.commission().isZero() || expenses.commissionFormula() != null) {
            legs.add(leg(
                    COMMISSION, withPremiums, new PremiumShare(product.figures().commission(), pattern)));
        }
        if (!expenses.claim().equals(Expenses.Claim.NONE)) {
            for (Leg benefit : benefits) {
                if (benefit.timing() instanceof Timing.Claim) {
                    legs.add(leg(
                            ON_CLAIM,
                            benefit.timing(),
                            ((BenefitAmounts) benefit.amounts()).expense(expenses.claim())));
                }
            }
        }
        return legs;
    }

    private static Leg leg(String name, Timing timing, Amounts amounts) {
        return Leg.onStatus(name, CashFlow.EXPENSES, timing, amounts);
    }
}
