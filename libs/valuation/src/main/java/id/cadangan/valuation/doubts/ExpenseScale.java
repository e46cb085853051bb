package id.cadangan.valuation.doubts;

import id.cadangan.contracts.documents.ExpensesDocument;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Whether an expense per policy is of a size that its currency makes likely. */
final class ExpenseScale {
    private static final double LEAST_IN_DOLLARS = 0.05;
    private static final double MOST_IN_DOLLARS = 5_000;

    /** Roughly what a US dollar buys. The range above is so wide that only the order of magnitude counts. */
    private static final Map<String, Double> UNITS_PER_DOLLAR = byCurrency(Map.of(
            1.0, "USD EUR GBP CHF CAD AUD NZD SGD BND",
            5.0, "MYR CNY HKD SAR AED BRL PLN DKK NOK SEK",
            30.0, "THB TWD ZAR MXN",
            100.0, "PHP INR JPY BDT PKR LKR KES",
            2_000.0, "KRW KHR MMK",
            16_000.0, "IDR VND LAK"));

    private ExpenseScale() {}

    /** The amounts that are out of scale, by their field in the basis. A currency that is not known here has none. */
    static Map<String, Double> misfits(ExpensesDocument expenses, String currency) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        Double units = UNITS_PER_DOLLAR.get(currency);
        if (units != null) {
            amounts.put("expenses.initial.perPolicy", expenses.initial().perPolicy());
            amounts.put("expenses.recurring.perPolicy", expenses.recurring().perPolicy());
            amounts.put("expenses.claim.perPolicy", expenses.claim().perPolicy());
            amounts.values()
                    .removeIf(amount ->
                            amount == 0 || (amount >= LEAST_IN_DOLLARS * units && amount <= MOST_IN_DOLLARS * units));
        }
        return amounts;
    }

    private static Map<String, Double> byCurrency(Map<Double, String> groups) {
        Map<String, Double> units = new HashMap<>();
        groups.forEach((rate, codes) -> Stream.of(codes.split(" ")).forEach(code -> units.put(code, rate)));
        return Map.copyOf(units);
    }
}
