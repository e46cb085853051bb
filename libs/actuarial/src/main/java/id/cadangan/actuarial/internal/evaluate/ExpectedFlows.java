package id.cadangan.actuarial.internal.evaluate;

import java.util.Arrays;
import id.cadangan.actuarial.CashFlow;
import id.cadangan.actuarial.mortality.LifeTable;
/** One policy's run-off, by year after the valuation date. A buffer, which each policy overwrites. */
public final class ExpectedFlows {
    public static final int MOST_YEARS = LifeTable.OLDEST_AGE + 3;

    public final double[] inForce = new double[MOST_YEARS];
    public final double[] reserve = new double[MOST_YEARS];

    private final double[][] columns = new double[CashFlow.values().length][MOST_YEARS];
    private int years;

    /** The number of years filled in. */
    public int years() {
        return years;
    }

    /** The cash flows of a column, income as positive as outgo. */
    public double[] of(CashFlow column) {
        return columns[column.ordinal()];
    }

    /** Sets the length, with every figure zero. */
    public void reset(int length) {
        years = length;
        Arrays.fill(inForce, 0, length, 0);
        Arrays.fill(reserve, 0, length, 0);
        for (double[] column : columns) {
            Arrays.fill(column, 0, length, 0);
        }
    }

    /** A sum that is finite only if every amount is. */
    public double checksum() {
        double sum = 0;
        for (int year = 0; year < years; year++) {
            double ofYear = reserve[year];
            for (double[] column : columns) {
                ofYear += column[year];
            }
            sum += ofYear;
        }
        return sum;
    }
}
