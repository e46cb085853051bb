package id.cadangan.actuarial.internal.formula;

import id.cadangan.actuarial.LookupTable;
import id.cadangan.actuarial.ValueKind;
import id.cadangan.actuarial.mortality.Sex;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/** Checks one formula against its document and turns it into arithmetic, noting what it reads. */
final class Compiler {
    /** An attribute that a formula reads, spelt as it first stands. */
    record Read(String name, ValueKind kind) {}

    final Set<Name> names = EnumSet.noneOf(Name.class);
    final Map<String, Read> attributes = new LinkedHashMap<>();
    final Map<String, LookupTable> called = new TreeMap<>();
    boolean changesWithinYears;

    /** The most steps that working the formula out once can take. */
    long steps;

    private final Map<String, LookupTable> lookups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final boolean inBenefit;

    Compiler(Map<String, LookupTable> lookups, boolean inBenefit) {
        this.lookups.putAll(lookups);
        this.inBenefit = inBenefit;
    }

    Expression.Numeric number(Syntax syntax) {
        Expression compiled = compile(syntax, ValueKind.NUMBER);
        if (compiled.kind() == ValueKind.TEXT) {
            throw Expression.notANumber(syntax);
        }
        return compiled.number();
    }

    /** What is wanted of a part tells what an attribute in it must be. */
    private Expression compile(Syntax syntax, ValueKind wanted) {
        steps++;
        return switch (syntax.kind()) {
            case NUMBER -> {
                double value = syntax.number();
                yield Expression.ofNumber(in -> value);
            }
            case TEXT -> Expression.ofText(syntax, in -> syntax.text());
            case NAME -> name(syntax, wanted);
            case CALL -> call(syntax, wanted);
            case NEGATION -> {
                Expression.Numeric value = number(syntax.part(0));
                yield Expression.ofNumber(in -> -value.of(in));
            }
            case ARITHMETIC ->
                Expression.ofNumber(Operators.arithmetic(syntax, number(syntax.part(0)), number(syntax.part(1))));
            case COMPARISON -> comparison(syntax);
        };
    }

    private Expression comparison(Syntax syntax) {
        Expression left = eitherWay(syntax.part(0), kindOf(syntax.part(1)));
        Expression right = eitherWay(syntax.part(1), kindOf(syntax.part(0)));
        requireASex(syntax.part(0), syntax.part(1));
        requireASex(syntax.part(1), syntax.part(0));
        return Expression.ofNumber(Operators.comparison(syntax, left, right));
    }

    /** A part that is asked for its text and then for its number may be worked out twice. */
    private Expression eitherWay(Syntax syntax, ValueKind wanted) {
        long before = steps;
        Expression compiled = compile(syntax, wanted);
        if (compiled.kind() == ValueKind.EITHER && syntax.kind() == Syntax.Kind.CALL) {
            steps += steps - before;
        }
        if (steps > CompiledFormula.MOST_STEPS) {
            throw new Fault(
                    syntax.at(),
                    "the formula would take more than " + CompiledFormula.MOST_STEPS + " steps for each month");
        }
        return compiled;
    }

    /** A test such as {@code sex = 'F'} would be false for every policy, and nothing would show it. */
    private static void requireASex(Syntax name, Syntax other) {
        if (isSex(name)
                && other.kind() == Syntax.Kind.TEXT
                && Stream.of(Sex.values()).noneMatch(sex -> sex.name().equalsIgnoreCase(other.text()))) {
            throw new Fault(
                    other.at(),
                    name.text() + " is 'MALE' or 'FEMALE', and never '" + Fault.shortened(other.text()) + "'");
        }
    }

    private static boolean isSex(Syntax syntax) {
        Name name = syntax.kind() == Syntax.Kind.NAME ? Name.of(syntax.text()) : null;
        return name == Name.SEX || name == Name.SEX_2;
    }

    private static ValueKind kindOf(Syntax syntax) {
        return switch (syntax.kind()) {
            case NUMBER, NEGATION, ARITHMETIC, COMPARISON -> ValueKind.NUMBER;
            case TEXT -> ValueKind.TEXT;
            case NAME ->
                isSex(syntax) ? ValueKind.TEXT : Name.of(syntax.text()) == null ? ValueKind.EITHER : ValueKind.NUMBER;
            case CALL -> BuiltInFunction.of(syntax.text()) == BuiltInFunction.IF ? ValueKind.EITHER : ValueKind.NUMBER;
        };
    }

    private Expression name(Syntax syntax, ValueKind wanted) {
        Name name = Name.of(syntax.text());
        if (name != null) {
            requireInReach(name, syntax);
            names.add(name);
            changesWithinYears |= name.changesWithinYears;
            return NameValues.builtIn(name, syntax);
        }
        BuiltInFunction function = BuiltInFunction.of(syntax.text());
        if (function != null) {
            throw new Fault(syntax.at(), function.written() + " is a function; write " + function.usage());
        }
        attributes.merge(
                ValueKind.folded(syntax.text()),
                new Read(syntax.text(), wanted),
                (first, later) -> first.kind == ValueKind.EITHER ? new Read(first.name, later.kind) : first);
        return NameValues.attribute(syntax);
    }

    private void requireInReach(Name name, Syntax syntax) {
        String only = switch (name.reach) {
            case ANYWHERE -> null;
            case BENEFITS -> inBenefit ? null : "in a benefit";
            case RIDERS -> "in a rider";
            case ACCOUNTS -> "in a product with an account";
        };
        if (only != null) {
            throw new Fault(syntax.at(), name.written() + " has a value only " + only);
        }
    }

    private Expression call(Syntax call, ValueKind wanted) {
        BuiltInFunction function = BuiltInFunction.of(call.text());
        if (function == null) {
            return Expression.ofNumber(lookup(call));
        }
        function.requireValues(call);
        changesWithinYears |= function == BuiltInFunction.LOAN_BALANCE;
        return switch (function) {
            case MIN -> folded(call, Math::min);
            case MAX -> folded(call, Math::max);
            case AND -> folded(call, (one, other) -> one != 0 && other != 0 ? 1 : 0);
            case OR -> folded(call, (one, other) -> one != 0 || other != 0 ? 1 : 0);
            case FLOOR -> {
                Expression.Numeric value = number(call.part(0));
                yield Expression.ofNumber(in -> Math.floor(value.of(in)));
            }
            case IF -> Calls.choice(number(call.part(0)), branch(call.part(1), wanted), branch(call.part(2), wanted));
            case LOAN_BALANCE -> Expression.ofNumber(Calls.loanBalance(call, number(call.part(0))));
            case ANNUITY_CERTAIN ->
                Expression.ofNumber(Calls.annuityCertain(call, number(call.part(0)), number(call.part(1))));
        };
    }

    private Expression branch(Syntax syntax, ValueKind wanted) {
        return wanted == ValueKind.NUMBER ? Expression.ofNumber(number(syntax)) : compile(syntax, wanted);
    }

    private Expression folded(Syntax call, DoubleBinaryOperator join) {
        List<Expression.Numeric> values = new ArrayList<>();
        for (Syntax part : call.parts()) {
            values.add(number(part));
        }
        return Expression.ofNumber(Calls.folded(values, join));
    }

    private Expression.Numeric lookup(Syntax call) {
        LookupTable table = lookups.get(call.text());
        if (table == null) {
            List<String> known = Stream.concat(lookups.keySet().stream(), Names.FUNCTIONS.stream())
                    .toList();
            throw new Fault(
                    call.at(),
                    Name.of(call.text()) != null
                            ? call.text() + " is a value, not a function; write * to multiply by it"
                            : Fault.shortened(call.text())
                                    + " is neither a function nor one of this document's lookups; the nearest known name is "
                                    + Names.nearest(call.text(), known)
                                    + (Names.near(call.text(), known) == null
                                            ? ". The functions are " + String.join(", ", Names.FUNCTIONS)
                                            : ""));
        }
        if (call.parts().size() != table.keys().size()) {
            throw new Fault(
                    call.at(),
                    "the lookup " + call.text() + "(" + String.join(", ", table.keys()) + ") takes "
                            + table.keys().size() + (table.keys().size() == 1 ? " key" : " keys") + ", but is given "
                            + call.parts().size());
        }
        called.put(ValueKind.folded(call.text()), table);
        List<Expression> keys = new ArrayList<>();
        for (int place = 0; place < call.parts().size(); place++) {
            ValueKind held = table.kindOf(place);
            Expression key = eitherWay(call.part(place), held);
            if (held != ValueKind.EITHER && key.kind() != ValueKind.EITHER && key.kind() != held) {
                throw new Fault(
                        call.part(place).at(),
                        "the key " + table.keys().get(place) + " of " + call.text() + " holds "
                                + (held == ValueKind.TEXT
                                        ? "texts, but this is a number"
                                        : "numbers, but this is a text"));
            }
            keys.add(key);
        }
        return Calls.lookup(call, table, keys);
    }
}
