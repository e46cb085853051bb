package id.cadangan.actuarial.internal.resolve;

/** A figure for each policy month: one that a product's policies share, or one that a formula gives each policy. */
public sealed interface MonthlyFigure permits ByMonth, FormulaSlot {
    double at(int month, FormulaResults results);

    /** The first later month that may have another figure, or {@link ByMonth#NEVER}. */
    int steadyUntil(int month);

    /** Whether the figure may change between two anniversaries. */
    boolean changesWithinYears();

    /** The last month before {@code end} whose figure may be other than zero, or −1. */
    int lastNonZeroBefore(int end, FormulaResults results);
}
