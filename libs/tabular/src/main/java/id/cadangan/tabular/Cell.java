package id.cadangan.tabular;

import java.util.Locale;
import java.util.Set;

/**
 * A cell without surrounding space. The text of a {@code NUMBER} has a decimal point and no grouping (and ends in
 * {@code %} where the sheet shows it so); that of a {@code DATE} is ISO 8601. Every cell of a text file is {@code TEXT}.
 */
public record Cell(Kind kind, String text) {
    public static final Cell EMPTY = new Cell(Kind.TEXT, "");

    private static final Set<String> NOTHING = Set.of(
            "-", "--", "\u2013", "\u2014", "null", "none", "nil", "n/a", "na", "n.a.", "nan", "nat", "\\n", "<na>");

    /** What the file itself says that the cell holds. */
    public enum Kind {
        TEXT,
        NUMBER,
        DATE,
        ERROR
    }

    public static Cell ofText(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return start == end ? EMPTY : new Cell(Kind.TEXT, text.substring(start, end));
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Empty, or one of the usual ways of writing "no value": a dash, NULL, n/a. */
    public boolean isAbsent() {
        return text.isEmpty()
                || (text.length() <= 4
                        && !Character.isDigit(text.charAt(0))
                        && NOTHING.contains(text.toLowerCase(Locale.ROOT)));
    }

    /** A spreadsheet's error such as #N/A, also where it has been saved as text. */
    public boolean isError() {
        return kind == Kind.ERROR || (text.startsWith("#") && text.matches("#(N/A|[A-Z/0]+[!?])"));
    }

    /** The text in quotes, cut to a length that suits a message. */
    public String quoted() {
        return '"' + (text.length() > 60 ? text.substring(0, 60) + "..." : text).replace('\0', '\uFFFD') + '"';
    }
}
