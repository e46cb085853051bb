package id.cadangan.files;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.actuarial.ValueKind;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.TableDocument;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.files.lookups.LookupFiles;
import id.cadangan.files.markets.CurveFiles;
import id.cadangan.files.markets.PriceFiles;
import id.cadangan.files.policies.CorrectionFile;
import id.cadangan.files.policies.PolicyExports;
import id.cadangan.files.policies.PolicyFile;
import id.cadangan.files.policies.PolicyRow;
import id.cadangan.files.tables.TableFiles;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.Source;
import id.cadangan.tabular.UnreadableFileException;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Whatever is done to a file, each reader gives a valid result or a named error. */
class MangledFilesTest {
    private static final int ROUNDS = Integer.getInteger("mangle.rounds", 400);
    private static final List<String> PIECES = List.of(
            "\0",
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            " ",
            ".",
            "-",
            "0",
            "1",
            "999",
            "1e999",
            "1e-999",
            "99999999999999999999",
            "%",
            "NaN",
            "[x]",
            "+2",
            "<",
            "&",
            "{",
            "\uFEFF",
            "é",
            "age",
            "usia;",
            "male",
            "ultimate",
            "P",
            "Total",
            "Row\\Column",
            "Table #",
            "\n\n0,1,2\n",
            "sex,");

    private static final List<byte[]> TABLES = List.of(
            head("table-excel-indonesia.csv"),
            head("table-male-side-by-side.csv"),
            head("table-male-survivors.csv"),
            head("table-male-working-sheet.csv"),
            head("table-per-mille.txt"),
            Samples.lines("x,q[x],q[x]+1,qx+2,x+2 / 20,.1,.2,.3,22 / 21,.2,.3,.4,23 / 22,.3,.4,1,24"),
            Samples.lines(",Pria,,Wanita, / Usia,qx,lx,qx,lx / 0,.1,100,.2,100 / 1,1,90,1,80"),
            Samples.lines("sex,age,q / L,0,0.1 / L,1,1 / P,0,0.2 / P,1,1"),
            Samples.lines(
                    "Table Name:,T / Table # ,1 / \"Row, Column (if applicable)->id:\",Age / Row\\Column,1 / 0,0.1 / 1,0.2 / 2,1"),
            Samples.lines("{\"unisex\":{\"firstAge\":0,\"ultimate\":[0.1,1]}}"),
            Samples.xtbml(
                    "T",
                    "CSO/CET",
                    Samples.part("Age,Duration", 40, ".1,.3", ".2,.4"),
                    Samples.part("Age", 41, ".3", ".4", "1")));

    private static byte[] head(String name) {
        return Arrays.copyOf(Samples.asSaved(name), 400);
    }

    @Test
    void tables() {
        survives(TABLES, bytes -> {
            TableDocument table = TableFiles.read(bytes, Map.of()).table();
            assertThat(table.errors()).isEmpty();
        });
    }

    @Test
    void policyLists() {
        byte[] workbook = Samples.written(FileFormat.XLSX, writer -> {
            PolicyExports.start(writer);
            writer.row("A1", "T", LocalDate.of(2020, 1, 1), "M", 30, null, BigDecimal.TEN);
        });
        byte[] ndjson = Samples.lines(
                "{\"policyId\":\"A\",\"product\":\"T\",\"issueDate\":\"2020-01-01\",\"lives\":[{\"sex\":\"MALE\",\"age\":3}],\"sumAssured\":1}\n");
        List<byte[]> samples = List.of(
                Samples.asSaved("policies-clean.csv"),
                Samples.asSaved("policies-excel-indonesia.csv"),
                Samples.asSaved("policies-pria-wanita.csv"),
                Samples.lines(
                        "policy_id,product,issue_date,sex,age,sum_assured,term,term_months,premium_to_age,count,extra_rate,"
                                + "loan_rate,attributes.branch / A,T,2020-01-31,M,30,1000,,30,,5,0.002,12%,'007' / "
                                + "B,T,2020-01-31,F,30,1000,2 tahun 6 bulan,,55,,,0.1,Medan"),
                workbook,
                ndjson);
        survives(samples, bytes -> {
            try (PolicyFile file =
                    PolicyFile.open(Source.of(bytes), Map.of(), Map.of("T", Map.of("loanRate", ValueKind.NUMBER)))) {
                List<PolicyRow> rows = new ArrayList<>();
                file.forEach(rows::add);
                assertThat(rows)
                        .hasSize((int) file.rows())
                        .allMatch(row -> row.policy() == null
                                ? !row.errors().isEmpty()
                                : row.policy().errorsForBook().isEmpty());
                assertThat(rows)
                        .noneMatch(
                                row -> (row.policyId() + row.errors() + row.mendable() + row.asSent()).contains("\0"));
            }
        });
    }

    @Test
    void corrections() {
        PolicyDocument booked = Json.read("""
                {"policyId":"A","product":"T","issueDate":"2020-01-01","lives":[{"sex":"MALE","age":3}],"sumAssured":1}""", PolicyDocument.class);
        List<byte[]> samples = List.of(
                Samples.lines("No Polis;UP / A;1.250.000 / B;2,5"),
                Samples.lines(
                        "id,age,dob,term,term_months,sex_2,age_2,loan_rate,attributes.x / A,(clear),31/01/90,,30,F,3,1%,(clear) / B,4,,5,,(clear),,,y"),
                Samples.lines(
                        "{\"policyId\":\"A\",\"count\":\"(clear)\",\"lives\":[null,{\"sex\":\"MALE\",\"age\":1}],\"attributes\":{\"x\":1}}"));
        survives(samples, bytes -> {
            try (CorrectionFile file = CorrectionFile.open(
                    Source.of(bytes), Map.of(), Map.of("T", Map.of("loanRate", ValueKind.NUMBER)))) {
                file.forEach(correction -> {
                    PolicyRow row = correction.applyTo(booked);
                    assertThat(
                                    row.policy() == null
                                            ? !row.errors().isEmpty()
                                            : row.policy().errorsForBook().isEmpty())
                            .isTrue();
                    PolicyRow refused = correction.refused("is unknown");
                    assertThat(refused.errors()).isNotEmpty();
                    assertThat(refused.toString()).doesNotContain("\0");
                });
            }
        });
    }

    @Test
    void lookups() {
        survives(
                List.of(
                        Samples.lines("Tarif / Usia/Tahun;Tahun 1;2-5;6+ / 20;1,5;2%;3 / 21;1,25;4 / Sumber: x"),
                        Samples.lines("No,sex,age (band),value / 1,L,<18,0.1 / 2,L,18-25,0.2 / 3,P,>25,0.3"),
                        Samples.lines("Usia,Tahun,Tahun / ,1,2 / 30,.025,.05 / 31,.03"),
                        Samples.lines("class,rate / A,1 / '1',2")),
                bytes -> assertThat(LookupFiles.read(bytes, Map.of())
                                .lookup()
                                .toModel()
                                .rows())
                        .isNotEmpty());
    }

    @Test
    void curves() {
        survives(
                List.of(
                        Samples.lines("term,spot (%) / 1,5.5 / 2,5.75 / 5Y,6"),
                        Samples.lines("month,discount factor / 0,1 / 1,0.99 / 3,0.98"),
                        Samples.lines("tahun;forward / 1;0,05 / 2;0,06")),
                bytes -> assertThat(CurveFiles.read(bytes, Map.of())
                                .interest()
                                .values()
                                .iterator()
                                .next())
                        .isNotEmpty()
                        .allMatch(Double::isFinite));
    }

    @Test
    void prices() {
        survives(
                List.of(
                        Samples.lines(
                                "Date,Close / 2024-01-02,100.5 / 2024-01-03,101 / 2024-01-04,99 / 2024-01-05,98 / 2024-01-08,97"),
                        Samples.lines("10 / 11 / 12 / 13")),
                bytes -> assertThat(
                                Arrays.stream(PriceFiles.read(bytes, Map.of()).closes()))
                        .allMatch(price -> price > 0 && Double.isFinite(price)));
    }

    private static void survives(List<byte[]> samples, Consumer<byte[]> reader) {
        Random random = new Random(20261221);
        int read = 0;
        for (int round = 0; round < ROUNDS * samples.size(); round++) {
            byte[] bytes = samples.get(round % samples.size());
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                bytes = mangle(bytes, random);
            }
            try {
                reader.accept(bytes);
                read++;
            } catch (UnreadableFileException | InvalidInputException e) {
                assertThat(e.getMessage()).isNotBlank();
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("Round " + round + ":\n" + new String(bytes, StandardCharsets.UTF_8), e);
            }
        }
        assertThat(read).isBetween(ROUNDS / 20, ROUNDS * samples.size() - 1);
    }

    private static byte[] mangle(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length + 1);
        int end = Math.min(bytes.length, at + random.nextInt(12));
        var out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        switch (random.nextInt(10)) {
            case 0 -> end = bytes.length;
            case 1 -> out.write(random.nextInt(256));
            case 2 -> end = Math.max(0, at - random.nextInt(40));
            case 3, 4 -> out.writeBytes(new byte[0]);
            default -> {
                out.writeBytes(PIECES.get(random.nextInt(PIECES.size())).getBytes(StandardCharsets.UTF_8));
                end = Math.min(end, at + random.nextInt(2));
            }
        }
        out.write(bytes, end, bytes.length - end);
        return out.toByteArray();
    }
}
