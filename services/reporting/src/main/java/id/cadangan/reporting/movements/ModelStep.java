package id.cadangan.reporting.movements;

import id.cadangan.contracts.answers.BookTotals;
import id.cadangan.contracts.answers.Subtotal;
import id.cadangan.contracts.events.MovementStep;
import id.cadangan.contracts.events.ResultEvent.ProductSteps;
import id.cadangan.valuation.book.Cents;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Ties steps that one model took to the stored reserves of runs that another model valued. */
final class ModelStep {
    private ModelStep() {}

    /**
     * For each product, what to add to the steps so that they open and close on the stored reserves. Empty if they
     * do so already.
     */
    static List<ProductSteps> between(BookTotals from, BookTotals to, String currency, List<ProductSteps> taken) {
        Map<String, BigDecimal> openingGaps = reserves(from, currency);
        Map<String, BigDecimal> closingGaps = reserves(to, currency);
        for (ProductSteps part : taken) {
            BigDecimal closing = part.steps().values().stream().reduce(part.opening(), BigDecimal::add);
            openingGaps.merge(part.product(), part.opening().negate(), BigDecimal::add);
            closingGaps.merge(part.product(), closing.negate(), BigDecimal::add);
        }
        return Stream.concat(openingGaps.keySet().stream(), closingGaps.keySet().stream())
                .distinct()
                .flatMap(product -> {
                    BigDecimal opening = openingGaps.getOrDefault(product, Cents.amount(0));
                    BigDecimal closing = closingGaps.getOrDefault(product, Cents.amount(0));
                    return opening.signum() == 0 && closing.signum() == 0
                            ? Stream.empty()
                            : Stream.of(new ProductSteps(
                                    product,
                                    currency,
                                    opening,
                                    Map.of(MovementStep.MODEL.label(), closing.subtract(opening))));
                })
                .toList();
    }

    private static Map<String, BigDecimal> reserves(BookTotals book, String currency) {
        Map<String, BigDecimal> byProduct = new HashMap<>();
        for (Subtotal total : book.products()) {
            if (total.currency().equals(currency)) {
                byProduct.put(Objects.requireNonNull(total.product()), total.reserve());
            }
        }
        return byProduct;
    }
}
