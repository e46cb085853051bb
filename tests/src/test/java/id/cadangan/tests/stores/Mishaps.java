package id.cadangan.tests.stores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.folder.FolderLock;
import id.cadangan.cli.programs.Service;
import id.cadangan.cli.programs.ServiceSchemas;
import id.cadangan.cli.programs.StackProcesses;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Command;
import id.cadangan.tests.harness.Stack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;

/** What operators, failovers and other teams do to a stack's stores. */
public record Mishaps(Stack stack) {
    /** Something asked of Kafka's admin API. */
    private interface Request {
        KafkaFuture<?> give(Admin admin) throws Exception;
    }

    /** Copies the data of {@code kafka} or {@code postgres}, which must not be running. */
    public void copy(String store) {
        Command.of("rm", "-rf", copyOf(store)).run().expect(0);
        Command.of("cp", "-a", dataOf(store), copyOf(store)).run().expect(0);
    }

    /** Puts that copy in the place of the data. */
    public void putBack(String store) {
        Command.of("rm", "-rf", dataOf(store)).run().expect(0);
        Command.of("cp", "-a", copyOf(store), dataOf(store)).run().expect(0);
    }

    /** Does something while some processes are stopped and the others run on, as in a failover. */
    public void whileStopped(String name, Runnable work) {
        try (FolderLock start = FolderLock.startOf(name, stack.folder())) {
            assertThat(start.take(Api.PATIENCE)).isTrue();
            new StackProcesses(stack.folder()).stop(List.of(name));
            await().atMost(Api.PATIENCE).until(() -> stack.state().named(name).isEmpty());
            work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        stack.awaitReady();
    }

    /** Rebuilds a service as a deployment does, with nothing to hold the operator back. */
    public void emptySchemaOf(Service service) {
        whileStopped(service.toString(), () -> {
            try (Connection owner = stack.database(service.toString())) {
                ServiceSchemas.empty(owner, service);
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    public void create(NewTopic topic) {
        // Kafka finishes deleting a topic some time after it has answered.
        await().atMost(Api.PATIENCE)
                .ignoreExceptions()
                .untilAsserted(
                        () -> order(admin -> admin.createTopics(List.of(topic)).all()));
    }

    public void delete(String topic) {
        order(admin -> admin.deleteTopics(List.of(topic)).all());
    }

    public void addPartitions(int more, String... topics) {
        for (String topic : topics) {
            order(admin -> admin.createPartitions(
                            Map.of(topic, NewPartitions.increaseTo(partitions(admin, topic) + more)))
                    .all());
        }
    }

    /** Removes every record, as a retention would in time. */
    public void expire(String topic) {
        order(admin -> admin.deleteRecords(IntStream.range(0, partitions(admin, topic))
                        .boxed()
                        .collect(Collectors.toMap(
                                partition -> new TopicPartition(topic, partition),
                                partition -> RecordsToDelete.beforeOffset(-1))))
                .all());
    }

    public void set(String topic, String setting, Object value) {
        order(admin -> admin.incrementalAlterConfigs(Map.of(
                        new ConfigResource(ConfigResource.Type.TOPIC, topic),
                        List.of(new AlterConfigOp(
                                new ConfigEntry(setting, value.toString()), AlterConfigOp.OpType.SET))))
                .all());
    }

    /** Waits until the status has a problem with all these words, and checks that it is then not settled. */
    public void awaitProblem(String... words) {
        JsonNode status = stack.api()
                .awaitAnswer(
                        "/status",
                        answer -> answer.path("problems")
                                .valueStream()
                                .anyMatch(problem -> Stream.of(words).allMatch(problem.asText()::contains)));
        assertThat(status.path("settled").asBoolean(true)).as(status::toString).isFalse();
    }

    private void order(Request order) {
        try (Admin admin = stack.topics().admin()) {
            order.give(admin).get();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private static int partitions(Admin admin, String topic) throws ExecutionException, InterruptedException {
        return admin.describeTopics(List.of(topic))
                .allTopicNames()
                .get()
                .get(topic)
                .partitions()
                .size();
    }

    private Path dataOf(String store) {
        return stack.folder().root().resolve(store);
    }

    private Path copyOf(String store) {
        return stack.folder().root().resolveSibling("copy of " + store);
    }
}
