package id.cadangan.actuarial.valuation;

import id.cadangan.actuarial.contract.PolicyMonth;
import id.cadangan.actuarial.internal.Finite;
import id.cadangan.actuarial.internal.evaluate.BackwardPass;
import id.cadangan.actuarial.internal.evaluate.BackwardRecursion;
import id.cadangan.actuarial.internal.methods.AppliedMethod;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.ResolvedProduct;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the terms of a reserve at a date as it is worked out, and then lays out what is behind them. */
final class ExplainedDate {
    private final ResolvedProduct product;
    private final PolicyMonth now;
    private final BackwardRecursion recursion;
    private final Map<String, Double> terms = new LinkedHashMap<>();
    private @Nullable DateWorking working;

    ExplainedDate(ResolvedProduct product, PolicyMonth now, BackwardRecursion recursion) {
        this.product = product;
        this.now = now;
        this.recursion = recursion;
    }

    void add(double sign, BackwardPass pass) {
        int month = now.completed();
        terms.put("completedMonths", (double) month);
        terms.put("fraction", now.fraction());
        terms.merge("reserveAtMonth", sign * pass.value(month), Double::sum);
        terms.merge("outgoLessIncomeDue", sign * pass.due(month), Double::sum);
        terms.merge("reserveAtNextMonth", sign * pass.value(month + 1), Double::sum);
    }

    /** To be called after the last pass, while the lapses still stand in their buffer. */
    void finish(AppliedMethod method, ResolvedContract contract, Viewpoint view, LapseRates lapses, double surrender) {
        terms.put("lapseRate", lapses.rates[now.completed() + 1]);
        terms.put("surrenderBenefit", surrender);
        working = new DateLayout(contract, method.money(), view, lapses, recursion)
                .of(method.legs(), product.basis().stated().fractionalAges());
    }

    /** Empty for a policy that is not in force. */
    Map<String, Double> terms() {
        return Finite.values(terms);
    }

    @Nullable
    DateWorking working() {
        return working;
    }
}
