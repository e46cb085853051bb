package id.cadangan.pricing.imports;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.actuarial.ValueKind;
import id.cadangan.actuarial.contract.AgeBasis;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.json.Json;
import id.cadangan.files.policies.PolicyFile;
import id.cadangan.pricing.lifecycle.Examples;
import id.cadangan.tabular.Source;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a row of a file to the amendment of a booked policy. */
class SnapshotRowsTest {
    private static final Map<String, ValueKind> READ = Map.of("loanRate", ValueKind.NUMBER);
    private static final String HEADING = "policy_id,product,issue_date,sex,birth_date,sum_assured,";

    /** Aged 35 at the last birthday, and 36 at the nearest. */
    private static PolicyDocument policy(String terms, String ratings) {
        return Json.read(
                "{\"policyId\": \"P\", \"product\": \"T\", \"issueDate\": \"2020-01-31\", \"sumAssured\": 1000, "
                        + terms + ", \"lives\": [{\"sex\": \"MALE\", \"birthDate\": \"1984-03-01\"" + ratings + "}]}",
                PolicyDocument.class);
    }

    private static List<PolicyEvent> events(PolicyDocument known, String headings, String cells) {
        return events(known, HEADING + headings + "\nP,T,2020-01-31,M,1984-03-01,1000," + cells);
    }

    private static List<PolicyEvent> events(PolicyDocument known, String text) {
        var booked = Examples.recordOf(known);
        List<PolicyEvent> events = new ArrayList<>();
        try (PolicyFile file =
                PolicyFile.open(Source.of(text.getBytes(StandardCharsets.UTF_8)), Map.of(), Map.of("T", READ))) {
            file.forEach(row -> events.addAll(Differences.between(
                    booked,
                    new RowTerms(file, known, row.policy()).whole(READ.keySet(), () -> AgeBasis.NEAREST_BIRTHDAY),
                    LocalDate.of(2026, 1, 31))));
        }
        return events;
    }

    private static PolicyEvent amended(PolicyDocument terms) {
        return new PolicyEvent.Amended(terms, 1, null).from(LocalDate.of(2026, 1, 31));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "termYears": 10                                      | term_months              | 120
            "termMonths": 120                                    | term_years               | 10
            "termToAge": 65                                      | term_years               | 29
            "termYears": 29, "premiumYears": 19                  | term_to_age,premium_to_age | 65,55
            "termMonths": 30, "premiumMonths": 18                | term_years,premium_years | ,
            "termYears": 10, "premiumFrequency": "MONTHLY"       | note                     | x
            "count": 240, "attributes": {"loanRate": 0.12, "branch": "Medan"} | term_years  | ''
            "attributes": {"LoanRate": 0.12, "code": "12", "smoker": "Y"} | loan_rate,attributes.code,attributes.smoker | 12%,12,y
            """)
    void whatAFileLacksOrSaysInAnotherWayIsNoChange(String booked, String headings, String cells) {
        assertThat(events(policy(booked, ", \"mortalityFactor\": 1.5, \"extraRate\": 0.002"), headings, cells))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "termMonths": 30, "count": 5       | term_years      | 3    | "termYears": 3, "count": 5
            "termMonths": 30, "count": 5       | term_months     | ''   | "count": 5
            "termYears": 10, "count": 5        | term_months     | ''   | "count": 5
            "termToAge": 65                    | term_years      | 30   | "termYears": 30
            "termToAge": 65                    | term_to_age     | 60   | "termToAge": 60
            "termMonths": 30, "premiumMonths": 18 | premium_frequency | SINGLE | "termMonths": 30, "premiumFrequency": "SINGLE"
            "count": 5, "annualPremium": 50    | count           | 4    | "count": 4, "annualPremium": 50
            "count": 5, "termYears": 10        | count           | ''   | "termYears": 10
            "annualPremium": 50                | attributes.branch | Solo | "annualPremium": 50, "attributes": {"branch": "Solo"}
            "annualPremium": 50, "attributes": {"loanRate": 0.12, "b": 1} | loan_rate | 0.1 | "annualPremium": 50, "attributes": {"loanRate": 0.1, "b": 1}
            "attributes": {"loanRate": 0.12, "b": 1} | loan_rate | ''   | "attributes": {"b": 1}
            "attributes": {"loanRate": "0.12"} | loan_rate       | 0.12 | "attributes": {"loanRate": 0.12}
            """)
    void aChangeAmendsJustThat(String booked, String headings, String cells, String after) {
        assertThat(events(policy(booked, ""), headings, cells)).containsExactly(amended(policy(after, "")));
    }

    @Test
    void eachRatingHasItsOwnColumn() {
        assertThat(events(policy("\"count\": 2", ", \"mortalityFactor\": 1.5, \"extraRate\": 0.002"), "extra_rate", ""))
                .containsExactly(amended(policy("\"count\": 2", ", \"mortalityFactor\": 1.5")));
    }

    @Test
    void aSecondLifeGoesOnlyIfTheFileCouldHaveListedIt() {
        PolicyDocument joint = policy("\"count\": 2", "}, {\"sex\": \"FEMALE\", \"age\": 30");
        assertThat(events(joint, "count", "2")).isEmpty();
        assertThat(events(joint, "sex_2,age_2", ",")).containsExactly(amended(policy("\"count\": 2", "")));
    }

    @Test
    void aLineOfNdjsonIsTheWholePolicy() {
        PolicyDocument bare = policy("\"termYears\": 10", "");
        assertThat(events(
                        policy("\"termYears\": 10, \"count\": 5, \"attributes\": {\"b\": 1}", ""),
                        Json.writeString(bare)))
                .containsExactly(amended(bare));
    }
}
