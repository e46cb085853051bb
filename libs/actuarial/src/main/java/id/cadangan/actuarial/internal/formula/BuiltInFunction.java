package id.cadangan.actuarial.internal.formula;

import id.cadangan.actuarial.ValueKind;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions of the language, with the number of values that each takes. */
public enum BuiltInFunction {
    MIN("min", 2, Integer.MAX_VALUE, "a, b, …"),
    MAX("max", 2, Integer.MAX_VALUE, "a, b, …"),
    AND("and", 2, Integer.MAX_VALUE, "a, b, …"),
    OR("or", 2, Integer.MAX_VALUE, "a, b, …"),
    FLOOR("floor", 1, 1, "a"),
    IF("if", 3, 3, "test, then, else"),
    LOAN_BALANCE("loanBalance", 1, 1, "rate"),
    ANNUITY_CERTAIN("annuityCertain", 2, 2, "rate, months");

    private static final Map<String, BuiltInFunction> BY_FOLDED = Stream.of(values())
            .collect(Collectors.toMap(function -> ValueKind.folded(function.written), function -> function));

    private final String written;
    private final int least;
    private final int most;
    private final String parameters;

    BuiltInFunction(String written, int least, int most, String parameters) {
        this.written = written;
        this.least = least;
        this.most = most;
        this.parameters = parameters;
    }

    static @Nullable BuiltInFunction of(String text) {
        return BY_FOLDED.get(ValueKind.folded(text));
    }

    public String written() {
        return written;
    }

    /** As the manual writes it: {@code if(test, then, else)}. */
    String usage() {
        return written + "(" + parameters + ")";
    }

    void requireValues(Syntax call) {
        int given = call.parts().size();
        if (given < least || given > most) {
            throw new Fault(
                    call.at(),
                    usage() + " takes " + least + (most > least ? " or more" : "") + (most == 1 ? " value" : " values")
                            + ", but is given " + given);
        }
    }
}
