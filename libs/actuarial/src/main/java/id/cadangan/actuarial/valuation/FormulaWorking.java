package id.cadangan.actuarial.valuation;

import java.util.List;
import java.util.Map;

/**
 * One formula as it was worked out for a policy.
 *
 * @param field where it stands, such as {@code product.benefits[0].amount}
 * @param life 1 or 2, the life that {@code age} and {@code sex} spoke of
 * @param yearly whether a result holds for the rest of its policy year, so that only one month of each year is listed
 * @param months those in which its result is used, in order
 */
public record FormulaWorking(String field, String formula, int life, boolean yearly, List<Month> months) {
    /**
     * The formula in one policy month.
     *
     * @param values each name that it read and each lookup or function of interest that it called, as a {@link Double} or a
     *     {@link String}
     */
    public record Month(int month, Map<String, Object> values, double result) {}
}
