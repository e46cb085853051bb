package id.cadangan.valuation.movement;

import id.cadangan.actuarial.basis.Basis;
import id.cadangan.contracts.events.MovementStep;
import id.cadangan.valuation.catalog.ProductRule;
import java.util.ArrayList;
import java.util.List;

/**
 * The way from one run's rule for a product to another's, one kind of assumption at a time.
 *
 * @param links the steps that change something; the last one's rule is the closing run's
 */
record RuleChange(List<Link> links) {

    record Link(MovementStep step, ProductRule rule) {}

    static RuleChange between(ProductRule from, ProductRule to) {
        Basis target = to.valuationBasis();

        List<Link> links = new ArrayList<>();
        Basis reached = from.valuationBasis();
        for (MovementStep step : MovementStep.values()) {
            Basis next = after(step, reached, target);
            if (!next.equals(reached)) {
                reached = next;
                links.add(new Link(
                        step,
                        new ProductRule(
                                from.code(),
                                from.currency(),
                                from.product(),
                                from.method(),
                                from.reserveMethod(),
                                from.floor(),
                                next,
                                from.pricingBasis())));
            }
        }
        if (!from.method().equals(to.method())) {
            links.add(new Link(MovementStep.METHOD, to));
        }
        return new RuleChange(links);
    }

    /** The basis with the target's assumptions of one kind. Every part of a basis belongs to one step. */
    private static Basis after(MovementStep step, Basis basis, Basis target) {
        return switch (step) {
            case MORTALITY -> basis.withMortality(target.mortality()).withFractionalAges(target.fractionalAges());
            case OTHER_DECREMENTS -> basis.withDecrements(target.decrements());
            case LAPSE ->
                basis.toBuilder()
                        .lapse(target.lapse())
                        .lapseFormula(target.lapseFormula())
                        .build();
            case EXPENSES -> basis.withExpenses(target.expenses()).withProfitMargin(target.profitMargin());
            case INTEREST -> basis.withInterest(target.interest());
            case INDEX -> basis.withIndices(target.indices());
            case CORRECTIONS, EXITS, AMENDMENTS, TIME, NEW_BUSINESS, METHOD, MODEL -> basis;
        };
    }
}
