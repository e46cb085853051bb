package id.cadangan.cli.programs;

import id.cadangan.cli.broker.BrokerAccess;
import id.cadangan.cli.folder.DataFolder;
import id.cadangan.cli.folder.PrivateFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/**
 * One KRaft node that is both broker and controller.
 *
 * @param secure whether a client with no login is refused
 */
public record KafkaBroker(Installation installation, DataFolder folder, Ports ports, boolean secure)
        implements Program {
    public static final String NAME = "kafka";
    private static final int HEAP_MEGABYTES = 384;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int port() {
        return ports.kafka();
    }

    @Override
    public ProcessBuilder prepare() throws IOException {
        Properties settings = settings();
        BrokerAccess.restrict(settings, folder, secure);
        return command(settings);
    }

    /** The command that starts a broker on exactly these settings. */
    public ProcessBuilder command(Properties settings) throws IOException {
        Path settingsFile = folder.run().resolve("kafka.properties");
        StringWriter text = new StringWriter();
        settings.store(text, "Written at each start. Your own settings go in config/kafka.properties.");
        PrivateFiles.write(settingsFile, text.toString());

        List<String> command = Jvm.command(HEAP_MEGABYTES, false);
        command.add(new StackProcesses(folder).jvmTag(NAME));
        command.addAll(Jvm.options(
                EnvironmentFile.read(folder.config().resolve("kafka.env")).getOrDefault("JAVA_OPTS", "")));
        command.addAll(List.of(
                "-cp",
                installation.cliJar(folder, NAME).toString(),
                BrokerMain.class.getName(),
                settingsFile.toString()));
        return new ProcessBuilder(command).directory(folder.root().toFile());
    }

    /** A broker opens its port only once it can serve. */
    @Override
    public boolean isReady() {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(Ports.HOST, port()), 1000);
            return true;
        } catch (IOException notYet) {
            return false;
        }
    }

    /** The launcher's settings with the user's laid over them, before any login is added. */
    public Properties settings() throws IOException {
        Properties settings = new Properties();
        try (InputStream defaults = Objects.requireNonNull(getClass().getResourceAsStream("kafka.properties"))) {
            settings.load(defaults);
        }
        String clients = "PLAINTEXT://" + ports.bootstrapServers();
        String controller = Ports.HOST + ":" + ports.kafkaController();
        settings.setProperty("listeners", clients + ",CONTROLLER://" + controller);
        settings.setProperty("advertised.listeners", clients);
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        // Relative, because Kafka would split a path at a comma.
        settings.setProperty(
                "log.dirs", folder.root().relativize(folder.kafka()).toString());
        Path own = folder.config().resolve("kafka.properties");
        if (Files.exists(own)) {
            try (Reader reader = Files.newBufferedReader(own)) {
                settings.load(reader);
            }
        }
        return settings;
    }
}
