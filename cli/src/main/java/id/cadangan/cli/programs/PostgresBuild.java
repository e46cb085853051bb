package id.cadangan.cli.programs;

import id.cadangan.cli.folder.DataFolder;
import id.cadangan.cli.terminal.CommandFailure;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The PostgreSQL that a stack runs.
 *
 * @param installed the folder of its programs, or none for the one that comes with Cadangan
 */
public record PostgresBuild(@Nullable Path installed, int major) {
    public static final PostgresBuild EMBEDDED = new PostgresBuild(null, 17);

    private static final int OLDEST = 15;
    private static final int FIRST_WITH_BUILTIN_LOCALES = 17;
    private static final Pattern VERSION = Pattern.compile("\\(PostgreSQL\\) (\\d{1,4})");

    /** The PostgreSQL in a folder that the user named, if it can be used. */
    public static PostgresBuild installedIn(Path named) throws IOException {
        Path bin = named.toAbsolutePath();
        for (String program : List.of("postgres", "initdb")) {
            if (!Files.isRegularFile(bin.resolve(program)) || !Files.isExecutable(bin.resolve(program))) {
                throw new CommandFailure("--postgres: there is no program " + bin.resolve(program)
                        + ". Name the folder that holds postgres and initdb, such as /usr/lib/postgresql/15/bin.");
            }
        }
        int major = majorOf(bin.resolve("postgres"));
        if (major < OLDEST) {
            throw new CommandFailure(
                    "--postgres: " + bin + " holds PostgreSQL " + major + ", and " + OLDEST + " or newer is needed.");
        }
        return new PostgresBuild(bin.toRealPath(), major);
    }

    /** The major version that wrote a folder's database, if it has one. */
    public static OptionalInt majorOf(DataFolder folder) throws IOException {
        Path file = folder.postgres().resolve("PG_VERSION");
        String text = Files.exists(file) ? Files.readString(file).strip() : "";
        return text.matches("\\d{1,4}") ? OptionalInt.of(Integer.parseInt(text)) : OptionalInt.empty();
    }

    /** Fails if another major version wrote the folder's database, whose files this one cannot read. */
    public void requireAbleToOpen(DataFolder folder) throws IOException {
        int written = majorOf(folder).orElse(major);
        if (written != major) {
            String asBefore = written == EMBEDDED.major
                    ? "leave --postgres out"
                    : "give --postgres the programs of PostgreSQL " + written;
            throw new CommandFailure("""
                    %s holds a database of PostgreSQL %d, and this is PostgreSQL %d. Nothing was changed.
                    To run it as it is, %s.
                    To move it to %3$d, stop the stack once it has settled, set the database aside, and run this command again.
                    The services then make their databases again from Kafka's topics:
                      mv '%s' '%5$s-%2$d'""".formatted(folder.root(), written, major, asBefore, folder.postgres()));
        }
    }

    /** The folder of {@code initdb} and {@code postgres}. */
    Path binaries(DataFolder folder) throws IOException {
        return installed == null ? PostgresBinaries.in(folder) : installed;
    }

    /** Options of {@code initdb} that sort text by its bytes, whatever locales the system has. */
    List<String> localeOptions() {
        return major >= FIRST_WITH_BUILTIN_LOCALES
                ? List.of("--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8")
                : List.of("--locale=C");
    }

    private static int majorOf(Path server) throws IOException {
        Process process = PostgresUser.SELF
                .command(server.toString(), "--version")
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        Matcher version = VERSION.matcher(answer);
        if (!version.find()) {
            throw new CommandFailure(
                    "--postgres: " + server + " --version gave no version of PostgreSQL, but: " + answer);
        }
        return Integer.parseInt(version.group(1));
    }
}
