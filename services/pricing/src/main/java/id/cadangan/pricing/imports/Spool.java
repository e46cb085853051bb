package id.cadangan.pricing.imports;

import id.cadangan.contracts.json.Json;
import id.cadangan.service.http.Problem;
import id.cadangan.tabular.Source;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** A temporary file, readable by its owner only, that holds an upload or the actions planned from it. */
final class Spool implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Spool.class);
    private static final String PREFIX = "cadangan-import-";
    private static final Pattern NAME = Pattern.compile(PREFIX + "(\\d{1,18})-.*");

    private final Path path;

    Spool() {
        try {
            path = Files.createTempFile(PREFIX + ProcessHandle.current().pid() + "-", null);
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    /** Removes the personal data that a killed instance left behind. Call it before this one spools anything. */
    static void removeAbandoned() {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            for (Path file : files.toList()) {
                Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1)))
                                .filter(owner -> !owner.equals(ProcessHandle.current()))
                                .isEmpty()) {
                    remove(file);
                }
            }
        } catch (IOException e) {
            LOG.warn("Could not look for abandoned imports", e);
        }
    }

    void fill(InputStream upload) throws IOException {
        byte[] buffer = new byte[1 << 16];
        try (OutputStream out = Files.newOutputStream(path)) {
            for (int read = upload.read(buffer); read >= 0; read = upload.read(buffer)) {
                write(out, buffer, read);
            }
        }
    }

    Source source() {
        return Source.of(path);
    }

    /** Keeps the actions that {@code planner} gives to its argument. */
    <T> T plan(Function<Consumer<RowAction>, T> planner) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path), 1 << 16)) {
            return planner.apply(action -> {
                byte[] line = (Json.writeString(action) + "\n").getBytes(StandardCharsets.UTF_8);
                write(out, line, line.length);
            });
        }
    }

    void forEachAction(Consumer<RowAction> consumer) {
        try (Stream<String> lines = Files.lines(path)) {
            lines.forEach(line -> consumer.accept(Json.readStored(line, RowAction.class)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(OutputStream out, byte[] bytes, int length) {
        try {
            out.write(bytes, 0, length);
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    private static Problem noRoom(IOException cause) {
        LOG.error("Could not write an import to the temporary folder", cause);
        return Problem.unavailable("The service has no room for the file in its temporary folder.");
    }

    private static void remove(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            LOG.warnf(e, "Could not remove %s", file);
        }
    }

    @Override
    public void close() {
        remove(path);
    }
}
