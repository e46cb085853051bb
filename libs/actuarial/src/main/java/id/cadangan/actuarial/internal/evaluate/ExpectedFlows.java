package id.cadangan.actuarial.internal.evaluate;

import id.cadangan.actuarial.CashFlow;
import id.cadangan.actuarial.internal.Finite;
import id.cadangan.actuarial.mortality.LifeTable;
import java.util.Arrays;

/** One policy's run-off, by year after the valuation date. A buffer, which each policy overwrites. */
public final class ExpectedFlows {
    public static final int MOST_YEARS = LifeTable.OLDEST_AGE + 3;

    private static final int IN_FORCE = CashFlow.values().length;
    private static final int RESERVE = IN_FORCE + 1;
    private static final int WIDTH = RESERVE + 1;

    /** Year after year: each column's cash flow, then the two figures above. */
    private final double[] figures = new double[MOST_YEARS * WIDTH];

    private int years;

    /** The number of years filled in. Every later one is zero. */
    public int years() {
        return years;
    }

    public double inForce(int year) {
        return read(year, IN_FORCE);
    }

    public double reserve(int year) {
        return read(year, RESERVE);
    }

    /** Income is as positive as outgo. */
    public double cashFlow(CashFlow column, int year) {
        return read(year, column.ordinal());
    }

    public void addReserve(int year, double amount) {
        figures[year * WIDTH + RESERVE] += amount;
    }

    /** Sets the length, with every figure zero. */
    public void reset(int length) {
        years = length;
        Arrays.fill(figures, 0, length * WIDTH, 0);
    }

    /** Refuses a run-off with a figure that is not finite. */
    public void requireFinite() {
        double sum = 0;
        for (int start = 0; start < years * WIDTH; start += WIDTH) {
            double ofYear = 0;
            for (int place = 0; place < WIDTH; place++) {
                ofYear += figures[start + place];
            }
            sum += ofYear;
        }
        Finite.value(sum);
    }

    void setInForce(int year, double probability) {
        figures[year * WIDTH + IN_FORCE] = probability;
    }

    void addCashFlow(CashFlow column, int year, double amount) {
        figures[year * WIDTH + column.ordinal()] += amount;
    }

    /** Adds the first so many amounts, each to its own year. */
    void addCashFlows(CashFlow column, double sign, double[] amounts, int[] yearOf, int count) {
        int place = column.ordinal();
        for (int each = 0; each < count; each++) {
            figures[yearOf[each] * WIDTH + place] += sign * amounts[each];
        }
    }

    private double read(int year, int place) {
        return year < years ? figures[year * WIDTH + place] : 0;
    }
}
