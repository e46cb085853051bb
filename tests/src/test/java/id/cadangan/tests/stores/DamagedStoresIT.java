package id.cadangan.tests.stores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.cli.programs.Service;
import id.cadangan.contracts.json.Json;
import id.cadangan.tests.harness.Answer;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Stack;
import id.cadangan.tests.harness.Topics;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * One stack meets one mishap after another, and its book is compared with {@code calc} after each. It runs with a
 * company's settings: small records and segments, and the consumer group protocol.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DamagedStoresIT {
    private static final String EVENTS = Topics.POLICY_EVENTS;
    private static final String LEDGER = "cadangan.ledger";
    private static final int LARGEST_RECORD = 8 << 20;

    private static Stack stack;
    private static Api api;
    private static Mishaps mishaps;
    private static ExpectedBook book;

    @BeforeAll
    static void start(@TempDir Path scratch) {
        stack = Stack.create("--partitions=2")
                .configure("services.env", """
                        KAFKA_GROUP_PROTOCOL=consumer
                        CADANGAN_MAX_RECORD_BYTES=%d
                        CADANGAN_SEGMENT_BYTES=%d
                        """.formatted(LARGEST_RECORD, 2 * LARGEST_RECORD))
                .configure("kafka.properties", """
                        group.consumer.min.heartbeat.interval.ms=500
                        group.consumer.heartbeat.interval.ms=500
                        """);
        mishaps = new Mishaps(stack);
        book = new ExpectedBook(stack, scratch);
        stack.upCommand()
                .and("--detach", "--without=postgres,mortality,pricing,reserving,reporting")
                .run()
                .expect(0);
        mishaps.create(new NewTopic(EVENTS, 2, (short) 1).configs(Map.of("retention.ms", "604800000")));
        mishaps.create(new NewTopic(LEDGER, 2, (short) 1).configs(Map.of("cleanup.policy", "compact")));
        stack.down();
        api = stack.up().api();
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    @Test
    @Order(1)
    void topicsMadeBeforehandToLoseHistoryAreNamedUntilTheyAreMended() {
        book.open();
        book.send(20);
        mishaps.awaitProblem(EVENTS, "retention.ms=604800000", "retention.ms=-1");
        mishaps.awaitProblem(LEDGER, "cleanup.policy=compact", "cleanup.policy=delete");
        assertThat(stack.cadangan("status").run().expect(0).out()).contains("Problem: " + LEDGER);
        assertThat(stack.cadangan("topics", "list").run().expect(1).out()).contains("would lose history");
        await().atMost(Api.PATIENCE)
                .untilAsserted(() -> assertThat(api.page("/q/metrics").text()).contains("cadangan_problems 2.0"));

        mishaps.set(EVENTS, "retention.ms", -1);
        mishaps.set(LEDGER, "cleanup.policy", "delete");

        book.assertSettledOnIt();
    }

    @Test
    @Order(2)
    void theTopicsAndGroupsHaveTheOperatorsSettings() throws Exception {
        try (Admin admin = stack.topics().admin()) {
            ConfigResource reserves = new ConfigResource(ConfigResource.Type.TOPIC, "cadangan.reserves");
            Config settings =
                    admin.describeConfigs(List.of(reserves)).all().get().get(reserves);
            String group = LEDGER + ".reserving";

            assertThat(settings.get("max.message.bytes").value()).isEqualTo("8388608");
            assertThat(settings.get("segment.bytes").value()).isEqualTo("16777216");
            assertThat(admin.describeConsumerGroups(List.of(group))
                            .all()
                            .get()
                            .get(group)
                            .type()
                            .name())
                    .isEqualTo("CONSUMER");
        }
    }

    @Test
    @Order(3)
    void aDatabaseThatIsPutBackBetweenDownAndUpCatchesUp() {
        mishaps.whileStopped("postgres", () -> mishaps.copy("postgres"));
        for (int batch = 0; batch < 5; batch++) {
            book.send(4);
            api.awaitSettled();
        }
        stack.topics().publish("P-X", "not JSON");
        assertThat(book.valueAt("0.03")).isEqualTo(2);
        assertThat(book.reserveBy("COMMISSIONERS")).isEqualTo(2);
        api.awaitSettled();
        List<JsonNode> runs = api.items("/runs");
        JsonNode counts = api.get("/status").ok().path("events");

        stack.down();
        mishaps.putBack("postgres");
        stack.up();

        book.assertSettledOnIt();
        assertThat(api.items("/runs")).isEqualTo(runs);
        assertThat(api.get("/status").ok().path("events")).isEqualTo(counts);
        assertThat(api.items("/rejections")).hasSize(1);
    }

    @Test
    @Order(4)
    void noNumberIsGivenOutAgainAfterAFailoverToAnOlderCopy() {
        assertThat(book.valueAt("0.07")).isEqualTo(3);
        book.assertSettledOnIt();
        long newestRun = api.items("/runs").get(0).path("id").asLong();

        mishaps.whileStopped("postgres", () -> mishaps.putBack("postgres"));
        book.send(10);

        // The copy's own newest version has this very content, so a service that trusted it would make none.
        assertThat(untilTaken(() -> book.valueAt("0.05"))).isEqualTo(4);
        assertThat(untilTaken(() -> book.reserveBy("NET_LEVEL"))).isEqualTo(3);
        book.assertSettledOnIt();
        assertThat(api.get("/bases/statutory?version=3").ok().path("interest").asText())
                .isEqualTo("0.07");
        assertThat(api.get("/portfolio").ok().path("runId").asLong()).isGreaterThan(newestRun);
        assertThat(api.awaitRun(api.post("/runs/" + newestRun + "/replay", "{}"))
                        .path("identical")
                        .asBoolean())
                .isTrue();
    }

    @Test
    @Order(5)
    void partitionsAddedToThePolicyEventsAreRead() {
        mishaps.addPartitions(3, EVENTS);
        book.send(20);

        book.assertSettledOnIt();
        assertThat(stack.topics().readAll(EVENTS)).anyMatch(record -> record.partition() >= 2);
    }

    @Test
    @Order(6)
    void aRecordTooLargeForItsTopicIsRefusedAndHoldsNothingUp() {
        mishaps.set("cadangan.assumptions", "max.message.bytes", 4000);
        Random random = new Random(1);
        List<Double> curve = random.doubles(1000, 0.03, 0.06).boxed().toList();

        Answer refused = api.put("/bases/statutory", ExpectedBook.basisAt("{\"forward\": " + curve + "}"))
                .expect(413);

        assertThat(refused.json().path("detail").asText())
                .contains("cadangan.assumptions", "the limit is 4000", "max.message.bytes");
        assertThat(book.valueAt("0.055")).isEqualTo(5);
        book.assertSettledOnIt();
    }

    @Test
    @Order(7)
    void resultsTooLargeForTheirTopicComeInSmallerParts() {
        mishaps.set("cadangan.reserves", "max.message.bytes", 4500);
        // Any write by an actuary has the service look at the limits again.
        api.post("/runs/1/close", "{}").ok();
        book.send(60);

        book.assertSettledOnIt();
        mishaps.set("cadangan.reserves", "max.message.bytes", LARGEST_RECORD);
    }

    @Test
    @Order(8)
    void aTopicOfPolicyEventsThatIsMadeAgainIsNamedAndReadOnceItIsAccepted() {
        mishaps.delete(EVENTS);
        mishaps.awaitProblem(EVENTS, "deleted");
        mishaps.create(new NewTopic(EVENTS, 3, (short) 1));
        book.send(10);
        mishaps.awaitProblem(EVENTS, "made again", "cadangan topics accept " + EVENTS);

        stack.cadangan("topics", "accept", EVENTS, "--reason", "Made again by mistake")
                .run()
                .expect(0);
        book.sendAllAgain();
        stack.topics().publish("P-X", "not JSON");

        book.assertSettledOnIt();
        assertThat(api.items("/rejections")).hasSize(2);
    }

    @Test
    @Order(9)
    void partitionsAddedToTheBooksOwnTopicsAreLeftEmpty() {
        mishaps.addPartitions(2, LEDGER, "cadangan.tasks", "cadangan.reserves");
        long halfSent = sendHalfOfAWhatIf();
        stack.cadangan("rebuild", "--all").run().expect(0);
        book.send(20);
        book.valueAt("0.06");

        book.assertSettledOnIt();
        assertThat(stack.topics().readAll(LEDGER)).allMatch(record -> record.partition() < 2);
        JsonNode stranded = api.awaitAnswer(
                "/runs/" + halfSent, run -> !run.path("status").asText().equals("RUNNING"));
        assertThat(stranded.path("failure").asText()).contains("Start it again");
    }

    @Test
    @Order(10)
    void aLedgerThatHasExpiredIsNamedAndNothingIsRebuiltFromIt() {
        long run = api.get("/portfolio").ok().path("runId").asLong();
        mishaps.expire(LEDGER);
        mishaps.awaitProblem(LEDGER, "lost its oldest records", "backup");
        assertThat(stack.cadangan("rebuild", "--service", "reserving")
                        .run()
                        .expect(1)
                        .err())
                .contains("Nothing was changed", LEDGER);

        api.post("/topics/" + LEDGER + "/accept", "{}").ok();
        book.send(5);
        book.assertSettledOnIt();
        assertThat(api.awaitRun(api.post("/runs/" + run + "/replay", "{}"))
                        .path("failure")
                        .asText())
                .contains(LEDGER, "has lost offsets");

        mishaps.emptySchemaOf(Service.RESERVING);
        api.post("/runs", "{}").expect(202);
        mishaps.awaitProblem(LEDGER, "has lost offsets 0", "backup");
        book.assertShown();
    }

    /** What a database that is lost between two sends leaves behind: a run, and the task of only one partition. */
    private static long sendHalfOfAWhatIf() {
        JsonNode whole = api.awaitRun(api.post("/runs", "{\"whatIf\": {\"shocks\": {\"mortality\": 1.1}}}"));
        long id = whole.path("id").asLong() + 1;
        try (var producer = stack.topics().asAdmin().producer()) {
            for (String topic : List.of("cadangan.runs", "cadangan.tasks")) {
                var sent = stack.topics().readAll(topic).stream()
                        .filter(record ->
                                record.partition() == 0 && record.key().equals("run/" + (id - 1)))
                        .findFirst()
                        .orElseThrow();
                JsonNode event = Api.parse(new String(sent.value(), StandardCharsets.UTF_8));
                ((ObjectNode) event.get("run")).put("id", id);
                producer.send(new ProducerRecord<>(topic, 0, "run/" + id, Json.write(event)));
            }
        }
        return id;
    }

    /** A service answers 503 while it fills its database. */
    private static int untilTaken(Callable<Integer> write) {
        return await().atMost(Api.PATIENCE)
                .pollDelay(Duration.ZERO)
                .ignoreExceptionsMatching(
                        failure -> String.valueOf(failure.getMessage()).contains("answered 503"))
                .until(write, version -> true);
    }
}
