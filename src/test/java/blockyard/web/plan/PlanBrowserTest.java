package blockyard.web.plan;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.study.Recipe;
import blockyard.web.Browsers;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PlanBrowserTest {
    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void everyWayOfSteppingShowsTheDayAndItsAddress() {
        Page page = browsers.desk();
        String base = open(page, new Recipe(Yard.of(4, 5, Side.S), 0.9, 20, 5, 0.1, 1));
        Locator date = page.locator("#date");

        page.getByLabel("Next day").click();
        assertThat(date).hasText("Tue 3 Mar 2026");
        page.keyboard().press("ArrowRight");
        assertThat(page).hasURL(base + "?day=2026-03-04");
        page.goBack();
        assertThat(date).hasText("Tue 3 Mar 2026");
        page.waitForLoadState();
        page.locator("#slider").fill("10");
        assertThat(date).hasText("Wed 11 Mar 2026");
        page.locator(".targets [data-period='5']").click();
        assertThat(page).hasURL(base + "?day=2026-03-06");
        assertThat(page.locator("#slider")).hasValue("5");
        page.locator("#play").click();
        assertThat(page.locator("#day")).hasAttribute("data-period", Pattern.compile("^([7-9]|\\d\\d)$"));
        page.getByText("Pause").click();

        page.locator(".map .held").first().click();
        assertThat(page.locator("#stay")).containsText("Retrieve");
        page.locator("#move-1").click();
        assertThat(page.locator(".map .arrow")).hasCount(1);
    }

    @Test
    void aSearchShowsItsProgressSurvivesAReloadAndCanBeStoppedAndContinued() {
        Page page = browsers.desk();
        open(page, Recipe.usual(Yard.of(10, 10, Side.S), 0.9, 1));
        page.getByText("Options").click();
        page.getByLabel("Time limit").fill("600");
        page.getByText("Plan again").click();
        assertThat(page.locator(".progress")).containsText("Best so far");
        page.reload();
        page.getByText("Stop and keep").click();
        assertThat(page.locator("h1")).containsText("the standard rule needs");

        page.getByText("Search longer").click();
        assertThat(page.locator(".progress")).containsText("Best so far");
        page.getByText("Stop and keep").click();
        assertThat(page.locator(".progress")).hasCount(0);
        assertThat(page.locator("table tbody tr")).hasCount(3);
    }

    private static String open(Page page, Recipe recipe) {
        String token = SITE.client()
                .planned(recipe.scenario().withStart(LocalDate.of(2026, 3, 2)))
                .edit();
        page.navigate(SITE.url("/s/" + token));
        return page.url();
    }
}
