package id.cadangan.pricing.intake;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.EventHeaders;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.pricing.lifecycle.Decision;
import id.cadangan.pricing.lifecycle.Examples;
import id.cadangan.pricing.lifecycle.LifeCycle;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import id.cadangan.pricing.lifecycle.PolicyRecordFormat;
import id.cadangan.pricing.lifecycle.RejectionCode;
import id.cadangan.service.log.Delivery;
import id.cadangan.valuation.book.PolicyValuer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrivalTest {
    private static final int ROUNDS = Integer.getInteger("mangled.rounds", 10_000);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                            | EMPTY_RECORD  | KEY
            '  '                                          | EMPTY_RECORD  | KEY
            hello                                         | NOT_JSON      | KEY
            {"type": "life-died"                          | NOT_JSON      | KEY
            {"type": "life-died"} and more                | NOT_JSON      | KEY
            null                                          | INVALID_EVENT | KEY
            []                                            | INVALID_EVENT | KEY
            {"type": "life-died", "policyId": "A"}        | INVALID_EVENT | A
            {"type": "other", "policy": {"policyId": 7}}  | INVALID_EVENT | 7
            {"type": "life-died", "policyId": "\\u0000"}  | INVALID_EVENT | KEY
            {"type": "life-died", "policyId": "\\ud800"}  | INVALID_EVENT | KEY
            """)
    void namesTheFaultAndThePolicy(String value, RejectionCode code, String policyId) {
        Arrival arrival = Arrival.of(record(bytes(value)), 0);
        assertThat(arrival.fault().code()).isEqualTo(code);
        assertThat(arrival.policyId()).isEqualTo(policyId);
        assertThat(arrival.bytes()).isEqualTo(bytes(value));
    }

    @Test
    void keepsTheBeginningOfAnOversizedRecordAndNothingOfANullOne() {
        Arrival oversized = Arrival.of(record(new byte[3 * Limits.EVENT_BYTES]), 0);
        assertThat(oversized.fault().code()).isEqualTo(RejectionCode.TOO_LARGE);
        assertThat(oversized.bytes()).hasSize(Limits.EVENT_BYTES);
        assertThat(oversized.size()).isEqualTo(3 * Limits.EVENT_BYTES);

        assertThat(Arrival.of(record(null), 0).fault().code()).isEqualTo(RejectionCode.EMPTY_RECORD);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 123, 100_042})
    void aSchemaRegistryFrameIsRejectedByThatName(int schemaId) {
        byte[] json = Json.write(Examples.issued());
        byte[] framed = ByteBuffer.allocate(5 + json.length)
                .put((byte) 0)
                .putInt(schemaId)
                .put(json)
                .array();

        Arrival arrival = Arrival.of(record(framed), 0);

        assertThat(arrival.fault().code()).isEqualTo(RejectionCode.SCHEMA_REGISTRY_FRAME);
        assertThat(arrival.rejectedAs(arrival.fault(), true).message()).contains("Schema Registry");
    }

    @Test
    void aBadEventInAnEnvelopeStillNamesItsPolicy() {
        Arrival arrival = Arrival.of(
                record(bytes("{\"specversion\": \"1.0\", \"type\": \"life-died\", \"data\": {\"policyId\": \"A\"}}")),
                0);

        assertThat(arrival.fault().code()).isEqualTo(RejectionCode.INVALID_EVENT);
        assertThat(arrival.policyId()).isEqualTo("A");
    }

    @Test
    void theSameOffsetOfATopicThatWasMadeAgainIsAnotherEvent() {
        Delivery record = record(bytes("hello"));

        assertThat(Arrival.idOf(Arrival.of(record, 0).origin())).isEqualTo("0-0");
        assertThat(Arrival.idOf(Arrival.of(record, 2).origin())).isEqualTo("0-0-2");
    }

    @Test
    void dropsHeadersThatCouldNotBeStored() {
        Delivery record = record(Json.write(Examples.issued()));
        record.record()
                .headers()
                .add(EventHeaders.AUTHOR, bytes("a\0b"))
                .add(EventHeaders.IMPORT, bytes("7"))
                .add(EventHeaders.ROW, bytes("x"));

        assertThat(Arrival.of(record, 0).origin()).isEqualTo(Examples.origin(0));
    }

    @Test
    void everyMangledRecordIsAppliedOrRejectedByName() {
        LifeCycle lifeCycle = new LifeCycle(Examples.catalog(), new PolicyValuer());
        PolicyRecord known =
                ((Decision.Applied) lifeCycle.decide(null, Examples.issued(), Examples.origin(0))).record();
        List<PolicyEvent> valid = List.of(
                Examples.issued("'annualPremium': 1.5", "'indexAtIssue': 10", "'premiumYears': 20"),
                Examples.amended(
                        1, "'lives': [{'sex': 'FEMALE', 'birthDate': '1990-02-03', 'deathDate': '2024-01-01'}]"),
                Examples.died(1, "2024-01-01"),
                Examples.terminated("2024-01-01", PolicyEvent.Terminated.Reason.CLAIM));
        Set<Decision.Kind> seen = new HashSet<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed * 7919L);
            byte[] value = Mangling.mangle(Json.write(valid.get(seed % valid.size())), random);
            IntakeBatch batch = new IntakeBatch(
                    lifeCycle, random.nextBoolean() ? Map.of() : Map.of(Examples.POLICY_ID, known), List.of());

            batch.take(Arrival.of(record(value), 0));

            DecidedEvent decided = batch.decidedEvents().get(0);
            seen.add(decided.decision());
            if (decided.rejection() != null) {
                assertThat(decided.rejection().bytes()).isEqualTo(value);
                assertThat(decided.rejection().message())
                        .as("seed %d", seed)
                        .isNotBlank()
                        .doesNotContain("\0", "the log of the pricing service");
            }
            batch.changed()
                    .forEach(record -> assertThat(
                                    PolicyRecordFormat.decode(record.policyId(), PolicyRecordFormat.encode(record))
                                            .booked())
                            .isEqualTo(record.booked()));
        }
        assertThat(seen).contains(Decision.Kind.APPLIED, Decision.Kind.REJECTED);
    }

    private static Delivery record(byte[] value) {
        return new Delivery(new ConsumerRecord<>("events", 0, 0, bytes("KEY"), value));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
