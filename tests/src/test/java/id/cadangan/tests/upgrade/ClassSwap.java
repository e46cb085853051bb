package id.cadangan.tests.upgrade;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.ProtectionDomain;

/** A Java agent that has a process load the classes in a folder in place of its own. */
public record ClassSwap(Path classes) implements ClassFileTransformer {
    public static void premain(String folder, Instrumentation instrumentation) {
        instrumentation.addTransformer(new ClassSwap(Path.of(folder)));
    }

    @Override
    public byte[] transform(ClassLoader loader, String name, Class<?> loaded, ProtectionDomain domain, byte[] own) {
        Path other = classes.resolve(name + ".class");
        try {
            return Files.exists(other) ? Files.readAllBytes(other) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
