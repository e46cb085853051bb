package id.cadangan.contracts.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.contracts.json.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnvelopeTest {
    private static final String FIELDS = "'policyId': 'P-1', 'life': 1, 'date': '2026-03-04'";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'type': 'life-died', 'id': 'e-1', 'data': {%s}",
                "'type': 'id.co.insurer.life-died', 'id': 'e-1', 'source': '/core', 'traceparent': 'x', 'data': {%s}",
                "'type': 'PolicyChanged', 'id': 'e-1', 'datacontenttype': 'application/json; charset=utf-8', 'data': {'type': 'life-died', %s}",
                "'type': 'life-died', 'id': 'outer', 'data': {'eventId': 'e-1', %s}"
            })
    void theEventInsideIsRead(String attributes) {
        assertThat(read(attributes.formatted(FIELDS)))
                .isEqualTo(new PolicyEvent.LifeDied("P-1", 1, LocalDate.of(2026, 3, 4), "e-1"));
    }

    @Test
    void dataMayBeInBase64() {
        String data = Base64.getEncoder().encodeToString(json(FIELDS));

        assertThat(read("'type': 'life-died', 'data_base64': '" + data + "'"))
                .isEqualTo(read("'type': 'life-died', 'data': {" + FIELDS + "}"));
    }

    @Test
    void anAmountKeepsEveryDigit() {
        String policy = """
                'policy': {'policyId': 'P-1', 'product': 'A', 'issueDate': '2020-02-29', 'lives': [{'sex': 'MALE', 'age': 25}],
                'sumAssured': 123456789012345.67, 'termYears': 5}""";

        assertThat(read("'type': 'policy-issued', 'data': {" + policy + "}"))
                .isEqualTo(PolicyEvent.read(json("'type': 'policy-issued', " + policy)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'type': 'life-died'                                              | data            | must be the policy event
            'type': 'life-died', 'data': 'text'                              | data            | must be the policy event
            'type': 'life-died', 'data': {%s, 'dat': 1}                      | data.dat        | date
            'type': 'Changed', 'data': {%s}                                  | data.type       | policy-issued
            'type': 'policy-issued', 'data': {'type': 'life-died', %s}       | data.type       | differs
            'type': 'life-died', 'data_base64': '*'                          | data_base64     | not Base64
            'type': 'life-died', 'data': {%s}, 'data_base64': 'e30='         | data_base64     | beside data
            'type': 'life-died', 'datacontenttype': 'text/xml', 'data': {%s} | datacontenttype | JSON
            """)
    void aFaultIsNamedByItsPlaceInTheEnvelope(String attributes, String field, String words) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> read(attributes.formatted(FIELDS)))
                .satisfies(refusal -> assertThat(refusal.errors())
                        .singleElement()
                        .satisfies(error -> {
                            assertThat(error.field()).isEqualTo(field);
                            assertThat(error.message()).contains(words);
                        }));
    }

    @Test
    void anotherVersionOfCloudEventsIsRefused() {
        assertThatThrownBy(() ->
                        PolicyEvent.read(json("'specversion': '0.3', 'type': 'life-died', 'data': {" + FIELDS + "}")))
                .hasMessageContaining("specversion");
    }

    private static PolicyEvent read(String attributes) {
        return PolicyEvent.read(json("'specversion': '1.0', " + attributes));
    }

    private static byte[] json(String fields) {
        return ("{" + fields + "}").replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }
}
