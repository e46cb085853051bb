package id.cadangan.actuarial;

/** How often a premium, an annuity or an expense is paid. */
public enum Frequency {
    ANNUAL(1),
    SEMIANNUAL(2),
    QUARTERLY(4),
    MONTHLY(12),
    /** Premiums only: paid at every instant. */
    CONTINUOUS(12),
    /** Premiums only: one annual premium. */
    SINGLE(1);

    private final int periodsPerYear;
    private final int monthsPerPeriod;

    Frequency(int periodsPerYear) {
        this.periodsPerYear = periodsPerYear;
        this.monthsPerPeriod = 12 / periodsPerYear;
    }

    /** The number of periods in a year; continuous premiums count twelve, for their lapses. */
    public int periodsPerYear() {
        return periodsPerYear;
    }

    /** The months from one payment to the next; continuous premiums count one, for their lapses. */
    public int monthsPerPeriod() {
        return monthsPerPeriod;
    }

    /** Refuses the two frequencies that only a premium can have. */
    public void requirePeriodic(String field, String payment) {
        if (this == CONTINUOUS || this == SINGLE) {
            throw new RefusedException(
                    field,
                    this + " is not a frequency of " + payment + "; use ANNUAL, SEMIANNUAL, QUARTERLY or MONTHLY");
        }
    }
}
