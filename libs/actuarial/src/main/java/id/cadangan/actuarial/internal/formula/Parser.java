package id.cadangan.actuarial.internal.formula;

import id.cadangan.actuarial.RefusedException;
import java.util.ArrayList;
import java.util.List;

/** Reads a formula by recursive descent, with one method for each level of its operators. */
public final class Parser {
    public static final int MOST_CHARACTERS = 8192;
    /** Room for a nested {@code if} for each year of a life. */
    public static final int MOST_DEPTH = 128;

    public static final int MOST_PARTS = 2000;

    private static final List<String> COMPARISONS = List.of("=", "<>", "<", "<=", ">", ">=");

    private final Lexer lexer;
    private Token next;
    private int depth;
    private int parts;

    private Parser(String text) {
        this.lexer = new Lexer(text);
        this.next = lexer.next();
    }

    /** Refuses, under the field's name, a text that is no formula. */
    public static Syntax parse(String field, String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new RefusedException(
                    field,
                    "a formula has at most " + MOST_CHARACTERS + " characters, not " + text.length()
                            + "; put long lists into a lookup");
        }
        try {
            return new Parser(text).whole();
        } catch (Fault fault) {
            throw new RefusedException(field, fault.inWords());
        }
    }

    private Syntax whole() {
        if (next.is("=")) {
            throw new Fault(next.at(), "leave out the = with which a spreadsheet's formula begins");
        }
        Syntax formula = comparison();
        if (next.is(")")) {
            throw new Fault(next.at(), "this bracket closes none");
        }
        if (next.is(",")) {
            throw new Fault(
                    next.at(),
                    "a comma only separates the values of a function; write decimals with a point, and no mark between thousands");
        }
        if (next.kind() != Token.Kind.END) {
            throw expected("an operator such as * or +");
        }
        return formula;
    }

    private Syntax comparison() {
        Syntax left = sum();
        if (COMPARISONS.stream().noneMatch(next::is)) {
            return left;
        }
        Syntax compared = make(Syntax.Kind.COMPARISON, take(), List.of(left, sum()));
        if (COMPARISONS.stream().anyMatch(next::is)) {
            throw new Fault(next.at(), "comparisons cannot be chained; write and(a < b, b < c)");
        }
        return compared;
    }

    private Syntax sum() {
        Syntax left = product();
        while (next.is("+") || next.is("-")) {
            left = make(Syntax.Kind.ARITHMETIC, take(), List.of(left, product()));
        }
        return left;
    }

    private Syntax product() {
        Syntax left = signed();
        while (next.is("*") || next.is("/")) {
            left = make(Syntax.Kind.ARITHMETIC, take(), List.of(left, signed()));
        }
        return left;
    }

    /** Every way of nesting passes through here, so this is where depth is counted. */
    private Syntax signed() {
        if (depth++ > MOST_DEPTH) {
            throw new Fault(
                    next.at(), "the formula is nested more than " + MOST_DEPTH + " deep; put long lists into a lookup");
        }
        Syntax value = next.is("-") ? make(Syntax.Kind.NEGATION, take(), List.of(signed())) : power();
        depth--;
        return value;
    }

    private Syntax power() {
        Syntax base = operand();
        return next.is("^") ? make(Syntax.Kind.ARITHMETIC, take(), List.of(base, signed())) : base;
    }

    private Syntax operand() {
        return switch (next.kind()) {
            case NUMBER -> make(Syntax.Kind.NUMBER, take(), List.of());
            case TEXT -> make(Syntax.Kind.TEXT, take(), List.of());
            case NAME -> nameOrCall(take());
            case SYMBOL, END -> bracketed();
        };
    }

    private Syntax bracketed() {
        if (!next.is("(")) {
            throw expected("a number, a name or a bracket");
        }
        Token opening = take();
        Syntax inner = comparison();
        close(opening, "an operator or \")\"");
        return inner;
    }

    private Syntax nameOrCall(Token name) {
        if (!next.is("(")) {
            return make(Syntax.Kind.NAME, name, List.of());
        }
        Token opening = take();
        List<Syntax> values = new ArrayList<>();
        if (!next.is(")")) {
            values.add(comparison());
            while (next.is(",")) {
                take();
                values.add(comparison());
            }
        }
        close(opening, "an operator, \",\" or \")\"");
        return make(Syntax.Kind.CALL, name, List.copyOf(values));
    }

    private void close(Token opening, String wanted) {
        if (next.kind() == Token.Kind.END) {
            throw new Fault(opening.at(), "this bracket is never closed");
        }
        if (!next.is(")")) {
            throw expected(wanted);
        }
        take();
    }

    private Syntax make(Syntax.Kind kind, Token token, List<Syntax> within) {
        if (++parts > MOST_PARTS) {
            throw new Fault(
                    token.at(),
                    "a formula has at most " + MOST_PARTS
                            + " numbers, names and operators; put long lists into a lookup");
        }
        return Syntax.of(kind, token, within);
    }

    private Token take() {
        Token taken = next;
        next = lexer.next();
        return taken;
    }

    private Fault expected(String wanted) {
        return new Fault(next.at(), "expected " + wanted + ", but found " + next.inWords());
    }
}
