package id.cadangan.files.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import id.cadangan.contracts.documents.Frequency;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.Sex;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.json.Json;
import id.cadangan.files.Samples;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.FileProblem;
import id.cadangan.tabular.Source;
import id.cadangan.tabular.UnreadableFileException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyFileTest {
    private static final String HEADING = "policy_id,product,issue_date,sex,age,sum_assured,term_years / ";
    private static final List<PolicyDocument> CLEAN = policies(Samples.asSaved("policies-clean.csv"), "");

    private static List<PolicyRow> rows(byte[] bytes, String options) {
        List<PolicyRow> rows = new ArrayList<>();
        try (PolicyFile file = PolicyFile.open(Source.of(bytes), Samples.options(options), List.of("term-life"))) {
            file.forEach(rows::add);
        }
        return rows;
    }

    private static List<PolicyDocument> policies(byte[] bytes, String options) {
        List<PolicyRow> rows = rows(bytes, options);
        assertThat(rows).flatMap(PolicyRow::errors).isEmpty();
        return rows.stream().map(PolicyRow::policy).toList();
    }

    @Test
    void readsTheCleanFile() {
        assertThat(CLEAN).hasSize(3).first().isEqualTo(Json.read("""
                {"policyId": "000123", "product": "DWIGUNA", "issueDate": "2020-02-03", "lives": [{"sex": "MALE", "birthDate": "1990-08-17"}],
                 "sumAssured": 100000000, "termYears": 25, "premiumYears": 20, "annualPremium": 2650000.5}""", PolicyDocument.class));
    }

    @ParameterizedTest
    @ValueSource(strings = {"policies-excel-indonesia.csv", "policies-pria-wanita.csv"})
    void asSavedEqualsClean(String name) {
        assertThat(policies(Samples.asSaved(name), "")).isEqualTo(CLEAN);
    }

    @Test
    void eachDoubtNamesItsOptionAndTheOptionsSettleThem() {
        byte[] file = Samples.asSaved("policies-ambiguous.csv");
        assertThat(catchThrowableOfType(UnreadableFileException.class, () -> rows(file, ""))
                        .problems())
                .extracting(FileProblem::field)
                .containsExactly("dateOrder", "decimal", "sexP");
        assertThat(PolicyExports.texts(policies(file, "dateOrder=day-first&decimal=comma&sexP=female")
                        .get(0)))
                .startsWith("000126", "DWIGUNA", "2020-02-03", "FEMALE", "30", "", "250000");
        assertThat(PolicyExports.texts(policies(file, "dateOrder=month-first&decimal=point&sexP=male")
                        .get(0)))
                .startsWith("000126", "DWIGUNA", "2020-03-02", "MALE", "30", "", "250");
    }

    @Test
    void theLastRowCanSettleTheFirst() {
        List<PolicyDocument> read = policies(
                Samples.lines(HEADING + "A1,T,03/02/2020,P,30,250.000,10 / A2,T,12/31/2020,W,30,1.250.000,10"), "");
        assertThat(PolicyExports.texts(read.get(0))).startsWith("A1", "T", "2020-03-02", "MALE", "30", "", "250000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            No;No. Polis;Produk;Tgl. Terbit;L/P;Usia Masuk;UP (Rp juta);Masa Asuransi (bulan) / 1;A1;Term Life;31-Jan-20;L;30;2,5;120 |
            Policy Number,Plan,Issue Date,Gender,Issue Age,Face Amount ($000),Policy Term / A1,TERM_LIFE,43861,m,30.0,2500,10 years    |
            policyId,product,issueDate,sex,age,sumAssured,termYears / ,,,,(years),(Rp '000),(years) / A1,term-life,20200131,M,30,2500,10 |
            No Polis,Tanggal,JK,Usia,UP,Masa, / ,Mulai,,,,Asuransi,Bayar / A1,2020-01-31,Pria,30,2500000,10,                           | product=term-life
            No Polis,Tahun Polis,Policy Year,Produk,TMT,JK,Umur,UP Rp,Term Years / A1,6,6,term-life,2020-01-31,L,30,2500000,10 |
            Kontrak,Jenis,Awal,sex,age,sum_assured,term / A1,term-life,2020-01-31,M,30,2500000,10 | column.policy_id=kontrak&column.product=B&column.issue_date=3
            """)
    void otherHeadings(String text, String options) {
        assertThat(policies(Samples.lines(text), options))
                .isEqualTo(policies(Samples.lines(HEADING + "A1,term-life,2020-01-31,MALE,30,2500000,10"), ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A2,T,2020-02-30,M,30,1000,10   | A2 | issue_date  | 2020-02-30
            A2,T,2020-01-31,X,30,1000,10   | A2 | sex         | X
            A2,T,2020-01-31,M,30.5,1000,10 | A2 | age         | 30.5
            A2,T,2020-01-31,M,200,1000,10  | A2 | age         | 200
            A2,T,2020-01-31,M,30,-5,10     | A2 | sum_assured | -5
            A2,T,2020-01-31,M,30,,10       | A2 | sum_assured | ''
            A2,T,2020-01-31,M,30,1000,ten  | A2 | term_years  | ten
            A2,T,2020-01-31,M,30,1,000,10  | A2 | ''          | ''
            A2,T,2020-01-31,M,30,10        | A2 | ''          | ''
            A2                             | '' | ''          | ''
            ,T,2020-01-31,M,30,1000,10     | '' | policy_id   | ''
            1.23457E+15,T,2020-01-31,M,30,1000,10 | '' | policy_id | 1.23457E+15
            """)
    void aBadRowIsNamedAndStopsNoOther(String row, String id, String column, String value) {
        List<PolicyRow> rows = rows(
                Samples.lines(HEADING + "A1,T,2020-01-31,M,30,1000,10 /  / " + row + " / A3,T,2020-01-31,F,30,1000,"),
                "");
        assertThat(rows).extracting(read -> read.policy() != null).containsExactly(true, false, true);
        assertThat(rows.get(1).policyId()).isEqualTo(id);
        assertThat(rows.get(1).errors())
                .singleElement()
                .extracting(RowError::row, RowError::column, RowError::value)
                .containsExactly(4, column, value);
    }

    @Test
    void aBadRowIsOfferedInSpellingsThatNeedNoOtherRow() {
        List<PolicyRow> rows = rows(
                Samples.lines(HEADING + "A1,T,31/01/2020,L,30,1.000.000,10 / A2,T,03/02/2020,P,3O,250.000,10"), "");
        assertThat(rows.get(1).mendable()).startsWith("A2", "T", "2020-02-03", "FEMALE", "3O", "", "250000", "10");
    }

    @Test
    void totalsRemarksAndRepeatedHeadingsAreNoPolicies() {
        String row = "TOTAL-1,T,2020-01-31,M,30,1000,10 / ";
        assertThat(policies(
                        Samples.lines(HEADING + row + "Cabang Padang / " + HEADING + row
                                + "Jumlah,2,,,,2000, / ,,,,,2000, / Sumber: core"),
                        ""))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            policy_id,product,issue_date,sex,age / A1,T,2020-01-31,M,30                                                | column.sum_assured
            policy_id,product,issue_date,sex,age,UP,face amount / A1,T,2020-01-31,M,30,1,2                             | column.sum_assured
            policy_id,product,issue_date,sex,age,UP,cara bayar,premi / A1,T,2020-01-31,M,30,1000,bulanan,10            | column.annual_premium
            policy_id,product,issue_date,sex,age,UP,mode / A1,T,2020-01-31,M,30,1,12 / A2,T,2020-01-31,M,30,1,3        | frequencyNumbers
            a,b / 1,2                                                                                                  | file
            """)
    void doubtsAboutColumns(String text, String option) {
        assertThat(catchThrowableOfType(UnreadableFileException.class, () -> rows(Samples.lines(text), ""))
                        .problems())
                .extracting(FileProblem::field)
                .containsExactly(option);
    }

    @Test
    void aTwoDigitBirthYearLiesBeforeTheIssue() {
        byte[] file = Samples.lines("policy_id,product,issue_date,sex,dob,sum_assured / A1,T,3-Feb-20,M,17-Aug-45,1");
        assertThat(policies(file, "").get(0).lives().get(0).birthDate()).isEqualTo(LocalDate.of(1945, 8, 17));
    }

    @Test
    void datesThatASpreadsheetHasSwappedAreADoubt() {
        byte[] file = Samples.written(FileFormat.XLSX, writer -> {
            PolicyExports.start(writer);
            IntStream.rangeClosed(1, 28)
                    .forEach(day -> writer.row(
                            "A" + day,
                            "T",
                            day > 12 ? day + "/03/2020" : LocalDate.of(2020, day, 3),
                            "M",
                            30,
                            null,
                            1));
        });
        assertThatThrownBy(() -> rows(file, "")).hasMessageContaining("swapping day and month");
    }

    @Test
    void findsItsSheetAndFollowsItIntoTheNext() {
        Function<String, byte[]> workbook = second -> Samples.written(FileFormat.XLSX, writer -> {
            writer.sheet("Summary", List.of("product", "sum_assured"));
            writer.sheet("Polis", PolicyExports.HEADINGS);
            CLEAN.subList(0, 2).forEach(policy -> PolicyExports.row(writer, policy));
            writer.sheet(second, PolicyExports.HEADINGS);
            PolicyExports.row(writer, CLEAN.get(2));
        });
        assertThat(policies(workbook.apply("Polis (2)"), "")).isEqualTo(CLEAN);
        assertThatThrownBy(() -> rows(workbook.apply("Lapsed"), "")).hasMessageContaining("sheet=NAME");
        assertThat(policies(workbook.apply("Lapsed"), "sheet=3")).containsExactly(CLEAN.get(2));
    }

    @Test
    void ndjsonTakesPoliciesAndIssueEvents() {
        String text = "# extract\n" + Json.writeString(CLEAN.get(0)) + "\r\n\r\n"
                + Json.writeString(new PolicyEvent.Issued(CLEAN.get(1), null)) + "\n"
                + Json.writeString(CLEAN.get(2)).replace("termYears", "termYeras") + "\n{broken";
        List<PolicyRow> rows = rows(text.getBytes(StandardCharsets.UTF_8), "");
        assertThat(rows).extracting(PolicyRow::policy).containsExactly(CLEAN.get(0), CLEAN.get(1), null, null);
        assertThat(rows).extracting(PolicyRow::policyId).endsWith("000125", "");
        assertThat(rows.get(2).errors().get(0).toString()).contains("row 5", "termYeras");
    }

    @ParameterizedTest
    @EnumSource
    void anExportedListReadsBackTheSame(FileFormat format) {
        List<PolicyDocument> book = new ArrayList<>(CLEAN);
        for (String id : List.of("=1+1", "+62", "-1", "@a", "Total", "1E+15x", "a \"b\", c", "12345678901234567890")) {
            book.add(new PolicyDocument(
                    id,
                    "term-life",
                    LocalDate.of(2020, 2, 29),
                    List.of(
                            new PolicyDocument.Life(Sex.FEMALE, 0, null, null),
                            new PolicyDocument.Life(
                                    Sex.MALE, null, LocalDate.of(1899, 1, 2), LocalDate.of(2021, 3, 4))),
                    new BigDecimal("99999999999999.99"),
                    null,
                    1,
                    Frequency.SINGLE,
                    new BigDecimal("0.1234567891"),
                    new BigDecimal("4.125")));
        }
        byte[] file = Samples.written(format, writer -> {
            PolicyExports.start(writer);
            book.forEach(policy -> PolicyExports.row(writer, policy));
        });
        assertThat(policies(file, "")).isEqualTo(book);
    }

    @Test
    void readsTheBenchmarkBook() {
        assertThat(policies(Samples.shared("basic-term/policies.csv"), ""))
                .hasSize(10_000)
                .first()
                .extracting(PolicyDocument::annualPremium)
                .isEqualTo(new BigDecimal("1138.08"));
    }

    /** The contracts' own tests see to it that these policies use every field. */
    @ParameterizedTest
    @EnumSource
    void everyFieldAndChoiceHasItsColumn(FileFormat format) throws IOException {
        Path samples = Path.of("../../contracts/src/test/resources/every-field/policies.json");
        List<PolicyDocument> book = new ArrayList<>();
        Stream.of(Json.read(Files.readAllBytes(samples), BookedPolicy[].class))
                .forEach(booked -> book.add(booked.policy()));
        PolicyDocument plain = book.get(0);
        Stream.of(Frequency.values())
                .forEach(each ->
                        book.add(plain.toBuilder().premiumFrequency(each).build()));
        Stream.of(Sex.values())
                .forEach(each -> book.add(plain.withLives(
                        List.of(PolicyDocument.Life.builder().sex(each).age(30).build()))));

        List<String> attributes = book.stream()
                .flatMap(policy -> policy.attributes().keySet().stream())
                .distinct()
                .toList();
        byte[] file = Samples.written(format, writer -> {
            PolicyExports.start(writer, attributes);
            book.forEach(policy -> PolicyExports.row(writer, policy, attributes));
        });

        assertThat(policies(file, ""))
                .as("Every field needs an entry in PolicyColumn")
                .isEqualTo(book);
    }

    /** The rejected rows of an import are stored with their cells in this order. */
    @Test
    void theReleasedColumnsKeepTheirPlaces() {
        assertThat(String.join(",", PolicyExports.HEADINGS))
                .startsWith(
                        "policy_id,product,issue_date,sex,age,birth_date,sum_assured,term_years,premium_years,"
                                + "premium_frequency,annual_premium,index_at_issue,death_date,sex_2,age_2,birth_date_2,death_date_2");
    }
}
