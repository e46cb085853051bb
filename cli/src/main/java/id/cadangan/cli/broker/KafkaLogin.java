package id.cadangan.cli.broker;

import id.cadangan.cli.folder.DataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** The users of the local broker. {@link StackAuthorizer} holds their rights. */
public enum KafkaLogin {
    /** The owner of the data folder, and the broker when it talks to itself. */
    ADMIN,
    SERVICES,
    /** Producers and consumers that are not part of the platform. */
    CLIENT;

    static final String PROTOCOL = "SASL_PLAINTEXT";
    static final String MECHANISM = "PLAIN";

    /** The settings with which a Kafka client logs in as this user. */
    public Map<String, String> clientSettings(DataFolder folder) throws IOException {
        return Map.of(
                "security.protocol", PROTOCOL,
                "sasl.mechanism", MECHANISM,
                "sasl.jaas.config", jaas(folder, ""));
    }

    /** Where a client properties file for this user is written at each start of the broker. */
    public Path clientFile(DataFolder folder) {
        return folder.run().resolve("kafka-" + role() + ".properties");
    }

    String user() {
        return "cadangan-" + role();
    }

    String principal() {
        return "User:" + user();
    }

    String password(DataFolder folder) throws IOException {
        return folder.secrets().kafkaPassword(role());
    }

    String jaas(DataFolder folder, String moreOptions) throws IOException {
        return "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"" + user()
                + "\" password=\"" + password(folder) + "\"" + moreOptions + ";";
    }

    private String role() {
        return name().toLowerCase(Locale.ROOT);
    }
}
