package id.cadangan.valuation.doubts;

import id.cadangan.contracts.documents.InterestDocument;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A yearly rate of interest that a basis states or implies.
 *
 * @param field where it stands in the basis
 * @param year the year of the curve that it belongs to, from 0
 */
record StatedRate(String field, int year, double rate) {
    /** Below this, the rounding of a published factor swamps the rate between two of them. */
    private static final double SMALLEST_TELLING_FACTOR = 0.01;

    private static final double LARGEST_RATE = 1e12;
    private static final MathContext DIGITS = new MathContext(6);

    /** In order of time, and never empty. */
    static List<StatedRate> allOf(InterestDocument interest) {
        if (interest.rate() != null) {
            return List.of(new StatedRate("interest", 0, interest.rate()));
        }
        if (interest.forward() != null) {
            return listed("interest.forward", interest.forward());
        }
        return interest.spot() != null
                ? listed("interest.spot", interest.spot())
                : implied(Objects.requireNonNull(interest.discountFactors()));
    }

    private static List<StatedRate> listed(String field, List<Double> rates) {
        return IntStream.range(0, rates.size())
                .mapToObj(year -> new StatedRate(field + "[" + year + "]", year, rates.get(year)))
                .toList();
    }

    /** For each month, the rate over the year that ends with it, or over all the months so far. */
    private static List<StatedRate> implied(List<Double> factors) {
        List<StatedRate> rates = new ArrayList<>();
        for (int month = 1; month < factors.size(); month++) {
            int from = factors.get(month - 1) < SMALLEST_TELLING_FACTOR ? 0 : Math.max(0, month - 12);
            double rate = StrictMath.pow(factors.get(from) / factors.get(month), 12.0 / (month - from)) - 1;
            double rounded = BigDecimal.valueOf(Math.min(rate, LARGEST_RATE))
                    .round(DIGITS)
                    .doubleValue();
            rates.add(new StatedRate("interest.discountFactors[" + month + "]", (month - 1) / 12, rounded));
        }
        return rates;
    }
}
