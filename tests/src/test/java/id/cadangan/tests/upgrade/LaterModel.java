package id.cadangan.tests.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.tests.harness.Checkout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;

/** A release that does not exist yet: today's source with another model version and other figures, compiled now. */
final class LaterModel {
    private static final Path SOURCES = Checkout.file("libs/valuation/src/main/java/id/cadangan/valuation/book");

    private LaterModel() {}

    /**
     * The line of a service's environment that gives it this model.
     *
     * @param cents a Java expression that rounds {@code amount}
     */
    static String environment(Path folder, int version, String cents) throws IOException {
        Files.createDirectories(folder);
        int failed = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "--release",
                        "17",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-d",
                        folder.toString(),
                        returning(folder, "ModelVersion", "public static int current() {", String.valueOf(version)),
                        returning(folder, "Cents", "public static long of(double amount) {", cents));
        assertThat(failed).as("the compiler's exit code").isZero();
        return "JAVA_OPTS=-javaagent:" + agent(folder) + "=" + folder;
    }

    private static String returning(Path folder, String type, String method, String value) throws IOException {
        String source = Files.readString(SOURCES.resolve(type + ".java"));
        assertThat(source).contains(method);
        return Files.writeString(
                        folder.resolve(type + ".java"),
                        source.replace(method, method + " if (true) return " + value + ";"))
                .toString();
    }

    private static Path agent(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", ClassSwap.class.getName());
        String name = ClassSwap.class.getName().replace('.', '/') + ".class";
        Path file = folder.resolve("agent.jar");
        try (var jar = new JarOutputStream(Files.newOutputStream(file), manifest);
                InputStream bytes = ClassSwap.class.getResourceAsStream("/" + name)) {
            jar.putNextEntry(new JarEntry(name));
            bytes.transferTo(jar);
        }
        return file;
    }
}
