package id.cadangan.cli.programs;

import com.sun.security.auth.module.UnixSystem;
import id.cadangan.cli.terminal.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Who runs PostgreSQL, which refuses to run as root. */
enum PostgresUser {
    /** The ordinary user who runs the launcher. */
    SELF(),
    /** Root, in a user namespace where it has no privileges; the files stay root's. */
    ROOT_WITHOUT_PRIVILEGES("unshare", "--user"),
    /** For root where user namespaces are not to be had, as in most containers. */
    NOBODY("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    private static final int NOBODY_ID = 65_534;

    private final List<String> prefix;

    PostgresUser(String... prefix) {
        this.prefix = List.of(prefix);
    }

    /** The first of them who can run {@code program} in {@code folder}. */
    static PostgresUser ableToRun(Path program, Path folder) throws IOException {
        if (new UnixSystem().getUid() != 0) {
            return SELF;
        }
        for (PostgresUser user : List.of(ROOT_WITHOUT_PRIVILEGES, NOBODY)) {
            if (StackProcesses.isOnPath(user.prefix.get(0)) && user.reaches(program) && user.reaches(folder)) {
                return user;
            }
        }
        throw new CommandFailure("PostgreSQL does not run as root, and the user 'nobody' cannot reach both " + program
                + " and " + folder + ". Run as an ordinary user, or keep them under folders that everyone may enter.");
    }

    ProcessBuilder command(String... command) {
        List<String> whole = new ArrayList<>(prefix);
        whole.addAll(List.of(command));
        ProcessBuilder builder = new ProcessBuilder(whole);
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        return builder;
    }

    /** Makes a file, or a folder with all that it holds, this user's. */
    void take(Path path) throws IOException {
        if (this == SELF) {
            return;
        }
        try (Stream<Path> tree = Files.walk(path)) {
            for (Path file : tree.toList()) {
                Files.setAttribute(file, "unix:uid", this == NOBODY ? NOBODY_ID : 0, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    private boolean reaches(Path path) throws IOException {
        Process process = command("test", "-x", path.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return process.onExit().join().exitValue() == 0;
    }
}
