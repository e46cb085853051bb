package id.cadangan.actuarial.formula;

import id.cadangan.actuarial.Attributes;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.ValueKind;
import id.cadangan.actuarial.internal.formula.CompiledFormula;
import id.cadangan.actuarial.internal.formula.Names;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Checks that the formulas of one product or basis fit their places, and gathers the attributes that they read. */
public final class FormulaChecks {
    private final Map<String, ValueKind> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** With no formula checked yet. */
    public FormulaChecks() {}

    /** Refuses the names of lookups that a formula could not call or tell apart. */
    public static void requireCallable(Collection<String> lookups) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : lookups) {
            requireOwnName("lookups", name);
            if (!Names.isWellFormed(name)) {
                throw new RefusedException(
                        "lookups." + name,
                        "a formula can only call a name of letters, digits and _ that does not begin with a digit");
            }
            if (!names.add(name)) {
                throw new RefusedException("lookups." + name, "stands twice, since letter case does not count");
            }
        }
    }

    /** Refuses an attribute with a built-in name, as a part of the field that holds them. */
    public static void requireOwnNames(String field, Attributes attributes) {
        if (!attributes.isEmpty()) {
            attributes.names().forEach(name -> requireOwnName(field, name));
        }
    }

    /** Checks a benefit's formula, which may read the premium. */
    public void ofBenefit(String field, @Nullable Formula formula) {
        check(field, formula, true);
    }

    /** Checks any other formula. */
    public void of(String field, @Nullable Formula formula) {
        check(field, formula, false);
    }

    /** The attributes of the formulas checked so far, each with what it must be. Names ignore letter case. */
    public Map<String, ValueKind> attributes() {
        return Collections.unmodifiableMap(attributes);
    }

    private void check(String field, @Nullable Formula formula, boolean inBenefit) {
        if (formula != null) {
            new CompiledFormula(field, formula.text(), formula.lookups(), inBenefit)
                    .attributes()
                    .forEach((name, kind) ->
                            attributes.merge(name, kind, (first, later) -> first == ValueKind.EITHER ? later : first));
        }
    }

    private static void requireOwnName(String field, String name) {
        if (Names.isBuiltIn(name)) {
            throw new RefusedException(field + "." + name, "is a built-in name of formulas; choose another");
        }
    }
}
