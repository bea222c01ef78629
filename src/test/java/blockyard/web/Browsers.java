package blockyard.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Browser windows that share no cookies. A test fails if any of them logs an error to its console. */
public final class Browsers implements AfterEachCallback {
    /** A name for the loopback address that the browser does not take for secure, as on a yard's own network. */
    public static final String PLAIN_HOST = "yard.test";

    private static final int PATIENCE_MILLIS = 30_000;

    private final List<BrowserContext> open = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();

    private boolean requestsMayFail;

    /** For a test that cuts the connection. */
    public void allowFailedRequests() {
        requestsMayFail = true;
    }

    public Page desk() {
        return open("en-GB", 1440, 900);
    }

    public Page phone() {
        return open("en-GB", 390, 844);
    }

    public Page inZone(String zone) {
        return open(new Browser.NewContextOptions().setLocale("en-GB").setTimezoneId(zone));
    }

    public Page open(String language, int width, int height) {
        return open(new Browser.NewContextOptions().setLocale(language).setViewportSize(width, height));
    }

    public Page open(Browser.NewContextOptions options) {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        BrowserContext context = Chromium.browser().newContext(options);
        context.onWebError(error -> errors.add(error.error()));
        context.onConsoleMessage(message -> {
            // The browser logs the status of a refused form, which is no fault of the page.
            String harmless = requestsMayFail
                    ? "Failed to load resource.*|htmx:\\w+|Response Status Error.*"
                    : ".*status of (400|409).*";
            if (message.type().equals("error") && !message.text().matches(harmless)) {
                errors.add(message.text() + " at " + message.location());
            }
        });
        open.add(context);
        return context.newPage();
    }

    /** No serious fault by axe, and nothing that makes the page wider than the window. */
    public static void assertUsable(Page page) {
        AxeResults axe = new AxeBuilder(page).analyze();
        assertThat(axe.isErrored()).as("axe ran").isFalse();
        assertThat(axe.getViolations().stream()
                        .filter(rule -> rule.getImpact().matches("serious|critical"))
                        .map(rule ->
                                rule.getId() + ": " + rule.getNodes().get(0).getHtml()))
                .as(page.url())
                .isEmpty();
        assertThat(page.evaluate("document.documentElement.scrollWidth - innerWidth"))
                .as("sideways overflow of " + page.url())
                .isEqualTo(0);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        List<String> logged = List.copyOf(errors);
        open.forEach(BrowserContext::close);
        open.clear();
        errors.clear();
        assertThat(logged).as("console errors").isEmpty();
    }
}
