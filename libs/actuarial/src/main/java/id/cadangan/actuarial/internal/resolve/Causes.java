package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import id.cadangan.actuarial.basis.Decrement;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.internal.formula.CompiledFormula;
import id.cadangan.actuarial.mortality.Mortality;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The other decrements that a product pays on, in the product's order: the survival that those which end a policy leave a
 * life, and the rates of those which do not.
 */
final class Causes {
    private static final double[][] NO_RATES = {};

    private record Cause(
            String name, Decrement decrement, @Nullable CompiledFormula formula) {}

    private final ResolvedBasis basis;
    private final List<Cause> exits = new ArrayList<>();
    private final List<Cause> incidents = new ArrayList<>();

    Causes(Product product, ResolvedBasis basis) {
        this.basis = basis;
        Set<String> seen = new HashSet<>();
        for (Benefit benefit : product.benefits()) {
            if (benefit instanceof Benefit.OnDecrement paid && seen.add(paid.cause())) {
                (paid.endsPolicy() ? exits : incidents).add(cause(paid));
            }
        }
    }

    /** The causes of exit after death, which is cause 0. */
    List<String> exits() {
        return exits.stream().map(Cause::name).toList();
    }

    /** The causes that do not end a policy. */
    List<String> incidents() {
        return incidents.stream().map(Cause::name).toList();
    }

    boolean hasFormulas() {
        return Stream.concat(exits.stream(), incidents.stream()).anyMatch(cause -> cause.formula != null);
    }

    /** Refuses a life that starts outside a cause's own table. */
    void requireWithinTables(int life) {
        for (List<Cause> causes : List.of(exits, incidents)) {
            for (Cause cause : causes) {
                if (cause.decrement instanceof Decrement.Tabulated table) {
                    tabulated(cause, table, life);
                }
            }
        }
    }

    /** One life, leaving by death or by any of the causes. A formula's rates stop after so many years. */
    Survival survival(int life, Survival byDeath, Particulars particulars, int wanted) {
        if (exits.isEmpty()) {
            return byDeath;
        }
        double[] death = byDeath.rates;
        double[][] causes = new double[exits.size() + 1][];
        causes[0] = death;
        int years = death.length;
        for (int cause = 1; cause < causes.length; cause++) {
            causes[cause] = fixedRates(exits.get(cause - 1), life, death, wanted);
            years = Math.min(years, causes[cause].length);
        }
        double[] total = Arrays.copyOf(death, years);
        for (int year = 0; year < years; year++) {
            for (int cause = 1; cause < causes.length; cause++) {
                double left = 1 - total[year];
                double rate = left == 0 ? 0 : rate(exits.get(cause - 1), causes[cause], year, particulars);
                total[year] = rate >= left ? 1 : total[year] + rate;
                causes[cause][year] = Math.min(rate, left);
            }
            if (total[year] == 1) {
                years = year + 1;
            }
        }
        return Survival.ofCauses(
                Arrays.copyOf(total, years), causes, basis.stated().fractionalAges());
    }

    /** For each cause that does not end a policy, its rate in each year of the term. */
    double[][] incidence(int life, Lives lives, Particulars particulars, int years) {
        if (incidents.isEmpty()) {
            return NO_RATES;
        }
        Survival byDeath = lives.byDeath(0);
        double[][] all = new double[incidents.size()][];
        for (int place = 0; place < all.length; place++) {
            Cause cause = incidents.get(place);
            double[] rates = cause.decrement instanceof Decrement.Tabulated table
                    ? uncapped(table.rates(), life)
                    : fixedRates(cause, life, byDeath.rates, years);
            if (rates.length < years) {
                int age = ResolvedBasis.age(life);
                throw new RefusedException(
                        "policy.termYears",
                        "life 1 needs rates from age " + age + " to age " + (age + years - 1) + ", but the table of '"
                                + cause.name + "' ends at age " + (age + rates.length - 1));
            }
            for (int year = 0; year < years; year++) {
                rates[year] = rate(cause, rates, year, particulars);
            }
            all[place] = rates;
        }
        return all;
    }

    private Cause cause(Benefit.OnDecrement paid) {
        Decrement decrement = basis.stated().decrements().get(paid.cause());
        if (decrement == null) {
            throw new RefusedException(
                    "basis.decrements",
                    "the product pays on the cause '" + paid.cause() + "', which the basis lacks; it has "
                            + basis.stated().decrements().keySet());
        }
        String field = "decrements." + paid.cause() + ".rate";
        if (paid.endsPolicy() && decrement instanceof Decrement.Flat flat) {
            Require.probability("basis." + field, flat.rate());
        }
        return new Cause(
                paid.cause(),
                decrement,
                decrement instanceof Decrement.OfFormula given ? ResolvedBasis.compiled(field, given.rate()) : null);
    }

    private static double rate(Cause cause, double[] fixedRates, int year, Particulars particulars) {
        CompiledFormula formula = cause.formula;
        return formula == null
                ? fixedRates[year]
                : fixedRates[year] * formula.at(particulars.requiredInputs(), 12 * year);
    }

    /** By year, a cause's rates, or what its formula is multiplied by. */
    private static double[] fixedRates(Cause cause, int life, double[] death, int wanted) {
        if (cause.decrement instanceof Decrement.OfMortality share) {
            return Arrays.stream(death).map(q -> q * share.multiple()).toArray();
        }
        if (cause.decrement instanceof Decrement.Flat flat) {
            return filled(death.length, flat.rate());
        }
        if (cause.decrement instanceof Decrement.OfFormula given) {
            return filled(Math.min(death.length, wanted), given.rate().factor());
        }
        if (cause.decrement instanceof Decrement.Tabulated table) {
            return tabulated(cause, table, life);
        }
        throw new IllegalStateException("No rates are defined for " + cause.decrement);
    }

    private static double[] filled(int years, double rate) {
        double[] rates = new double[years];
        Arrays.fill(rates, rate);
        return rates;
    }

    /** A cause that is no exit may come more than once a year, so its table goes on past a rate of 1, which stays 1. */
    private static double[] uncapped(Mortality rates, int life) {
        return Arrays.stream(
                        rates.table().of(ResolvedBasis.sex(life)).ratesFrom(ResolvedBasis.age(life) + rates.ageShift()))
                .map(rate -> rate == 1 ? 1 : rate * rates.multiplier())
                .toArray();
    }

    private static double[] tabulated(Cause cause, Decrement.Tabulated table, int life) {
        try {
            return table.rates().ratesFrom(ResolvedBasis.sex(life), ResolvedBasis.age(life));
        } catch (RefusedException refusal) {
            throw new RefusedException(refusal.field(), "for '" + cause.name + "', " + refusal.reason());
        }
    }
}
