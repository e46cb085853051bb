package id.cadangan.tests.deployment;

import id.cadangan.tests.harness.Needs;
import java.nio.file.Path;

/** Programs that Debian installs beside {@code /usr/bin}, and so off an ordinary user's PATH. */
final class Debian {
    static final int POSTGRES_MAJOR = 15;

    private Debian() {}

    /** What {@code up --postgres} takes. */
    static Path postgres() {
        return Needs.program("../lib/postgresql/" + POSTGRES_MAJOR + "/bin/postgres")
                .getParent();
    }

    static Path pgBouncer() {
        return Needs.program("pgbouncer", "../sbin/pgbouncer");
    }
}
