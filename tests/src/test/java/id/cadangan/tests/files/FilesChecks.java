package id.cadangan.tests.files;

import static id.cadangan.tests.harness.Spreadsheets.sheet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Spreadsheets;
import id.cadangan.tests.harness.Stack;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Imports and exports through the public address and the command line. */
public class FilesChecks {
    private static final String HEADING = "policy_id,product,issue_date,sex,age,sum_assured,term_years\n";
    private static Stack stack;
    private static Api api;

    private final String prefix = "F" + Long.toString(System.nanoTime(), 36) + "-";

    @BeforeAll
    static void start() {
        stack = Stack.shared();
        api = stack.api();
        api.put("/bases/files", "{\"mortality\": {\"table\": \"TMI-2019\"}, \"interest\": 0.05}")
                .ok();
        putProduct("FILES");
    }

    private static void putProduct(String code) {
        api.put("/products/" + code, """
                {"name": "Endowment", "benefits": [{"type": "DEATH", "ofSumAssured": 1}, {"type": "MATURITY", "ofSumAssured": 1}],
                 "reserveMethod": "NET_LEVEL", "pricingBasis": "files", "valuationBasis": "files"}""").ok();
    }

    private String withIds(String text) {
        return text.replace("#", prefix);
    }

    private static List<Long> counts(JsonNode result) {
        return Stream.of("rows", "accepted", "rejected")
                .map(name -> result.path(name).asLong())
                .toList();
    }

    private static List<String> errors(JsonNode result) {
        return result.path("errors")
                .valueStream()
                .map(e -> e.path("row") + " " + e.path("column").asText() + " "
                        + e.path("value").asText())
                .toList();
    }

    private static JsonNode runAt(String date) {
        api.awaitSettled();
        JsonNode run = api.awaitRun(api.post("/runs", Map.of("valuationDate", date)));
        api.awaitSettled();
        return run;
    }

    @Test
    void badRowsAreReportedMendedAndSentAgain() {
        String file = withIds("""
                No. Polis;Produk;Tanggal Mulai;JK;Usia;UP;Masa Asuransi
                #1;Files;31/01/2020;L;30;1.000.000;20
                #2;files;03/02/2020;P;3O;250.000;20
                #3;FILES;03/02/2020;P;140;250.000;5
                """);
        JsonNode dry = api.post("/imports?dryRun=true", file).expect(200).json();
        api.get("/policies/" + prefix + "1").expect(404);

        JsonNode done = api.importPolicies(file);
        for (JsonNode result : List.of(dry, done)) {
            assertThat(counts(result)).containsExactly(3L, 1L, 2L);
            assertThat(errors(result)).containsExactly("3 Usia 3O", "4 Usia 140");
        }
        assertThat(counts(api.importPolicies(file))).containsExactly(3L, 1L, 2L);
        assertThat(api.get("/policies/" + prefix + "1/history").ok().path("events"))
                .hasSize(1);

        String rejected = api.get("/imports/" + done.path("id").asText() + "/rejected")
                .expect(200)
                .text();
        assertThat(counts(api.importPolicies(rejected.replace(",3O,", ",30,").replace(",140,", ",40,"))))
                .containsExactly(2L, 2L, 0L);
        JsonNode mended = api.get("/policies/" + prefix + "2").ok().path("policy");
        assertThat(mended.toString()).contains("2020-02-03", "FEMALE", "\"sumAssured\":250000");
    }

    @Test
    void aRowThatWaitedForItsProductIsAcceptedOnceThatArrives() {
        String product = prefix.toUpperCase(Locale.ROOT) + "LATE";
        JsonNode done = api.importPolicies(HEADING + prefix + "1," + product + ",2020-01-31,M,30,1000,20");
        assertThat(errors(done)).containsExactly("2 product " + product);
        putProduct(product);
        JsonNode later = api.awaitAnswer(
                "/imports/" + done.path("id").asText(),
                result -> result.path("rejected").asInt() == 0);
        assertThat(counts(later)).containsExactly(1L, 1L, 0L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "application/json",
                "multipart/form-data",
                "text/plain; charset=latin1"
            })
    void anAmbiguousFileIsStoppedUnderAnyContentType(String type) {
        String file = HEADING + prefix + "1,FILES,03/02/2020,P,30,250.000,10";
        JsonNode problem = api.send("POST", "/imports", type, file).expect(422).json();
        assertThat(problem.path("errors").findValuesAsText("field")).containsExactly("dateOrder", "decimal", "sexP");
    }

    @Test
    void anImportWhoseSenderHasGoneSilentFails() throws SQLException {
        String id = api.importPolicies(HEADING).path("id").asText();
        try (Connection database = stack.database("pricing");
                PreparedStatement abandon = database.prepareStatement("""
                        update pricing.policy_import
                        set status = 'RUNNING', sending = true, alive_at = now() - interval '1 minute' where id = ?""")) {
            abandon.setString(1, id);
            assertThat(abandon.executeUpdate()).isOne();
        }
        JsonNode failed = api.awaitAnswer("/imports/" + id, job -> job.has("failure"));
        assertThat(failed.path("status").asText()).isEqualTo("FAILED");
        assertThat(failed.path("failure").asText()).contains("Send the same file again");
    }

    @Test
    void faultyRequestsAreNamed() {
        assertThat(api.post("/imports", "").expect(422).text()).contains("empty");
        assertThat(api.post("/imports?dryrun=true", HEADING).expect(422).text()).contains("dryRun");
        assertThat(api.post("/imports?mode=snapshot", HEADING).expect(422).text())
                .contains("date");
        assertThat(api.get("/policies?format=pdf").expect(422).text()).contains("csv or xlsx");
        api.get("/imports/none").expect(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void theExportedBookImportsToTheSameThing(String format) {
        api.importPolicies(
                withIds(HEADING + "=#1,FILES,2020-02-29,M,30,1000000.5,20\n=#2,FILES,2021-01-31,F,45,250000,10"));
        byte[] file = api.get("/policies?format=" + format + "&q=%3D" + prefix)
                .expect(200)
                .bytes();
        List<JsonNode> booked = api.items("/policies?q=%3D" + prefix).stream()
                .map(item -> item.path("policy"))
                .toList();
        assertThat(api.post("/imports?dryRun", file).ok().path("policies"))
                .containsExactlyElementsOf(booked)
                .hasSize(2);
        assertThat(counts(api.importPolicies(file))).containsExactly(2L, 2L, 0L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void exportsHoldTheFiguresOfTheirJson(String format) {
        api.importPolicies(withIds(HEADING + "#1,FILES,2020-02-29,M,30,100000000,20"));
        String run = "/runs/"
                + runAt(format.equals("csv") ? "2025-11-30" : "2025-12-31")
                        .path("id")
                        .asText();
        Function<String, JsonNode> json = path -> api.awaitAnswer(path, answer -> !answer.has("progress"));
        Map<String, String> sheets = Map.of(
                run + "/policies?q=" + prefix,
                "Policies",
                run + "/projection?currency=IDR",
                "Projection",
                run + "/movement?currency=IDR",
                "Movement",
                "/policies/" + prefix + "1/schedule?step=YEAR",
                "Schedule");
        sheets.forEach((path, name) -> {
            JsonNode expected = json.apply(path);
            List<List<String>> rows =
                    sheet(api.get(path + "&format=" + format).expect(200).bytes(), format.equals("csv") ? "" : name);
            int column = rows.get(0).indexOf(name.equals("Movement") ? "amount" : "reserve");
            List<JsonNode> figures = switch (name) {
                case "Movement" ->
                    Stream.of(
                                    List.of(expected.path("opening")),
                                    expected.path("steps").findValues("amount"),
                                    List.of(expected.path("closing")))
                            .flatMap(List::stream)
                            .toList();
                case "Schedule" -> expected.at("/reserves/0/schedule").findValues("reserve");
                default -> expected.path("items").findValues("reserve");
            };
            double[] exported = rows.stream()
                    .skip(1)
                    .mapToDouble(row -> Double.parseDouble(row.get(column)))
                    .toArray();
            assertThat(exported)
                    .as(path)
                    .isNotEmpty()
                    .containsExactly(
                            figures.stream().mapToDouble(JsonNode::asDouble).toArray(), within(0.0));
        });
    }

    @Test
    void libreOfficeOpensTheWorkbookWithTheSameTotals(@TempDir Path folder) throws IOException {

        api.importPolicies(withIds(HEADING + "=1+1#,FILES,2020-02-29,M,30,100000000,20"));
        JsonNode run = runAt("2026-01-31");
        stack.cadangan("export", "workbook", "--run", run.path("id").asText(), "-o", folder.resolve("valuation.xlsx"))
                .run()
                .expect(0);
        stack.cadangan("export", "policies", "--run", run.path("id").asText(), "-o", folder.resolve("reserves.xlsx"))
                .run()
                .expect(0);
        Path again = Spreadsheets.savedAgain(folder, List.of("valuation.xlsx", "reserves.xlsx"));

        byte[] workbook = Files.readAllBytes(again.resolve("valuation.xlsx"));
        List<List<String>> policies = sheet(Files.readAllBytes(again.resolve("reserves.xlsx")), "Policies");
        assertThat(run.path("totals")).isNotEmpty();
        for (JsonNode total : run.path("totals")) {
            String currency = total.path("currency").asText();
            Function<Stream<String>, BigDecimal> sum =
                    cells -> cells.map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
            assertThat(List.of(
                            sum.apply(sheet(workbook, "Summary").stream()
                                    .filter(row -> row.get(0).equals("total")
                                            && row.get(2).equals(currency))
                                    .map(row -> row.get(5))),
                            sum.apply(sheet(workbook, "Movement").stream()
                                    .filter(row -> row.get(0).equals("closing")
                                            && row.get(2).equals(currency))
                                    .map(row -> row.get(1))),
                            sum.apply(policies.stream()
                                    .filter(row -> row.get(2).equals(currency))
                                    .map(row -> row.get(4)))))
                    .allSatisfy(reserve -> assertThat(reserve)
                            .isEqualByComparingTo(total.path("reserve").decimalValue()));
        }
        assertThat(policies).anyMatch(row -> row.get(0).equals("=1+1" + prefix));
        assertThat(sheet(workbook, "Run")).contains(List.of("valuationDate", "2026-01-31"));
        assertThat(sheet(workbook, "Bases"))
                .contains(List.of("basis", "files", run.at("/bases/files").asText(), "interest", "0.05"));
        assertThat(sheet(workbook, "Failures")).hasSize(1 + run.path("failed").asInt());
    }

    @Test
    void theImportCommandTellsAScriptHowItWent(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("polis.csv"),
                withIds(HEADING + "#1,FILES,03/02/2020,M,30,1000,20\n#2,FILES,03/02/2020,X,30,1000,20\n"));
        assertThat(stack.cadangan("import", file).run().expect(1).err()).contains("--date-order=day-first");

        Path rejected = folder.resolve("rejected.csv");
        String out = stack.cadangan("import", file, "--date-order=day-first", "--json", "--rejected", rejected)
                .run()
                .expect(3)
                .out();
        assertThat(counts(Api.parse(out))).containsExactly(2L, 1L, 1L);

        Files.writeString(rejected, Files.readString(rejected).replace(",X,", ",F,"));
        assertThat(stack.cadangan("import", rejected).run().expect(0).out()).contains("1 accepted, 0 rejected");
    }
}
