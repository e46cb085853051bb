package id.cadangan.tests.dashboard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.LocalIssuer;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Signing in with a company account, and what goes wrong on the way. {@link DashboardIT} runs these on its stack. */
abstract class CompanySignInCases {
    private static final String COMPANY_ACCOUNT = "Sign in with your company account";
    private static final String ASKED_FOR = "/runs?live=true";

    /** Within the margin in which the dashboard renews a token, so that it does before every request. */
    private static final Duration ABOUT_TO_EXPIRE = Duration.ofSeconds(8);

    private final Browser browser;
    private final String url;
    private final LocalIssuer issuer;
    private Tab tab;

    CompanySignInCases(Browser browser, String url, LocalIssuer issuer) {
        this.browser = browser;
        this.url = url;
        this.issuer = issuer;
    }

    @BeforeEach
    void openALink() {
        tab = new Tab(browser, url, "en-GB");
        tab.open(ASKED_FOR);
    }

    /** Chromium logs each refused request, and the cases provoke some. */
    @AfterEach
    void nothingElseWentWrong() {
        tab.close();
        issuer.issueTokensFor(LocalIssuer.USUAL_LIFETIME);
        assertThat(tab.faults).allMatch(fault -> fault.startsWith("Failed to load resource"));
    }

    @Test
    void theTokensStayInTheTabAndSigningOutEndsTheProvidersSession() {
        signIn();
        tab.page.reload();
        assertSignedIn();
        assertThat(tab.page.evaluate("localStorage.length + document.cookie.length"))
                .isEqualTo(0);

        int endedBefore = issuer.endedSessions();
        tab.page.waitForResponse(url + "/api/v1/sign-in", tab.button("Sign out")::click);
        assertThat(tab.button(COMPANY_ACCOUNT)).isVisible();
        assertThat(issuer.endedSessions()).isEqualTo(endedBefore + 1);
        assertThat(tab.page.evaluate("sessionStorage.length")).isEqualTo(0);
    }

    @Test
    void aRefusalIsExplainedInBothLanguagesAndCanBeTriedAgain() {
        try (Tab indonesian = new Tab(browser, url, "id-ID")) {
            indonesian.open(ASKED_FOR);
            indonesian.button("Masuk dengan akun perusahaan").click();
            indonesian.link(LocalIssuer.REFUSE).click();
            assertThat(indonesian.content()).containsText("Gagal masuk dengan akun perusahaan: The user declined");
        }

        tab.button(COMPANY_ACCOUNT).click();
        tab.link(LocalIssuer.REFUSE).click();
        assertThat(tab.content()).containsText("Signing in with the company account failed: The user declined");
        assertThat(tab.page).hasURL(url + "/#" + ASKED_FOR);
        signIn();
    }

    @Test
    void anAnswerToAnotherTabsSignInIsNotTaken() {
        tab.button(COMPANY_ACCOUNT).click();
        String answer = tab.link(LocalIssuer.ALLOW).getAttribute("href");
        try (Tab other = new Tab(browser, url, "en-GB")) {
            other.open("/");
            other.button(COMPANY_ACCOUNT).click();
            other.link(LocalIssuer.ALLOW).waitFor();
            other.page.navigate(answer);
            assertThat(other.content()).containsText("it was not started in this tab");
            assertThat(other.page.url()).doesNotContain("code=");
        }
    }

    @Test
    void goingBackToTheProviderAndAnsweringAgainLeavesTheUserSignedIn() {
        signIn();
        tab.page.goBack();
        tab.link(LocalIssuer.ALLOW).click();
        assertThat(tab.page.getByRole(AriaRole.BANNER)).containsText("sari");
        assertThat(tab.page.url()).doesNotContain("code=");
    }

    @Test
    void goingBackFromTheProviderAllowsAnotherTry() {
        tab.button(COMPANY_ACCOUNT).click();
        tab.link(LocalIssuer.ALLOW).waitFor();
        tab.page.goBack();
        signIn();
    }

    @Test
    void aReloadOfTheCallbackAddressFinishesTheSignIn() {
        tab.button(COMPANY_ACCOUNT).click();
        tab.link(LocalIssuer.ALLOW).waitFor();
        tab.page.route(url + "/api/v1/sign-in", Route::abort);
        tab.link(LocalIssuer.ALLOW).click();
        assertThat(tab.content()).containsText("The platform cannot be reached");
        assertThat(tab.page.url()).contains("code=");

        tab.page.unrouteAll();
        tab.page.reload();
        assertSignedIn();
    }

    @Test
    void aProviderThatCannotBeReachedOrRefusesTheCodeIsNamed() {
        String tokenEndpoint = issuer.url() + "/token";
        tab.page.route(tokenEndpoint, Route::abort);
        tab.button(COMPANY_ACCOUNT).click();
        tab.link(LocalIssuer.ALLOW).click();
        assertThat(tab.content()).containsText(tokenEndpoint + " cannot be reached, or does not allow this site");

        tab.page.unrouteAll();
        tab.button(COMPANY_ACCOUNT).click();
        tab.link(LocalIssuer.ALLOW).waitFor();
        issuer.forgetGrants();
        tab.link(LocalIssuer.ALLOW).click();
        assertThat(tab.content()).containsText("Signing in with the company account failed: invalid_grant");
    }

    @Test
    void aTokenIsRenewedUntilTheProviderRefusesAndThenItsExpiryLeadsBackToSigningIn() {
        issuer.issueTokensFor(ABOUT_TO_EXPIRE);
        signIn();
        String first = tokenSentFor("/policies");
        assertThat(tokenSentFor("/rejections")).isNotEqualTo(first);

        issuer.forgetGrants();
        // The last token is good for a few seconds more, and a screen learns of its end by asking for something.
        await().atMost(Api.PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .pollInSameThread()
                .until(() -> {
                    tab.open(tab.page.url().endsWith(ASKED_FOR) ? "/policies" : ASKED_FOR);
                    return tab.button(COMPANY_ACCOUNT).isVisible();
                });
        assertThat(tab.content()).containsText("The token is wrong, expired or revoked");

        issuer.issueTokensFor(LocalIssuer.USUAL_LIFETIME);
        tab.open(ASKED_FOR);
        signIn();
    }

    /** Opens the screen without a reload, which could cut a renewal short and so lose the new refresh token. */
    private String tokenSentFor(String list) {
        return tab.page
                .waitForRequest(request -> request.url().startsWith(url + "/api/v1" + list), () -> tab.open(list))
                .headerValue("Authorization");
    }

    private void signIn() {
        tab.button(COMPANY_ACCOUNT).click();
        tab.link(LocalIssuer.ALLOW).click();
        assertSignedIn();
    }

    private void assertSignedIn() {
        assertThat(tab.page.getByRole(AriaRole.BANNER)).containsText("sari");
        assertThat(tab.page).hasURL(url + "/#" + ASKED_FOR);
    }
}
