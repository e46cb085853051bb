package id.cadangan.tests.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.folder.PrivateFiles;
import id.cadangan.tests.harness.Answer;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.tests.harness.Command;
import id.cadangan.tests.harness.LocalIssuer;
import id.cadangan.tests.harness.Stack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stack as a company would set it up: OIDC, Kafka behind TLS and SASL, and PostgreSQL behind TLS. */
class SecuredStackIT {
    private static final List<String> SERVICES = List.of("reporting", "mortality", "pricing", "reserving");
    private static final String KAFKA_PASSWORD = UUID.randomUUID().toString();
    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"cadangan\" password=\"%s\"";

    private static LocalIssuer issuer;
    private static Stack stack;
    private static Path trusted;

    @BeforeAll
    static void start(@TempDir Path scratch) throws Exception {
        issuer = new LocalIssuer();
        stack = Stack.create("--partitions=1");
        Certificate server = Certificate.make(scratch);
        trusted = Files.writeString(scratch.resolve("trusted.pem"), server.certificate());
        Path identity = Files.writeString(scratch.resolve("server.pem"), server.key() + server.certificate());

        // PostgreSQL takes its key from its own folder, which a first start makes.
        stack.upCommand()
                .and("--detach", "--without=kafka," + String.join(",", SERVICES))
                .run()
                .expect(0);
        stack.down();
        PrivateFiles.write(stack.folder().postgres().resolve("server.crt"), server.certificate());
        PrivateFiles.write(stack.folder().postgres().resolve("server.key"), server.key());

        stack.configure("postgresql.conf", "ssl = on\n")
                .configure("kafka.properties", """
                        listener.security.protocol.map=PLAINTEXT:SASL_SSL,CONTROLLER:PLAINTEXT
                        sasl.enabled.mechanisms=PLAIN
                        sasl.mechanism.inter.broker.protocol=PLAIN
                        listener.name.plaintext.plain.sasl.jaas.config=%s user_cadangan="%s";
                        ssl.keystore.type=PEM
                        ssl.keystore.location=%s
                        ssl.truststore.type=PEM
                        ssl.truststore.location=%s
                        """.formatted(
                                LOGIN.formatted(KAFKA_PASSWORD), KAFKA_PASSWORD, identity, trusted))
                .configure(
                        "services.env",
                        issuer.settings()
                                + """
                        CADANGAN_OIDC_ADMINS=valuation-admins,it-operations
                        CADANGAN_METRICS_ACCESS=authenticated
                        KAFKA_SECURITY_PROTOCOL=SASL_SSL
                        KAFKA_SASL_MECHANISM=PLAIN
                        KAFKA_SASL_JAAS_CONFIG=%s;
                        KAFKA_SSL_TRUSTSTORE_TYPE=PEM
                        KAFKA_SSL_TRUSTSTORE_LOCATION=%2$s
                        CADANGAN_DB_URL=jdbc:postgresql://127.0.0.1:%3$d/cadangan?sslmode=verify-full&sslrootcert=%2$s
                        """.formatted(
                                                LOGIN.formatted(KAFKA_PASSWORD),
                                                trusted,
                                                stack.ports().postgres()))
                .up();
    }

    @AfterAll
    static void stop() {
        stack.close();
        issuer.close();
    }

    @Test
    void aPolicyIsValuedOverTlsAndSasl() throws SQLException {
        Api api = stack.api();
        api.putExampleAssumptions();
        api.importPolicies(Checkout.file("examples/policies.csv"));
        assertThat(api.get("/portfolio").ok().path("policies").asInt()).isPositive();

        String encryption =
                "select bool_and(ssl), count(*) from pg_stat_ssl join pg_stat_activity using (pid) where usename = user";
        try (Connection database = stack.database("pricing");
                ResultSet row = database.createStatement().executeQuery(encryption)) {
            assertThat(row.next() && row.getBoolean(1)).isTrue();
            assertThat(row.getInt(2)).isGreaterThan(1);
        }
        try (Admin stranger = Admin.create(Map.of(
                "bootstrap.servers",
                stack.ports().bootstrapServers(),
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                LOGIN.formatted("wrong") + ";",
                "ssl.truststore.type",
                "PEM",
                "ssl.truststore.location",
                trusted.toString()))) {
            assertThatThrownBy(() -> stranger.listTopics().names().get())
                    .hasCauseInstanceOf(SaslAuthenticationException.class);
        }
        SERVICES.forEach(
                service -> assertThat(stack.log(service).lines()).noneMatch(line -> line.contains(KAFKA_PASSWORD)));
    }

    @Test
    void theAdminsFileWorksBesideTheOwnersOwnLogins() throws Exception {
        try (Admin admin = stack.topics().admin()) {
            assertThat(admin.listTopics().names().get()).contains("cadangan.access");
        }
    }

    @Test
    void anOidcTokenCarriesItsNameAndRolesToEveryService() {
        String token = issuer.token(Map.of());
        for (String service : SERVICES) {
            assertThat(stack.directly(service).as(token).get("/me").ok())
                    .isEqualTo(Api.parse("{\"name\": \"oidc:sari\", \"roles\": [\"viewer\", \"actuary\"]}"));
        }
        Api actuary = stack.api().as(token);
        JsonNode basis = actuary.put("/bases/own", "{\"mortality\": {\"table\": \"TMI-2019\"}, \"interest\": 0.04}")
                .ok();
        assertThat(basis.path("author").asText()).isEqualTo("oidc:sari");
        actuary.get("/tokens").expect(403);
    }

    @Test
    void onlyTheConfiguredGroupsGiveARole() {
        withRoles("it-operations").get("/tokens").expect(200);
        withRoles("admin", "canteen").get("/portfolio").expect(403);
        withRoles().get("/portfolio").expect(403);
    }

    @Test
    void everyServiceRefusesABadOidcTokenAndLogsNoPartOfIt() {
        String born = "1961-07-23";
        List<String> bad = List.of(
                issuer.token(Map.of("exp", Instant.now().getEpochSecond() - 60, "birthdate", born)),
                issuer.token(Map.of("nbf", Instant.now().getEpochSecond() + 600, "birthdate", born)),
                issuer.token(Map.of("aud", "another-application", "birthdate", born)),
                issuer.token(Map.of("aud", LocalIssuer.CLIENT_ID)),
                issuer.token(Map.of("iss", issuer.url() + "/other")),
                issuer.wronglySignedToken(),
                issuer.unsignedToken(),
                "aaaa.bbbb.cccc");
        for (String service : SERVICES) {
            for (String token : bad) {
                Answer answer = stack.directly(service).as(token).get("/me").expect(401);
                assertThat(answer.header("Content-Type")).isEqualTo("application/problem+json");
                assertThat(stack.log(service).lines()).noneMatch(line -> line.contains(token) || line.contains(born));
            }
        }
    }

    @Test
    void theDashboardIsToldHowToSignInAndMayReachTheIssuer() {
        Api anonymous = stack.api().as(null);
        JsonNode flow = anonymous.get("/sign-in").ok().path("oidc");
        assertThat(flow.path("clientId").asText()).isEqualTo(LocalIssuer.CLIENT_ID);
        assertThat(flow.path("authorizationEndpoint").asText()).isEqualTo(issuer.url() + "/authorize");
        assertThat(flow.path("tokenEndpoint").asText()).isEqualTo(issuer.url() + "/token");
        assertThat(anonymous.page("/").header("Content-Security-Policy"))
                .endsWith("connect-src 'self' " + issuer.url());
    }

    @Test
    void metricsCanBeClosed() {
        stack.api().as(null).page("/q/metrics").expect(401);
        stack.api().as("wrong").page("/q/metrics").expect(401);
        stack.api().page("/q/metrics").expect(200);
        stack.api().as(null).page("/q/health/live").expect(200);
    }

    @Test
    void whileKafkaIsFrozenTokensAreStillCheckedAndWritesAreTurnedAway() {
        Api api = stack.api();
        Api kept = api.as(api.post("/tokens", Map.of("name", "kept", "role", "admin"))
                .ok()
                .path("token")
                .asText());
        Api revoked = api.as(api.post("/tokens", Map.of("name", "revoked", "role", "admin"))
                .ok()
                .path("token")
                .asText());
        api.delete("/tokens/revoked").ok();
        kept.get("/products").ok();

        long broker = stack.state().named("kafka").get(0).pid();
        Command.of("sh", "-c", "kill -STOP " + broker).run().expect(0);
        try {
            kept.get("/portfolio").ok();
            revoked.get("/portfolio").expect(401);
            Answer write = kept.post(
                    "/policy-events",
                    "{\"type\": \"policy-reinstated\", \"policyId\": \"P\", \"date\": \"2026-05-01\"}");
            assertThat(write.expect(503).header("Retry-After")).isNotEmpty();
            api.page("/q/health/ready").expect(503);
            api.page("/q/health/live").expect(200);
        } finally {
            Command.of("sh", "-c", "kill -CONT " + broker).run().expect(0);
        }
        await().atMost(Api.PATIENCE)
                .until(() -> api.post("/tokens", Map.of("name", "after-" + UUID.randomUUID(), "role", "viewer"))
                                .status()
                        == 201);
        api.awaitSettled();
    }

    @Test
    void aServiceWithNeitherATokenNorOidcRefusesToStart() {
        Map<String, String> environment = new HashMap<>(stack.environment("mortality"));
        environment.putAll(Map.of("CADANGAN_TOKEN", "", "CADANGAN_OIDC_ISSUER", "", "CADANGAN_HTTP_PORT", "0"));
        Path jar = Checkout.file("services/mortality/target/quarkus-app/quarkus-run.jar");
        Command.Result result = Command.of(
                        Path.of(System.getProperty("java.home"), "bin", "java"), "-XX:TieredStopAtLevel=1", "-jar", jar)
                .with(environment)
                .run();
        assertThat(result.exitCode()).isNotZero();
        assertThat(result.out() + result.err()).contains("there is no default token");
    }

    private static Api withRoles(String... roles) {
        return stack.api().as(issuer.token(Map.of("roles", List.of(roles))));
    }
}
