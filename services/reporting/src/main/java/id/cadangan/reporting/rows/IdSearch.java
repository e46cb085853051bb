package id.cadangan.reporting.rows;

import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A part of a policy id, in any letter case. The empty one matches every id. */
public record IdSearch(String part) {
    public static final IdSearch ANY = new IdSearch("");

    private static final int LAST_ASCII = 0x7f;
    private static final Pattern NOT_PLAIN = Pattern.compile("[^ -~]|[\"\\\\]");
    private static final int[] FOLDED_BEYOND_ASCII = IntStream.rangeClosed(LAST_ASCII + 1, Character.MAX_CODE_POINT)
            .filter(letter -> fold(letter) != letter)
            .toArray();

    public IdSearch {
        part = fold(part);
    }

    /** The text with each letter in one case. */
    public static String fold(String text) {
        StringBuilder folded = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int letter = text.codePointAt(i);
            folded.appendCodePoint(fold(letter));
            i += Character.charCount(letter);
        }
        return folded.toString();
    }

    /** No other letter becomes an ASCII one, so that PostgreSQL's "C" collation can fold those alone. */
    private static int fold(int letter) {
        int folded = Character.toLowerCase(Character.toUpperCase(letter));
        return letter > LAST_ASCII && folded <= LAST_ASCII ? letter : folded;
    }

    public boolean matches(String policyId) {
        return part.isEmpty() || fold(policyId).contains(part);
    }

    /** The same test on a column in the "C" collation, which does not depend on the database's locale. */
    public Condition on(String column) {
        if (part.isEmpty()) {
            return Condition.TRUE;
        }
        String others = otherCases();
        return others.isEmpty()
                ? Condition.of("strpos(lower(" + column + "), ?) > 0", part)
                : Condition.of("strpos(translate(lower(" + column + "), ?, ?), ?) > 0", others, fold(others), part);
    }

    /** Its longest stretch that JSON writes as it is, and that needs only ASCII's folding. */
    String plainStretch() {
        return NOT_PLAIN
                .splitAsStream(part)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private String otherCases() {
        int[] letters = IntStream.of(FOLDED_BEYOND_ASCII)
                .filter(letter -> part.indexOf(fold(letter)) >= 0)
                .toArray();
        return new String(letters, 0, letters.length);
    }
}
