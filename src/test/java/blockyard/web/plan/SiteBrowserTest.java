package blockyard.web.plan;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.service.Example;
import blockyard.web.Browsers;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The example of a whole shipyard, in a browser. */
class SiteBrowserTest {
    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void theOverviewLeadsToEachYardAndSteppingPassesOverDaysOff() {
        String token = SITE.client()
                .planned(Example.SITE.startingOn(LocalDate.of(2026, 3, 2)))
                .view();
        String base = SITE.url("/s/" + token);
        Page page = browsers.desk();
        page.navigate(base + "?day=2026-03-07");
        Locator yards = page.locator(".yard-loads a");
        assertThat(yards).hasCount(5);
        Browsers.assertUsable(page);

        yards.nth(1).click();
        assertThat(page).hasURL(base + "?day=2026-03-07&yard=Dockside");
        page.getByLabel("Next day").click();
        assertThat(page).hasURL(base + "?day=2026-03-09&yard=Dockside");
        page.keyboard().press("ArrowLeft");
        assertThat(page.locator("#date")).hasText("Sat 7 Mar 2026");
        page.locator("#slider").fill("7");
        assertThat(page.locator("#day-off")).isVisible();

        page.locator(".map .held").first().click();
        assertThat(page.locator("#stay .details")).containsText("from ");
        page.setViewportSize(390, 844);
        Browsers.assertUsable(page);
        page.getByText("All yards", new Page.GetByTextOptions().setExact(true)).click();
        assertThat(yards).hasCount(5);
        page.goBack();
        assertThat(page.locator(".yard-links [aria-current]")).hasText("Dockside");
    }
}
