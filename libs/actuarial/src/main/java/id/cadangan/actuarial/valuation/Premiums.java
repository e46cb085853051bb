package id.cadangan.actuarial.valuation;

/**
 * The premiums of a contract. Each is a yearly total; an instalment is that over the frequency.
 *
 * @param netSingle A, the value at issue of the benefits, with no lapses, surrender or expenses
 * @param annuity ä, the value at issue of 1 a year paid like the premiums, with no lapses
 * @param net P = A / ä
 * @param gross G, which also pays for surrenders, expenses and the profit margin, with lapses; NaN unless {@link #hasGross}
 */
public record Premiums(double netSingle, double annuity, double net, double gross) {
    /** False only for a policy that states its premium, and whose benefits grow with it so that no premium pays for them. */
    public boolean hasGross() {
        return !Double.isNaN(gross);
    }
}
