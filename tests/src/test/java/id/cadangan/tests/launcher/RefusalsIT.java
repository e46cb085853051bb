package id.cadangan.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.cli.folder.DataFolder;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.tests.harness.Command;
import id.cadangan.tests.harness.Stack;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way in which {@code up} cannot start gets one plain message. */
class RefusalsIT {
    @TempDir
    private Path folder;

    @Test
    void aTakenPort() throws IOException {
        try (Stack stack = Stack.create();
                ServerSocket taken = new ServerSocket(stack.ports().http(), 1, InetAddress.getLoopbackAddress())) {
            assertThat(stack.upCommand().and("--detach").run().expect(1).err())
                    .contains("Port " + taken.getLocalPort(), "already in use", "--port")
                    .doesNotContain("Exception");
        }
    }

    @Test
    void aProcessThatCannotStartIsShownWithItsLogAndNothingIsLeft() {
        try (Stack stack = Stack.create("--without=kafka,mortality,pricing,reserving,reporting")
                .configure("postgresql.conf", "no_such_setting = 1")) {
            assertThat(stack.upCommand().run().expect(1).err()).contains("postgres did not start", "no_such_setting");
            stack.cadangan("status").run().expect(1);
        }
    }

    @Test
    void aFolderOfANewerFormatIsLeftAsItIs() throws IOException {
        Path format = Files.writeString(new DataFolder(folder).formatFile(), (DataFolder.FORMAT + 1) + "\n");

        assertThat(Command.cadangan("up", "--data", folder).run().expect(1).err())
                .contains("a newer Cadangan");
        assertThat(folder.toFile().list()).containsExactly(format.getFileName().toString());
    }

    @Test
    void aFolderOfOtherFiles() throws IOException {
        Files.writeString(folder.resolve("thesis.txt"), "mine");

        assertThat(Command.cadangan("up", "--data", folder).run().expect(1).err())
                .contains("holds other files");
        assertThat(folder.toFile().list()).containsExactly("thesis.txt");
    }

    @Test
    void anOptionOutOfRange() {
        assertThat(Command.cadangan("up", "--data", folder, "--instances", 0)
                        .run()
                        .expect(2)
                        .err())
                .contains("--instances must be from 1 to 6");
    }

    @Test
    void anOptionForAProcessThatIsLeftOut() {
        assertThat(Command.cadangan("up", "--data", folder, "--secure", "--without=kafka")
                        .run()
                        .expect(2)
                        .err())
                .contains("cannot go with --without kafka");
        assertThat(Command.cadangan("up", "--data", folder, "--postgres", folder, "--without=postgres")
                        .run()
                        .expect(2)
                        .err())
                .contains("cannot go with --without postgres");
    }

    @Test
    void noJava() {
        Command command = Command.cadangan("status").with(Map.of("JAVA_HOME", folder.toString()));

        assertThat(command.run().expect(1).err()).contains("Java 17 or newer is needed", "JAVA_HOME");
    }

    @Test
    void noJdkToBuildWith() throws IOException {
        Path unbuilt =
                Files.copy(Checkout.file("cadangan"), folder.resolve("cadangan"), StandardCopyOption.COPY_ATTRIBUTES);
        Command command =
                Command.of(unbuilt, "up").with(Map.of("JAVA_HOME", folder.toString(), "CADANGAN_NO_BUILD", "0"));

        assertThat(command.run().expect(1).err()).contains("Building needs a JDK");
    }
}
