package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.internal.formula.CompiledFormula;
import id.cadangan.actuarial.internal.formula.Inputs;

/**
 * A formula that sizes legs. The legs are shared by a product's policies, so they hold only its place in each policy's
 * {@link FormulaResults}.
 *
 * @param yearly whether one result stands for a whole policy year
 * @param factor of a shock
 */
public record FormulaSlot(int place, CompiledFormula formula, boolean yearly, double factor) implements MonthlyFigure {
    /** Which months' results are used. */
    @FunctionalInterface
    public interface Months {
        /** The first that is not before a month, or {@link ByMonth#NEVER}. */
        int from(int month);
    }

    /**
     * Works the formula out for the months that are used, and leaves 0 in the others.
     *
     * @param checked whether a negative result is refused; a search for a premium passes through such results
     */
    public void workOut(
            FormulaResults results, Inputs inputs, int termMonths, int first, Months used, boolean checked) {
        double[] values = new double[yearly ? (termMonths + 11) / 12 : termMonths];
        for (int month = used.from(first); month < termMonths; month = used.from(steadyUntil(month))) {
            double result = checked ? formula.at(inputs, month) : formula.unchecked(inputs, month);
            values[yearly ? month / 12 : month] = result * factor;
        }
        results.bySlot[place] = values;
    }

    /** The most steps that {@link #workOut} takes. */
    public long steps(int termMonths) {
        return formula.steps() * (yearly ? (termMonths + 11) / 12 : termMonths);
    }

    /** Zero for a slot that has not been worked out, as one that reads the premium is while that is unknown. */
    @Override
    public double at(int month, FormulaResults results) {
        double[] values = results.bySlot[place];
        int index = yearly ? month / 12 : month;
        return values != null && index < values.length ? values[index] : 0;
    }

    @Override
    public int steadyUntil(int month) {
        return yearly ? month - month % 12 + 12 : month + 1;
    }

    @Override
    public boolean changesWithinYears() {
        return !yearly;
    }

    @Override
    public int lastNonZeroBefore(int end, FormulaResults results) {
        int month = end - 1;
        while (results != FormulaResults.NONE && month >= 0 && at(month, results) == 0) {
            month--;
        }
        return month;
    }
}
