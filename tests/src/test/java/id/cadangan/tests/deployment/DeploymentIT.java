package id.cadangan.tests.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import id.cadangan.cli.programs.Service;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.tests.harness.Needs;
import id.cadangan.tests.harness.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged services with the compose file's environment, on a SASL broker and a database that no launcher runs. */
class DeploymentIT {
    private static final Pattern METRIC = Pattern.compile("\\b(?:cadangan|http|jvm|process)_[a-z_]+");

    @TempDir
    private static Path temporary;

    private static ComposeFile compose;
    private static ComposeWithoutDocker deployment;
    private static Api api;

    @BeforeAll
    static void startAndWork() throws Exception {
        Needs.program("psql");
        Files.setPosixFilePermissions(temporary, PosixFilePermissions.fromString("rwxr-xr-x"));
        compose = ComposeFile.resolve(temporary);
        deployment = new ComposeWithoutDocker(compose, temporary);
        deployment.start();
        api = deployment.api(Service.REPORTING);
        api.putExampleAssumptions();
        letTheProducerWrite();
        try (var producer = producer()) {
            producer.send(new ProducerRecord<>(Topics.POLICY_EVENTS, "P-0", "not JSON"))
                    .get();
            producer.send(new ProducerRecord<>(Topics.POLICY_EVENTS, "P-1", """
                    {"type": "policy-issued", "policy": {"policyId": "P-1", "product": "DWIGUNA", "issueDate": "2020-02-29",
                     "lives": [{"sex": "MALE", "age": 25}], "sumAssured": 100000000, "termYears": 25}}"""))
                    .get();
        }
        api.awaitSettled();
        api.awaitRun(api.post("/runs", Map.of("valuationDate", "2026-12-31")));
        api.awaitSettled();
    }

    @AfterAll
    static void stop() throws IOException {
        if (deployment != null) {
            deployment.close();
        }
    }

    @Test
    void aPolicyPublishedWithThePasswordIsValued() {
        JsonNode policy = api.get("/policies/P-1").ok();

        assertThat(policy.path("status").asText()).isEqualTo("IN_FORCE");
        assertThat(policy.path("reserve").decimalValue())
                .isPositive()
                .isEqualByComparingTo(
                        api.get("/portfolio").ok().at("/totals/0/reserve").decimalValue());
    }

    @Test
    void theBrokerRefusesAWrongPassword() {
        try (Admin admin = Admin.create(deployment.kafkaClient("cadangan", "wrong"))) {
            assertThatThrownBy(() -> admin.listTopics().names().get())
                    .hasCauseInstanceOf(SaslAuthenticationException.class);
        }
    }

    @Test
    void theProducerCannotMakeAToken() {
        try (var producer = producer()) {
            assertThatThrownBy(producer.send(new ProducerRecord<>("cadangan.access", "forged", "{}"))::get)
                    .hasCauseInstanceOf(TopicAuthorizationException.class);
        }
    }

    @Test
    void noSecretIsLogged() throws IOException {
        assertThat(deployment.logs())
                .isNotEmpty()
                .doesNotContain(compose.secrets().values());
    }

    @ParameterizedTest
    @ValueSource(strings = {"alerts.yml", "grafana-dashboard.json"})
    void everyMetricThatMonitoringUsesExists(String file) throws IOException {
        Set<String> served = Stream.of(Service.values())
                .flatMap(service -> deployment
                        .api(service)
                        .page("/q/metrics")
                        .expect(200)
                        .text()
                        .lines())
                .map(line -> line.split("[ {]")[0])
                .collect(Collectors.toSet());

        List<String> used = new YAMLMapper()
                .readTree(Checkout.file("deploy/monitoring/" + file).toFile()).findValuesAsText("expr").stream()
                        .flatMap(query -> METRIC.matcher(query).results().map(MatchResult::group))
                        .toList();

        assertThat(used).isNotEmpty();
        assertThat(used.stream().filter(metric -> !served.contains(metric)))
                .as("metrics that no service has")
                .isEmpty();
    }

    /** The ACL that docs/deployment.md has the operator add. */
    private static void letTheProducerWrite() throws Exception {
        AclBinding write = new AclBinding(
                new ResourcePattern(ResourceType.TOPIC, Topics.POLICY_EVENTS, PatternType.LITERAL),
                new AccessControlEntry("User:producer", "*", AclOperation.WRITE, AclPermissionType.ALLOW));
        try (Admin admin = Admin.create(
                deployment.kafkaClient("cadangan", compose.secrets().get("KAFKA_PASSWORD")))) {
            admin.createAcls(List.of(write)).all().get();
            await().until(() ->
                    !admin.describeAcls(write.toFilter()).values().get().isEmpty());
        }
    }

    private static KafkaProducer<String, String> producer() {
        Map<String, Object> client =
                deployment.kafkaClient("producer", compose.secrets().get("KAFKA_PRODUCER_PASSWORD"));
        return new KafkaProducer<>(client, new StringSerializer(), new StringSerializer());
    }
}
