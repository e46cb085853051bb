package id.cadangan.valuation.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.contracts.documents.CalculationRequest;
import id.cadangan.contracts.documents.TableDocument;
import id.cadangan.contracts.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every worked case, from the request's JSON to the answer's. */
class WorkedCasesTest {
    /** Tables that may not be redistributed lie outside the repository. */
    private static final Path OTHER_TABLES =
            Path.of(System.getProperty("cadangan.tables", "../../../shared/data/tables"));

    @TestFactory
    Stream<DynamicTest> published() throws IOException {
        return cases("published");
    }

    @TestFactory
    Stream<DynamicTest> reference() throws IOException {
        return cases("reference");
    }

    @TestFactory
    Stream<DynamicTest> products() throws IOException {
        return cases("products");
    }

    @TestFactory
    Stream<DynamicTest> textbook() throws IOException {
        return cases("textbook");
    }

    static List<JsonNode> read(String file) throws IOException {
        try (InputStream json = WorkedCasesTest.class.getResourceAsStream("/cases/" + file + ".json")) {
            return Json.tree(json.readAllBytes()).valueStream().toList();
        }
    }

    private static Stream<DynamicTest> cases(String file) throws IOException {
        return read(file).stream().map(worked -> dynamicTest(worked.get("name").asText(), () -> check(worked)));
    }

    private static void check(JsonNode worked) throws IOException {
        CalculationRequest request = Json.read(worked.get("request"), CalculationRequest.class);
        Map<String, TableDocument> tables = new HashMap<>();
        for (String name : request.basis().inline().tableNames()) {
            if (!BuiltInTables.all().containsKey(name)) {
                tables.put(name, otherTable(name));
            }
        }
        JsonNode answer = Json.mapper()
                .readTree(Json.write(DocumentCalculator.withTables(tables).calculate(request, false)));

        List<String> misses = new ArrayList<>();
        for (Map.Entry<String, JsonNode> expectation : worked.get("expect").properties()) {
            JsonNode wanted = expectation.getValue();
            JsonNode got = answer.at(expectation.getKey());
            boolean met = wanted.get(0).isTextual()
                    ? got.equals(wanted.get(0))
                    : got.isNumber()
                            && Math.abs(got.asDouble() - wanted.get(0).asDouble())
                                    <= wanted.path(1).asDouble();
            if (!met) {
                misses.add(expectation.getKey() + " is " + got + ", not " + wanted);
            }
        }
        assertThat(misses).as(worked.get("name").asText()).isEmpty();
    }

    private static TableDocument otherTable(String name) throws IOException {
        assumeTrue(
                Files.isDirectory(OTHER_TABLES) || "true".equals(System.getenv("CI")),
                name + " is read from " + OTHER_TABLES + ", which is absent");
        Path json = OTHER_TABLES.resolve(name + ".json");
        if (Files.exists(json)) {
            return Json.read(Files.readAllBytes(json), TableDocument.class);
        }
        List<String[]> rows = Files.readAllLines(OTHER_TABLES.resolve(name + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        return new TableDocument(column(rows, 1), column(rows, 2), null);
    }

    private static TableDocument.Rates column(List<String[]> rows, int column) {
        List<Double> rates = rows.stream()
                .map(row -> row[column])
                .filter(cell -> !cell.isEmpty())
                .map(Double::valueOf)
                .toList();
        return new TableDocument.Rates(Integer.valueOf(rows.get(0)[0]), rates, null);
    }
}
