package id.cadangan.tests.dashboard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import id.cadangan.tests.harness.Api;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A user's mistakes, caught or taken back. {@link DashboardIT} runs these on the book that its own tests leave. */
abstract class CorrectionCases {
    /** It adds one policy, amends another, and leaves out the other fourteen. */
    private static final String WRONG_EXTRACT = """
            policy_id,product,issue_date,sex,age,sum_assured,term_years,premium_years
            D-1,DWIGUNA,2020-02-03,MALE,25,900000000,25,20
            OTHER-1,DWIGUNA,2019-05-20,FEMALE,41,75000000,15,
            """;

    private final Tab tab;
    private final Api api;

    CorrectionCases(Tab tab, Api api) {
        this.tab = tab;
        this.api = api;
    }

    @Test
    void aWrongExtractIsReversedAndTheBookIsAsItWas() {
        String before = fingerprintOfANewRun();
        tab.open("/import");
        tab.chooseFile("other-branch.csv", WRONG_EXTRACT);
        tab.field("The file holds").selectOption("snapshot");
        tab.field("Date of the extract").fill("2026-06-30");
        tab.field("Yes, end 14 of the 15 policies in force").check();
        tab.button("Confirm the import").click();
        assertThat(tab.content()).containsText("The import is complete");
        api.awaitAnswer("/portfolio", book -> book.path("policies").asInt() == 2);

        tab.button("Reverse the import").click();
        assertThat(tab.dialog()).containsText("Policies that would change: 16");
        assertThat(previewed("D-1")).containsText("Sum assured: Rp 900,000,000 → Rp 100,000,000");
        assertThat(previewed("OTHER-1")).containsText("Leaves the book");
        confirmWithReason("Another branch's file");
        assertThat(tab.content()).containsText("This import was reversed. Events taken back: 16.");
        assertThat(tab.button("Reverse the import")).hasCount(0);
        assertThat(fingerprintOfANewRun()).isEqualTo(before);

        tab.open("/import");
        assertThat(row("Earlier imports", "other-branch.csv")).containsText("Reversed");
        tab.open("/policies/OTHER-1");
        assertThat(tab.content()).containsText("its issue was taken back");
        assertThat(row("History", "Another branch's file")).containsText("admin");
        tab.faults.removeIf(fault -> fault.contains("status of 404") && fault.contains("/policies/OTHER-1"));
    }

    @Test
    void aSumRaisedFromALaterDateLeavesTodaysReserveAndCanBeTakenBack() {
        JsonNode before = api.get("/policies/D-2").ok();
        tab.open("/policies/D-2");
        tab.button("Edit the terms").click();
        tab.option("The policy changes from a date").check();
        tab.field("Effective from").fill("2027-07-01");
        tab.field("Sum assured").fill("6,000,000,000");
        tab.button("Preview").click();
        assertThat(previewed("Sum assured")).containsText("Rp 6,000,000,000");

        tab.field("Sum assured").fill("600,000,000");
        assertThat(tab.button("Save the terms")).isDisabled();
        tab.button("Preview").click();
        confirmWithReason("A larger loan");
        assertThat(tab.content()).containsText("The terms change on 1 Jul 2027");
        assertThat(row("History", "A larger loan")).containsText("Sum assured: Rp 500,000,000 → Rp 600,000,000");
        JsonNode amended = api.get("/policies/D-2").ok();
        assertThat(amended.at("/later/0/policy/sumAssured").asLong()).isEqualTo(600_000_000);
        assertThat(amended.path("reserve")).isEqualTo(before.path("reserve"));

        tab.button("Take back: Amended, 1 Jul 2027").click();
        confirmWithReason("The loan fell through");
        assertThat(row("History", "A larger loan")).containsText("Taken back");
        assertThat(tab.content()).not().containsText("The terms change on");
        assertThat(api.get("/policies/D-2").ok().path("later")).isEmpty();
    }

    @Test
    void aDeathOnTheWrongPolicyIsTakenBack() {
        JsonNode before = api.get("/policies/D-1").ok();
        tab.open("/policies/D-1");
        tab.button("Record a death").click();
        tab.field("Date of death").fill("2026-03-04");
        tab.button("Preview").click();
        assertThat(previewed("Status").locator("td")).hasText(new String[] {"Status", "In force", "Ended"});
        tab.dialog().locator("button.primary").click();
        assertThat(tab.fact("Terms", "Life")).containsText("died 4 Mar 2026");

        tab.button("Take back: Death, 4 Mar 2026").click();
        confirmWithReason("A namesake");
        assertThat(tab.fact("Terms", "Life")).not().containsText("died");
        assertThat(api.get("/policies/D-1").ok().path("reserve")).isEqualTo(before.path("reserve"));
    }

    @Test
    void aRateWithItsPointAstrayIsPublishedOnlyWithATick() {
        JsonNode before = api.get("/bases/pricing").ok().path("version");
        Locator tick = tab.field("I have checked them, and they are meant");
        tab.open("/bases/pricing");
        tab.field("Reason").fill("New yields");
        tab.field("Interest rate (%)").fill("57.5");
        tab.button("Publish").click();
        assertThat(tab.content()).containsText("57.5% a year is outside the usual 0.5% to 20%. Did you mean 5.75%?");
        tick.check();

        tab.field("Interest rate (%)").fill("0.05");
        tab.button("Publish").click();
        assertThat(tab.content()).containsText("Did you mean 5%?");
        assertThat(tab.button("Publish")).isDisabled();
        assertThat(api.get("/bases/pricing").ok().path("version")).isEqualTo(before);

        tick.check();
        tab.button("Publish").click();
        assertThat(tab.content()).containsText("Version " + (before.asInt() + 1) + " is published");
        assertThat(api.get("/bases/pricing").ok().path("interest").asDouble()).isEqualTo(0.0005);
    }

    private void confirmWithReason(String reason) {
        tab.field("Reason").fill(reason);
        tab.field("Reason").press("Enter");
    }

    private Locator previewed(String text) {
        return row("What would change", text);
    }

    private Locator row(String table, String text) {
        return tab.named(AriaRole.TABLE, table)
                .locator("tbody tr")
                .filter(new Locator.FilterOptions().setHasText(text));
    }

    private String fingerprintOfANewRun() {
        api.awaitSettled();
        JsonNode run = api.awaitRun(api.post("/runs", Map.of("valuationDate", "2026-07-31")));
        return run.required("fingerprint").asText();
    }
}
