package id.cadangan.actuarial.valuation;

import id.cadangan.actuarial.internal.formula.CompiledFormula;
import id.cadangan.actuarial.internal.formula.FormulaLog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gathers the results of a policy's formulas as the resolve stage works them out. */
final class ExplainedFormulas implements FormulaLog {
    private record Key(CompiledFormula formula, int life) {}

    private final Map<Key, Map<Integer, FormulaWorking.Month>> results = new LinkedHashMap<>();

    @Override
    public void add(CompiledFormula formula, int life, int month, Map<String, Object> values, double result) {
        results.computeIfAbsent(new Key(formula, life), unused -> new TreeMap<>())
                .put(month, new FormulaWorking.Month(month, Collections.unmodifiableMap(values), result));
    }

    /** The product's formulas come first. */
    List<FormulaWorking> workings() {
        List<FormulaWorking> workings = new ArrayList<>();
        results.forEach((key, months) -> workings.add(new FormulaWorking(
                key.formula.field(),
                key.formula.text(),
                key.life + 1,
                isOfBasis(key.formula.field()) || !key.formula.changesWithinYears(),
                List.copyOf(months.values()))));
        workings.sort(Comparator.comparing(working -> isOfBasis(working.field())));
        return List.copyOf(workings);
    }

    private static boolean isOfBasis(String field) {
        return field.startsWith("basis.");
    }
}
