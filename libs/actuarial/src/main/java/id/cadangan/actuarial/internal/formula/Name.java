package id.cadangan.actuarial.internal.formula;

import id.cadangan.actuarial.ValueKind;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that the language itself gives a value. */
public enum Name {
    MONTH("month", true, Reach.ANYWHERE),
    YEAR("year", false, Reach.ANYWHERE),
    CALENDAR_YEAR("calendarYear", true, Reach.ANYWHERE),
    ENTRY_AGE("entryAge", false, Reach.ANYWHERE),
    AGE("age", false, Reach.ANYWHERE),
    SEX("sex", false, Reach.ANYWHERE),
    ENTRY_AGE_2("entryAge2", false, Reach.ANYWHERE),
    AGE_2("age2", false, Reach.ANYWHERE),
    SEX_2("sex2", false, Reach.ANYWHERE),
    TERM_MONTHS("termMonths", false, Reach.ANYWHERE),
    PREMIUM_MONTHS("premiumMonths", false, Reach.ANYWHERE),
    FREQUENCY("frequency", false, Reach.ANYWHERE),
    SUM_ASSURED("sumAssured", false, Reach.ANYWHERE),
    PREMIUM("premium", false, Reach.BENEFITS),
    PREMIUMS_PAID("premiumsPaid", true, Reach.BENEFITS),
    BASE_PREMIUM("basePremium", false, Reach.RIDERS),
    ACCOUNT("account", true, Reach.ACCOUNTS),
    ACCOUNT_AT_START("accountAtStart", true, Reach.ACCOUNTS);

    /** Where a name has a value. */
    enum Reach {
        ANYWHERE,
        BENEFITS,
        RIDERS,
        ACCOUNTS
    }

    private static final Map<String, Name> BY_FOLDED =
            Stream.of(values()).collect(Collectors.toMap(name -> ValueKind.folded(name.written), name -> name));

    final boolean changesWithinYears;
    final Reach reach;
    private final String written;

    Name(String written, boolean changesWithinYears, Reach reach) {
        this.written = written;
        this.changesWithinYears = changesWithinYears;
        this.reach = reach;
    }

    static @Nullable Name of(String text) {
        return BY_FOLDED.get(ValueKind.folded(text));
    }

    public String written() {
        return written;
    }
}
