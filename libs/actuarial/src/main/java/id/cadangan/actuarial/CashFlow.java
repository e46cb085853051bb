package id.cadangan.actuarial;

/** A column of the run-off. Every payment of a contract counts in exactly one. */
public enum CashFlow {
    /** Contract premiums. */
    PREMIUMS(true),
    /** Death and decrement benefits, by the date of the exit. */
    CLAIMS(false),
    /** Maturities, survival benefits and annuities. */
    SURVIVAL_BENEFITS(false),
    /** Benefits on lapse. */
    SURRENDERS(false),
    /** Expenses and commission. */
    EXPENSES(false);

    private final boolean income;

    CashFlow(boolean income) {
        this.income = income;
    }

    /** Whether the insurer receives it, so that it lowers the reserve. A run-off shows every column as positive. */
    public boolean isIncome() {
        return income;
    }
}
