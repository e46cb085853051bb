package id.cadangan.tests.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.folder.PrivateFiles;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.tests.harness.Needs;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** What {@code tests/releases/record} kept of one release. */
record Recording(String version) {
    private static final Path RELEASES = Checkout.file("tests/releases");

    static List<Recording> all() throws IOException {
        try (Stream<Path> folders = Files.list(RELEASES)) {
            return folders.filter(Files::isDirectory)
                    .sorted()
                    .map(folder -> new Recording(folder.getFileName().toString()))
                    .toList();
        }
    }

    /** The answers by path, the id of the closed run, and the secrets of a token in use and of a revoked one. */
    JsonNode facts() throws IOException {
        return Api.parse(Files.readString(RELEASES.resolve(version).resolve("answers.json")));
    }

    void unpackDataFolder(Path root) throws IOException {
        unpack("folder/", root);
    }

    /** The release's backup, zipped again from its own entries in their own order. */
    Path backupIn(Path temporary) throws IOException {
        unpack("", temporary);
        Path file = temporary.resolve("backup.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (String name : Files.readAllLines(temporary.resolve("backup.entries"))) {
                zip.putNextEntry(new ZipEntry(name));
                if (!name.endsWith("/")) {
                    Files.copy(temporary.resolve("backup").resolve(name), zip);
                }
            }
        }
        return file;
    }

    private void unpack(String prefix, Path root) throws IOException {
        Path archive = Needs.forThisPlatform(RELEASES.resolve(version), "data-%s.tar.xz");
        try (var tar =
                new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(Files.newInputStream(archive))))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (!entry.getName().startsWith(prefix) || entry.getName().equals(prefix)) {
                    continue;
                }
                Path file = root.resolve(entry.getName().substring(prefix.length()));
                if (entry.isDirectory()) {
                    PrivateFiles.createFolder(file);
                } else {
                    Files.copy(tar, file);
                    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
                }
            }
        }
    }
}
