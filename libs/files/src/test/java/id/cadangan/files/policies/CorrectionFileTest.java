package id.cadangan.files.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.actuarial.ValueKind;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.Json;
import id.cadangan.files.Samples;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.Source;
import id.cadangan.tabular.UnreadableFileException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectionFileTest {
    private static final Map<String, Map<String, ValueKind>> PRODUCTS = Map.of(
            "T", Map.of(), "LOAN", Map.of("loanRate", ValueKind.NUMBER), "CLASS", Map.of("smoker", ValueKind.TEXT));
    private static final PolicyDocument BOOKED = Json.read("""
            {"policyId":"P1","product":"LOAN","issueDate":"2020-03-01","sumAssured":1000,"termYears":10,"premiumMonths":30,
             "premiumFrequency":"MONTHLY","annualPremium":50,"count":3,"attributes":{"loanRate":0.1,"Branch":"Solo"},
             "lives":[{"sex":"MALE","age":35,"mortalityFactor":1.5},{"sex":"FEMALE","birthDate":"1990-01-02"}]}""", PolicyDocument.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            policy_id,sum_assured / P1,2000                          | sum_assured=2000
            Koreksi / No. Polis;UP (Rp juta) / P1;2,5 / Total;2,5    | sum_assured=2500000
            No. Polis;UP / ;(Rp juta) / P1;2                         | sum_assured=2000000
            policy_id,sum_assured,age / P1,,                         | ``
            policy_id,sum_assured,annual_premium / P1,NULL,-         | ``
            policy_id,cara bayar / P1,Tahunan                        | premium_frequency=ANNUAL
            policy_id,product / P1,t                                 | product=T
            policy_id,tgl lahir / P1,17/08/65                        | age= birth_date=1965-08-17
            policy_id,age,birth_date / P1,60,1985-01-01              | age= birth_date=1985-01-01
            policy_id,age_2,sex / P1,31,F                            | sex=FEMALE age_2=31 birth_date_2=
            policy_id,term_to_age / P1,65                            | term_years= term_to_age=65
            policy_id,masa bayar / P1,5 tahun                        | premium_years=5 premium_months=
            policy_id,term / P1,seumur hidup                         | term_years=
            policy_id,premium_years / P1,(clear)                     | premium_months=
            policy_id,term_years,term_months / P1,(clear),30         | term_years= term_months=30
            policy_id,annual_premium,count / P1,(Clear),(hapus)      | annual_premium= count=
            policy_id,mortality_factor / P1,(clear)                  | mortality_factor=
            policy_id,sex_2 / P1,(clear)                             | sex_2= birth_date_2=
            policy_id;Loan Rate (%) / P1;12,5                        | loanRate=0.1250
            policy_id,attributes.branch / P1,Bogor                   | Branch=Bogor
            policy_id,attributes.branch,loan_rate / P1,(clear),      | Branch=
            policy_id,attributes.note / P1,'(clear)'                 | note='(clear)'
            policy_id,product,smoker / P1,class,Y                    | product=CLASS smoker=Y
            {"policyId":"P1","sumAssured":2000,"annualPremium":null} | sum_assured=2000
            {"policyId":"P1","termToAge":65,"count":"(clear)"}       | term_years= term_to_age=65 count=
            {"policyId":"P1","lives":[{"birthDate":"1985-01-01"}]}   | age= birth_date=1985-01-01
            {"policyId":"P1","lives":[{},{"age":31}]}                | age_2=31 birth_date_2=
            {"policyId":"P1","lives":[{},"(clear)"]}                 | sex_2= birth_date_2=
            {"policyId":"P1","attributes":{"branch":"(clear)","n":"7"}} | Branch= n='7'
            """)
    void changesJustWhatIsStatedAndSoDoesItsRejectedForm(String file, String changes) {
        CorrectionRow row = only(Samples.lines(file), "");
        assertThat(row.policyId()).isEqualTo("P1");
        assertThat(changes(row.applyTo(BOOKED))).isEqualTo(changes);

        PolicyRow refused = row.refused("is not in the book");
        assertThat(refused.errors())
                .singleElement()
                .extracting(RowError::value, RowError::message)
                .containsExactly("P1", "is not in the book");
        for (FileFormat format : FileFormat.values()) {
            assertThat(changes(only(download(refused, format), "").applyTo(BOOKED)))
                    .isEqualTo(changes);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            policy_id,UP / P1,banyak                        | UP "banyak": is not an amount
            policy_id,sum_assured / P1,(clear)              | cannot be cleared
            policy_id,age / P1,(clear)                      | age "(clear)": is required
            policy_id,issue_date / P1,1980-01-01            | birth_date_2: is after the issue date
            policy_id,term_years,term_months / P1,5,30      | is another term
            policy_id,sex_2,age_2 / P1,(clear),30           | removes the second life
            policy_id,smoker / P1,Y                         | is no attribute of this policy or of its product LOAN
            policy_id,loan_rate / P1,high                   | is not a number
            policy_id,Premi / P1,10                         | could be an instalment
            policy_id,sum_assured / P1,1,5                  | has 3 cells where the heading has 2
            policy_id,age,sum_asured / P1,,2000             | its only values are in ignored columns, such as "sum_asured"
            {"policyId":"P1","sumAsured":2000}              | sumAsured
            {"policyId":"P1","cont":"(clear)"}              | cont
            {"policyId":"P1","sumAssured":"(clear)"}        | sumAssured "(clear)": is required
            {"policyId":"P1","termYears":5,"termMonths":30} | give one form of a term
            {"policyId":"P1","lives":["(clear)"]}           | lives[0]
            """)
    void rejectsARowWithItsCause(String file, String problem) {
        PolicyRow row = only(Samples.lines(file), "").applyTo(BOOKED);
        assertThat(row.policy()).isNull();
        assertThat(row.errors())
                .singleElement()
                .extracting(RowError::problem)
                .asString()
                .contains(problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            policy_id / P1                                    | There is no column to change
            policy_id,sum_asured / P1,5                       | These headings are unknown: sum_asured
            nomor,sum_assured / P1,5                          | There is no column policy_id
            P1,5 / P2,6                                       | No heading row was found
            policy_id,sum_assured / P1,250.000                | decimal
            policy_id,issue_date / P1,01/02/2020              | dateOrder
            policy_id,up,effective_date / P1,5,2026-07-01     | could be the issue date or the date of a change
            {"policyId":"P1"} / {"policyId":"P2","count":null} | No line has a field to change
            """)
    void refusesAFile(String file, String message) {
        assertThatThrownBy(() -> only(Samples.lines(file), ""))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            policy_id,age,sum_asured / P1,40,5        | unknown and correct nothing: sum_asured
            policy_id,age, / P1,40,5                  | "5" in C2 has no heading
            policy_id,count / P1,NULL                 | "NULL" in B2 changes nothing
            {"policyId":"P1","count":2,"termYears":null} | The null in line 1 changes nothing
            """)
    void warnsOfWhatCorrectsNothing(String text, String warning) {
        try (CorrectionFile file = CorrectionFile.open(Source.of(Samples.lines(text)), Map.of(), PRODUCTS)) {
            assertThat(file.warnings()).singleElement().asString().contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            policy_id,sum_assured / ,2000000   | policy_id: is required
            policy_id,frequency / ,MONTHLY     | policy_id: is required
            policy_id,age / 1.2E+15,40         | has lost digits
            {"policy_id":"P1","count":2}       | policyId: is required
            {"policyId":7,"count":2}           | must be a text
            """)
    void aRowWithNoIdKeepsItsOwnError(String file, String problem) {
        CorrectionRow row = only(Samples.lines(file), "");
        assertThat(row.policyId()).isEmpty();
        assertThat(row.refused("is not in the book").errors())
                .singleElement()
                .extracting(RowError::problem)
                .asString()
                .contains(problem);
    }

    @Test
    void takesNoRowForALabelOrATotal() {
        assertThat(rows(
                        Samples.lines(
                                "id,frequency / ABC,monthly / SUM-A,annual / id,frequency / SUB-1,annual / Sumber: bagian polis"),
                        ""))
                .extracting(CorrectionRow::policyId)
                .containsExactly("ABC", "SUM-A", "SUB-1");
    }

    @Test
    void takesTheOptionsOfAPolicyList() {
        byte[] file = Samples.lines("Daftar / Kontrak;Baru;Cabang / P1;2.000;Bogor");
        assertThat(changes(only(file, "column.policy_id=A&column.sum_assured=B&decimal=comma")
                        .applyTo(BOOKED)))
                .isEqualTo("sum_assured=2000");
        assertThat(changes(only(file, "column.policy_id=Kontrak&attributes=branch:Cabang&product=t")
                        .applyTo(BOOKED)))
                .isEqualTo("product=T Branch=Bogor");
    }

    @Test
    void addsASecondLifeOnlyWithItsSex() {
        PolicyDocument single = BOOKED.withLives(BOOKED.lives().subList(0, 1));
        List<CorrectionRow> rows = rows(
                Samples.lines(
                        "policy_id,sex_2,birth_date_2,extra_rate_2 / P1,F,1990-01-02, / P1,,1990-01-02, / P1,,,0"),
                "");
        assertThat(rows.get(0).applyTo(single).policy()).isEqualTo(BOOKED);
        assertThat(rows.get(1).applyTo(single).errors())
                .extracting(RowError::column)
                .containsExactly("sex_2");
        assertThat(rows.get(2).applyTo(single).policy()).isEqualTo(single);
    }

    @Test
    void aRejectedRowOffersOnlyWhatItStated() {
        CorrectionRow row = only(Samples.lines("No Polis;UP;Usia Masuk / P1;1.250.000;tua"), "");
        assertThat(row.applyTo(BOOKED).mendable())
                .filteredOn(cell -> !cell.isEmpty())
                .containsExactly("P1", "tua", "1250000");
        assertThat(row.refused(List.of(new FieldError("policy.sumAssured", "is too high")))
                        .errors())
                .extracting(RowError::problem)
                .containsExactly("UP \"1.250.000\": is too high");
    }

    @Test
    void everyColumnPointsAtItsField() {
        JsonNode json = Json.tree(Json.write(BOOKED));
        for (PolicyColumn column : PolicyColumn.values()) {
            assertThat(json.at(column.pointer()).asText()).isEqualTo(PolicyExports.text(column.valueIn(BOOKED)));
        }
    }

    private static List<CorrectionRow> rows(byte[] bytes, String options) {
        List<CorrectionRow> rows = new ArrayList<>();
        try (CorrectionFile file = CorrectionFile.open(Source.of(bytes), Samples.options(options), PRODUCTS)) {
            file.forEach(rows::add);
            assertThat(file.rows()).isEqualTo(rows.size());
        }
        return rows;
    }

    private static CorrectionRow only(byte[] bytes, String options) {
        List<CorrectionRow> rows = rows(bytes, options);
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    private static byte[] download(PolicyRow row, FileFormat format) {
        return Samples.written(format, writer -> {
            PolicyExports.start(writer, List.copyOf(row.mendableAttributes().keySet()));
            writer.row(Stream.concat(row.mendable().stream(), row.mendableAttributes().values().stream())
                    .toArray());
        });
    }

    /** Every cell of an export in which the row's policy differs from the booked one. */
    private static String changes(PolicyRow row) {
        assertThat(row.errors()).isEmpty();
        Map<String, String> before = cells(BOOKED);
        Map<String, String> after = cells(row.policy());
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(before.get(name), after.get(name)))
                .map(name -> name + "=" + after.getOrDefault(name, ""))
                .collect(Collectors.joining(" "));
    }

    private static Map<String, String> cells(PolicyDocument policy) {
        Map<String, String> cells = new LinkedHashMap<>();
        List<String> texts = PolicyExports.texts(policy);
        IntStream.range(0, texts.size()).forEach(i -> cells.put(PolicyExports.HEADINGS.get(i), texts.get(i)));
        cells.putAll(PolicyExports.attributeTexts(policy));
        return cells;
    }
}
