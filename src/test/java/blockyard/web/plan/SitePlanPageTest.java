package blockyard.web.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blockyard.cli.RunningSite;
import blockyard.exchange.ScenarioJson;
import blockyard.web.Client;
import blockyard.web.Client.Tokens;
import blockyard.yard.Scenario;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the plan page says of several yards, as it reads without JavaScript. */
class SitePlanPageTest {
    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    /** Only "North & 1" bears the wide block, and the light one may only go to Quay. Day 3 is a Sunday. */
    private static final String TWO_YARDS = """
            {"format": 2, "start": "2026-03-06", "daysOff": ["SUN"],
             "yards": [
               {"name": "North & 1", "rows": 1, "columns": 3, "open": ["S"], "cell": [20, 20],
                "gates": {"S": [[1, 2]]}, "lots": [["N-01", "N-02", "N-03"]]},
               {"name": "Quay", "rows": 1, "columns": 1, "open": ["N"], "cell": [20, 20], "maxWeight": 100}],
             "distances": [["Paint", "North & 1", 1000], ["North & 1", "Dock", 2960], ["Paint", "Quay", 1960],
                           ["Quay", "Dock", 2000]],
             "blocks": [
               {"id": "wide", "arrive": 1, "depart": 3, "size": [31, 18], "weight": 410, "origin": "Paint", "destination": "Dock"},
               {"id": "light", "arrive": 2, "depart": 5, "origin": "Paint", "destination": "Dock", "yards": ["Quay"]}]}""";

    private static final Scenario SCENARIO = read(TWO_YARDS);
    private static final String NORTH = "yard=North+%26+1";

    private final Client client = SITE.client();

    @Test
    void theAnswerIsInTransporterHours() {
        Document page = page(client.planned(SCENARIO), "");
        assertThat(page.select("h1").text()).isEqualTo("2.0 transporter hours in 5 days, with no waiting.");
        assertThat(page.select(".heading .muted").text())
                .isEqualTo(
                        "The hours are those of 8.0 km of loaded driving and no extra lift. Planner: Standard rule.");
    }

    @Test
    void theOverviewGivesEachYardsLoadAndAllMoves() {
        Document page = page(client.planned(SCENARIO), "?day=2");
        assertThat(page.select(".yard-loads a").eachText())
                .containsExactly(
                        "North & 1 2 of 2 cells 0 in, 0 out at most 2", "Quay 1 of 1 cells 1 in, 0 out at most 1");
        assertThat(page.select(".yard-loads .stored").first().attr("d")).isEqualTo("M0 0V-2H1V-2H2V-2H3V0H4V0H5V0Z");
        assertThat(page.select(".yard-loads a").first().attr("href")).endsWith("?day=2026-03-07&" + NORTH);
        assertThat(page.select("#moves li").eachText()).containsExactly("1 Store light Paint → Quay A1, in north");
        assertThat(page.select("#move-1").attr("href")).endsWith("?day=2026-03-07&yard=Quay&move=1");
        assertThat(page.select(".map")).isEmpty();
    }

    @Test
    void aYardShowsOnlyItsOwnBlocksAndMoves() {
        Document page = page(client.planned(SCENARIO), "?day=2&" + NORTH);
        assertThat(page.select(".map .held").eachAttr("data-block")).containsExactly("wide");
        assertThat(page.select(".map .held rect").attr("width")).isEqualTo("152");
        assertThat(page.select(".map .unserved .middle").text()).isEqualTo("N-03");
        assertThat(page.select(".map .gate .lane").attr("points")).isEqualTo("52,131 212,131");
        assertThat(page.select(".map .arrow, #moves li")).isEmpty();
    }

    @Test
    void aSearchLeadsToTheBlocksYardAndGivesItsDetails() {
        Document page = page(client.planned(SCENARIO), "?block=wid");
        assertThat(page.select(".yard-links [aria-current]").text()).isEqualTo("North & 1");
        assertThat(page.select(".details li").eachText())
                .containsExactly(
                        "North & 1 N-01–N-02", "6 Mar – 8 Mar, 2 days", "31 × 18 m", "410 t", "from Paint", "to Dock");
        assertThat(page.select("#stay .moves li").last().text())
                .isEqualTo("9 Mar Retrieve North & 1 N-01 → Dock, out south");
    }

    @Test
    void steppingPassesOverADayOff() {
        Tokens tokens = client.planned(SCENARIO);
        assertThat(page(tokens, "?day=2&yard=Quay").select("#next").attr("href"))
                .endsWith("?day=2026-03-09&yard=Quay");
        assertThat(page(tokens, "?day=4").select("#previous").attr("href")).endsWith("?day=2026-03-07");
        assertThat(page(tokens, "?day=3").select("#day-off").text()).isEqualTo("Day off");
        assertThat(page(tokens, "?day=4").select("#day-off")).isEmpty();
    }

    @Test
    void anAddressThatNamesNoYardOfTheSiteShowsTheOverview() {
        assertThat(page(client.planned(SCENARIO), "?yard=Gone").select(".yard-loads li"))
                .hasSize(2);
    }

    @Test
    void withoutAPlanEachYardCanBeSeen() {
        Document page = page(client.create(SCENARIO), "?yard=Quay");
        assertThat(page.select(".map .empty").eachAttr("data-cell")).containsExactly("Quay A1");
        assertThat(page.select(".yard-links a").first().attr("href")).endsWith("?" + NORTH);
    }

    @Test
    void aBlockThatFitsNoYardIsNamedBeforePlanning() {
        Tokens tokens = client.create(read(TWO_YARDS.replace("[31, 18]", "[70, 18]")));
        for (String path : new String[] {"", "/compare"}) {
            Document page = page(tokens, path);
            assertThat(page.select("#misfits li").text())
                    .startsWith("Block wide (70 × 18 m, 410 t) fits no yard: ")
                    .contains("too heavy (Quay)");
            assertThat(page.select("main button.primary")).isEmpty();
        }
    }

    @Test
    void aComparisonIsInHoursAndShowsTheYardThatIsAskedFor() {
        Tokens tokens = client.create(SCENARIO);
        client.submit("/s/" + tokens.edit() + "/compare", "seconds", 1, "window", 3, "windowSeconds", 1);
        Document page = await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> page(tokens, "/compare?day=2&yard=Quay"),
                        shown -> shown.select(".progress").isEmpty());
        assertThat(page.select(".answer").text()).contains("2.0 transporter hours", "no waiting");
        assertThat(page.select("#scores tbody tr").first().select("td").eachText())
                .startsWith("0", "2.0", "8.0", "0");
        assertThat(page.select("#yards .held").eachAttr("data-block")).containsExactly("light", "light");
        assertThat(page.select(".day-steps a").last().attr("href")).contains("yard=Quay&day=2026-03-09");
    }

    @Test
    void theHomePageCountsTheYards() {
        page(client.create(SCENARIO), "");
        assertThat(client.get("/").page().select(".recent .push").text()).startsWith("2 yards, 2 blocks");
    }

    private Document page(Tokens tokens, String rest) {
        Client.Answer answer = client.get("/s/" + tokens.edit() + rest);
        assertThat(answer.status()).isEqualTo(200);
        return answer.page();
    }

    private static Scenario read(String json) {
        return ScenarioJson.read(json.getBytes(StandardCharsets.UTF_8));
    }
}
