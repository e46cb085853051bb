package id.cadangan.actuarial.valuation;

import id.cadangan.actuarial.internal.Finite;
import id.cadangan.actuarial.internal.evaluate.BackwardRecursion;
import id.cadangan.actuarial.internal.flows.Leg;
import id.cadangan.actuarial.internal.flows.LegGroup;
import id.cadangan.actuarial.internal.methods.AppliedMethod;
import id.cadangan.actuarial.internal.methods.Fackler;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.Lives;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.ResolvedProduct;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A contract from issue, as one method sees it, in rows a step apart. The last row is at the end of the term. */
record Schedule(
        ResolvedProduct product, ResolvedContract contract, AppliedMethod method, LapseRates lapses, Step step) {
    int rowCount() {
        return (contract.months() + step.months() - 1) / step.months() + 1;
    }

    int month(int row) {
        return Math.min(row * step.months(), contract.months());
    }

    /** The row whose period holds a month. */
    int rowOf(int month) {
        return month == contract.months() ? rowCount() - 1 : month / step.months();
    }

    /** Values each leg on its own. Where Fackler's method has rolled a reserve forward, that is the one reported. */
    List<ScheduleRow> rows(BackwardRecursion recursion, @Nullable Fackler fackler) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Leg leg : method.legs().legs()) {
            double[] column = columns.computeIfAbsent(leg.name(), name -> new double[rowCount()]);
            recursion.value(LegGroup.of(leg), contract, method.money(), product.atIssue(), lapses, (track, pass) -> {
                for (int row = 0; row < column.length; row++) {
                    column[row] += Lives.sign(track) * pass.value(month(row));
                }
            });
        }
        List<ScheduleRow> rows = new ArrayList<>();
        for (int row = 0; row < rowCount(); row++) {
            int month = month(row);
            Map<String, Double> presentValues = across(columns, row);
            double reserve = 0;
            for (double value : presentValues.values()) {
                reserve += value;
            }
            if (fackler != null && month % 12 == 0 && month / 12 < fackler.reserves().length) {
                reserve = fackler.reserves()[month / 12];
            }
            rows.add(new ScheduleRow(month, Finite.value(reserve), presentValues));
        }
        return List.copyOf(rows);
    }

    /** One row of named columns. */
    static Map<String, Double> across(Map<String, double[]> columns, int row) {
        Map<String, Double> figures = new LinkedHashMap<>();
        columns.forEach((name, column) -> figures.put(name, column[row]));
        return Finite.values(figures);
    }
}
