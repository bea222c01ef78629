package blockyard.web.slips;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Browsers;
import blockyard.web.Client;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MovingDatesTest {
    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    private static final Scenario YARD = Drawing.scenario("S", "a6 b20 c30\nx5 y3  .", Block.arriving("n", 3, 19))
            .withStart(LocalDate.of(2027, 3, 1));

    @RegisterExtension
    final Browsers browsers = new Browsers();

    private final Client client = SITE.client();

    @Test
    void learnsFromTheRecordAndForgetsASlipThatIsTakenBackTheSameDay() {
        String api = "/api/scenarios/" + client.planned(YARD).edit();
        client.send("POST", api + "/record", "{}");

        moveDeparture(api, "x", 9);
        moveDeparture(api, "y", 7);
        assertThat(client.get(api + "/slips").json().get("slips").asInt()).isEqualTo(2);
        moveDeparture(api, "y", 3);
        client.send("POST", api + "/record/close", "{\"day\": 1}");
        moveDeparture(api, "x", 11);

        JsonNode slips = client.get(api + "/slips").json();
        assertThat(slips.get("slips").asInt()).isEqualTo(2);
        assertThat(slips.get("learnt").asText()).startsWith("From 2 moved dates it has learnt that");
        assertThat(slips.at("/forecast/high").asInt()).isPositive();
    }

    @Test
    void aProposalSaysWhichChangesTheCrewHasToBeToldOf() {
        Scenario tight =
                Drawing.scenario("S", "a9 b30\n. .", Block.arriving("x", 1, 9)).withStart(YARD.start());
        String token = client.planned(tight).edit();
        String api = "/api/scenarios/" + token;
        client.send("POST", api + "/record", "{}");
        client.send("PUT", api + "/slips", "{\"preset\": \"late-news\"}");

        long run = client.send("POST", api + "/replans", "{\"seconds\": 0.05}")
                .json()
                .get("id")
                .asLong();
        client.outcome(token, run);

        assertThat(client.get(api + "/replans/" + run)
                        .json()
                        .at("/differences/0/told")
                        .asBoolean())
                .isTrue();
        assertThat(client.get("/s/" + token + "/replan/" + run)
                        .page()
                        .select("#told tbody th")
                        .eachText())
                .containsExactly("x");
        JsonNode expected = client.get(api + "/replans/" + run).json().get("expected");
        assertThat(expected.get("proposed").asDouble())
                .isLessThan(expected.get("present").asDouble());
        assertThat(client.get("/s/" + token + "/replan/" + run)
                        .page()
                        .select("#verdict")
                        .text())
                .startsWith("If dates move as usual, its places up to");
    }

    @Test
    void replansByItselfWhenADayIsClosedAndRemembersTheChoice() {
        Scenario tight =
                Drawing.scenario("S", "a9 b30\n. .", Block.arriving("x", 2, 9)).withStart(YARD.start());
        String token = client.planned(tight).edit();
        String api = "/api/scenarios/" + token;
        client.send("POST", api + "/record", "{}");
        client.send("PUT", api + "/slips", "{\"preset\": \"late-news\"}");

        client.submit("/s/" + token + "/today/close", "day", "2027-03-01", "next", "2027-03-02", "replan", "yes");

        assertThat(client.get("/s/" + token + "/history").page().select("main").text())
                .contains("Accepted plan version 2");
        assertThat(client.get(api + "/slips").json().get("replanOnClose").asBoolean())
                .isTrue();
    }

    @Test
    void refusesAnUnknownPresetByName() {
        Client.Answer answer = client.send(
                "PUT", "/api/scenarios/" + client.create(YARD).edit() + "/slips", "{\"preset\": \"often\"}");

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.json().get("error").asText()).contains("often", "late-news");
    }

    @Test
    void thePlanShowsWhatToExpectAndAFileTeachesIt() {
        Page page = browsers.desk();
        page.navigate(SITE.url("/s/" + client.planned(YARD).edit() + "?day=1"));
        assertThat(page.locator("#forecast")).containsText("If dates move as usual, expect");
        assertThat(page.locator("#risks li").first()).containsText("x: a delay of 2 days puts it in the way of a");
        assertThat(page.locator(".mark.risk").first()).isVisible();

        page.locator("#forecast a").click();
        assertThat(page.locator("#learnt")).containsText("No date has been seen to move yet");
        String file = IntStream.range(0, 200)
                .mapToObj(row -> "B" + row + ",2026-03-02,2026-03-02,2026-03-13,2026-03-" + (row % 2 == 0 ? 13 : 25))
                .collect(joining(
                        "\n", "block,planned arrival,actual arrival,planned departure,actual departure\n", "\n"));
        page.locator("[name=file]").setInputFiles(new FilePayload("past.csv", "text/csv", file.getBytes(UTF_8)));
        page.locator("#learn").click();

        assertThat(page.locator("#learnt")).containsText("From 100 moved dates");
        assertThat(page.locator("#learnt")).containsText("put off, by 6 days");
        Browsers.assertUsable(page);
    }

    private void moveDeparture(String api, String block, int depart) {
        assertThat(client.send(
                                "POST",
                                api + "/changes",
                                "{\"kind\": \"dates\", \"block\": \"%s\", \"depart\": %d}".formatted(block, depart))
                        .status())
                .isEqualTo(200);
    }
}
