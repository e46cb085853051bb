package id.cadangan.actuarial.internal.formula;

/** A word of a formula, with its place in the text counted from 0. */
record Token(Kind kind, int at, String text, double number) {
    enum Kind {
        NUMBER,
        TEXT,
        NAME,
        SYMBOL,
        END
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    String inWords() {
        return switch (kind) {
            case END -> "the end of the formula";
            case TEXT -> "the text '" + Fault.shortened(text) + "'";
            case NUMBER, NAME, SYMBOL -> "\"" + Fault.shortened(text) + "\"";
        };
    }
}
