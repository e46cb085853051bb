package id.cadangan.service.store;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;

/**
 * Checks that each connection keeps one server session to itself. The schema, locks and temporary tables all belong to
 * the session, and a pooler that lends sessions out in turn would lose them without an error.
 */
final class OwnSessions {
    private static final int ROUNDS = 5;
    private static final Duration BETWEEN_TRIES = Duration.ofSeconds(1);

    private OwnSessions() {}

    /** Tries again, as often as is given, while the database does not answer. */
    static void require(DataSource pool, int retries) {
        for (int tried = 0; ; tried++) {
            try (Connection one = pool.getConnection();
                    Connection other = pool.getConnection()) {
                if (!areOwn(one, other)) {
                    throw new ConfigurationException("CADANGAN_DB_URL leads to a pooler in transaction or statement"
                            + " mode, and Cadangan needs session mode. Set pool_mode = session in PgBouncer, or connect"
                            + " to PostgreSQL directly.");
                }
                return;
            } catch (SQLException e) {
                if (tried >= retries) {
                    throw new StoreException(e);
                }
                LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
            }
        }
    }

    /**
     * A pooler that lends the session used last gives both connections the same one. One that takes its sessions in
     * turn gives a connection another when it asks twice running.
     */
    private static boolean areOwn(Connection one, Connection other) throws SQLException {
        int first = sessionOf(one);
        int second = sessionOf(other);
        boolean own = first != second;
        for (int round = 0; own && round < ROUNDS; round++) {
            own = sessionOf(other) == second && sessionOf(one) == first && sessionOf(one) == first;
        }
        return own;
    }

    /** Outside a transaction and not prepared, so that it works in every mode. */
    private static int sessionOf(Connection connection) throws SQLException {
        try (Statement sql = connection.createStatement();
                ResultSet row = sql.executeQuery("select pg_backend_pid()")) {
            row.next();
            return row.getInt(1);
        }
    }
}
