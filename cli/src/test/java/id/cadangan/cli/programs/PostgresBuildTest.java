package id.cadangan.cli.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.cli.folder.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostgresBuildTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"15.14 (Debian 15.14-0+deb12u1), 15", "17.2, 17", "19beta1, 19"})
    void theMajorVersionIsTheServersOwnWord(String version, int major) throws IOException {
        install("postgres (PostgreSQL) " + version);

        assertThat(PostgresBuild.installedIn(folder).major()).isEqualTo(major);
    }

    @ParameterizedTest
    @CsvSource({
        "postgres (PostgreSQL) 14.9, 'PostgreSQL 14, and 15 or newer is needed'",
        "postgres (PostgreSQL) 9.6.24, 'PostgreSQL 9, and 15 or newer is needed'",
        "libicu is missing, 'gave no version of PostgreSQL, but: libicu is missing'"
    })
    void anOldOrBrokenServerIsRefused(String answer, String message) throws IOException {
        install(answer);

        assertThatThrownBy(() -> PostgresBuild.installedIn(folder)).hasMessageContaining(message);
    }

    @Test
    void aFolderWithoutTheProgramsIsRefusedByTheOneThatIsMissing() throws IOException {
        install("postgres (PostgreSQL) 16.1");
        Files.delete(folder.resolve("initdb"));

        assertThatThrownBy(() -> PostgresBuild.installedIn(folder))
                .hasMessageContaining("there is no program " + folder.resolve("initdb"));
    }

    @Test
    void aDatabaseOfTheEmbeddedVersionIsPointedBackToIt() throws IOException {
        DataFolder data = new DataFolder(folder);
        Files.writeString(
                Files.createDirectory(data.postgres()).resolve("PG_VERSION"), PostgresBuild.EMBEDDED.major() + "\n");

        assertThatThrownBy(() -> new PostgresBuild(folder, 15).requireAbleToOpen(data))
                .hasMessageContainingAll("this is PostgreSQL 15", "leave --postgres out");
    }

    private void install(String answer) throws IOException {
        for (String program : List.of("postgres", "initdb")) {
            Path script = Files.writeString(folder.resolve(program), "#!/bin/sh\necho '" + answer + "'\n");
            Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
        }
    }
}
