package id.cadangan.actuarial.internal.formula;

import id.cadangan.actuarial.ValueKind;
import java.util.function.IntPredicate;

/** Arithmetic and comparisons. No step may leave the finite numbers, so that no later step can hide that it did. */
final class Operators {
    private Operators() {}

    static Expression.Numeric arithmetic(Syntax operator, Expression.Numeric a, Expression.Numeric b) {
        return switch (operator.text()) {
            case "+" -> in -> finite(operator, a.of(in) + b.of(in));
            case "-" -> in -> finite(operator, a.of(in) - b.of(in));
            case "*" -> in -> finite(operator, a.of(in) * b.of(in));
            case "/" -> in -> quotient(operator, a.of(in), b.of(in));
            case "^" -> in -> finite(operator, StrictMath.pow(a.of(in), b.of(in)));
            default -> throw new IllegalStateException("No operator " + operator.text());
        };
    }

    static Expression.Numeric comparison(Syntax operator, Expression a, Expression b) {
        IntPredicate holds = switch (operator.text()) {
            case "=" -> order -> order == 0;
            case "<>" -> order -> order != 0;
            case "<" -> order -> order < 0;
            case "<=" -> order -> order <= 0;
            case ">" -> order -> order > 0;
            case ">=" -> order -> order >= 0;
            default -> throw new IllegalStateException("No comparison " + operator.text());
        };
        Expression.Numeric left = a.number();
        Expression.Numeric right = b.number();
        if (a.kind() == ValueKind.NUMBER || b.kind() == ValueKind.NUMBER) {
            if (a.kind() == ValueKind.TEXT || b.kind() == ValueKind.TEXT) {
                throw new Fault(operator.at(), "a text cannot be compared with a number");
            }
            return in -> holds.test(order(left.of(in), right.of(in))) ? 1 : 0;
        }
        return in -> {
            String one = a.text().of(in);
            String other = b.text().of(in);
            if (one == null && other == null) {
                return holds.test(order(left.of(in), right.of(in))) ? 1 : 0;
            }
            if (one == null || other == null) {
                double number = (one == null ? left : right).of(in);
                throw new Fault(
                        operator.at(),
                        "the number " + ValueKind.inWords(number) + " cannot be compared with the text '"
                                + (one == null ? other : one) + "'");
            }
            return holds.test(one.compareToIgnoreCase(other)) ? 1 : 0;
        };
    }

    static double finite(Syntax source, double value) {
        if (!Double.isFinite(value)) {
            throw new Fault(source.at(), "the result of " + source.text() + " is not a finite number");
        }
        return value;
    }

    private static double quotient(Syntax operator, double dividend, double divisor) {
        if (divisor == 0) {
            throw new Fault(operator.at(), "this divides by zero");
        }
        return finite(operator, dividend / divisor);
    }

    /** Unlike {@link Double#compare}, this takes −0 for 0. */
    private static int order(double one, double other) {
        return one < other ? -1 : one > other ? 1 : 0;
    }
}
