package id.cadangan.contracts.documents;

import id.cadangan.actuarial.ValueKind;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One formula as it was worked out for a policy.
 *
 * @param field where it stands, such as {@code product.benefits[0].amount}
 * @param life 1 or 2, the life that {@code age} and {@code sex} spoke of
 * @param yearly whether a result holds for its whole policy year, so that only one month of each year is listed
 * @param months those in which its result is used, in order
 */
public record FormulaWorking(String field, String formula, int life, boolean yearly, List<Month> months) {
    static FormulaWorking of(id.cadangan.actuarial.valuation.FormulaWorking result) {
        return new FormulaWorking(
                result.field(),
                result.formula(),
                result.life(),
                result.yearly(),
                result.months().stream()
                        .map(month -> new Month(month.month(), month.values(), month.result()))
                        .toList());
    }

    /**
     * The formula in one policy month.
     *
     * @param values each name that it read, and each lookup or function of interest that it called
     */
    public record Month(int month, Map<String, Object> values, double result) {
        /** Such as {@code year = 3, smoker = 'Y'}. */
        public String valuesInWords() {
            return values.entrySet().stream()
                    .map(value -> value.getKey() + " = "
                            + ValueKind.inWords(
                                    value.getValue() instanceof Number number
                                            ? (Object) number.doubleValue()
                                            : value.getValue()))
                    .collect(Collectors.joining(", "));
        }
    }
}
