package id.cadangan.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** One test's own basis, product and policies. They share one name, which is also a currency, so their totals stand apart. */
public record Line(Api api, String name) {
    private static final String ENDOWMENT =
            "{\"type\": \"DEATH\", \"ofSumAssured\": 1}, {\"type\": \"MATURITY\", \"ofSumAssured\": 1}";

    /** A basis on TMI-2019 with these fields, and an endowment on it. */
    public static Line of(Api api, String name, String method, String basisFields) {
        Line line = new Line(api, name);
        line.putBasis(basisFields);
        line.putProduct("\"reserveMethod\": \"" + method + "\"");
        return line;
    }

    public static String basis(String fields) {
        return "{" + (fields.contains("\"mortality\"") ? "" : "\"mortality\": {\"table\": \"TMI-2019\"}, ") + fields
                + "}";
    }

    public int putBasis(String fields) {
        return api.put("/bases/" + name, basis(fields)).ok().path("version").asInt();
    }

    public void putProduct(String fields) {
        api.put("/products/" + name, """
                {"currency": "%s", "benefits": [%s], "pricingBasis": "%1$s", "valuationBasis": "%1$s", %s}""".formatted(name, ENDOWMENT, fields)).ok();
    }

    public String terms(Object id, String issueDate, int age, long sumAssured, int term) {
        return """
                {"policyId": "%s-%s", "product": "%1$s", "issueDate": "%s", "lives": [{"sex": "MALE", "age": %d}],
                 "sumAssured": %d, "termYears": %d}""".formatted(name, id, issueDate, age, sumAssured, term);
    }

    public void issue(Object id, String issueDate, int age, int term) {
        send("{\"type\": \"policy-issued\", \"policy\": " + terms(id, issueDate, age, 100_000_000, term) + "}");
    }

    /** An event of a type, with these further fields. */
    public void send(String type, Object id, String fields) {
        send("{\"type\": \"%s\", \"policyId\": \"%s-%s\", %s}".formatted(type, name, id, fields));
    }

    public void send(String event) {
        api.post("/policy-events", event).expect(202);
    }

    /** Waits for what was sent, and moves the book to a date. */
    public JsonNode valueAt(String date) {
        api.awaitSettled();
        return api.awaitRun(api.post("/runs", Map.of("valuationDate", date)));
    }

    /** The run that the book is on once all is settled. */
    public JsonNode liveRun() {
        api.awaitSettled();
        return api.get("/runs/" + api.get("/portfolio").ok().path("runId")).ok();
    }

    public JsonNode policy(Object id) {
        return api.get("/policies/" + name + "-" + id).ok();
    }

    /** This line's total in a run or the portfolio; missing if it has no policy in force. */
    public JsonNode total(JsonNode book) {
        for (JsonNode total : book.path("totals")) {
            if (total.path("currency").asText().equals(name)) {
                return total;
            }
        }
        return book.path("none");
    }

    public BigDecimal reserve(JsonNode book) {
        return total(book).path("reserve").decimalValue();
    }

    /** The movement, checked to lead from one run's reserve to the other's to the cent. */
    public JsonNode movement(JsonNode from, JsonNode to) {
        JsonNode movement = api.awaitAnswer(
                "/runs/" + to.path("id") + "/movement?currency=" + name + "&from=" + from.path("id"), answer -> true);
        assertThat(movement.path("opening").decimalValue()).isEqualByComparingTo(reserve(from));
        assertThat(movement.path("closing").decimalValue()).isEqualByComparingTo(reserve(to));
        assertThat(steps(movement).values().stream().reduce(reserve(from), BigDecimal::add))
                .isEqualByComparingTo(reserve(to));
        return movement;
    }

    /** The steps that are not zero, in order. */
    public static Map<String, BigDecimal> steps(JsonNode movement) {
        Map<String, BigDecimal> steps = new LinkedHashMap<>();
        movement.path("steps")
                .forEach(step -> steps.put(
                        step.path("name").asText(), step.path("amount").decimalValue()));
        steps.values().removeIf(amount -> amount.signum() == 0);
        return steps;
    }
}
