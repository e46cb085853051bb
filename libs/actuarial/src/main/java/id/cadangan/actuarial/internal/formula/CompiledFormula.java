package id.cadangan.actuarial.internal.formula;

import id.cadangan.actuarial.LookupTable;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.ValueKind;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** A formula in its place in a document, ready to be worked out for any policy and month. */
public final class CompiledFormula {
    static final int MOST_STEPS = 2 * Parser.MOST_PARTS;

    private final String field;
    private final String text;
    private final Expression.Numeric value;
    private final Set<Name> names;
    private final Map<String, ValueKind> attributes = new LinkedHashMap<>();
    private final Map<String, LookupTable> called;
    private final boolean changesWithinYears;
    private final long steps;

    /**
     * Refuses, under the field's name, a formula that does not fit its document.
     *
     * @param inBenefit whether it may read the premium
     */
    public CompiledFormula(String field, String text, Map<String, LookupTable> lookups, boolean inBenefit) {
        this.field = field;
        this.text = text;
        Compiler compiler = new Compiler(lookups, inBenefit);
        try {
            this.value = compiler.number(Parser.parse(field, text));
        } catch (Fault fault) {
            throw new RefusedException(field, fault.inWords());
        }
        this.names = compiler.names;
        this.called = Collections.unmodifiableMap(compiler.called);
        this.changesWithinYears = compiler.changesWithinYears;
        this.steps = compiler.steps;
        compiler.attributes.values().forEach(read -> attributes.put(read.name(), read.kind()));
    }

    public String field() {
        return field;
    }

    public String text() {
        return text;
    }

    /** The attributes that it may read, each with what it must be. */
    public Map<String, ValueKind> attributes() {
        return attributes;
    }

    /** The lookups that it may call, by their names in lower case. */
    public Map<String, LookupTable> lookups() {
        return called;
    }

    public boolean reads(Name name) {
        return names.contains(name);
    }

    public boolean readsPremium() {
        return reads(Name.PREMIUM) || reads(Name.PREMIUMS_PAID);
    }

    /** Whether its result can differ between two months of one policy year. */
    public boolean changesWithinYears() {
        return changesWithinYears;
    }

    /** The most steps that one month takes. */
    public long steps() {
        return steps;
    }

    /** The result in a month. One that is negative is refused. */
    public double at(Inputs in, int month) {
        return forLife(in, 0, month);
    }

    /** The same, with {@code age}, {@code entryAge} and {@code sex} speaking of a life counted from 0. */
    public double forLife(Inputs in, int life, int month) {
        double result = workOut(in, life, month);
        if (result < 0) {
            throw refusal(month, "its result is " + ValueKind.inWords(result) + ", which is negative");
        }
        return result;
    }

    /** The result in a month, whatever its sign. */
    public double unchecked(Inputs in, int month) {
        return workOut(in, 0, month);
    }

    /** Refuses the policy for what this formula gives in a month. */
    public RefusedException refusal(int month, String cause) {
        return new RefusedException(
                field,
                "the formula \"" + Fault.shortened(text) + "\" fails in month " + month + " (policy year "
                        + (month / 12 + 1) + "): " + cause);
    }

    private double workOut(Inputs in, int life, int month) {
        in.month = month;
        in.life = life;
        FormulaLog log = in.log;
        try {
            if (log == null) {
                return value.of(in) + 0.0;
            }
            Map<String, Object> seen = new LinkedHashMap<>();
            in.seen = seen;
            double result = value.of(in) + 0.0;
            log.add(this, life, month, seen, result);
            return result;
        } catch (Fault fault) {
            throw refusal(month, fault.inWords());
        }
    }
}
