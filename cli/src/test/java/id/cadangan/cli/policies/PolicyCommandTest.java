package id.cadangan.cli.policies;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.calc.Invocation;
import id.cadangan.cli.client.MockPlatform;
import id.cadangan.contracts.json.Json;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyCommandTest {
    private static final String DEATH =
            "{\"type\":\"life-died\",\"policyId\":\"P-1\",\"life\":1,\"date\":\"2026-03-04\"}";
    private static final String WAITING = "GET /rejections?policyId=P-1&waiting=true&limit=1000";

    @RegisterExtension
    final MockPlatform platform = new MockPlatform()
            .on("GET /policies/P-1", """
                    {"policyId":"P-1","policy":%s,"revision":0,"reserve":12.5,
                     "later":[{"effectiveDate":"2027-07-01","revision":4,"contractPremium":9,"policy":%s}]}""".formatted(MockPlatform.POLICY, MockPlatform.POLICY.replace("100000000", "7")))
            .on("GET /policies/P-1/history", """
                    {"events":[{"sequence":1,"type":"policy-issued","policy":%s},
                      {"sequence":2,"type":"policy-terminated","retracted":true,"retractedBy":3},
                      {"sequence":3,"type":"event-retracted","retracts":2,"reason":"Paid\\nafter all","origin":{"author":"sari"}},
                      {"sequence":4,"type":"life-died","event":%s}]}""".formatted(MockPlatform.POLICY, DEATH))
            .on(
                    WAITING,
                    "{\"items\":[{\"id\":\"0-7\",\"message\":\"No such life\",\"bytes\":\"%s\"}]}"
                            .formatted(Base64.getEncoder()
                                    .encodeToString(DEATH.replace(":1", ":2").getBytes(StandardCharsets.UTF_8))))
            .on("POST /amendments?dryRun=true", MockPlatform.PREVIEW)
            .on("POST /amendments", 202, MockPlatform.PREVIEW)
            .on("POST /policy-events?dryRun=true", MockPlatform.PREVIEW)
            .on("POST /policy-events", 202, "{}")
            .on("POST /policy-events?dryRun=true&again=true", MockPlatform.PREVIEW)
            .on("POST /policy-events?again=true", 202, "{}");

    @Test
    void amendsOnlyTheNamedFields() {
        Invocation run = platform.run(
                "policy amend P-1 sumAssured=150.000.000 birth_date=1995-01-31 attributes.branch=12 --clear count --reason Typo -y");
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).containsSubsequence("31,500,000.75", "Corrected P-1.");
        assertThat(platform.writes())
                .singleElement()
                .extracting(MockPlatform.Sent::json)
                .isEqualTo(json("""
                {"revision":0,"reason":"Typo","policy":{"policyId":"P-1","product":"DWIGUNA","issueDate":"2020-02-29","sumAssured":150000000,
                 "lives":[{"sex":"MALE","birthDate":"1995-01-31"}],"termYears":25,"premiumFrequency":"ANNUAL","attributes":{"branch":"12"}}}"""));
    }

    @ParameterizedTest
    @CsvSource({"--from=2027-06-30, 0, 100000000", "--from=2027-07-01, 4, 7", "--revision=4, 4, 7"})
    void editsTheTermsThatHoldOnTheDayOfTheChange(String option, int revision, long sumAssured) {
        assertThat(platform.run("policy amend P-1 term_years=20 --dry-run", option)
                        .exitCode())
                .isZero();
        JsonNode request = platform.previews().get(0).json();
        assertThat(request.path("revision").asInt()).isEqualTo(revision);
        assertThat(request.at("/policy/sumAssured").asLong()).isEqualTo(sumAssured);
        assertThat(platform.writes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            amend P-1 age=30                                    | 2 | give --reason and --yes
            amend P-1 age=30 -y                                 | 2 | give --reason.
            amend P-1 age=30 --reason r                         | 2 | give --yes
            amend P-1 -y                                        | 2 | Say what to change
            amend P-1 sum_asured=5                              | 2 | is no field that can be changed
            amend P-1 policy_id=P-2                             | 2 | is no field that can be changed
            amend P-1 count=                                    | 2 | give --clear count
            amend P-1 age=3 --clear age                         | 2 | is given twice
            amend P-1 sum_assured=250.000                       | 1 | could be read in two ways
            amend P-1 issue_date=01/02/2020                     | 1 | Write it as 2020-12-31
            amend P-1 age=old                                   | 1 | is not an age
            amend P-1 age=30 --revision 2                       | 1 | has no such revision
            paid-up P-1 --from 2026-07-01 --sum-assured 250.000 | 1 | could be two amounts
            died P-1 --on 2026-03-04                            | 2 | give --yes
            died P-1 --on 04/03/2026 -y                         | 2 | is not a date written as 2026-12-31
            terminate P-1 --on 2026-03-04 --reason late -y      | 2 | LAPSE
            retract P-1 -y                                      | 2 | Give either
            retract P-1 9 --reason r -y                         | 1 | has no event 9
            retract P-1 2 --reason r -y                         | 1 | taken back already, by event 3
            retract P-1 3 --reason r -y                         | 1 | is a retraction
            find --sort premium                                 | 2 | --sort takes
            """)
    void aMistakeIsNamedAndChangesNothing(String line, int exitCode, String message) {
        Invocation run = platform.run("policy " + line);
        assertThat(run.err()).contains(message);
        assertThat(run.exitCode()).isEqualTo(exitCode);
        assertThat(platform.writes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            died P-1 --on 2026-03-04 --life 2 | /policy-events?again=true | {"type":"life-died","policyId":"P-1","date":"2026-03-04","life":2}
            terminate P-1 --on 2026-03-04 --reason lapse | /policy-events?again=true | {"type":"policy-terminated","policyId":"P-1","date":"2026-03-04","reason":"LAPSE"}
            reinstate P-1 --on 2026-03-04 | /policy-events?again=true | {"type":"policy-reinstated","policyId":"P-1","date":"2026-03-04"}
            paid-up P-1 --from 2026-07-01 --sum-assured 2,5jt --reason r | /amendments | {"effectiveDate":"2026-07-01","paidUp":{"policyId":"P-1","sumAssured":2500000},"reason":"r"}
            retract P-1 4 --reason r | /policy-events | {"type":"event-retracted","reason":"r","event":{"type":"life-died","policyId":"P-1","life":1,"date":"2026-03-04"}}
            retract P-1 --waiting 0-7 --reason r | /policy-events | {"type":"event-retracted","reason":"r","event":{"type":"life-died","policyId":"P-1","life":2,"date":"2026-03-04"}}
            """)
    void sendsWhatItHasPreviewed(String line, String path, String body) {
        assertThat(platform.run("policy " + line + " --dry-run --json").json()).isEqualTo(json(MockPlatform.PREVIEW));
        assertThat(platform.writes()).isEmpty();

        assertThat(platform.run("policy " + line + " --yes").exitCode()).isZero();
        assertThat(platform.writes()).extracting(MockPlatform.Sent::request).containsExactly("POST " + path);
        assertThat(platform.writes().get(0).json()).isEqualTo(json(body));
    }

    @Test
    void aChangeDatedBeforeTheLiveTermsStartsFromThoseOfItsDay() {
        String raised = MockPlatform.POLICY.replace("100000000", "7");
        platform.on(
                        "GET /policies/P-2",
                        "{\"revision\":2,\"effectiveDate\":\"2026-07-01\",\"policy\":%s}"
                                .formatted(raised.replace("25}", "25,\"deathDate\":\"2026-09-01\"}")))
                .on(WAITING.replace("P-1", "P-2"), "{}")
                .on("GET /policies/P-2/history", """
                        {"events":[{"sequence":1,"policy":%s},{"sequence":2,"revision":1,"retractedBy":3,"policy":%2$s},
                          {"sequence":4,"revision":2,"policy":%2$s,"event":{"effectiveDate":"2026-07-01"}}]}""".formatted(MockPlatform.POLICY, raised));
        assertThat(platform.run("policy amend P-2 count=3 --from 2026-01-01 --dry-run")
                        .exitCode())
                .isZero();
        JsonNode request = platform.previews().get(0).json();
        assertThat(Stream.of("/revision", "/policy/sumAssured", "/policy/count", "/policy/lives/0/deathDate")
                        .map(field -> request.at(field).asText()))
                .containsExactly("0", "100000000", "3", "2026-09-01");
    }

    @Test
    void anEventThatWouldWaitIsNotSent() {
        platform.on("POST /policy-events?dryRun=true&valuationDate=2026-12-31&again=true", """
                {"policies":0,"refused":1,"refusals":[{"policyId":"P-9","code":"UNKNOWN_POLICY","message":"Not issued yet; the event would wait for it"}]}""");
        Invocation run = platform.run("policy died P-9 --on 2026-03-04 --valuation-date 2026-12-31 -y");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).endsWith("  Not issued" + System.lineSeparator());
        assertThat(platform.writes()).isEmpty();
    }

    @Test
    void showsLaterTermsAndTheHistory() {
        assertThat(platform.run("policy show P-1").out())
                .containsPattern("reserve +12.50")
                .containsPattern("from 2027-07-01 +revision 4: sum_assured 7;");
        assertThat(platform.run("policy history P-1").out())
                .containsSubsequence(
                        "TAKEN BACK by no 3", "sari", "takes back no 2; Paid after all", "0-7", "No such life");
    }

    @Test
    void aCorrectionOfDatedTermsIsComparedWithTheTermsOfTheSameDate() {
        String raised = MockPlatform.POLICY.replace("100000000", "7");
        platform.on(WAITING.replace("P-1", "P-2"), "{}").on("GET /policies/P-2/history", """
                {"events":[{"sequence":1,"policy":%s},
                  {"sequence":2,"type":"policy-amended","revision":1,"policy":%s,"event":{"effectiveDate":"2026-07-01"}},
                  {"sequence":3,"type":"policy-amended","revision":2,"correction":true,"policy":%s},
                  {"sequence":4,"type":"policy-amended","revision":3,"correction":true,"policy":%s,"event":{"effectiveDate":"2026-07-01"}}]}""".formatted(
                MockPlatform.POLICY, raised, MockPlatform.POLICY.replace("25}", "26}"), raised.replace("25}", "26}")));
        assertThat(platform.run("policy history P-2").out())
                .containsSubsequence("revision 1; sum_assured 7", "revision 2; age 26", "revision 3; age 26")
                .doesNotContain("26, sum");
    }

    @Test
    void findsAcrossPages() {
        String query = "GET /policies?q=p-&attribute=branch:a=b&sort=-sumAssured&limit=";
        platform.on(query + "2", "{\"items\":[{\"policyId\":\"P-1\"}],\"next\":\"n\"}")
                .on(query + "1&after=n", "{\"items\":[{\"policyId\":\"P-2\"}],\"next\":\"o\"}");
        Invocation run =
                platform.run("policy find p- --attribute branch=a=b --sort sum_assured --descending --limit 2");
        assertThat(run.out()).containsSubsequence("P-1", "P-2");
        assertThat(run.err()).contains("More policies match");
    }

    private static JsonNode json(String text) {
        return Json.read(text, JsonNode.class);
    }
}
