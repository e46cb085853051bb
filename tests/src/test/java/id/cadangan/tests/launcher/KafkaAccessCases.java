package id.cadangan.tests.launcher;

import static id.cadangan.tests.harness.Topics.POLICY_EVENTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.folder.DataFolder;
import id.cadangan.cli.programs.Ports;
import id.cadangan.cli.programs.Service;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Stack;
import id.cadangan.tests.harness.Topics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.GroupAuthorizationException;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Who may do what on the launcher's broker. {@link LauncherIT} runs these on its stack, which has no services. */
abstract class KafkaAccessCases {
    private static final String TOKENS = "cadangan.access";
    private static final String LATER = "cadangan.of-a-later-release";
    private static final byte[] VALUE = {'{', '}'};
    private static final int REFUSAL_MILLIS = 1500;

    private final Stack stack;
    private final Topics noLogin;

    KafkaAccessCases(Stack stack) {
        this.stack = stack;
        this.noLogin = stack.topics();
    }

    @BeforeEach
    void makeTheTopics() throws Exception {
        try (Admin admin = noLogin.admin()) {
            if (!admin.listTopics().names().get().contains(TOKENS)) {
                admin.createTopics(List.of(topic(POLICY_EVENTS), topic(TOKENS), topic(LATER)))
                        .all()
                        .get();
            }
        }
    }

    @Test
    void withNoLoginPolicyEventsCanBeSentAlsoInTransactions() {
        noLogin.publish("idempotent", "{}");
        try (var producer = noLogin.with(Map.of("transactional.id", "feed")).producer()) {
            producer.initTransactions();
            producer.beginTransaction();
            producer.send(new ProducerRecord<>(POLICY_EVENTS, "committed", VALUE));
            producer.commitTransaction();
        }

        await().untilAsserted(() -> assertThat(noLogin.readAll(POLICY_EVENTS))
                .extracting(ConsumerRecord::key)
                .contains("idempotent", "committed"));
    }

    @Test
    void withNoLoginEveryTopicCanBeReadInAGroupOfOnesOwn() throws Exception {
        try (var producer = noLogin.asAdmin().producer()) {
            producer.send(new ProducerRecord<>(LATER, "news", VALUE)).get();
        }

        try (var consumer =
                noLogin.with(Map.of("group.id", "cadangan.general-ledger")).consumer()) {
            consumer.subscribe(List.of(LATER));
            assertThat(consumer.poll(Api.PATIENCE))
                    .extracting(ConsumerRecord::key)
                    .containsExactly("news");
            consumer.commitSync();
            TopicPartition only = new TopicPartition(LATER, 0);
            assertThat(consumer.committed(Set.of(only)).get(only).offset()).isEqualTo(1);
        }
    }

    @Test
    void withNoLoginNothingElseCanBeDone() {
        assertMayChangeNothing(noLogin);
    }

    @Test
    void theServicesLoginReachesThePlatformsTopicsOnly() throws Exception {
        Map<String, Object> login = new HashMap<>(noLogin.adminSettings());
        login.put("sasl.jaas.config", stack.environment("pricing").get("KAFKA_SASL_JAAS_CONFIG"));
        try (Admin services = Admin.create(login)) {
            ConfigResource tokens = new ConfigResource(ConfigResource.Type.TOPIC, TOKENS);
            assertThat(services.describeConfigs(List.of(tokens)).all().get()).containsKey(tokens);
            assertRefused(services.createTopics(List.of(topic("other"))).all());
        }
    }

    @Test
    void theAdminsFileIsPrivateAndWorksOnTheAddressThatStatusGives() throws Exception {
        JsonNode status =
                Api.parse(stack.cadangan("status", "--json").run().expect(0).out());
        String file = status.path("kafkaAdminConfig").asText();
        Map<String, Object> settings = Topics.settingsIn(file);

        assertThat(Files.getPosixFilePermissions(Path.of(file)))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(settings)
                .containsEntry(
                        "bootstrap.servers", status.path("bootstrapServers").asText());
        try (Admin admin = Admin.create(settings)) {
            admin.createTopics(List.of(topic("scratch"))).all().get();
            admin.deleteTopics(List.of("scratch")).all().get();
        }
        assertThat(stack.log("kafka") + stack.log("launcher"))
                .doesNotContain(stack.folder().secrets().kafkaPassword("admin"));

        settings.compute("sasl.jaas.config", (name, login) -> login.toString().replace("password=\"", "password=\"x"));
        try (Admin mistaken = Admin.create(settings)) {
            assertThatThrownBy(() -> mistaken.listTopics().names().get())
                    .hasCauseInstanceOf(SaslAuthenticationException.class);
        }
    }

    @Test
    void theControllerAnswersTheAdminOnly() throws Exception {
        Map<String, Object> controller =
                Map.of("bootstrap.controllers", Ports.HOST + ":" + stack.ports().kafkaController());
        Map<String, Object> loggedIn = new HashMap<>(noLogin.adminSettings());
        loggedIn.remove("bootstrap.servers");
        loggedIn.putAll(controller);

        try (Admin admin = Admin.create(loggedIn)) {
            assertThat(admin.describeCluster().nodes().get()).hasSize(1);
        }
        assertGetsNoAnswer(controller);
    }

    @Test
    void aFolderFromBeforeTheLoginsCanBeMadeSecureAndPlainAgain() throws Exception {
        DataFolder folder = stack.folder();
        stack.down();
        Files.writeString(folder.formatFile(), "1\n");
        for (String login : List.of("admin", "services", "client")) {
            Files.delete(folder.secrets().folder().resolve("kafka-" + login + "-password"));
        }
        try {
            stack.upCommand().and("--detach", "--secure").run().expect(0);

            assertThat(folder.formatFile()).hasContent(String.valueOf(DataFolder.FORMAT));
            assertGetsNoAnswer(noLogin.settings());
            Topics client = stack.topics().with(Topics.settingsIn(stack.state().kafkaClientConfig()));
            client.publish("logged in", "{}");
            assertMayChangeNothing(client);
        } finally {
            stack.down();
            stack.up();
        }
        assertThat(noLogin.readAll(POLICY_EVENTS))
                .extracting(ConsumerRecord::key)
                .contains("logged in");
    }

    private static void assertMayChangeNothing(Topics outsider) {
        TopicPartition events = new TopicPartition(POLICY_EVENTS, 0);
        try (var producer = outsider.producer()) {
            assertRefused(producer.send(new ProducerRecord<>(TOKENS, "forged", VALUE)));
        }
        try (Admin admin = Admin.create(outsider.settings())) {
            var expire = new AlterConfigOp(new ConfigEntry("retention.ms", "1"), AlterConfigOp.OpType.SET);
            var grant = new AclBinding(
                    new ResourcePattern(ResourceType.TOPIC, TOKENS, PatternType.LITERAL),
                    new AccessControlEntry("User:*", "*", AclOperation.WRITE, AclPermissionType.ALLOW));
            assertRefused(admin.createTopics(List.of(topic("cadangan.mine"))).all());
            assertRefused(admin.deleteTopics(List.of(POLICY_EVENTS)).all());
            assertRefused(admin.createPartitions(Map.of(POLICY_EVENTS, NewPartitions.increaseTo(2)))
                    .all());
            assertRefused(admin.deleteRecords(Map.of(events, RecordsToDelete.beforeOffset(0)))
                    .all());
            assertRefused(admin.incrementalAlterConfigs(
                            Map.of(new ConfigResource(ConfigResource.Type.TOPIC, POLICY_EVENTS), List.of(expire)))
                    .all());
            assertRefused(admin.createAcls(List.of(grant)).all());
            for (Service service : Service.values()) {
                String group = POLICY_EVENTS + "." + service;
                assertRefused(admin.alterConsumerGroupOffsets(group, Map.of(events, new OffsetAndMetadata(0)))
                        .all());
            }
        }
        try (var consumer =
                outsider.with(Map.of("group.id", POLICY_EVENTS + ".pricing")).consumer()) {
            consumer.subscribe(List.of(POLICY_EVENTS));
            assertThatThrownBy(() -> consumer.poll(Duration.ofSeconds(30)))
                    .isInstanceOf(GroupAuthorizationException.class);
        }
    }

    private static void assertRefused(Future<?> answer) {
        assertThatThrownBy(answer::get).hasCauseInstanceOf(AuthorizationException.class);
    }

    /** A listener that wants a login hangs up on a client that has none. */
    private static void assertGetsNoAnswer(Map<String, Object> settings) {
        try (Admin admin = Admin.create(settings)) {
            var cluster = admin.describeCluster(new DescribeClusterOptions().timeoutMs(REFUSAL_MILLIS));
            assertThatThrownBy(cluster.nodes()::get).hasCauseInstanceOf(TimeoutException.class);
        }
    }

    private static NewTopic topic(String name) {
        return new NewTopic(name, 1, (short) 1);
    }
}
