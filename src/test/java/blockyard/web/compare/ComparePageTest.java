package blockyard.web.compare;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blockyard.cli.RunningSite;
import blockyard.study.Recipe;
import blockyard.web.Browsers;
import blockyard.web.Client;
import blockyard.yard.Block;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import com.microsoft.playwright.Page;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ComparePageTest {
    private static final Scenario SMALL =
            new Recipe(Yard.of(3, 4, Side.S), 0.9, 10, 7, 0.1, 1).scenario().withStart(LocalDate.of(2026, 3, 1));

    @RegisterExtension
    static RunningSite site = new RunningSite();

    @RegisterExtension
    Browsers browsers = new Browsers();

    private final Client client = site.client();

    @Test
    void thePlannersAreComparedDayByDayAndOneIsChosen() {
        Page page = browsers.desk();
        page.navigate(site.url(path(SMALL)));
        page.getByLabel("Seconds for each planner").fill("2");
        page.getByLabel("Days in a window").fill("3");
        page.locator("button.primary").click();

        assertThat(page.locator(".answer")).containsText("extra lift");
        assertThat(page.locator("#scores .planner"))
                .hasText(new String[] {"Standard rule", "Search", "Rolling horizon"});
        assertThat(page.locator("#windows tbody th").first()).hasText("1 Mar – 3 Mar");

        page.getByLabel("First plan").selectOption("paper");
        page.locator("[name=day]").press("ArrowRight");
        assertThat(page.locator("#yards h3")).hasText("Mon 2 Mar 2026");
        assertThat(page).hasURL(Pattern.compile("left=paper.*day=2"));
        page.reload();
        assertThat(page.locator("#yards h3")).hasText("Mon 2 Mar 2026");
        assertThat(page.locator("#yards figcaption").first()).containsText("Standard rule");
        assertThat(page.locator("#yards .map")).hasCount(2);
        Browsers.assertUsable(page);
        page.setViewportSize(390, 844);
        Browsers.assertUsable(page);

        page.locator("#scores button").last().click();
        assertThat(page.locator(".heading")).containsText("Planner: Rolling horizon");
    }

    @Test
    void stopEndsEveryRun() {
        String path = path(Recipe.usual(Yard.of(10, 10, Side.S), 0.9, 1).scenario());
        client.submit(path, "seconds", 600, "window", 5, "windowSeconds", 600);

        client.submit(path + "/stop");

        assertThat(ended(path).select("#scores tbody tr")).hasSize(3);
    }

    @Test
    void thePageSaysHowManyDaysTheModelDidNotPlan() {
        String path = path(Scenario.of(Yard.of(40, 40, Side.S), List.of(Block.arriving("x", 1, 9))));
        client.submit(path, "seconds", 1, "window", 5, "windowSeconds", 1);

        assertThat(ended(path).select("#windows .notice").text()).startsWith("On 9 of the 9 days a simple rule");
    }

    @Test
    void anEmptyScheduleAndAnAddressFullOfNonsenseStillShowAPage() {
        String path = path(SMALL.withBlocks(List.of()));
        client.submit(path, "seconds", 1, "window", 5, "windowSeconds", 1);

        assertThat(ended(path + "?day=-7&left=nobody").select("#yards h3").text())
                .isEqualTo("Sun 1 Mar 2026");
    }

    @Test
    void aBadSettingIsRefusedBesideItsFieldAndStartsNothing() {
        Document page = client.submit(path(SMALL), "seconds", 1, "window", 99, "windowSeconds", 1)
                .page();

        assertThat(page.select("#window-error").text()).contains("from 1 to 20");
        assertThat(page.select("#scores")).isEmpty();
    }

    private String path(Scenario scenario) {
        return "/s/" + client.create(scenario).edit() + "/compare";
    }

    private Document ended(String path) {
        return await().atMost(Duration.ofSeconds(60))
                .until(
                        () -> client.get(path).page(),
                        page -> page.select("progress").isEmpty());
    }
}
