package id.cadangan.actuarial.internal.formula;

import id.cadangan.actuarial.ValueKind;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which names are the language's own, and which known name a mistyped one is nearest to. */
public final class Names {
    public static final List<String> VALUES =
            Stream.of(Name.values()).map(Name::written).toList();
    public static final List<String> FUNCTIONS =
            Stream.of(BuiltInFunction.values()).map(BuiltInFunction::written).toList();

    private static final int LONGEST_COMPARED = 64;

    private Names() {}

    public static boolean isBuiltIn(String name) {
        return Name.of(name) != null || BuiltInFunction.of(name) != null;
    }

    /** Whether a formula could hold this as one name. */
    public static boolean isWellFormed(String name) {
        return Lexer.isName(name);
    }

    /** The known name that this one is likely a slip for: one edit away, or two in a long name. */
    public static @Nullable String near(String name, Collection<String> known) {
        String nearest = nearest(name, known);
        int allowed = name.length() < 4 ? 0 : name.length() < 8 ? 1 : 2;
        return nearest != null && distance(name, nearest) <= allowed ? nearest : null;
    }

    /** The known name with the fewest edits, or null if none is known. */
    static @Nullable String nearest(String name, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(other -> distance(name, other)))
                .orElse(null);
    }

    /** Insertions, deletions, changes and swaps of neighbours; letter case and underscores are free. */
    private static int distance(String one, String other) {
        String a = plain(one);
        String b = plain(other);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int changed = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(changed, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }

    private static String plain(String name) {
        return ValueKind.folded(name.substring(0, Math.min(name.length(), LONGEST_COMPARED)))
                .replace("_", "");
    }
}
