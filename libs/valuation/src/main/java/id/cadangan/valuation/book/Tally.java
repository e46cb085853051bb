package id.cadangan.valuation.book;

import id.cadangan.actuarial.valuation.RunOff;
import id.cadangan.contracts.documents.MethodDocument;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.events.Sums;
import id.cadangan.valuation.catalog.ProductRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds policies up into the {@link Sums} of a run. One thread at a time. */
public final class Tally {
    /** What is added up for each group, with the decimals that it is kept to. */
    private enum Figure {
        POLICIES(0),
        FURTHER_MEMBERS(0),
        UNPRICED(0),
        RESERVE(2),
        HELD_RESERVE(2),
        SUM_ASSURED(2),
        CONTRACT_PREMIUM(2),
        CURRENT_PREMIUM(2);

        private final int decimals;

        Figure(int decimals) {
            this.decimals = decimals;
        }

        void addTo(ExactSums sums, long units) {
            sums.add(ordinal(), units);
        }

        BigDecimal in(ExactSums sums) {
            return sums.get(ordinal(), decimals);
        }
    }

    private final Map<GroupKey, ExactSums> groups = new HashMap<>();
    private final Map<ProductKey, RunOffSums> projections = new HashMap<>();

    private record GroupKey(
            String product, String currency, MethodDocument.Type method, int issueYear, PolicyStatus status) {}

    private record ProductKey(String product, String currency) {}

    /** The sign is 1 to add a policy and -1 to take it out again. */
    void add(BookedPolicy booked, ProductRule rule, Figures figures, RunOff runOff, int sign) {
        PolicyDocument policy = booked.policy();
        GroupKey key = new GroupKey(
                rule.code(),
                rule.currency(),
                rule.method().type(),
                policy.requiredIssueDate().getYear(),
                figures.status());
        ExactSums sums = groups.computeIfAbsent(key, unused -> new ExactSums(Figure.values().length));
        int members = sign * policy.members();
        Figure.POLICIES.addTo(sums, members);
        Figure.FURTHER_MEMBERS.addTo(sums, (long) members - sign);
        if (figures.status().inBook()) {
            Long current = figures.currentPremiumCents();
            Figure.UNPRICED.addTo(sums, current == null ? members : 0);
            Figure.RESERVE.addTo(sums, sign * figures.reserveCents());
            Figure.HELD_RESERVE.addTo(sums, sign * figures.heldReserveCents());
            Figure.SUM_ASSURED.addTo(
                    sums,
                    sign
                            * Cents.of(
                                    policy.count() == null
                                            ? policy.sumAssured()
                                            : policy.sumAssured().multiply(BigDecimal.valueOf(policy.members()))));
            Figure.CONTRACT_PREMIUM.addTo(sums, sign * Cents.of(booked.contractPremiumInAll()));
            Figure.CURRENT_PREMIUM.addTo(sums, current == null ? 0 : sign * current);
        }
        if (figures.status() == PolicyStatus.IN_FORCE) {
            projections
                    .computeIfAbsent(new ProductKey(rule.code(), rule.currency()), unused -> new RunOffSums())
                    .add(runOff, members);
        }
    }

    public Sums sums() {
        List<Sums.Group> totals = new ArrayList<>();
        groups.forEach((key, sums) -> totals.add(new Sums.Group(
                key.product(),
                key.currency(),
                key.method(),
                key.issueYear(),
                key.status(),
                Figure.POLICIES.in(sums).longValueExact(),
                Figure.UNPRICED.in(sums).longValueExact(),
                Figure.RESERVE.in(sums),
                Figure.HELD_RESERVE.in(sums),
                Figure.SUM_ASSURED.in(sums),
                Figure.CONTRACT_PREMIUM.in(sums),
                Figure.CURRENT_PREMIUM.in(sums),
                Figure.FURTHER_MEMBERS.in(sums).longValueExact())));
        totals.sort(Comparator.comparing(Sums.Group::product)
                .thenComparing(Sums.Group::currency)
                .thenComparing(Sums.Group::issueYear)
                .thenComparing(Sums.Group::status));
        List<Sums.ProductYears> years = new ArrayList<>();
        projections.forEach(
                (key, sums) -> years.add(new Sums.ProductYears(key.product(), key.currency(), sums.years())));
        years.sort(Comparator.comparing(Sums.ProductYears::product).thenComparing(Sums.ProductYears::currency));
        return new Sums(totals, years);
    }
}
