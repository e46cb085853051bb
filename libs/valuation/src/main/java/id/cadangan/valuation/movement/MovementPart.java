package id.cadangan.valuation.movement;

import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.MovementStep;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.valuation.book.Cents;
import id.cadangan.valuation.book.ExactSums;
import id.cadangan.valuation.book.PolicyValuer;
import id.cadangan.valuation.catalog.ProductRule;
import id.cadangan.valuation.catalog.Rules;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The movement of one partition, a policy at a time. */
public final class MovementPart {
    private static final int OPENING = MovementStep.values().length;

    private final Rules from;
    private final Rules to;
    private final Map<ProductRule, RuleChange> changes = new IdentityHashMap<>();
    private final Map<List<String>, ExactSums> byProductAndCurrency = new HashMap<>();
    private final Movers movers = new Movers();
    private boolean crossesCorrection;

    public MovementPart(Rules from, Rules to) {
        this.from = from;
        this.to = to;
    }

    /** Whether the states between these two are needed, to tell the policy's corrections from its other events. */
    public static boolean needsStatesBetween(@Nullable BookedPolicy before, @Nullable BookedPolicy after) {
        return before != null
                && after != null
                && Math.abs(after.sequence() - before.sequence()) > 1
                && Restatement.crossesCorrection(before, after);
    }

    /** Takes a policy as each run saw it; null where it was not yet in the ledger. */
    public void add(@Nullable BookedPolicy before, @Nullable BookedPolicy after, PolicyValuer valuer) {
        add(before, List.of(), after, valuer);
    }

    /** The same, with the states that lead from the one to the other. */
    public void add(
            @Nullable BookedPolicy first,
            List<BookedPolicy> between,
            @Nullable BookedPolicy last,
            PolicyValuer valuer) {
        BookedPolicy before = first == null || first.withdrawn() ? null : first.at(from.valuationDate());
        BookedPolicy after = last == null || last.withdrawn() ? null : last.at(to.valuationDate());
        Figures opening = inBook(before, from, valuer);
        Figures closing = inBook(after, to, valuer);
        count(OPENING, before, opening, 1);
        offer(before, opening, after, closing);
        if (Restatement.crossesCorrection(first, last)) {
            crossesCorrection = true;
            if (first != null && last != null && isRestated(first, opening, last, valuer)) {
                count(MovementStep.CORRECTIONS.ordinal(), before, opening, -1);
                before = Restatement.of(
                        Stream.of(List.of(first), between, List.of(last))
                                .flatMap(List::stream)
                                .toList(),
                        from.valuationDate());
                opening = inBook(before, from, valuer);
                count(MovementStep.CORRECTIONS.ordinal(), before, opening, 1);
            }
        }
        if (after == null || closing == null) {
            count(MovementStep.EXITS.ordinal(), before, opening, -1);
        } else {
            walk(before, opening, after, closing, valuer);
        }
    }

    /** A policy that was out of the opening book needs nothing if it was rightly out, or if it is only issued anew. */
    private boolean isRestated(BookedPolicy first, @Nullable Figures opening, BookedPolicy last, PolicyValuer valuer) {
        if (opening != null) {
            return true;
        }
        boolean issuedAnew = first.withdrawn() && first.sequence() < last.sequence();
        return !issuedAnew && !last.withdrawn() && (first.withdrawn() || belongsInOpening(last, valuer));
    }

    private boolean belongsInOpening(BookedPolicy last, PolicyValuer valuer) {
        return inBook(last.at(from.valuationDate()), from, valuer) != null;
    }

    private void count(int step, @Nullable BookedPolicy booked, @Nullable Figures atOpening, int sign) {
        if (booked != null && atOpening != null) {
            sums(from.of(booked)).add(step, sign * atOpening.reserveCents());
        }
    }

    private void walk(
            @Nullable BookedPolicy before,
            @Nullable Figures opening,
            BookedPolicy after,
            Figures closing,
            PolicyValuer valuer) {
        Walk walk = new Walk(valuer, closing);
        if (before != null && opening != null) {
            carryForward(walk, before, after, opening);
        } else {
            walk.step(MovementStep.NEW_BUSINESS, after, openingRule(after), to.valuationDate());
        }
        List<RuleChange.Link> links = changes.computeIfAbsent(
                        to.of(after), rule -> RuleChange.between(openingRule(after), rule))
                .links();
        for (int i = 0; i < links.size(); i++) {
            RuleChange.Link link = links.get(i);
            // The last link is the closing valuation, which is known already.
            walk.reach(
                    link.step(),
                    link.rule(),
                    i == links.size() - 1 ? closing : valuer.reserve(after, link.rule(), to.valuationDate()));
        }
    }

    /** A what-if's shocks may not fit a basis that came after it; a product on that one then starts on its closing rule. */
    private ProductRule openingRule(BookedPolicy after) {
        try {
            return from.of(after);
        } catch (InvalidInputException e) {
            return to.of(after);
        }
    }

    private void carryForward(Walk walk, BookedPolicy before, BookedPolicy after, Figures opening) {
        walk.start(from.of(before), opening.reserveCents());
        if (before.sequence() != after.sequence() || before.revision() != after.revision()) {
            walk.step(
                    MovementStep.EXITS, Restatement.withDeathsOf(after, before), from.of(before), from.valuationDate());
            walk.step(MovementStep.AMENDMENTS, after, openingRule(after), from.valuationDate());
        }
        if (!from.valuationDate().equals(to.valuationDate())) {
            walk.step(MovementStep.TIME, after, openingRule(after), to.valuationDate());
        }
    }

    public ResultEvent.MovementCalculated result(long fromRun, long toRun, int partition) {
        List<ResultEvent.ProductSteps> products = new ArrayList<>();
        byProductAndCurrency.forEach((key, sums) -> {
            Map<String, BigDecimal> steps = new LinkedHashMap<>();
            for (MovementStep step : MovementStep.values()) {
                // One model takes all these steps. What another gave is known only from a run's stored totals.
                if (step != MovementStep.MODEL && (step != MovementStep.CORRECTIONS || crossesCorrection)) {
                    steps.put(step.label(), sums.get(step.ordinal(), 2));
                }
            }
            products.add(new ResultEvent.ProductSteps(key.get(0), key.get(1), sums.get(OPENING, 2), steps));
        });
        products.sort(Comparator.comparing(ResultEvent.ProductSteps::product)
                .thenComparing(ResultEvent.ProductSteps::currency));
        return new ResultEvent.MovementCalculated(fromRun, toRun, partition, products, movers.largestFirst());
    }

    private static @Nullable Figures inBook(@Nullable BookedPolicy booked, Rules rules, PolicyValuer valuer) {
        if (booked == null || booked.terminatedAt(rules.valuationDate())) {
            return null;
        }
        Figures figures = valuer.reserve(booked, rules.of(booked), rules.valuationDate());
        return figures.status().inBook() ? figures : null;
    }

    private void offer(
            @Nullable BookedPolicy before,
            @Nullable Figures opening,
            @Nullable BookedPolicy after,
            @Nullable Figures closing) {
        if (after != null && closing != null) {
            long opened = opening != null && opening.currency().equals(closing.currency()) ? opening.reserveCents() : 0;
            offer(after, closing.currency(), opened, closing.reserveCents());
        } else if (before != null && opening != null) {
            offer(before, opening.currency(), opening.reserveCents(), 0);
        }
    }

    private void offer(BookedPolicy booked, String currency, long opening, long closing) {
        if (opening != closing) {
            movers.offer(new ResultEvent.Mover(
                    booked.policyId(),
                    booked.policy().product(),
                    currency,
                    Cents.amount(opening),
                    Cents.amount(closing),
                    Cents.amount(closing - opening)));
        }
    }

    private ExactSums sums(ProductRule rule) {
        return byProductAndCurrency.computeIfAbsent(
                List.of(rule.code(), rule.currency()), key -> new ExactSums(OPENING + 1));
    }

    /** One policy's reserve on its way from opening to closing. */
    private final class Walk {
        private final PolicyValuer valuer;
        private final boolean failsAtClosing;
        private @Nullable ProductRule heldUnder;
        private long held;

        Walk(PolicyValuer valuer, Figures closing) {
            this.valuer = valuer;
            this.failsAtClosing = closing.status() == PolicyStatus.FAILED;
        }

        void start(ProductRule rule, long opening) {
            heldUnder = rule;
            held = opening;
        }

        void step(MovementStep step, BookedPolicy booked, ProductRule rule, LocalDate date) {
            reach(step, rule, valuer.reserve(booked, rule, date));
        }

        /** A mixture of two bases that cannot value the policy leaves its reserve to the next step that can. */
        void reach(MovementStep step, ProductRule rule, Figures figures) {
            long reached = figures.status() == PolicyStatus.FAILED && !failsAtClosing ? held : figures.reserveCents();
            if (heldUnder != null) {
                sums(heldUnder).add(step.ordinal(), -held);
            }
            sums(rule).add(step.ordinal(), reached);
            start(rule, reached);
        }
    }
}
