package id.cadangan.tests.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The release archive that the build made. */
public final class Release {
    public static final String VERSION = "0.2.0";

    private Release() {}

    /** Unpacks it into a new folder, and gives the folder that holds {@code bin/}. */
    public static Path unpackInto(Path folder) throws IOException {
        Files.createDirectories(folder);
        Path archive = Checkout.file("deploy/target/cadangan-" + VERSION + ".tar.gz");
        Command.of("tar", "-xzf", archive, "-C", folder).run().expect(0);
        return folder.resolve("cadangan-" + VERSION);
    }
}
