package id.cadangan.tests.dashboard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.LocalIssuer;
import id.cadangan.tests.harness.Needs;
import id.cadangan.tests.harness.Stack;
import id.cadangan.tests.stores.Mishaps;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** An actuary's job from an empty book on. The tests follow each other, each on the book that the last one left. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DashboardIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    /** No date shows whether the day or the month comes first, and the last row has no sum assured. */
    private static final String POLICIES = """
            policy_id,product,issue_date,sex,age,sum_assured,term_years,premium_years
            D-1,DWIGUNA,03/02/2020,MALE,25,100000000,25,20
            D-2,BERJANGKA,01/06/2021,FEMALE,40,500000000,20,
            %s,DWIGUNA,05/04/2018,FEMALE,30,250000000,20,
            D-BAD,DWIGUNA,05/04/2018,MALE,30,plenty,20,
            """.formatted(MARKUP);

    private static LocalIssuer issuer;
    private static Stack stack;
    private static Api api;
    private static Playwright playwright;
    private static Browser browser;
    private static Tab admin;

    @BeforeAll
    static void start() throws IOException {
        Path chromium = Needs.program("chromium", "chromium-browser", "google-chrome");
        PlaywrightAssertions.setDefaultAssertionTimeout((double) Api.PATIENCE.toMillis());
        issuer = new LocalIssuer();
        stack = Stack.create().configure("services.env", issuer.settings()).up();
        api = stack.api();
        api.awaitRun(api.post("/runs", Map.of("valuationDate", "2026-06-30")));
        playwright = Playwright.create();
        browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
        admin = new Tab(browser, stack.url(), "en-GB").signIn(stack.token());
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable started : new AutoCloseable[] {playwright, stack, issuer}) {
            if (started != null) {
                started.close();
            }
        }
    }

    @AfterEach
    void nothingWentWrongInTheBrowser() {
        List<String> faults = List.copyOf(admin.faults);
        admin.faults.clear();
        assertThat(faults).isEmpty();
    }

    @Nested
    class CompanySignIn extends CompanySignInCases {
        CompanySignIn() {
            super(browser, stack.url(), issuer);
        }
    }

    @Nested
    class Corrections extends CorrectionCases {
        Corrections() {
            super(admin, api);
        }
    }

    @Test
    @Order(1)
    void anEmptyBookLeadsToTheFirstImport() throws IOException {
        assertThat(admin.page.url()).isEqualTo(stack.url() + "/#/");
        admin.button("Add the example bases and products").click();
        assertThat(admin.content()).containsText("Products ready: 22");
        admin.link("Import policies").click();

        admin.chooseFile("policies.csv", POLICIES);
        assertThat(admin.content()).containsText("Settle how the file is to be read");
        expectRefusal(422, "/imports");
        admin.field("Order of dates").selectOption("day-first");
        assertThat(admin.named(AriaRole.TABLE, "Policies")).containsText("3 Feb 2020");
        assertThat(admin.figure("Good rows")).hasText("3");
        assertThat(api.items("/policies")).isEmpty();

        admin.button("Confirm the import").click();
        assertThat(admin.content()).containsText("The import is complete");
        assertThat(admin.download(admin.button("CSV")))
                .contains("D-BAD", "plenty")
                .doesNotContain("D-1");
        admin.link("Go to the book").click();
        assertThat(admin.figure("Policies in force")).hasText("3");
    }

    @Test
    @Order(2)
    void aPolicyIdIsNeverMarkup() {
        admin.link("Policies").click();
        admin.field("Policy id").fill("<img");
        admin.link(MARKUP).click();
        assertThat(admin.page.locator("h1")).hasText(MARKUP);
        assertThat(admin.chart("Reserve curve")).isVisible();
        assertThat(admin.content().locator("img")).hasCount(0);
    }

    @Test
    @Order(3)
    void aFigureOpensIntoTheCalculationThatGaveIt() {
        JsonNode policy = api.get("/policies/D-1").ok();
        admin.open("/policies/D-1");
        admin.page.locator("a.figure[href$='explain=contract']").click();
        assertThat(admin.fact("How the contract premium is reached", "Gross premium"))
                .hasText(rupiah(policy.at("/premium/contract"), 2));
    }

    @Test
    @Order(4)
    void theTotalMovesByWhatThePreviewSaidWithoutAReload() {
        try (Tab watcher = new Tab(browser, stack.url(), "en-GB").signIn(stack.token())) {
            String before = rupiah(reserve(), 0);
            assertThat(watcher.figure("Reserve")).hasText(before);
            watcher.page.onLoad(page -> watcher.faults.add("The page was loaded again"));

            admin.open("/bases/statutory");
            admin.field("Interest rate (%)").fill("4.5");
            admin.button("Preview the impact").click();
            String previewed = admin.fact("Publish", "With this draft").innerText();
            assertThat(rupiah(reserve(), 0)).isEqualTo(before);
            admin.field("Reason").fill("Lower yields");
            admin.button("Publish").click();

            assertThat(watcher.figure("Reserve")).hasText(previewed);
            assertThat(watcher.figure("Reserve")).hasText(rupiah(reserve(), 0));
            assertThat(watcher.figure("Reserve")).not().hasText(before);
            assertThat(api.get("/bases/statutory").ok().path("interest").asText())
                    .isEqualTo("0.045");
            assertThat(watcher.faults).isEmpty();
        }
    }

    @Test
    @Order(5)
    void theWaterfallExplainsTheRunAndAReplayProvesIt() {
        String run = api.get("/portfolio").ok().path("runId").asText();
        admin.link("Runs").first().click();
        admin.link("#" + run + " Assumption changed").click();
        admin.link("Movement").click();
        assertThat(admin.chart("Waterfall of the movement in the reserve")).isVisible();
        JsonNode steps = api.get("/runs/" + run + "/movement").ok().path("steps");
        JsonNode interest = steps.valueStream()
                .filter(step -> step.path("name").asText().equals("interest"))
                .findAny()
                .orElseThrow();
        assertThat(admin.fact("Steps", "Interest")).hasText(rupiah(interest.path("amount"), 2));
        assertThat(admin.named(AriaRole.TABLE, "Differences").locator("td"))
                .hasText(new String[] {"Interest", "5.75%", "4.5%"});

        admin.button("Close the run").click();
        admin.field("Reason").press("Enter");
        assertThat(admin.button("Close the run")).hasCount(0);
        assertThat(api.get("/runs/" + run).ok().path("closed").asBoolean()).isTrue();

        admin.button("Replay").click();
        assertThat(admin.content()).containsText("the result is identical to run " + run);
    }

    @Test
    @Order(6)
    void theCalculatorReproducesThePublishedReserveInBothLanguages() {
        admin.link("Calculator").click();
        admin.field("Product").selectOption("DWIGUNA");
        admin.field("Sex").selectOption("MALE");
        admin.field("Age at issue").fill("25");
        admin.field("Sum assured").fill("100,000,000");
        admin.field("Term in years").fill("25");
        admin.field("Premium years").fill("20");
        admin.field("Table").selectOption("TMI-2019");
        admin.field("Interest (%)").fill("4");
        admin.field("Interest (%)").press("Enter");
        assertThat(commissionersInYearOne(admin, "Methods side by side")).hasText("1,811,651");

        try (Tab colleague = new Tab(browser, stack.url(), "id-ID").signIn(stack.token())) {
            colleague.page.navigate(admin.page.url());
            assertThat(commissionersInYearOne(colleague, "Perbandingan metode")).hasText("1.811.651");
            assertThat(colleague.figure("Premi neto")).hasText(Pattern.compile("^Rp\\s\\d\\.\\d{3}\\.\\d{3}$"));
        }
    }

    @Test
    @Order(7)
    void everyScreenFitsAPhone() {
        String run = "/runs/" + api.get("/portfolio").ok().path("runId").asText();
        String sensitivities = "/sensitivities/"
                + api.post("/sensitivities", Map.of()).expect(202).json().path("id");
        api.awaitSettled();
        admin.page.setViewportSize(360, 740);
        for (String address : List.of(
                "/",
                "/policies",
                "/policies/D-1?explain=reserve",
                "/bases",
                "/bases/pricing",
                "/bases/statutory/versions",
                "/products",
                "/new-product?example=DWIGUNA-TUNAI",
                "/lookups/cash-values",
                "/tables",
                "/tables/TMI-2019?law=MAKEHAM",
                "/runs",
                run + "?view=movement",
                sensitivities,
                "/calculator",
                "/import",
                "/rejections")) {
            admin.open(address);
            assertThat(admin.page.locator(".spinner, main progress, cadangan-chart:empty"))
                    .hasCount(0);
            assertThat(admin.page.getByRole(AriaRole.ALERT)).hasCount(0);
            assertThat(admin.page.evaluate("document.documentElement.scrollWidth"))
                    .as(address)
                    .isEqualTo(360);
        }
        admin.page.setViewportSize(1440, 900);
    }

    @Test
    @Order(8)
    void aCompanyAccountSignsInAndReturnsToItsAddress() {
        try (Tab actuary = new Tab(browser, stack.url(), "en-GB")) {
            actuary.open("/runs");
            actuary.button("Sign in with your company account").click();
            actuary.link(LocalIssuer.ALLOW).click();
            assertThat(actuary.page.getByRole(AriaRole.BANNER)).containsText("sari");
            assertThat(actuary.page).hasURL(stack.url() + "/#/runs");

            actuary.button("Move the valuation date").click();
            actuary.field("Valuation date").fill("2026-07-31");
            actuary.field("Reason").press("Enter");
            assertThat(actuary.fact("Record", "Started")).containsText("sari");
            assertThat(actuary.page.getByRole(AriaRole.BANNER)).containsText("31 Jul 2026");

            actuary.page.waitForResponse(stack.url() + "/api/v1/sign-in", actuary.button("Sign out")::click);
            actuary.page.reload();
            assertThat(actuary.field("Access token")).isVisible();
            assertThat(actuary.faults).isEmpty();
        }
    }

    @Test
    @Order(9)
    void aViewerIsOfferedNoChangeAndIsSignedOutWhenRevoked() {
        String token = api.post("/tokens", Map.of("name", "auditor", "role", "viewer"))
                .expect(201)
                .json()
                .path("token")
                .asText();
        try (Tab viewer = new Tab(browser, stack.url(), "en-GB").signIn(token)) {
            viewer.open("/bases/statutory");
            assertThat(viewer.field("Interest rate (%)")).isDisabled();
            assertThat(viewer.button("Publish").or(viewer.button("Archive"))).hasCount(0);
            viewer.open("/policies/D-1");
            assertThat(viewer.named(AriaRole.TABLE, "History")).containsText("Issued");
            assertThat(viewer.button("Edit the terms")
                            .or(viewer.named(AriaRole.TABLE, "History").locator("button")))
                    .hasCount(0);

            api.delete("/tokens/auditor").ok();
            assertThat(viewer.content()).containsText("The token is wrong, expired or revoked");
        }
    }

    @Test
    @Order(10)
    void rejectionsFailuresAndHugeTotalsShowOnTheBook() {
        admin.open("/");
        api.post("/policy-events", """
                {"type": "policy-terminated", "policyId": "NOT-SENT", "date": "2026-03-04", "reason": "LAPSE"}""").expect(202);
        assertThat(admin.content()).containsText("rejected and are not in these figures: 1");

        var file = new StringBuilder("policy_id,product,issue_date,sex,age,sum_assured,term_years\n");
        for (int i = 0; i < 11; i++) {
            file.append("HUGE-").append(i).append(",DWIGUNA,2020-01-31,MALE,30,999999999999999,20\n");
        }
        // Without the index at issue, an index-linked policy can be priced but not valued.
        file.append("NO-INDEX,INDEKS,2020-01-31,MALE,30,1000000,10\n");
        assertThat(api.importPolicies(file.toString()).path("accepted").asInt()).isEqualTo(12);
        assertThat(admin.figure("Sum assured")).hasText("Rp 11,000,000,850,999,989");
        assertThat(admin.page.getByRole(AriaRole.ALERT)).containsText("missing from the reserve: 1");
    }

    @Test
    @Order(11)
    void aLostConnectionIsShownAndMendsItself() {
        stack.kill("reporting", 1);
        assertThat(admin.content()).containsText("The connection is lost");
        assertThat(admin.content()).not().containsText("The connection is lost");
        assertThat(admin.figure("Policies in force")).hasText("15");
        admin.faults.removeIf(fault -> fault.startsWith("Failed to load resource"));
    }

    @Test
    @Order(12)
    void aProblemStandsAtTheTopOfEveryPageUntilItIsMended() {
        Mishaps mishaps = new Mishaps(stack);
        mishaps.set("cadangan.ledger", "retention.ms", Duration.ofDays(7).toMillis());
        for (String address : List.of("/", "/runs", "/calculator")) {
            admin.open(address);
            assertThat(admin.content().locator("> :first-child"))
                    .containsText("cadangan.ledger is set to lose history");
        }
        assertThat(admin.content()).containsText("retention.ms=-1");
        try (Tab indonesian = new Tab(browser, stack.url(), "id-ID").signIn(stack.token())) {
            assertThat(indonesian.content())
                    .containsText("Pengaturan topik Kafka cadangan.ledger akan menghapus riwayat");
        }

        mishaps.set("cadangan.ledger", "retention.ms", -1);
        assertThat(admin.content()).not().containsText("The platform has a problem");
    }

    @Test
    @Order(13)
    void aFormulaIsCompletedMendedChartedAndPublished() {
        admin.open("/products/KREDIT-BULANAN");
        Locator formula = admin.field("Amount");
        formula.fill("2 * suma");
        formula.press("Enter");
        assertThat(formula).hasValue("2 * sumAssured");

        formula.fill("2 * sumAssured * loanBalanse(loanRate)");
        assertThat(admin.content().locator("mark")).hasText("loanBalanse");
        admin.button("Use loanBalance").click();
        admin.field("Sum assured").fill("1,000");
        admin.page.getByText("Show the figures").click();
        assertThat(admin.named(AriaRole.TABLE, "Amount by month").locator("td").nth(1))
                .hasText("Rp 2,000");
        admin.faults.removeIf(fault -> fault.contains("status of 422") && fault.contains("/calculations"));

        admin.button("Publish").click();
        assertThat(admin.content()).containsText("Version 2 is published");
        assertThat(api.get("/products/KREDIT-BULANAN")
                        .ok()
                        .at("/benefits/0/amount")
                        .asText())
                .isEqualTo("2 * sumAssured * loanBalance(loanRate)");
    }

    @Test
    @Order(14)
    void aPastedLookupLeavesAProductOnTheVersionThatItPinned() {
        admin.open("/new-lookup?name=cash-values");
        admin.field("Paste cells from a spreadsheet").fill("entryAge \\ year\t1\t2\n35\t10\t20\n36\t11\t21");
        assertThat(admin.content()).containsText("until they are published again: DWIGUNA-TUNAI");
        admin.button("Store the lookup").click();
        assertThat(admin.named(AriaRole.TABLE, "Used by")).containsText("v1");
        assertThat(api.get("/lookups/cash-values").ok().path("rows")).hasSize(4);

        admin.open("/calculator?product=DWIGUNA-TUNAI&basis=standard-valuation&sex=MALE&age=35&sumAssured=1000000"
                + "&termYears=20&issueDate=2020-01-01&valuationDate=2021-12-20");
        assertThat(admin.named(AriaRole.GROUP, "Product › Benefit 3 › Amount")).containsText("Rp 29,000.00");
        assertThat(admin.named(AriaRole.TABLE, "The legs behind both ends").locator("tr.total"))
                .containsText(admin.fact("How the reserve is reached", "V(m)")
                        .innerText()
                        .replaceAll("[^\\d,.]", ""));
    }

    /** Chromium logs every refusal as an error, even one that the page expects. */
    private static void expectRefusal(int status, String route) {
        assertThat(admin.faults).singleElement().asString().contains("status of " + status, route);
        admin.faults.clear();
    }

    private static Locator commissionersInYearOne(Tab tab, String tableName) {
        Locator table = tab.named(AriaRole.TABLE, tableName);
        assertThat(table.locator("th").nth(5)).hasText("Commissioners");
        return table.locator("tbody tr:has(td:first-child:text-is('1')) td").nth(5);
    }

    private static JsonNode reserve() {
        return api.get("/portfolio").ok().at("/totals/0/reserve");
    }

    private static String rupiah(JsonNode amount, int decimals) {
        BigDecimal value = amount.decimalValue();
        return String.format(Locale.UK, "%sRp %,." + decimals + "f", value.signum() < 0 ? "-" : "", value.abs());
    }
}
