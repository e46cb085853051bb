package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.ByYear;
import java.util.Arrays;

/** A figure for each policy month, starting with month 0. The last entry repeats for ever. */
public final class ByMonth implements MonthlyFigure {
    /** The month in which a figure changes that never does. */
    public static final int NEVER = Integer.MAX_VALUE;

    private final double[] values;
    private final int[] nextChange;
    private final int lastMonth;
    private final double last;
    private final boolean changesWithinYears;

    private ByMonth(double[] values) {
        this.values = values;
        this.lastMonth = values.length - 1;
        this.last = values[lastMonth];
        this.nextChange = new int[lastMonth + 1];
        boolean withinYears = false;
        nextChange[lastMonth] = NEVER;
        for (int month = lastMonth; month > 0; month--) {
            boolean changes = values[month] != values[month - 1];
            nextChange[month - 1] = changes ? month : nextChange[month];
            withinYears |= changes && month % 12 != 0;
        }
        this.changesWithinYears = withinYears;
    }

    /** One entry or more, a month apart. */
    public static ByMonth of(double... values) {
        return new ByMonth(values.clone());
    }

    /** Each policy year's figure in all of its months. */
    public static ByMonth of(ByYear figures) {
        double[] values = new double[12 * (figures.values().length - 1) + 1];
        Arrays.setAll(values, month -> figures.at(month / 12));
        return new ByMonth(values);
    }

    public double at(int month) {
        return month >= lastMonth ? last : values[month];
    }

    @Override
    public double at(int month, FormulaResults results) {
        return at(month);
    }

    @Override
    public int steadyUntil(int month) {
        return month >= lastMonth ? NEVER : nextChange[month];
    }

    @Override
    public boolean changesWithinYears() {
        return changesWithinYears;
    }

    @Override
    public int lastNonZeroBefore(int end, FormulaResults results) {
        int month = last != 0 ? end - 1 : Math.min(end, values.length) - 1;
        while (month >= 0 && at(month) == 0) {
            month--;
        }
        return month;
    }
}
