package id.cadangan.actuarial.internal.formula;

/** What is wrong at a place in a formula. It becomes a refusal where the formula's field is known. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 120;

    private final int at;

    Fault(int at, String cause) {
        super(cause, null, false, false);
        this.at = at;
    }

    /** The cause, after its place counted from 1. The dashboard reads the place from these words. */
    String inWords() {
        return "at character " + (at + 1) + ": " + getMessage();
    }

    static String shortened(String text) {
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "…";
    }
}
