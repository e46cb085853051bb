package id.cadangan.cli.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The project's own text files. */
final class Checkout {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private static final Set<String> BUILT_FOLDERS = Set.of("target", "node_modules");

    private Checkout() {}

    /** The files whose names match, apart from what is built, and what is hidden, as a stack's data is. */
    static List<Path> files(String namePattern) {
        return under(ROOT)
                .filter(file -> file.getFileName().toString().matches(namePattern))
                .sorted()
                .toList();
    }

    static List<Path> pages() {
        return files(".*\\.md");
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<Path> under(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Checkout::isOwn).toList().stream()
                    .flatMap(entry -> Files.isDirectory(entry) ? under(entry) : Stream.of(entry));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isOwn(Path entry) {
        String name = entry.getFileName().toString();
        return !name.startsWith(".")
                && !BUILT_FOLDERS.contains(name)
                && !Files.exists(entry.resolve("cadangan-format"));
    }
}
