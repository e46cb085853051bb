package id.cadangan.actuarial.internal.resolve;

/** What the formulas of a product and a basis come to for one policy: an array for each {@link FormulaSlot}. */
public final class FormulaResults {
    /** For legs that have no formula, and for questions about the legs that hold for any policy. */
    public static final FormulaResults NONE = new FormulaResults(0);

    final double[][] bySlot;

    public FormulaResults(int slots) {
        this.bySlot = new double[slots][];
    }

    private FormulaResults(double[][] bySlot) {
        this.bySlot = bySlot;
    }

    /** A copy in which some slots can be worked out again. */
    public FormulaResults copy() {
        return new FormulaResults(bySlot.clone());
    }
}
