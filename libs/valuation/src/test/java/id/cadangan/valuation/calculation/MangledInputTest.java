package id.cadangan.valuation.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.contracts.documents.CalculationRequest;
import id.cadangan.contracts.documents.FitRequest;
import id.cadangan.contracts.documents.LawDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.TableDocument;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.sample.SampleBook;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Whatever comes in, what comes out is a finite result or a named error. {@code -Dmangled.rounds} searches further. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MangledInputTest {
    private static final int ROUNDS = Integer.getInteger("mangled.rounds", 3000);

    private static List<JsonNode> requests;

    @BeforeAll
    static void readRequests() throws IOException {
        requests = WorkedCasesTest.read("reference").stream()
                .map(worked -> worked.get("request"))
                .toList();
    }

    @Test
    void calculations() {
        DocumentCalculator calculator = DocumentCalculator.withTables(Map.of());
        feed(requests, json -> {
            CalculationRequest request = Json.read(json, CalculationRequest.class);
            assertThat(Json.read(Json.write(request), CalculationRequest.class)).isEqualTo(request);
            assertFinite(calculator.calculate(request, json.length % 8 == 0));
        });
    }

    @Test
    void policyEvents() {
        List<Object> events = new ArrayList<>();
        LocalDate date = LocalDate.of(2026, 3, 4);
        SampleBook.policies(10, 1).forEach(policy -> {
            events.add(new PolicyEvent.Issued(policy, null));
            events.add(new PolicyEvent.Amended(policy, 2, "e-1"));
        });
        events.add(new PolicyEvent.LifeDied("P-1", 1, date, null));
        events.add(new PolicyEvent.Terminated("P-1", date, PolicyEvent.Terminated.Reason.LAPSE, null));
        events.add(new PolicyEvent.Reinstated("P-1", date, null));
        feed(events.stream().map(event -> Json.tree(Json.write(event))).toList(), json -> {
            PolicyEvent event = PolicyEvent.read(json);
            assertThat(event.policyId()).isNotBlank();
            assertThat(Json.readStored(Json.write(event), PolicyEvent.class)).isEqualTo(event);
            assertThat(Json.read(Json.tree(json), PolicyEvent.class)).isEqualTo(event);
        });
    }

    @Test
    void tables() {
        String table = "{'male':{'firstAge':20,'ultimate':[0.01,0.02,0.04,0.09,0.3,1],"
                + "'select':{'firstAge':20,'rates':[[0.005,0.01],[0.01,0.02]]}}}";
        feed(List.of(Json.read(table.replace('\'', '"'), JsonNode.class)), json -> {
            TableDocument read = Json.read(Json.tree(json), TableDocument.class);
            assertFinite(TableAnalysis.commutation(read, null, 0.05));
            LawDocument.Type law = LawDocument.Type.values()[json.length % LawDocument.Type.values().length];
            assertFinite(TableAnalysis.fit(read, new FitRequest(law, null, null, null)));
        });
    }

    private static void feed(List<JsonNode> valid, Consumer<byte[]> reader) {
        int answered = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            var mangler = new Mangler(seed * 0x9E3779B97F4A7C15L);
            JsonNode original = valid.get(seed / 3 % valid.size());
            byte[] json = seed % 3 == 0 ? mangler.bytes(original) : mangler.values(original);
            try {
                reader.accept(json);
                answered++;
            } catch (InvalidInputException refused) {
                assertThat(refused.errors()).isNotEmpty();
                assertThat(refused.getMessage())
                        .doesNotContain("\0", "id.cadangan", "java.", "jackson", "Exception", "Feature");
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("Seed " + seed + ": " + new String(json, StandardCharsets.UTF_8), e);
            }
        }
        assertThat(answered).as("inputs that survived their mangling").isBetween(ROUNDS / 50, ROUNDS * 9 / 10);
    }

    private static void assertFinite(Object answer) {
        String json = Json.writeString(answer);
        assertThat(json.contains("NaN") || json.contains("Infinity"))
                .as("holds NaN or an infinity")
                .isFalse();
    }
}
