package id.cadangan.contracts.json;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The known name that the fewest edits reach, whatever the letter case; the first given among equals. */
    public static Optional<String> nearest(String given, Collection<String> known) {
        String start =
                given.substring(0, Math.min(given.length(), Limits.NAME_LENGTH)).toLowerCase(Locale.ROOT);
        return known.stream().min(Comparator.comparingDouble(name -> unlikeness(start, name.toLowerCase(Locale.ROOT))));
    }

    /** Edits per character, so that a short name is not near to everything: "term" is "termYears", not "type". */
    private static double unlikeness(String given, String name) {
        double share = (double) edits(given, name) / Math.max(1, Math.max(given.length(), name.length()));
        return name.contains(given) || given.contains(name) ? share / 2 : share;
    }

    private static int edits(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
