package id.cadangan.contracts.documents;

/** Chooses the column of a mortality table. */
public enum Sex {
    MALE,
    FEMALE;

    public id.cadangan.actuarial.mortality.Sex toModel() {
        return switch (this) {
            case MALE -> id.cadangan.actuarial.mortality.Sex.MALE;
            case FEMALE -> id.cadangan.actuarial.mortality.Sex.FEMALE;
        };
    }
}
