package id.cadangan.cli.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;

/** The admin token and the passwords of one stack, each made at random when first needed. */
public record Secrets(Path folder) {
    private static final int RANDOM_BYTES = 24;

    public String adminToken() throws IOException {
        return readOrMake("admin-token");
    }

    public String databasePassword(String role) throws IOException {
        return readOrMake(role + "-password");
    }

    public String kafkaPassword(String login) throws IOException {
        return readOrMake("kafka-" + login + "-password");
    }

    private String readOrMake(String name) throws IOException {
        Path file = folder.resolve(name);
        if (Files.exists(file)) {
            return Files.readString(file).strip();
        }
        byte[] random = new byte[RANDOM_BYTES];
        new SecureRandom().nextBytes(random);
        String secret = HexFormat.of().formatHex(random);
        PrivateFiles.write(file, secret + "\n");
        return secret;
    }
}
