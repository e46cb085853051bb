package id.cadangan.cli.programs;

import id.cadangan.cli.broker.Door;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.Utils;

/** The broker's process. It formats new storage itself, which saves starting a second JVM for that. */
public final class BrokerMain {
    private BrokerMain() {}

    /** Runs in the data folder, and takes the path of the broker's settings. */
    public static void main(String[] arguments) {
        if (!Files.exists(Path.of(KafkaBroker.NAME, "meta.properties"))) {
            String[] format = {"format", "--cluster-id=" + Uuid.randomUuid(), "--config", arguments[0]};
            int outcome = StorageTool.execute(format, System.out);
            if (outcome != 0) {
                System.exit(outcome);
            }
        }
        try {
            serve(Utils.loadProps(arguments[0]));
        } catch (Throwable e) {
            // Kafka's threads would keep a broker that failed to start alive.
            System.err.println("The broker could not start: " + e);
            for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
                System.err.println("Caused by: " + cause);
            }
            System.exit(1);
        }
    }

    private static void serve(Properties settings) throws IOException {
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown, "stop-broker"));
        server.startup();
        Door.openAll(settings);
        server.awaitShutdown();
        System.exit(0);
    }
}
