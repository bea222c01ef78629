package blockyard.web.daily;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.exchange.ScenarioJson;
import blockyard.web.Browsers;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.web.Client.Tokens;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The record of a site with two yards, large blocks and free weekends. It opens on a Friday. */
class SiteRecordTest {
    @RegisterExtension
    static RunningSite site = new RunningSite();

    @RegisterExtension
    Browsers browsers = new Browsers();

    private final Client client = site.client();
    private Scenario scenario;
    private String api;
    private String page;

    @BeforeEach
    void startTheRecord() throws IOException {
        scenario = ScenarioJson.read(Files.readAllBytes(Path.of("src/test/resources/sites/two-yards.json")));
        start(scenario);
    }

    @Test
    void theCrewWorksOneYardAndPutsALargeBlockElsewhere() {
        Page phone = browsers.phone();
        phone.navigate(site.url(page + "/today"));
        assertThat(phone.locator(".order.retrieve")).containsText("East E-05 → Dock");
        assertThat(phone.locator(".order.store")).containsText("Paint → West");
        Browsers.assertUsable(phone);

        phone.getByText("West (1)").click();
        assertThat(phone.locator(".order")).hasCount(1);
        phone.click(".elsewhere");
        assertThat(phone.locator("#yards")).hasCount(0);
        phone.getByText("1 north to south, 2 west to east").click();
        assertThat(phone.locator("[value='West B5']")).isDisabled();
        Browsers.assertUsable(phone);
        phone.click("[value='West B3']");
        assertThat(phone.locator(".order")).containsText("Paint → West B3–B4");

        phone.click(".order.done button");
        assertThat(phone.locator("#tally")).containsText("0 of 1");
    }

    @Test
    void everyPageOpensInBothLanguages() {
        tick("heavy", "");
        change("{'kind': 'close', 'cell': [1, 2, 'East'], 'first': 4, 'last': 5}");
        change("{'kind': 'pin', 'block': 'long', 'cell': [1, 1, 'West']}");
        for (String path : List.of(
                "today",
                "today?yard=East",
                "today/close",
                "orders",
                "orders?yard=West",
                "orders?day=2",
                "changes",
                "replan",
                "pins",
                "pins?block=long",
                "history",
                "history/1")) {
            for (String language : List.of("en", "ko")) {
                assertThat(client.get(page + "/" + path, "Accept-Language", language)
                                .status())
                        .as(path)
                        .isEqualTo(200);
            }
        }
        assertThat(client.get(page + "/changes").page().select("#closures b").text())
                .isEqualTo("East E-02");
        assertThat(client.get(api + "/history").text()).contains("Closed East E-02");
    }

    @Test
    void somewhereElseObeysWhatMayStandWhere() {
        assertThat(error(tick("heavy", ", 'to': [1, 2, 'East']"))).contains("East E-02", "too heavy");
        assertThat(error(tick("heavy", ", 'to': [2, 3, 'West'], 'span': [1, 1]")))
                .contains("2×1");
        assertThat(error(tick("heavy", ", 'to': [2, 3]"))).contains("yard");

        JsonNode record = tick("heavy", ", 'to': [3, 4, 'West']").json();

        assertThat(record.at("/cells/heavy")).hasToString("[3,4,\"West\"]");
        assertThat(record.at("/spans/heavy"))
                .as("the only way round that fits the last row")
                .hasToString("[1,2]");
    }

    @Test
    void aCorrectionTurnsSwapsAndRefusesAnOverlap() {
        tick("heavy", ", 'to': [2, 4, 'West'], 'span': [2, 1]");

        assertThat(error(correct("weekend", "[2, 1, 'West']"))).contains("block long");
        assertThat(correct("long", "[2, 4, 'West']").json().at("/cells/heavy")).hasToString("[1,1,\"West\"]");
        assertThat(correct("heavy", "[1, 2, 'East']").status())
                .as("a fact, though too heavy")
                .isEqualTo(200);
        client.submit(
                page + "/changes/correct",
                "corrected",
                "long",
                "cell",
                "west c2",
                "corner",
                "West C1",
                "plan",
                record().get("plan"));

        assertThat(record().at("/cells/long")).hasToString("[3,1,\"West\"]");
        assertThat(record().at("/spans/long")).hasToString("[1,2]");
    }

    @Test
    void closingSkipsTheDaysOffAndWhatWasDueThenIsNotOverdue() {
        tick("leaving", "");
        assertThat(client.get(page + "/today/close")
                        .page()
                        .select("[name=next]")
                        .val())
                .isEqualTo("2027-03-08");
        assertThat(error(post("/record/close", "{'day': 1, 'next': 2}"))).contains("day off", "8 Mar");

        JsonNode monday = post("/record/close", "{'day': 1}").json();

        assertThat(monday.get("date").asText()).isEqualTo("2027-03-08");
        assertThat(monday.get("overdue")).isEmpty();
        assertThat(monday.get("moves").findValuesAsText("block")).contains("weekend", "heavy");
        assertThat(client.get(page + "/orders?day=1").page().select("tbody").text())
                .contains("East E-05 Dock");
    }

    @Test
    void aRenamedYardCarriesTheOpenDayAlongAndBack() {
        tick("heavy", ", 'to': [2, 4, 'West']");
        JsonNode before = record();

        assertThat(put(json -> json.replace("\"West\"", "\"Quay\"")).status()).isEqualTo(200);
        site.restart();

        JsonNode renamed = site.client().get(api + "/record").json();
        assertThat(renamed.get("cells").toString())
                .isEqualTo(before.get("cells").toString().replace("West", "Quay"));
        assertThat(renamed.get("moves").toString())
                .isEqualTo(before.get("moves").toString().replace("West", "Quay"));
        assertThat(post("/versions/1/restore", "{}").status()).isEqualTo(200);
        assertThat(record().get("cells")).isEqualTo(before.get("cells"));
        assertThat(post("/record/undo", "{'move': '" + idOf("heavy") + "'}")
                        .json()
                        .at("/cells/heavy")
                        .isMissingNode())
                .isTrue();
    }

    @Test
    void aPlainYardGrowsIntoASiteInMidDay() {
        start(Drawing.scenario("S", "a1 b5"));
        tick("a", "");
        String start = record().get("date").asText();

        Answer grown = client.send("PUT", api, """
                {"start": "%s", "yards": [{"name": "Old", "rows": 1, "columns": 2, "open": ["S"]},
                                          {"name": "New", "rows": 1, "columns": 2, "open": ["S"]}],
                 "blocks": [{"id": "a", "at": [1, 1, "Old"], "depart": 1}, {"id": "b", "at": [1, 2, "Old"], "depart": 5}]}""".formatted(start));

        assertThat(grown.status()).as(grown.text()).isEqualTo(200);
        assertThat(record().at("/cells/b")).hasToString("[1,2,\"Old\"]");
        assertThat(record().at("/moves/0/done").asBoolean()).isTrue();
    }

    @Test
    void aYardCanGoOnlyOnceItIsEmptyAndTodayStaysAWorkingDay() {
        Scenario westOnly = scenario.withBlocks(scenario.blocks().stream()
                        .map(block ->
                                block.at() != null && block.at().yard().equals("East") ? block.arrivingIn(1) : block)
                        .toList())
                .withSite(scenario.site().withYards(List.of(scenario.site().yard("West"))));
        tick("leaving", "");
        assertThat(error(put(json -> ScenarioJson.write(westOnly)))).contains("East cannot be removed", "weekend");
        assertThat(error(put(json -> json.replace("\"SAT\"", "\"FRI\"")))).contains("cannot become a day off");

        post("/record/close", "{'day': 1}");
        tick("weekend", "");
        post("/record/close", "{'day': 4}");

        assertThat(put(json -> ScenarioJson.write(westOnly)).status()).isEqualTo(200);
        assertThat(client.get(page + "/orders?day=1").page().select("tbody").text())
                .contains("East B1");
    }

    @Test
    void aNewBlockKeepsItsParticularsUnlessItFitsNoYard() {
        client.submit(
                page + "/changes/add",
                "version",
                1,
                "added",
                "new",
                "arrive",
                1,
                "depart",
                6,
                "length",
                "30.5",
                "width",
                12,
                "weight",
                400,
                "origin",
                "Paint");

        assertThat(client.get(api + "/record?yard=West").json().get("moves").findValuesAsText("block"))
                .containsExactlyInAnyOrder("heavy", "new");
        assertThat(client.get(page + "/today").page().select(".order.store").text())
                .contains("30.5", "400 t");
        assertThat(error(change("{'kind': 'add', 'block': 'huge', 'arrive': 4, 'depart': 6, 'size': [150, 90]}")))
                .contains("huge");
    }

    @Test
    void anUploadKeepsTheSiteAndWhatItsFileDoesNotSay() {
        JsonNode draft = post("/drafts", """
                {'start': '2027-03-05', 'yard': {'rows': 1, 'columns': 1, 'open': ['S']},
                 'blocks': [{'id': 'heavy', 'arrive': 1, 'depart': 8, 'weight': 200}]}""").json();

        post("/drafts/" + draft.get("id") + "/apply", "{}");

        Scenario after = ScenarioJson.read(client.get(api).text().getBytes(UTF_8));
        assertThat(draft.at("/moved/0/after/weight").asInt()).isEqualTo(200);
        assertThat(after.site()).isEqualTo(scenario.site());
        assertThat(after.daysOff()).isEqualTo(scenario.daysOff());
        assertThat(after.block("heavy").origin()).isEqualTo("Paint");
    }

    @Test
    void aPinInAnotherYardIsPricedInMinutes() {
        Page desk = browsers.desk();
        desk.navigate(site.url(page + "/pins?block=long"));
        desk.click("#yards a:text('East')");
        Browsers.assertUsable(desk);
        desk.click("[value='East E-02']");

        assertThat(desk.locator("h1")).hasText("What if long stands in East E-02?");
        assertThat(desk.locator("#verdict")).containsText("minutes of transporter time");
        desk.click(".decision .primary");

        assertThat(desk.locator(".order.extra")).containsText("West A1–B1 → East E-02");
        assertThat(desk.locator(".order.extra")).containsText("pinned to East E-02");
        assertThat(client.get(api + "/record/plan").json().at("/score/minutes").asInt())
                .isGreaterThan(30);
    }

    private void start(Scenario started) {
        Tokens tokens = client.planned(started);
        api = "/api/scenarios/" + tokens.edit();
        page = "/s/" + tokens.edit();
        post("/record", "");
    }

    private JsonNode record() {
        return site.client().get(api + "/record").json();
    }

    private String idOf(String block) {
        return record().get("moves")
                .valueStream()
                .filter(move -> move.get("block").asText().equals(block))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asText();
    }

    private Answer tick(String block, String more) {
        return post("/record/done", "{'move': '" + idOf(block) + "'" + more + "}");
    }

    private Answer correct(String block, String cell) {
        return post("/record/corrections", "{'block': '" + block + "', 'cell': " + cell + "}");
    }

    private Answer change(String body) {
        return post("/changes", body);
    }

    private Answer put(UnaryOperator<String> edit) {
        return client.send("PUT", api, edit.apply(client.get(api).text()));
    }

    /** Single quotes stand for double ones. */
    private Answer post(String path, String body) {
        return site.client().send("POST", api + path, body.replace('\'', '"'));
    }

    private static String error(Answer answer) {
        assertThat(answer.status()).as(answer.text()).isEqualTo(400);
        return answer.json().get("error").asText();
    }
}
