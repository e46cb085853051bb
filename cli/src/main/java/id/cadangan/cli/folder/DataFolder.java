package id.cadangan.cli.folder;

import id.cadangan.cli.terminal.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Where a local stack keeps everything. */
public record DataFolder(Path root) {
    /**
     * Raised whenever a release leaves a folder that an earlier release could damage. One that reads only format 1
     * would open the broker to everyone.
     */
    public static final int FORMAT = 2;

    private static final Set<String> ALLOWED_IN_A_NEW_FOLDER = Set.of("config", "lost+found", ".DS_Store");

    public DataFolder {
        root = root.toAbsolutePath().normalize();
    }

    public Path formatFile() {
        return root.resolve("cadangan-format");
    }

    public Path kafka() {
        return root.resolve("kafka");
    }

    public Path postgres() {
        return root.resolve("postgres");
    }

    /** The user's own settings, laid over the launcher's. */
    public Path config() {
        return root.resolve("config");
    }

    public Path logs() {
        return root.resolve("logs");
    }

    /** Locks, and files that are written again at each start. */
    public Path run() {
        return root.resolve("run");
    }

    /** The admin token of the running stack: the one given to {@code up}, else the one among the secrets. */
    public Path tokenFile() {
        return run().resolve("token");
    }

    /** Programs unpacked or copied here, which can always be made again. */
    public Path programs() {
        return root.resolve("programs");
    }

    public Secrets secrets() {
        return new Secrets(root.resolve("secrets"));
    }

    /** Whether a stack has been set up here. */
    public boolean exists() {
        return Files.exists(formatFile());
    }

    /** Whether nothing is here but, at most, settings. */
    public boolean isEmpty() throws IOException {
        if (!Files.exists(root)) {
            return true;
        }
        if (!Files.isDirectory(root)) {
            throw new CommandFailure(root + " is a file, not a folder.");
        }
        try (Stream<Path> entries = Files.list(root)) {
            return entries.allMatch(entry ->
                    ALLOWED_IN_A_NEW_FOLDER.contains(entry.getFileName().toString()));
        }
    }

    /** Makes an empty folder a data folder, or checks that this release can use the one that is there. */
    public void prepare() throws IOException {
        if (!exists()) {
            if (!isEmpty()) {
                throw new CommandFailure(
                        root + " holds other files and is not a Cadangan data folder. Give --data an empty folder.");
            }
            Files.createDirectories(root);
            PrivateFiles.write(formatFile(), FORMAT + "\n");
        }
        requireUsable();
        for (Path folder : List.of(kafka(), logs(), run(), secrets().folder())) {
            PrivateFiles.createFolder(folder);
        }
        Files.createDirectories(programs());
    }

    /** Keeps earlier releases away from a folder that this one is about to run. */
    public void raiseFormat() throws IOException {
        if (!Files.readString(formatFile()).strip().equals(String.valueOf(FORMAT))) {
            PrivateFiles.write(formatFile(), FORMAT + "\n");
        }
    }

    /** Fails unless this is a data folder of a format that this release knows. */
    public void requireUsable() throws IOException {
        if (!exists()) {
            throw new CommandFailure(root + " is not a Cadangan data folder. Name one with --data.");
        }
        requireKnownFormat(Files.readString(formatFile()), root);
    }

    /** Fails unless {@code written}, the text of a format file found in {@code source}, is known to this release. */
    public static void requireKnownFormat(String written, Path source) {
        String format = written.strip();
        if (!format.matches("[0-9]{1,9}")) {
            throw new CommandFailure("The format version of " + source + " is not a number. Nothing was changed.");
        }
        if (Integer.parseInt(format) > FORMAT) {
            throw new CommandFailure(source + " was written by a newer Cadangan (format " + format
                    + "; this one reads up to " + FORMAT + "). Nothing was changed.");
        }
    }
}
