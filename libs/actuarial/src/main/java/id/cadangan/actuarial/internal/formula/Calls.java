package id.cadangan.actuarial.internal.formula;

import id.cadangan.actuarial.LookupTable;
import id.cadangan.actuarial.ValueKind;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the functions and the lookups give. */
final class Calls {
    private Calls() {}

    static Expression.Numeric folded(List<Expression.Numeric> values, DoubleBinaryOperator join) {
        Expression.Numeric[] parts = values.toArray(Expression.Numeric[]::new);
        return in -> {
            double result = parts[0].of(in);
            for (int place = 1; place < parts.length; place++) {
                result = join.applyAsDouble(result, parts[place].of(in));
            }
            return result;
        };
    }

    static Expression choice(Expression.Numeric test, Expression then, Expression otherwise) {
        Expression.Numeric a = then.number();
        Expression.Numeric b = otherwise.number();
        return new Expression(
                then.kind() == otherwise.kind() ? then.kind() : ValueKind.EITHER,
                in -> test.of(in) != 0 ? a.of(in) : b.of(in),
                in -> (test.of(in) != 0 ? then : otherwise).text().of(in));
    }

    /** (1 − v^(N − j)) / (1 − v^N), at a twelfth of the rate a month. */
    static Expression.Numeric loanBalance(Syntax call, Expression.Numeric rate) {
        return in -> {
            double yearly = rate.of(in);
            int term = in.terms.termMonths();
            int left = term - in.month;
            double force = force(call, yearly / 12);
            double owed = left <= 0
                    ? 0
                    : force == 0
                            ? (double) left / term
                            : StrictMath.expm1(-left * force) / StrictMath.expm1(-term * force);
            return seen(in, call, Operators.finite(call, owed), yearly);
        };
    }

    /** (1 − v^(months/12)) / d(12). */
    static Expression.Numeric annuityCertain(Syntax call, Expression.Numeric rate, Expression.Numeric months) {
        return in -> {
            double yearly = rate.of(in);
            double count = months.of(in);
            double force = force(call, yearly) / 12;
            double value =
                    count <= 0 ? 0 : force == 0 ? count : StrictMath.expm1(-count * force) / StrictMath.expm1(-force);
            return seen(in, call, Operators.finite(call, value / 12), yearly, count);
        };
    }

    static Expression.Numeric lookup(Syntax call, LookupTable table, List<Expression> given) {
        Expression[] keys = given.toArray(Expression[]::new);
        return in -> {
            // Each key is worked out once, since keys may be lookups themselves.
            Object[] shown = in.seen == null ? null : new Object[keys.length];
            LookupTable.Rows rows = table.all();
            for (int place = 0; place < keys.length; place++) {
                String text = keys[place].text().of(in);
                double number = text == null ? keys[place].number().of(in) : 0;
                rows = text == null ? rows.with(number) : rows.with(text);
                if (rows == null) {
                    throw noRow(call, table, keys, place, in, text == null ? (Object) number : text);
                }
                if (shown != null) {
                    shown[place] = text == null ? (Object) number : text;
                }
            }
            return shown == null ? rows.value() : in.saw(written(call, Stream.of(shown)), rows.value());
        };
    }

    private static Fault noRow(Syntax call, LookupTable table, Expression[] keys, int failed, Inputs in, Object value) {
        StringJoiner wanted = new StringJoiner(", ");
        for (int place = 0; place < failed; place++) {
            String text = keys[place].text().of(in);
            wanted.add(table.keys().get(place) + " "
                    + ValueKind.inWords(
                            text == null ? (Object) keys[place].number().of(in) : text));
        }
        wanted.add(table.keys().get(failed) + " " + ValueKind.inWords(value));
        return new Fault(call.at(), "the lookup " + call.text() + " has no row for " + wanted);
    }

    private static double force(Syntax call, double rate) {
        if (rate <= -1) {
            throw new Fault(call.at(), "the rate of " + call.text() + " is so low that nothing is left");
        }
        return StrictMath.log1p(rate);
    }

    private static double seen(Inputs in, Syntax call, double result, double... values) {
        return in.seen == null
                ? result
                : in.saw(written(call, Arrays.stream(values).boxed()), result);
    }

    private static String written(Syntax call, Stream<?> values) {
        return values.map(ValueKind::inWords).collect(Collectors.joining(", ", call.text() + "(", ")"));
    }
}
