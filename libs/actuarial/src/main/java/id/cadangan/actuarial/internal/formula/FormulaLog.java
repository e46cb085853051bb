package id.cadangan.actuarial.internal.formula;

import java.util.Map;

/** Is told of each result of a formula as it is worked out, for an explanation. */
@FunctionalInterface
public interface FormulaLog {
    /**
     * @param life the life that the formula was about, counted from 0
     * @param values each name and call that was read, as a {@link Double} or a {@link String}
     */
    void add(CompiledFormula formula, int life, int month, Map<String, Object> values, double result);
}
