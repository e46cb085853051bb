package id.cadangan.files.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.json.Json;
import id.cadangan.files.Samples;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.FileProblem;
import id.cadangan.tabular.UnreadableFileException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PolicyAttributesTest {
    private static final String HEADING = "policy_id;product;issue_date;sex;age;sum_assured;term;";

    private static ReadList read(String product, String headings, String cells, String options) {
        return ReadList.of(
                Samples.lines(HEADING + headings + " / A1;" + product + ";2020-01-31;M;35;1000;10;" + cells), options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            LOAN  | loan_rate               | 0.12        | {"loanRate":0.12}                |
            loan  | Loan Rate               | 12%         | {"loanRate":0.12}                |
            LOAN  | LOANRATE                | 0,085       | {"loanRate":0.085}               |
            LOAN  | Loan Rate (%)           | 8,5         | {"loanRate":0.085}               |
            LOAN  | Loan Rate (%)           | 8,5%        | {"loanRate":0.085}               |
            LOAN  | share_percent           | 40          | {"sharePercent":40}              |
            LOAN  | loan_rate;smoker        | -;Y         | {}                               |
            T     | loan_rate;smoker        | x;Y         | {}                               |
            CLASS | smoker;plan             | 1;2         | {"plan":2,"smoker":"1"}          |
            CLASS | smoker;plan             | y;Gold      | {"plan":"Gold","smoker":"y"}     |
            LAON  | loan_rate               | 12%         | {"loanRate":0.12}                |
            T     | Branch;Channel          | Medan;Bank  | {"branch":"Medan"}               | attributes=branch
            T     | a;b;c;d                 | 007;12;'12';3201234567890123 | {"a":"007","b":12,"c":"12","d":"3201234567890123"} | attributes=a,b,c,d
            T     | Loan Rate (%)           | 12          | {"loanRate":0.12}                | attributes=loan_rate
            LOAN  | Bunga;loan_rate         | 12%;1       | {"loanRate":0.12}                | attributes=loanRate:Bunga
            CLASS | Perokok                 | 1           | {"smoker":"1"}                   | attributes=smoker:H
            T     | attributes.count;attributes.Kode Cabang | 5;MDN | {"Kode Cabang":"MDN","count":5} |
            T     | attributes.branch       | Medan       | {"branch":"Medan"}               | attributes=branch
            """)
    void aColumnBecomesTheAttribute(String product, String headings, String cells, String attributes, String options) {
        PolicyDocument policy =
                read(product, headings, cells, options).policies().get(0);
        assertThat(Json.writeString(policy.attributes())).isEqualTo(attributes);
        assertThat(policy.count()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LOAN | loan_rate           | 1.125 | decimal    |
            T    | share               | 1.125 | decimal    | attributes=share
            LOAN | loan_rate;Loan Rate | 1;2   | attributes |
            T    | branch              | Medan | attributes | attributes=brnach
            T    | year                | 3     | attributes | attributes=year
            """)
    void doubtsNameTheirOption(String product, String headings, String cells, String option, String options) {
        assertThat(catchThrowableOfType(UnreadableFileException.class, () -> read(product, headings, cells, options))
                        .problems())
                .extracting(FileProblem::field)
                .containsExactly(option);
    }

    @Test
    void theOptionForAStandardColumnPointsToThatForAnAttribute() {
        assertThatThrownBy(() -> read("LOAN", "Bunga", "12%", "column.loan_rate=Bunga"))
                .hasMessageContaining("give attributes=loan_rate:HEADING");
    }

    @Test
    void aCodeDoesNotSettleTheDecimalMarkOfTheAmounts() {
        assertThatThrownBy(() -> read("T", "annual_premium;grade", "250.000;3.1", "attributes=grade"))
                .hasMessageContaining("decimal=comma");
    }

    @Test
    void aBadCellIsNamedAndTheOthersAreOfferedForMending() {
        PolicyRow row = read("LOAN", "Loan Rate;share_percent;branch", "dua belas;1,5;007", "attributes=branch")
                .rows()
                .get(0);
        assertThat(row.errors())
                .singleElement()
                .hasToString(
                        "row 2: Loan Rate \"dua belas\": is not a number, such as 1,5 or 12%, which loanRate must be");
        assertThat(row.mendableAttributes())
                .isEqualTo(Map.of("loanRate", "dua belas", "sharePercent", "1.5", "branch", "007"));
        assertThat(read("CLASS", "smoker", "Y".repeat(300), "").rows().get(0).errors())
                .extracting(RowError::column)
                .containsExactly("smoker");
    }

    @Test
    void saysWhichColumnsAreAttributesAndWhichMayBeMissed() {
        ReadList list = read("CLASS", "Perokok;Plan", "Y;A", "");
        assertThat(list.howRead())
                .containsEntry("attributes", Map.of("plan", "Plan"))
                .containsEntry("ignoredColumns", List.of("Perokok"));
        assertThat(list.warnings()).hasSize(2).last().asString().contains("attributes=smoker:HEADING");
        assertThat(read("NEW", "tier", "A", "").warnings()).last().asString().contains("store the product first");
    }

    @ParameterizedTest
    @EnumSource
    void anExportReadsBackTheSameWithNoOptions(FileFormat format) {
        PolicyDocument plain = read("T", "x", "", "").policies().get(0);
        List<PolicyDocument> book = Stream.concat(
                        Stream.of(
                                "Medan", "12", "007", "1.250", "12%", "", "-", "NA", " x", "'q'", "=A1", "#N/A", "-5"),
                        Stream.of("4.125", "-5", "1e15", "1e-20", "0.12345678901234567891", "120")
                                .map(BigDecimal::new))
                .map(value -> plain.toBuilder()
                        .attributes(Map.of("share (%)", value, "Term", "x"))
                        .build())
                .toList();
        List<String> names = List.of("Term", "share (%)");
        byte[] file = Samples.written(format, writer -> {
            PolicyExports.start(writer, names);
            book.forEach(policy -> PolicyExports.row(writer, policy, names));
            assertThatThrownBy(() -> PolicyExports.row(writer, book.get(0))).hasMessageContaining("no column");
        });
        ReadList list = ReadList.of(file, "");
        assertThat(list.policies()).isEqualTo(book);
        assertThat(list.warnings()).isEmpty();
    }
}
