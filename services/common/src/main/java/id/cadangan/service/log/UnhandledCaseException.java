package id.cadangan.service.log;

/**
 * Ends a chain of {@code instanceof} over a sealed type, which the compiler cannot check. It means that this release has
 * the case and its code has no branch for it. An event of a later release never gets here: {@link Delivery} skips it.
 */
public final class UnhandledCaseException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public UnhandledCaseException(Object value) {
        super("There is no branch for " + value.getClass().getName());
    }
}
