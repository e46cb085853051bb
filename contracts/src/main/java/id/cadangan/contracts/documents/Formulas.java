package id.cadangan.contracts.documents;

import id.cadangan.actuarial.LookupTable;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.formula.Formula;
import id.cadangan.actuarial.formula.FormulaChecks;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What products and bases have in common where they hold formulas and lookups. */
final class Formulas {
    private Formulas() {}

    static @Nullable Formula toModel(String field, @Nullable String text, Map<String, LookupTable> lookups) {
        return text == null ? null : Formula.of(field, text, lookups);
    }

    /** The attributes that valid formulas name, in alphabetical order. A null stands for a field without a formula. */
    static List<String> attributes(Stream<@Nullable String> formulas) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        formulas.filter(Objects::nonNull).forEach(text -> names.addAll(Formula.attributesIn("", text)));
        return List.copyOf(names);
    }

    /** A slip in a name makes an attribute of it, which nothing else would show until a policy lacks it. */
    static List<String> warnings(List<String> attributes, Set<String> lookups) {
        List<String> warnings = new ArrayList<>();
        for (String name : attributes) {
            String near = Formula.nearBuiltIn(name);
            if (near != null) {
                warnings.add("The formulas take " + name
                        + " for an attribute of the policy. It is nearly the built-in name " + near + ".");
            } else if (lookups.stream().anyMatch(name::equalsIgnoreCase)) {
                warnings.add("The formulas take " + name
                        + " for an attribute of the policy. The lookup of that name needs its keys in brackets.");
            }
        }
        return warnings;
    }

    /** Checks the grammar. What a formula calls is checked with its document's lookups, when the model is made. */
    static void check(Checks checks, String field, @Nullable String text, boolean besideFigures) {
        if (text == null) {
            return;
        }
        if (besideFigures) {
            checks.fail(field, "is either figures or a formula, not both");
        } else if (text.codePoints()
                .anyMatch(character -> character == 0 || Character.getType(character) == Character.SURROGATE)) {
            checks.fail(field, "must be valid Unicode, without a NUL character");
        } else {
            report(checks, () -> Refusals.under("", () -> Formula.attributesIn(field, text)));
        }
    }

    /** Reports what a step of the model refuses. */
    static void report(Checks checks, Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException refusal) {
            refusal.errors().forEach(error -> checks.fail(error.field(), error.message()));
        }
    }

    static void checkLookups(Checks checks, Map<String, Reference<LookupDocument>> lookups) {
        if (checks.size("lookups", lookups.size(), Limits.LOOKUPS_PER_DOCUMENT)) {
            lookups.forEach((name, lookup) -> {
                checks.name("lookups." + name, name);
                checks.nested("lookups." + name, lookup);
            });
            try {
                FormulaChecks.requireCallable(lookups.keySet());
            } catch (RefusedException refusal) {
                checks.fail(refusal.field(), refusal.reason());
            }
        }
    }

    static Set<String> storedNames(Map<String, Reference<LookupDocument>> lookups) {
        Set<String> names = new TreeSet<>();
        lookups.values().stream().filter(lookup -> lookup.inline() == null).forEach(lookup -> names.add(lookup.text()));
        return names;
    }

    static Map<String, LookupTable> toModel(
            Map<String, Reference<LookupDocument>> lookups, Function<String, @Nullable LookupDocument> stored) {
        Map<String, LookupTable> tables = new TreeMap<>();
        lookups.forEach((name, reference) -> {
            LookupDocument lookup = reference.inline() != null ? reference.inline() : stored.apply(reference.text());
            if (lookup == null) {
                throw new InvalidInputException(
                        "lookups." + name, "there is no lookup named \"" + reference.text() + "\"");
            }
            tables.put(name, Refusals.under("lookups." + name, lookup::toModel));
        });
        return tables;
    }
}
