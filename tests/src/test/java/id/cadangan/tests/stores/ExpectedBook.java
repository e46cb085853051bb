package id.cadangan.tests.stores;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.Cadangan;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Stack;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Every policy that a stack was sent, and what {@code cadangan calc} says of it with no stack at all. */
final class ExpectedBook {
    static final String DATE = "2026-06-30";

    private static final String PRICING_BASIS = basisAt("0.04");
    private static final String PRODUCT = """
            {"benefits": [{"type": "DEATH", "ofSumAssured": 1}, {"type": "MATURITY", "ofSumAssured": 1}],
             "reserveMethod": "%s", "pricingBasis": "pricing", "valuationBasis": "statutory"}""";

    private final Stack stack;
    private final Path scratch;
    private final Map<String, String> terms = new TreeMap<>();
    private final Set<String> lapsed = new HashSet<>();
    private final List<Map.Entry<String, String>> events = new ArrayList<>();
    private String valuationBasis;
    private String product;

    ExpectedBook(Stack stack, Path scratch) {
        this.stack = stack;
        this.scratch = scratch;
    }

    static String basisAt(String interest) {
        return "{\"mortality\": {\"table\": \"TMI-2019\"}, \"interest\": " + interest + "}";
    }

    void open() {
        stack.api().put("/bases/pricing", PRICING_BASIS).ok();
        valueAt("0.05");
        reserveBy("NET_LEVEL");
        stack.api().post("/runs", Map.of("valuationDate", DATE)).expect(202);
    }

    /** Gives the basis's version. */
    int valueAt(String interest) {
        valuationBasis = basisAt(interest);
        return stack.api()
                .put("/bases/statutory", valuationBasis)
                .ok()
                .path("version")
                .asInt();
    }

    /** Gives the product's version. */
    int reserveBy(String method) {
        product = PRODUCT.formatted(method);
        return stack.api()
                .put("/products/DWIGUNA", product)
                .ok()
                .path("version")
                .asInt();
    }

    /** Sends new policies by Kafka, some of them with an amendment or a lapse. */
    void send(int policies) {
        int from = events.size();
        for (int i = 0; i < policies; i++) {
            int number = terms.size();
            String id = "P-" + number;
            terms.put(id, termsOf(number, 100_000_000));
            events.add(Map.entry(id, "{\"type\": \"policy-issued\", \"policy\": " + terms.get(id) + "}"));
            if (number % 5 == 1) {
                terms.put(id, termsOf(number, 150_000_000));
                events.add(Map.entry(
                        id, "{\"type\": \"policy-amended\", \"revision\": 1, \"policy\": " + terms.get(id) + "}"));
            } else if (number % 7 == 3) {
                lapsed.add(id);
                events.add(Map.entry(id, """
                        {"type": "policy-terminated", "policyId": "%s", "date": "2025-03-04", "reason": "LAPSE"}""".formatted(id)));
            }
        }
        stack.topics().publish(events.subList(from, events.size()));
    }

    void sendAllAgain() {
        stack.topics().publish(events);
    }

    /** Waits until the stack is settled, and compares every policy, the totals and the count of events. */
    void assertSettledOnIt() {
        stack.api().awaitSettled();
        assertShown();
    }

    void assertShown() {
        Api api = stack.api();
        List<JsonNode> shown = api.items("/policies");
        assertThat(shown.stream().map(policy -> policy.path("policyId").asText()))
                .containsExactlyElementsOf(terms.keySet());
        BigDecimal total = BigDecimal.ZERO;
        for (JsonNode policy : shown) {
            String id = policy.path("policyId").asText();
            BigDecimal reserve =
                    lapsed.contains(id) ? BigDecimal.ZERO : calculated(valuationBasis, id, "/reserves/0/reserveAtDate");
            assertThat(policy.path("reserve").decimalValue()).as(id).isEqualByComparingTo(reserve);
            assertThat(policy.at("/premium/contract").decimalValue())
                    .as(id)
                    .isEqualByComparingTo(calculated(PRICING_BASIS, id, "/premiums/gross"));
            total = total.add(reserve);
        }
        JsonNode portfolio = api.get("/portfolio").ok();
        assertThat(portfolio.path("policies").asInt()).isEqualTo(terms.size() - lapsed.size());
        assertThat(portfolio.at("/totals/0/reserve").decimalValue())
                .isPositive()
                .isEqualByComparingTo(total);
        assertThat(api.get("/status").ok().at("/events/applied").asInt()).isEqualTo(events.size());
    }

    private BigDecimal calculated(String basis, String id, String figure) {
        try {
            Path request = Files.writeString(
                    scratch.resolve("request.json"), """
                    {"product": %s, "basis": %s, "policy": %s, "valuationDate": "%s"}""".formatted(product, basis, terms.get(id), DATE));
            StringWriter out = new StringWriter();
            assertThat(Cadangan.commandLine()
                            .setOut(new PrintWriter(out))
                            .execute("calc", request.toString(), "--json"))
                    .isZero();
            return Api.parse(out.toString()).requiredAt(figure).decimalValue().setScale(2, RoundingMode.HALF_EVEN);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String termsOf(int number, long sumAssured) {
        return """
                {"policyId": "P-%d", "product": "DWIGUNA", "issueDate": "%s", "lives": [{"sex": "MALE", "age": %d}],
                 "sumAssured": %d, "termYears": 20}""".formatted(number, LocalDate.of(2018, 1, 1).plusDays(11L * number), 20 + number % 35, sumAssured);
    }
}
