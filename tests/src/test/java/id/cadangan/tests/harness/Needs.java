package id.cadangan.tests.harness;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What a test needs from outside the checkout. Without it the test is skipped, or under {@code CI=true} fails. */
public final class Needs {
    private Needs() {}

    /** A file or folder of the reference data beside the checkout, such as {@code data/basic-term/policies.csv}. */
    public static Path shared(String relative) {
        Path file = Checkout.root().resolveSibling("shared").resolve(relative);
        return Files.exists(file) ? file : missing("../shared/" + relative);
    }

    /** The first of these programs that is on the PATH. */
    public static Path program(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(":")).map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> missing(String.join(" or ", names) + " on the PATH"));
    }

    /**
     * A file that only one platform can use, whose name has that of this one, such as {@code Linux-x86_64}, in place of
     * {@code %s}. Nobody can install another platform, so without it the test is skipped even under CI.
     */
    public static Path forThisPlatform(Path folder, String name) {
        String platform =
                Command.of("uname", "-sm").run().expect(0).out().strip().replace(' ', '-');
        Path file = folder.resolve(name.formatted(platform));
        return Files.exists(file) ? file : abort("This test needs " + file + ", made on " + platform);
    }

    private static Path missing(String what) {
        String message = "This test needs " + what;
        return "true".equals(System.getenv("CI")) ? fail(message) : abort(message);
    }
}
