package id.cadangan.actuarial.formula;

import id.cadangan.actuarial.LookupTable;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import id.cadangan.actuarial.internal.formula.CompiledFormula;
import id.cadangan.actuarial.internal.formula.Names;
import id.cadangan.actuarial.internal.formula.Parser;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A formula such as {@code max(sumAssured, 110% * premiumsPaid)}, with the lookups that it calls. It is checked when it is
 * made, and a refusal gives the place in the text.
 */
public final class Formula {
    /** The names that have a value without being attributes. */
    public static final List<String> BUILT_IN_NAMES = Names.VALUES;

    /** The functions that are not lookups. */
    public static final List<String> FUNCTIONS = Names.FUNCTIONS;

    private final String text;
    private final Map<String, LookupTable> lookups;
    private final double factor;

    private Formula(String text, Map<String, LookupTable> lookups, double factor) {
        this.text = text;
        this.lookups = lookups;
        this.factor = factor;
    }

    /** @throws RefusedException if the text is no formula, or calls a lookup */
    public static Formula of(String text) {
        return of(text, Map.of());
    }

    /** @throws RefusedException if the text is no formula, or calls anything but the functions and these lookups */
    public static Formula of(String text, Map<String, LookupTable> lookups) {
        return of("formula", text, lookups);
    }

    /** As {@link #of(String, Map)}, with a refusal under the name of the formula's field. */
    public static Formula of(String field, String text, Map<String, LookupTable> lookups) {
        FormulaChecks.requireCallable(lookups.keySet());
        return new Formula(text, new CompiledFormula(field, text, lookups, true).lookups(), 1);
    }

    /**
     * The attributes that a text names, as they are first spelt. It needs no lookups, and checks the grammar alone.
     *
     * @throws RefusedException under the name of the field, if the text is no formula
     */
    public static List<String> attributesIn(String field, String text) {
        return Parser.parse(field, text).attributes();
    }

    /** Whether a name is the language's own, in any letter case, so that no attribute or lookup may have it. */
    public static boolean isBuiltIn(String name) {
        return Names.isBuiltIn(name);
    }

    /** The built-in name that the name of an attribute is likely a slip for, or null. */
    public static @Nullable String nearBuiltIn(String attribute) {
        return Names.near(attribute, Names.VALUES);
    }

    /** The text as it was written. */
    public String text() {
        return text;
    }

    /** The lookups that it calls, by name. */
    public Map<String, LookupTable> lookups() {
        return lookups;
    }

    /** What a shock multiplies the result by, after the result has been checked; 1 without a shock. */
    public double factor() {
        return factor;
    }

    /** The same formula under a shock. */
    public Formula times(double shock) {
        return new Formula(text, lookups, factor * Require.notNegative("factor", shock));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula that
                && text.equals(that.text)
                && Double.compare(factor, that.factor) == 0
                && lookups.equals(that.lookups);
    }

    @Override
    public int hashCode() {
        return 31 * text.hashCode() + Double.hashCode(factor);
    }

    @Override
    public String toString() {
        return factor == 1 ? text : "(" + text + ") * " + factor;
    }
}
