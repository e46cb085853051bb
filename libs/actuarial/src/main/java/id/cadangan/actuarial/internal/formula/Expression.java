package id.cadangan.actuarial.internal.formula;

import id.cadangan.actuarial.ValueKind;
import org.jspecify.annotations.Nullable;

/**
 * A compiled part of a formula.
 *
 * @param number its value, where that is a number
 * @param text its value where that is a text, and null where it is a number
 */
record Expression(ValueKind kind, Numeric number, Textual text) {
    @FunctionalInterface
    interface Numeric {
        double of(Inputs in);
    }

    @FunctionalInterface
    interface Textual {
        @Nullable
        String of(Inputs in);
    }

    static Expression ofNumber(Numeric number) {
        return new Expression(ValueKind.NUMBER, number, in -> null);
    }

    static Expression ofText(Syntax source, Textual text) {
        return new Expression(
                ValueKind.TEXT,
                in -> {
                    throw notANumber(source);
                },
                text);
    }

    static Fault notANumber(Syntax text) {
        return new Fault(
                text.at(), "this is a text, and a text can only be compared with a text or be the key of a lookup");
    }
}
