package id.cadangan.actuarial.internal.formula;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a formula into tokens. */
final class Lexer {
    private static final Pattern NUMBER =
            Pattern.compile("(\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE]([+-]?\\d++))?(\\s*+%)?");
    private static final List<String> SYMBOLS =
            List.of("<>", "<=", ">=", "<", ">", "=", "+", "-", "*", "/", "^", "(", ")", ",");
    private static final int LONGEST_EXPONENT = 5;

    private final String text;
    private final Matcher number;
    private int at;

    Lexer(String text) {
        this.text = text;
        this.number = NUMBER.matcher(text);
    }

    /** Whether a formula could hold this as one name. */
    static boolean isName(String name) {
        return !name.isEmpty() && startsName(name.charAt(0)) && name.chars().allMatch(Lexer::continuesName);
    }

    Token next() {
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
        int start = at;
        if (at == text.length()) {
            return new Token(Token.Kind.END, start, "", 0);
        }
        if (startsName(text.charAt(at))) {
            while (at < text.length() && continuesName(text.charAt(at))) {
                at++;
            }
            return new Token(Token.Kind.NAME, start, text.substring(start, at), 0);
        }
        if (text.charAt(at) == '\'') {
            return quoted();
        }
        if (number.region(at, text.length()).lookingAt()) {
            return numeral();
        }
        for (String symbol : SYMBOLS) {
            if (text.startsWith(symbol, at) && !text.startsWith("==", at)) {
                at += symbol.length();
                return new Token(Token.Kind.SYMBOL, start, symbol, 0);
            }
        }
        throw new Fault(at, stray());
    }

    private Token numeral() {
        int start = at;
        at = number.end();
        if (text.startsWith(".", at)) {
            throw new Fault(at, "a number has one decimal point, and no mark between its thousands");
        }
        String exponent = Objects.requireNonNullElse(number.group(2), "0");
        // A percentage moves the decimal point, so that 0.1% is the same number as 0.001.
        double value = exponent.length() > LONGEST_EXPONENT
                ? Double.NaN
                : Double.parseDouble(
                        number.group(1) + "e" + (Integer.parseInt(exponent) - (number.group(3) == null ? 0 : 2)));
        if (!Double.isFinite(value)) {
            throw new Fault(start, "the number is out of range");
        }
        return new Token(Token.Kind.NUMBER, start, number.group(), value);
    }

    /** Two quotes in a row stand for one. */
    private Token quoted() {
        int start = at;
        do {
            int closing = text.indexOf('\'', at + 1);
            if (closing < 0) {
                throw new Fault(start, "the text that begins here has no closing quote");
            }
            at = closing + 1;
        } while (text.startsWith("'", at));
        return new Token(
                Token.Kind.TEXT, start, text.substring(start + 1, at - 1).replace("''", "'"), 0);
    }

    private String stray() {
        int character = text.codePointAt(at);
        return switch (character) {
            case '=' -> "write = for \"is equal to\", not ==";
            case '!' -> "write <> for \"is not equal to\"";
            case '&', '|' -> "write and(a, b) or or(a, b) to join two tests";
            case ';' -> "separate values with a comma, and write decimals with a point";
            case '"', '‘', '’', '“', '”' -> "a text stands in plain single quotes, as in 'Y'";
            case '%' -> "% follows a number, as in 5%";
            case '×' -> "write * to multiply";
            case '÷', ':' -> "write / to divide";
            case '−', '–' -> "write a plain - to subtract";
            case '[', ']', '{', '}' -> "use round brackets";
            default ->
                (character > ' ' && character < 127
                                ? "\"" + (char) character + "\""
                                : String.format(Locale.ROOT, "the character U+%04X", character))
                        + " has no meaning in a formula";
        };
    }

    private static boolean startsName(int character) {
        return character == '_' || (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
    }

    private static boolean continuesName(int character) {
        return startsName(character) || (character >= '0' && character <= '9');
    }
}
