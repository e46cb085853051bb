package id.cadangan.tests.faults;

import static org.awaitility.Awaitility.await;

import id.cadangan.cli.programs.Jvm;
import id.cadangan.cli.programs.Ports;
import id.cadangan.cli.terminal.Waiting;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.tests.harness.Command;
import id.cadangan.tests.harness.FreePorts;
import id.cadangan.tests.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.Uuid;

/** Three Kafka brokers as processes of their own, for a stack that is started without the launcher's. */
final class Cluster implements AutoCloseable {
    static final int BROKERS = 3;

    private final Path folder;
    private final List<Process> brokers = new ArrayList<>();

    /** Starts them, and points the services of a stack that has yet to start at them. */
    Cluster(Stack stack) throws IOException {
        folder = Files.createDirectories(stack.folder().root().resolveSibling("cluster"));
        List<String> addresses = new ArrayList<>();
        List<String> controllers = new ArrayList<>();
        for (int node = 0; node < BROKERS; node++) {
            addresses.add(Ports.HOST + ":" + FreePorts.next().http());
            controllers.add(Ports.HOST + ":" + FreePorts.next().http());
        }
        String voters = IntStream.range(0, BROKERS)
                .mapToObj(node -> node + "@" + controllers.get(node))
                .collect(Collectors.joining(","));
        String clusterId = Uuid.randomUuid().toString();
        for (int node = 0; node < BROKERS; node++) {
            // The broker's cap on records is the one that many managed services have.
            Files.writeString(settingsOf(node), """
                    process.roles=broker,controller
                    node.id=%d
                    controller.quorum.voters=%s
                    controller.listener.names=CONTROLLER
                    listeners=PLAINTEXT://%s,CONTROLLER://%s
                    advertised.listeners=PLAINTEXT://%3$s
                    log.dirs=%s
                    message.max.bytes=8388608
                    auto.create.topics.enable=false
                    offsets.topic.num.partitions=2
                    group.min.session.timeout.ms=2000
                    group.initial.rebalance.delay.ms=0
                    log.cleaner.dedupe.buffer.size=8388608
                    log.retention.ms=-1
                    min.insync.replicas=2
                    """.formatted(
                            node, voters, addresses.get(node), controllers.get(node), folder.resolve("data-" + node)));
            java("kafka.tools.StorageTool")
                    .and("format", "--cluster-id=" + clusterId, "--config", settingsOf(node))
                    .run()
                    .expect(0);
            brokers.add(start(node));
        }
        stack.configure("services.env", """
                KAFKA_BOOTSTRAP_SERVERS=%s
                CADANGAN_REPLICATION=%d
                CADANGAN_MAX_RECORD_BYTES=8388608
                """.formatted(String.join(",", addresses), BROKERS));
    }

    /** Kills one broker, and starts it again after the other two have carried on alone for a while. */
    void kill(int node, Duration absence) {
        brokers.get(node).destroyForcibly().onExit().join();
        Waiting.pause(absence);
        brokers.set(node, start(node));
    }

    /** Waits until a second broker could be lost without losing anything. */
    void awaitInSync(Stack stack) {
        try (Admin admin = stack.topics().admin()) {
            await().atMost(Api.PATIENCE)
                    .pollInterval(Duration.ofSeconds(1))
                    .ignoreExceptions()
                    .until(() ->
                            admin
                                    .describeTopics(admin.listTopics().names().get())
                                    .allTopicNames()
                                    .get()
                                    .values()
                                    .stream()
                                    .flatMap(topic -> topic.partitions().stream())
                                    .allMatch(partition -> partition.isr().size()
                                            == partition.replicas().size()));
        }
    }

    @Override
    public void close() {
        brokers.forEach(broker -> broker.destroyForcibly().onExit().join());
    }

    private Process start(int node) {
        return java("kafka.Kafka").and(settingsOf(node)).start(Checkout.file("tests/target/broker-" + node + ".log"));
    }

    private Path settingsOf(int node) {
        return folder.resolve(node + ".properties");
    }

    private static Command java(String mainClass) {
        return Command.of(Jvm.command(384, false).toArray())
                .and("-cp", Checkout.file("cli/target/cadangan-cli.jar"), mainClass);
    }
}
