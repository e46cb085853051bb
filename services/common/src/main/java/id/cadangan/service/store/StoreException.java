package id.cadangan.service.store;

import java.sql.SQLException;

/** A statement failed, or PostgreSQL could not be reached. */
public class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StoreException(SQLException cause) {
        // The lines after the first quote the row, which may be personal data.
        super(String.valueOf(cause.getMessage()).lines().findFirst().orElse(""), cause);
    }

    boolean isMissingTable() {
        return hasState("42P01");
    }

    /** Whether a row had the key of one that is stored. */
    public boolean isDuplicateKey() {
        return hasState("23505");
    }

    private boolean hasState(String state) {
        return getCause() instanceof SQLException failure && state.equals(failure.getSQLState());
    }
}
