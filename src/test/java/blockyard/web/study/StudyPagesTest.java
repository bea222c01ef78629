package blockyard.web.study;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blockyard.cli.RunningSite;
import blockyard.study.Recipe;
import blockyard.web.Browsers;
import blockyard.web.Client;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import com.microsoft.playwright.Page;
import java.time.Duration;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StudyPagesTest {
    private static final Scenario OWN = new Recipe(Yard.of(5, 8, Side.S), 0.7, 20, 7, 0.05, 1).scenario();

    @RegisterExtension
    static RunningSite site = new RunningSite();

    @RegisterExtension
    Browsers browsers = new Browsers();

    private final Client client = site.client();

    @Test
    void aStudyIsRunInOneBrowserAndReadInAnother() {
        Page page = browsers.desk();
        page.navigate(site.url("/studies"));
        Browsers.assertUsable(page);
        page.getByText("Choose the planner and seeds").nth(1).click();
        page.getByLabel("Tries of each case").fill("2");
        page.getByText("Run the instability study").click();

        assertThat(page.locator(".answer")).containsText("a stable schedule at 90 % load has");
        page.getByText("All figures as a table").last().click();
        assertThat(page.locator("tbody tr").last()).containsText("±");
        assertThat(page.locator("tbody tr").last().locator(".theirs")).hasText(new String[] {"96.35", "12", "1.67"});
        Browsers.assertUsable(page);

        Page other = browsers.open("ko", 390, 844);
        other.navigate(page.locator("#study-link").inputValue());
        assertThat(other.locator(".answer")).containsText("간섭 블록");
        Browsers.assertUsable(other);
    }

    @Test
    void resultsOutliveARestartAndAreListedOnlyForWhoeverBeganThem() {
        String path = client.submit("/studies/layout", "replications", 1).path();
        String answer = ended(path).select(".answer").text();

        site.restart();

        assertThat(site.client().get(path).page().select(".answer").text())
                .isEqualTo(answer)
                .startsWith("At 90 % load");
        assertThat(site.client().get(path + "/csv").text()).contains("layout,10,10,S,false,90,0,paper,obstructive,1,");
        assertThat(client.get("/studies").text()).contains(path);
        assertThat(site.client().get("/studies").text()).doesNotContain(path);
    }

    @Test
    void onlyWhoeverBeganAStudyCanStopItAndWhatItFoundIsKept() {
        String path = client.submit("/studies/comparator", "replications", 4).path();
        await().atMost(Duration.ofSeconds(60))
                .until(() -> !client.get(path).page().select(".bars").isEmpty());

        assertThat(site.client().submit(path + "/stop").status()).isEqualTo(403);
        Document page = client.submit(path + "/stop").page();

        assertThat(page.select("main .notice").text()).contains("stopped early");
        assertThat(page.select(".bars")).isNotEmpty();
        assertThat(page.select(".answer")).isEmpty();
    }

    @Test
    void aStudyCutShortByARestartSaysSo() {
        String path = client.submit("/studies/layout", "replications", 20).path();

        site.restart();

        assertThat(site.client().get(path).page().select("main .notice").text()).startsWith("The server stopped");
    }

    @Test
    void aStudyThatIsTooLargeIsRefusedAndTheFormKeepsWhatWasTyped() {
        Client.Answer tooLong = client.submit("/studies/layout", "planner", "search", "seconds", 60);
        Client.Answer tooMany = client.submit("/studies/layout", "replications", 1000);

        assertThat(List.of(tooLong.status(), tooMany.status())).containsOnly(400);
        assertThat(tooLong.page().select("main .notice").text()).startsWith("That could take 360 minutes");
        assertThat(tooLong.page().select("[name=seconds]").val()).isEqualTo("60");
        assertThat(tooMany.page().select("#replications-error").text()).contains("from 1 to 20");
        assertThat(client.submit("/studies/yards").status()).isEqualTo(404);
        assertThat(client.get("/study/unknown").status()).isEqualTo(404);
    }

    @Test
    void eachWhatIfQuestionIsAnsweredInASentenceAndAChart() {
        Client.Tokens tokens = client.create(OWN);
        String path = "/s/" + tokens.edit() + "/what-if";
        client.submit(path + "/yards", "planner", "paper");
        Page page = browsers.phone();
        page.navigate(site.url(path));
        assertThat(page.locator("#yards .answer").first()).containsText("side would cut the extra lifts from");
        assertThat(page.locator("#yards .answer").last()).containsText("the yard could shrink to 5×6");

        page.locator("#slips").getByText("Options").click();
        page.locator("#slips select").selectOption("paper");
        page.getByText("Let the dates slip").click();

        assertThat(page.locator("#slips .answer")).containsText("extra lifts go from");
        assertThat(page.locator("#slips .bars").first().locator("rect")).hasCount(4);
        Browsers.assertUsable(page);
    }

    @Test
    void aViewLinkReadsTheAnswersOfItsOwnScenarioButAsksNothing() {
        Client.Tokens tokens = client.create(OWN);
        String viewed = "/s/" + tokens.view() + "/what-if";
        client.submit("/s/" + tokens.edit() + "/what-if/yards", "planner", "paper");

        assertThat(ended(viewed).select(".answer")).hasSize(2);
        assertThat(client.get(viewed).page().select("main form")).isEmpty();
        assertThat(client.submit(viewed + "/slips").status()).isEqualTo(403);
        assertThat(client.get(viewed + "/yards/csv").text()).contains("today,5,8,S");
        assertThat(client.get("/s/" + client.create(OWN).edit() + "/what-if/yards/csv")
                        .status())
                .isEqualTo(404);
    }

    @Test
    void turningIsAnsweredWithItsLiftsAndItsTravel() {
        String path = "/s/" + client.create(Drawing.scenario("S", "a1 .\nb2 .")).edit() + "/what-if";

        client.submit(path + "/turning", "seconds", 1);

        assertThat(ended(path).select("#turning .answer").text())
                .startsWith("Turning would cut the extra lifts from 1 to 0. Loaded travel");
    }

    @Test
    void aSiteIsAskedAboutOneOfItsYards() {
        Site twoYards = Site.of(
                OWN.yard().edit().name("East").build(),
                Yard.of(2, 3, Side.S).edit().name("West").build());
        String path = "/s/" + client.create(OWN.withSite(twoYards)).edit() + "/what-if";

        client.submit(path + "/without", "planner", "paper", "yard", "East");
        Document page = ended(path);

        assertThat(page.select("#without .question").text()).isEqualTo("Could the site do without East?");
        assertThat(page.select("#without .answer").text()).contains("would run short of room");
        assertThat(client.get(path + "/without/csv").text()).containsPattern("without,5,8,S,.*,waiting,.*,East");
        assertThat(client.submit(path + "/without", "yard", "North").status()).isEqualTo(400);
        assertThat(client.get("/s/" + client.create(OWN).edit() + "/what-if")
                        .page()
                        .select("#without, [name=yard]"))
                .isEmpty();
    }

    @Test
    void anEmptyScheduleHasNothingToAskAbout() {
        Client.Tokens tokens = client.create(OWN.withBlocks(List.of()));

        Client.Answer answer = client.submit("/s/" + tokens.edit() + "/what-if/slips");

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.page().select("main .notice").text()).contains("Add blocks first");
    }

    private Document ended(String path) {
        return await().atMost(Duration.ofSeconds(60))
                .until(
                        () -> client.get(path).page(),
                        page -> page.select("progress").isEmpty());
    }
}
