package id.cadangan.pricing.imports;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.actuarial.ValueKind;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.Json;
import id.cadangan.files.policies.PolicyFile;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.Source;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RejectedListTest {
    private static final String FILE = """
            No Polis;Produk;Tgl Terbit;JK;Usia;UP;Masa Asuransi;count;mortality_factor;Loan Rate (%);Cabang
            A;KREDIT;31/01/2020;L;3O;1.000.000;30 bulan;240;1,125;8,5;007
            B;KREDIT;31/01/2020;P;140;2.000.000;10;;;12;'12'
            """;

    private static PolicyFile open(String text, Map<String, String> options) {
        return PolicyFile.open(
                Source.of(text.getBytes(StandardCharsets.UTF_8)),
                options,
                Map.of("KREDIT", Map.of("loanRate", ValueKind.NUMBER)));
    }

    private static List<PolicyDocument> policies(String text, Map<String, String> options) {
        List<PolicyDocument> policies = new ArrayList<>();
        try (PolicyFile file = open(text, options)) {
            file.forEach(row -> policies.add(row.policy()));
        }
        return policies;
    }

    private static String download(List<RejectedRow> rows) {
        var out = new ByteArrayOutputStream();
        RejectedList.write(rows::forEach, FileFormat.CSV.writer(out));
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void mendedRowsAreImportedWithNoOptions() {
        Map<String, String> options = Map.of("attributes", "branch:Cabang");
        List<RejectedRow> rows = new ArrayList<>();
        try (PolicyFile file = open(FILE, options)) {
            FileFindings findings = FileFindings.of(file);
            List<FieldError> offTable = List.of(new FieldError("policy.lives[0].age", "is off the table"));
            file.forEach(row -> rows.add(
                    row.policy() == null
                            ? RejectedRow.unread(row, findings)
                            : RejectedRow.refused(row.number(), row.policy(), offTable, findings)));
        }
        rows.replaceAll(row -> Json.readStored(Json.writeString(row), RejectedRow.class));

        assertThat(policies(download(rows).replace(",3O,", ",30,"), Map.of()))
                .doesNotContainNull()
                .isEqualTo(policies(FILE.replace(";3O;", ";30;"), options));
    }

    @Test
    void aRowThatTheFirstReleaseStoredIsStillListed() {
        RejectedRow stored = Json.readStored("""
                {"position": 2, "policyId": "A", "errors": [{"row": 2, "column": "", "value": "", "message": "is bad"}],
                 "mendable": ["A", "T"], "asSent": "A | T"}""", RejectedRow.class);
        assertThat(download(List.of(stored))).contains("\nA,T,,,").endsWith(",2,is bad,A | T\r\n");
    }
}
