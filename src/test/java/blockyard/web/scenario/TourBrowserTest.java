package blockyard.web.scenario;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Browsers;
import com.microsoft.playwright.Page;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example, from one click on the home page through every tab that it has. */
class TourBrowserTest {
    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @ParameterizedTest
    @CsvSource({"en, 1440", "ko, 390"})
    void everyTabIsUsable(String language, int width) {
        Page page = browsers.open(language, width, 900);
        page.navigate(SITE.url("/"));
        Browsers.assertUsable(page);
        page.locator(".hero button.primary").click();
        assertThat(page.locator("#day")).isVisible();
        // The first plan is shown while a longer search goes on from it.
        page.locator(".heading .progress button").click();
        assertThat(page.locator(".progress")).hasCount(0);

        List<String> tabs = page.locator(".tabs a").all().stream()
                .map(tab -> tab.getAttribute("href"))
                .toList();
        for (String tab : tabs) {
            page.navigate(SITE.url(tab));
            assertThat(page.locator(".tabs [aria-current]")).hasAttribute("href", tab);
            assertThat(page.locator("html")).hasAttribute("lang", language);
            Browsers.assertUsable(page);
        }
    }
}
