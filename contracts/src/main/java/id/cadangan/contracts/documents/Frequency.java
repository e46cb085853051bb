package id.cadangan.contracts.documents;

/** How often a premium, an annuity or an expense is paid. The last two are for premiums only. */
public enum Frequency {
    ANNUAL,
    SEMIANNUAL,
    QUARTERLY,
    MONTHLY,
    CONTINUOUS,
    SINGLE;

    public id.cadangan.actuarial.Frequency toModel() {
        return switch (this) {
            case ANNUAL -> id.cadangan.actuarial.Frequency.ANNUAL;
            case SEMIANNUAL -> id.cadangan.actuarial.Frequency.SEMIANNUAL;
            case QUARTERLY -> id.cadangan.actuarial.Frequency.QUARTERLY;
            case MONTHLY -> id.cadangan.actuarial.Frequency.MONTHLY;
            case CONTINUOUS -> id.cadangan.actuarial.Frequency.CONTINUOUS;
            case SINGLE -> id.cadangan.actuarial.Frequency.SINGLE;
        };
    }
}
