package id.cadangan.files.policies;

import id.cadangan.tabular.spelling.Numerals;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A term as one cell states it: {@code 10}, {@code 30 bulan}, {@code 2 tahun 6 bulan}, {@code to age 65}. */
record Term(Form form, int number) {
    private static final Pattern PERIOD = Pattern.compile(
            "(?i)(?:([\\d.,]{1,20}) ?(?:tahun|thn|th|years?|yrs?|y)\\.?,? ?)?(?:([\\d.,]{1,20}) ?(?:bulan|bln|months?|mths?)\\.?)?");
    private static final Pattern TO_AGE = Pattern.compile(
            "(?i)(?:(?:up )?to|until|s/d|s\\.d\\.?|sd|sampai(?: dengan)?|hingga) (?:age|usia|umur) (\\d{1,3})(?: ?(?:tahun|thn|th))?");

    enum Form {
        YEARS,
        MONTHS,
        TO_AGE
    }

    /** Null for a text that is no term. A unit in the text wins over the column's {@code form}. */
    static @Nullable Term of(String text, Form form) {
        Integer bare = Numerals.whole(text);
        if (bare != null) {
            return new Term(form, bare);
        }
        Matcher toAge = TO_AGE.matcher(Numerals.plain(text));
        if (toAge.matches()) {
            return new Term(Form.TO_AGE, Integer.parseInt(toAge.group(1)));
        }
        Matcher period = PERIOD.matcher(Numerals.plain(text));
        if (text.isEmpty() || !period.matches()) {
            return null;
        }
        Integer years = period.group(1) == null ? Integer.valueOf(0) : Numerals.whole(period.group(1));
        Integer months = period.group(2) == null ? Integer.valueOf(0) : Numerals.whole(period.group(2));
        if (years == null || months == null) {
            return null;
        }
        if (period.group(2) == null) {
            return new Term(form == Form.TO_AGE ? Form.TO_AGE : Form.YEARS, years);
        }
        return form == Form.TO_AGE ? null : new Term(Form.MONTHS, 12 * years + months);
    }

    /** In years, if it is so many months that they make whole years. */
    Term inYearsIfWhole() {
        return form == Form.MONTHS && number % 12 == 0 ? new Term(Form.YEARS, number / 12) : this;
    }

    int months(int entryAge) {
        return switch (form) {
            case YEARS -> 12 * number;
            case MONTHS -> number;
            case TO_AGE -> 12 * (number - entryAge);
        };
    }

    /** As {@link #of} reads it in any column. */
    @Override
    public String toString() {
        return switch (form) {
            case YEARS -> number + " years";
            case MONTHS -> number + " months";
            case TO_AGE -> "to age " + number;
        };
    }
}
