package id.cadangan.valuation.book;

/** Numbers the model's results. It rises whenever the same policy, versions and date could give another figure. */
public final class ModelVersion {
    private ModelVersion() {}

    /** That of this build. It is no constant, since a caller's compiler would copy one. */
    public static int current() {
        return 1;
    }
}
