package id.cadangan.files.lookups;

import id.cadangan.tabular.Cell;
import id.cadangan.tabular.spelling.Numerals;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A key that is a number as a tariff prints it: {@code 5}, {@code Tahun 5}, {@code 18-25}, {@code 60+}.
 *
 * @param first the number, or where a range begins
 * @param last where a range ends; the same as {@code first} for any other shape
 * @param unit the word beside the number; empty for none
 */
record KeyNumber(Shape shape, Cell first, Cell last, String unit) {
    private static final int LONGEST = 80;
    private static final Cell ZERO = Cell.ofText("0");
    private static final String UNIT = "(tahun polis|policy year|usia masuk|entry age|issue age"
            + "|tahun|thn|th|years?|yrs?|usia|umur|ages?|bulan|bln|months?|term|tenor|masa|duration|durasi)";
    private static final Pattern UNIT_BEFORE = Pattern.compile(UNIT + "\\.?[ _-]?(?:ke[ -]?)?([\\d<>\u2264\u2265].*)");
    private static final Pattern UNIT_AFTER = Pattern.compile("(.*[\\d+])[ -]?" + UNIT + "\\.?( .*)?");
    private static final Pattern BETWEEN =
            Pattern.compile("(.*\\d.*?) ?(?:-|\u2013|\u2014|s/d|s\\.d\\.?|sd|sampai|hingga|to) ?(.*\\d.*)");
    private static final Pattern FROM =
            Pattern.compile("(?:>=|\u2265) ?(.+)|(.+?) ?(?:\\+|ke ?atas|dst\\.?|and (?:over|above)|or more)");
    private static final Pattern ABOVE = Pattern.compile("(?:>|di ?atas|over|above) ?(.+)");
    private static final Pattern UP_TO = Pattern.compile("(?:<=?|\u2264|s/d|s\\.d\\.?|sampai|hingga|up to) ?(.+)");

    enum Shape {
        SINGLE,
        RANGE,
        /** From the number on, with no end. */
        FROM,
        /** From the next whole number on. */
        ABOVE
    }

    /** Null for a cell that is no such key. */
    static @Nullable KeyNumber of(Cell cell) {
        if (isNumber(cell)) {
            return new KeyNumber(Shape.SINGLE, cell, cell, "");
        }
        if (cell.kind() != Cell.Kind.TEXT
                || cell.text().length() > LONGEST
                || cell.text().chars().noneMatch(Character::isDigit)) {
            return null;
        }
        String text = Numerals.plain(cell.text()).toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
        Matcher before = UNIT_BEFORE.matcher(text);
        String unit = before.matches() ? before.group(1) : "";
        String rest = before.matches() ? before.group(2) : text;
        Matcher after = UNIT_AFTER.matcher(rest);
        return after.matches()
                ? bare(after.group(1) + (after.group(3) == null ? "" : after.group(3)), after.group(2))
                : bare(rest, unit);
    }

    private static @Nullable KeyNumber bare(String text, String unit) {
        if (isNumber(Cell.ofText(text))) {
            return between(Shape.SINGLE, text, text, unit);
        }
        Matcher found = FROM.matcher(text);
        if (found.matches()) {
            String first = found.group(found.group(1) != null ? 1 : 2);
            return between(Shape.FROM, first, first, unit);
        }
        if (found.usePattern(ABOVE).matches()) {
            return between(Shape.ABOVE, found.group(1), found.group(1), unit);
        }
        if (found.usePattern(UP_TO).matches()) {
            return between(Shape.RANGE, ZERO.text(), found.group(1), unit);
        }
        return found.usePattern(BETWEEN).matches() ? between(Shape.RANGE, found.group(1), found.group(2), unit) : null;
    }

    private static @Nullable KeyNumber between(Shape shape, String first, String last, String unit) {
        // In "50-100 juta" the word may or may not go for both ends.
        boolean sharesWord = !first.equals(ZERO.text()) && endsInWord(last) != endsInWord(first);
        return isNumber(Cell.ofText(first)) && isNumber(Cell.ofText(last)) && !sharesWord
                ? new KeyNumber(shape, Cell.ofText(first), Cell.ofText(last), unit)
                : null;
    }

    private static boolean endsInWord(String number) {
        return !number.strip().matches(".*\\d");
    }

    static boolean isNumber(Cell cell) {
        return Numerals.read(cell).isReadable();
    }

    boolean isInMonths() {
        return unit.startsWith("b") || unit.startsWith("month");
    }
}
