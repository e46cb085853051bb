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
import org.jspecify.annotations.Nullable;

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

    private static final PolicyStatus[] STATUSES = PolicyStatus.values();

    private final Map<RuleKey, Groups> groups = new HashMap<>();
    private final Map<ProductKey, RunOffSums> projections = new HashMap<>();

    // Policies come a product at a time, so most find their sums here without hashing any text.
    private @Nullable ProductRule lastRule;
    private @Nullable Groups lastGroups;

    private record RuleKey(ProductKey product, MethodDocument.Type method) {}

    private record ProductKey(String product, String currency) {}

    /** The sums of one product and method, by issue year and then by status. */
    private final class Groups {
        private final ProductKey product;
        private final Map<Integer, @Nullable ExactSums[]> byYear = new HashMap<>();
        private @Nullable RunOffSums runOff;

        Groups(ProductKey product) {
            this.product = product;
        }

        ExactSums of(int issueYear, PolicyStatus status) {
            @Nullable
            ExactSums[] byStatus = byYear.computeIfAbsent(issueYear, unused -> new ExactSums[STATUSES.length]);
            ExactSums sums = byStatus[status.ordinal()];
            if (sums == null) {
                sums = new ExactSums(Figure.values().length);
                byStatus[status.ordinal()] = sums;
            }
            return sums;
        }

        RunOffSums runOff() {
            if (runOff == null) {
                runOff = projections.computeIfAbsent(product, unused -> new RunOffSums());
            }
            return runOff;
        }
    }

    /** The sign is 1 to add a policy and -1 to take it out again. */
    void add(BookedPolicy booked, ProductRule rule, Figures figures, RunOff runOff, int sign) {
        PolicyDocument policy = booked.policy();
        Groups ofRule = groupsOf(rule);
        ExactSums sums = ofRule.of(policy.requiredIssueDate().getYear(), figures.status());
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
            ofRule.runOff().add(runOff, members);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private Groups groupsOf(ProductRule rule) {
        if (rule != lastRule || lastGroups == null) {
            ProductKey product = new ProductKey(rule.code(), rule.currency());
            lastGroups =
                    groups.computeIfAbsent(new RuleKey(product, rule.method().type()), unused -> new Groups(product));
            lastRule = rule;
        }
        return lastGroups;
    }

    private static Sums.Group group(RuleKey key, int issueYear, PolicyStatus status, ExactSums sums) {
        return new Sums.Group(
                key.product().product(),
                key.product().currency(),
                key.method(),
                issueYear,
                status,
                Figure.POLICIES.in(sums).longValueExact(),
                Figure.UNPRICED.in(sums).longValueExact(),
                Figure.RESERVE.in(sums),
                Figure.HELD_RESERVE.in(sums),
                Figure.SUM_ASSURED.in(sums),
                Figure.CONTRACT_PREMIUM.in(sums),
                Figure.CURRENT_PREMIUM.in(sums),
                Figure.FURTHER_MEMBERS.in(sums).longValueExact());
    }

    public Sums sums() {
        List<Sums.Group> totals = new ArrayList<>();
        groups.forEach((key, ofRule) -> ofRule.byYear.forEach((year, byStatus) -> {
            for (PolicyStatus status : STATUSES) {
                ExactSums sums = byStatus[status.ordinal()];
                if (sums != null) {
                    totals.add(group(key, year, status, sums));
                }
            }
        }));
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
