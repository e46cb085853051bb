package id.cadangan.actuarial.internal;

import id.cadangan.actuarial.RefusedException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The gate that every figure passes on its way out of a valuation. */
public final class Finite {
    private Finite() {}

    public static double value(double figure) {
        if (!Double.isFinite(figure)) {
            throw new RefusedException(
                    "basis",
                    "the figures are too large to compute; check the interest, the inflation and the amounts insured");
        }
        // Adding zero turns −0.0 into 0.0.
        return figure + 0.0;
    }

    /** An unmodifiable copy in the same order. */
    public static Map<String, Double> values(Map<String, Double> figures) {
        Map<String, Double> checked = new LinkedHashMap<>(figures);
        checked.replaceAll((name, figure) -> value(figure));
        return Collections.unmodifiableMap(checked);
    }
}
