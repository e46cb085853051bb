package id.cadangan.pricing.imports;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.json.Json;
import id.cadangan.pricing.lifecycle.Examples;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferencesTest {
    private static final LocalDate DATE = LocalDate.of(2026, 1, 31);
    private static final String TERMS = """
            {"policyId": "P", "product": "T", "issueDate": "2020-01-31", "lives": [{"sex": "MALE", "age": 30}],
             "sumAssured": 1000, "termYears": 20, "annualPremium": 50, "indexAtIssue": 4950}""";
    private static final PolicyRecord BOOKED = Examples.recordOf(row("", ""));

    private static PolicyDocument row(String text, String replacement) {
        return Json.read(TERMS.replace(text, replacement), PolicyDocument.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "annualPremium": 50, | ''
            "annualPremium": 50  | "annualPremium": 50.004
            , "indexAtIssue": 4950 | ''
            "termYears": 20      | "termYears": 20, "premiumYears": 20
            """)
    void anotherWayOfSayingTheSameIsNoChange(String text, String replacement) {
        assertThat(Differences.between(BOOKED, row(text, replacement), DATE)).isEmpty();
    }

    @Test
    void anAmendmentKeepsWhatTheRowLeavesEmpty() {
        assertThat(Differences.between(BOOKED, row("50, \"indexAtIssue\": 4950", "60"), DATE))
                .containsExactly(new PolicyEvent.Amended(row("\": 50", "\": 60"), 1, null).from(DATE));
    }

    @Test
    void newTermsWithoutAPremiumArePricedAgain() {
        PolicyDocument larger = row("1000", "2000").withAnnualPremium(null);
        assertThat(Differences.between(BOOKED, larger, DATE))
                .containsExactly(new PolicyEvent.Amended(larger, 1, null).from(DATE));
    }

    @Test
    void aDeathIsReportedAsOne() {
        assertThat(Differences.between(BOOKED, row("30}", "30, \"deathDate\": \"2026-01-05\"}"), DATE))
                .containsExactly(new PolicyEvent.LifeDied("P", 1, LocalDate.of(2026, 1, 5), null));
    }

    @Test
    void anOlderExtractDoesNotUndoALaterTermination() {
        var lapsed = Examples.recordOf(
                row("", ""), new PolicyEvent.Terminated("P", DATE, PolicyEvent.Terminated.Reason.LAPSE, null));

        assertThat(Differences.between(lapsed, row("", ""), DATE.minusDays(1))).isEmpty();
        assertThat(Differences.between(lapsed, row("", ""), DATE.plusDays(1)))
                .containsExactly(new PolicyEvent.Reinstated("P", DATE.plusDays(1), null));
    }
}
