package blockyard.web.scenario;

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
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeZoneTest {
    @RegisterExtension
    static RunningSite site = new RunningSite();

    @RegisterExtension
    Browsers browsers = new Browsers();

    private static final Scenario SCENARIO = Drawing.scenario("S", "a1 b5 .");

    private final Client client = site.client();

    @Test
    void everyWayToMakeAScenarioTakesTheBrowsersZone() {
        Page desk = browsers.inZone("Asia/Seoul");
        for (String way : new String[] {"/example", "/blank"}) {
            desk.navigate(site.url("/"));
            desk.click("[action='" + way + "'] button");
            assertThat(zoneOfNew(desk)).as(way).isEqualTo("Asia/Seoul");
        }

        desk.navigate(site.url("/"));
        desk.getByText("Generate").first().click();
        desk.fill("[name=periods]", "2");
        desk.click("[action='/generate'] button");
        assertThat(zoneOfNew(desk)).isEqualTo("Asia/Seoul");

        desk.navigate(site.url("/"));
        desk.click("details:has([name=cells]) summary");
        desk.fill("[name=cells]", "block,arrival,departure\na,2026-03-02,2026-03-04\n");
        desk.click("form:has([name=cells]) button");
        desk.click("#preview button.primary:visible");
        assertThat(zoneOfNew(desk)).isEqualTo("Asia/Seoul");

        String original = "/s/" + client.create(SCENARIO).edit();
        client.submit(original + "/zone", "zone", "Europe/Oslo");
        desk.navigate(site.url(original + "/share"));
        desk.click("[action$='/copy'] button");
        desk.waitForURL(address -> !address.contains(original));
        assertThat(zoneOfNew(desk)).isEqualTo("Asia/Seoul");
        assertThat(zoneAt(client.submit(original + "/copy").path()).get("zone").asText())
                .as("a copy made without JavaScript")
                .isEqualTo("Europe/Oslo");
    }

    @Test
    void aScenarioWithoutAZoneUsesTheServersAndIsOfferedTheBrowsers() {
        String page = "/s/" + client.planned(SCENARIO).edit();
        assertThat(zoneAt(page).get("zone").asText())
                .isEqualTo(ZoneId.systemDefault().getId());
        assertThat(zoneAt(page).get("own").asBoolean()).isFalse();
        Page desk = browsers.inZone("Asia/Seoul");
        desk.navigate(site.url(page + "/today"));

        desk.getByText("Use this browser’s: Asia/Seoul").click();

        desk.waitForCondition(() -> desk.locator("[data-zone-offer]").count() == 0);
        assertThat(zoneAt(page).get("zone").asText()).isEqualTo("Asia/Seoul");
    }

    /** These zones are 25 hours apart, so at any time one of them has another date than the server. */
    @ParameterizedTest
    @CsvSource({"Pacific/Kiritimati, GMT+14", "Pacific/Pago_Pago, GMT-11"})
    void todayAndTimesFollowTheZone(ZoneId zone, String label) {
        LocalDate before = LocalDate.now(zone);
        Tokens tokens = client.planned(SCENARIO);
        String page = "/s/" + tokens.edit();
        client.send("PUT", "/api/scenarios/" + tokens.edit() + "/zone", "{\"zone\": \"" + zone + "\"}");

        client.submit(page + "/today/start", "first", 1);
        String blank =
                client.send("POST", "/blank", "", "Cookie", "zone=" + zone).path();

        assertThat(client.scenario(tokens.view()).start()).isBetween(before, LocalDate.now(zone));
        assertThat(client.scenario(tokenIn(blank)).start()).isBetween(before, LocalDate.now(zone));
        Element time =
                client.get(page + "/history").page().select(".events time").first();
        assertThat(time.text())
                .endsWith(DateTimeFormatter.ofPattern("HH:mm ")
                                .withZone(zone)
                                .format(Instant.parse(time.attr("datetime")))
                        + label);
    }

    @Test
    void theApiTakesAZoneAtCreationAndRefusesAnUnknownOne() {
        String json = ScenarioJson.write(SCENARIO);
        String token = client.send("POST", "/api/scenarios?zone=Asia/Seoul", json)
                .json()
                .get("edit")
                .asText();

        Answer created = client.send("POST", "/api/scenarios?zone=Asia/Soul", json);
        Answer changed = client.send("PUT", "/api/scenarios/" + token + "/zone", "{\"zone\": \"Asia/Soul\"}");

        assertThat(created.status()).isEqualTo(400);
        assertThat(changed.json().get("error").asText()).contains("time zone such as");
        assertThat(zoneAt("/s/" + token).get("zone").asText()).isEqualTo("Asia/Seoul");
    }

    @Test
    void aBrowsersZoneThatTheServerDoesNotKnowIsPassedOver() {
        Answer blank = client.send("POST", "/blank", "", "Cookie", "zone=Etc/Unknown");

        assertThat(zoneAt(blank.path()).get("own").asBoolean()).isFalse();
    }

    private String zoneOfNew(Page page) {
        page.waitForURL("**/s/**");
        return zoneAt(page.url()).get("zone").asText();
    }

    private JsonNode zoneAt(String address) {
        return client.get("/api/scenarios/" + tokenIn(address) + "/zone").json();
    }

    private static String tokenIn(String address) {
        return address.replaceFirst(".*/s/([^/?]+).*", "$1");
    }
}
