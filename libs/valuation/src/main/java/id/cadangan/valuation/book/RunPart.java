package id.cadangan.valuation.book;

import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.ResultRows;
import id.cadangan.contracts.events.Sums;
import id.cadangan.valuation.catalog.Rules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The valuation of one partition of a run, a chunk of policies at a time. */
public final class RunPart {
    private final Rules rules;
    private final Tally tally = new Tally();
    private final Fingerprint fingerprint = new Fingerprint();

    public RunPart(Rules rules) {
        this.rules = rules;
    }

    /** Values the next policies, which come in order of id. */
    public ResultRows value(List<BookedPolicy> next, PolicyValuer valuer) {
        List<BookedPolicy> policies = new ArrayList<>(next.size());
        for (BookedPolicy booked : next) {
            if (!booked.withdrawn()) {
                policies.add(booked.at(rules.valuationDate()));
            }
        }
        int size = policies.size();
        List<String> ids = new ArrayList<>(size);
        Map<ResultRows.Kind, Integer> kinds = new LinkedHashMap<>();
        int[] kindOf = new int[size];
        long[] reserves = new long[size];
        long[] held = new long[size];
        long[] premiums = new long[size];
        Map<String, String> failures = new TreeMap<>();
        Figures[] valued = valueByProduct(policies, valuer);
        for (int row = 0; row < size; row++) {
            BookedPolicy booked = policies.get(row);
            Figures figures = valued[row];
            fingerprint.add(booked.policyId(), figures);
            ids.add(booked.policyId());
            kindOf[row] = kinds.computeIfAbsent(
                    new ResultRows.Kind(booked.policy().product(), figures.currency(), figures.status()),
                    kind -> kinds.size());
            reserves[row] = figures.reserveCents();
            held[row] = figures.heldReserveCents();
            premiums[row] = Objects.requireNonNullElse(figures.currentPremiumCents(), ResultRows.UNPRICED);
            if (figures.failure() != null) {
                failures.put(booked.policyId(), figures.failure());
            }
        }
        return new ResultRows(ids, List.copyOf(kinds.keySet()), kindOf, reserves, held, premiums, failures);
    }

    /** One product after another, which keeps its tables in the processor's cache. */
    private Figures[] valueByProduct(List<BookedPolicy> policies, PolicyValuer valuer) {
        Map<String, List<Integer>> rowsByProduct = new HashMap<>();
        for (int row = 0; row < policies.size(); row++) {
            rowsByProduct
                    .computeIfAbsent(policies.get(row).policy().product(), product -> new ArrayList<>())
                    .add(row);
        }
        Figures[] figures = new Figures[policies.size()];
        for (List<Integer> rows : rowsByProduct.values()) {
            Figures[] valued = valuer.addAll(rows.stream().map(policies::get).toList(), rules, tally);
            for (int place = 0; place < valued.length; place++) {
                figures[rows.get(place)] = valued[place];
            }
        }
        return figures;
    }

    public Sums sums() {
        return tally.sums();
    }

    public String fingerprint() {
        return fingerprint.hex();
    }
}
