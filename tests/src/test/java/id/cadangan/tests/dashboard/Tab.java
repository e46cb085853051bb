package id.cadangan.tests.dashboard;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import id.cadangan.tests.harness.Api;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** One user's browser tab. It finds things by their roles and names, as assistive technology does. */
final class Tab implements AutoCloseable {
    final Page page;

    /** Console errors, uncaught exceptions, alerts, and requests to anywhere but this machine. */
    final List<String> faults = new ArrayList<>();

    private final String url;

    Tab(Browser browser, String url, String locale) {
        this.url = url;
        page = browser.newContext(
                        new Browser.NewContextOptions().setLocale(locale).setViewportSize(1440, 900))
                .newPage();
        page.setDefaultTimeout((double) Api.PATIENCE.toMillis());
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                faults.add(message.text() + " at " + message.location());
            }
        });
        page.onPageError(faults::add);
        page.onDialog(alert -> {
            faults.add("A script showed " + alert.message());
            alert.dismiss();
        });
        page.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().startsWith("http://127.0.0.1:")) {
                faults.add("Loaded " + request.url());
            }
        });
    }

    /** Follows the link that {@code up} prints. */
    Tab signIn(String token) {
        open("token=" + token);
        button("Sign out").or(button("Keluar")).waitFor();
        return this;
    }

    void open(String address) {
        page.navigate(url + "/#" + address);
    }

    Locator named(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator button(String name) {
        return named(AriaRole.BUTTON, name);
    }

    Locator link(String name) {
        return named(AriaRole.LINK, name);
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .and(page.locator("input, select, textarea"));
    }

    /** The value of a headline figure. */
    Locator figure(String name) {
        return named(AriaRole.GROUP, name).locator("strong");
    }

    /** The value beside a name in a card. */
    Locator fact(String card, String name) {
        return named(AriaRole.REGION, card).locator("dt:text-is('" + name + "') + dd");
    }

    /** A chart, once it has been drawn. */
    Locator chart(String name) {
        return named(AriaRole.IMG, name).locator("canvas");
    }

    /** One of several options, by how its label begins. */
    Locator option(String name) {
        return page.getByRole(AriaRole.RADIO, new Page.GetByRoleOptions().setName(name));
    }

    Locator dialog() {
        return page.getByRole(AriaRole.DIALOG);
    }

    Locator content() {
        return page.locator("main");
    }

    void chooseFile(String name, String text) {
        page.locator("input[type=file]")
                .setInputFiles(new FilePayload(name, "text/csv", text.getBytes(StandardCharsets.UTF_8)));
    }

    String download(Locator button) throws IOException {
        return Files.readString(page.waitForDownload(button::click).path());
    }

    @Override
    public void close() {
        page.context().close();
    }
}
