package blockyard.web.plan;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Client;
import blockyard.web.Client.Tokens;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The panel's forms, sent as a browser without JavaScript sends them. */
class MapActionsTest {
    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    private static final Scenario YARD =
            Drawing.scenario("S", """
            a5 c9 .
            b3 .  .
            .  .  .""", Block.arriving("x (2)", 2, 6)).withStart(LocalDate.of(2026, 3, 2));

    private final Client client = SITE.client();
    private final Tokens tokens = client.planned(YARD);
    private final String base = "/s/" + tokens.edit();
    private final String api = "/api/scenarios/" + tokens.edit();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachChangeShowsItsEffectAndUndoingAllRestoresThePlan(boolean underWay) {
        if (underWay) {
            startTheRecord();
        }
        JsonNode plan = client.get(api + "/record/plan").json().get("moves");

        Document page = press(open("?block=b"), "#save-dates", "depart", "2026-03-09");
        assertThat(page.select("#changed").text())
                .contains("Moved block b: leaves on 9 Mar 2026", "1 more extra lift", "0 → 1");
        assertThat(page.select("h1").text()).startsWith("1 extra lift");
        assertThat(press(open("?day=1&cell=A2"), "#close-cell")
                        .select("#cell .closure")
                        .text())
                .contains("Closed 2 Mar");
        assertThat(press(open("?block=a"), "#pin-here").select("#stay .pinned").text())
                .isEqualTo("pinned to A1");
        assertThat(press(open("?block=x"), "#cancel-block").select("#changed").text())
                .contains("x (2)");
        page = press(open("?block=b&act=correct&cell=C3"), "#confirm");
        assertThat(page.select("#its-cell").text()).isEqualTo("C3");

        for (int step = 0; step < 5; step++) {
            page = press(page, "#undo");
        }
        assertThat(page.select("#undo")).isEmpty();
        assertThat(client.scenario(tokens.view())).isEqualTo(YARD);
        assertThat(client.get(api + "/record/plan").json().get("moves")).isEqualTo(plan);
        assertThat(page.select("main .notice")).isEmpty();
    }

    @Test
    void theBestPlacesAreTheCheapestOfAllAndCostWhatTheySaid() {
        Document choosing = open("?day=1&block=a&act=pin");
        List<Integer> all = Stream.of("A2", "A3", "B1", "B2", "B3", "C1", "C2", "C3")
                .map(cell -> lifts(
                        client.get(base + "/map/cost?block=a&cell=" + cell).text()))
                .sorted()
                .toList();
        List<String> best = choosing.select("#best .way").eachText();

        assertThat(best).map(MapActionsTest::lifts).isEqualTo(all.subList(0, 3)).doesNotContain(all.get(7));
        assertThat(choosing.select(".mark.best")).hasSize(3);
        Document chosen = client.get(choosing.select("#best-3").attr("href")).page();
        assertThat(press(chosen, "#confirm").select("#effect").text()).contains(best.get(2));
    }

    @Test
    void anUndoSentTwiceTakesBackOneChange() {
        press(open("?block=a"), "#pin-here");
        Document page = press(open("?block=b"), "#pin-here");
        press(page, "#undo");

        assertThat(press(page, "#undo").select(".notice.error").text()).contains("can no longer be undone");
        assertThat(client.scenario(tokens.view()).block("a").pin()).isEqualTo(Drawing.cell("A1"));
    }

    @Test
    void aTickLeavesAChangeUndoableButNotACorrection() {
        startTheRecord();
        press(open("?block=b"), "#save-dates", "depart", "2026-03-02");
        Document page = press(open("?block=c"), "#save-dates", "depart", "2026-03-12");
        tickTheFirstMove();
        page = press(page, "#undo");

        assertThat(client.scenario(tokens.view()).block("c").depart()).isEqualTo(9);
        assertThat(press(page, "#undo").select(".notice.error").text()).contains("Block b has left the yard");

        press(open("?block=a"), "#save-dates", "depart", "2026-03-02");
        page = press(open("?block=a&act=correct&cell=C3"), "#confirm");
        tickTheFirstMove();
        assertThat(press(page, "#undo").select(".notice.error").text()).contains("can no longer be undone");
    }

    @Test
    void aRefusedFormKeepsWhatWasTyped() {
        Document closing = press(open("?day=1&cell=C3"), "#close-cell", "first", "2026-03-05", "last", "2026-03-03");
        assertThat(closing.select("#last-error").text()).isEqualTo("Choose 5 Mar 2026 or a later day.");
        assertThat(closing.select("#close [name=first]").val()).isEqualTo("2026-03-05");

        Document stale = open("?block=c");
        press(open("?block=a"), "#pin-here");
        Document refused = press(stale, "#save-dates", "depart", "2026-03-20");
        assertThat(refused.select("#stay .notice").text()).contains("Pinned block a to A1");
        assertThat(refused.select("#dates [name=depart]").val()).isEqualTo("2026-03-20");
    }

    @Test
    void aLotOrALaterStayIsFoundByItsName() {
        assertThat(open("?block=b1").select("#cell").text()).contains("B1", "Holds b");

        Document page = open("?block=x");
        assertThat(page.select("#stay h3, #moves b, .map .focus .middle").eachText())
                .containsExactly("x", "x", "x");
        assertThat(page.select("#stay .details").text()).contains("in the schedule as x (2)");
    }

    @Test
    void aReaderGetsNoFormsAndTheCrewGoesToTheirWork() {
        assertThat(client.get("/s/" + tokens.view() + "?block=a&act=pin")
                        .page()
                        .select("#day form[method=post], #placing"))
                .isEmpty();

        Client.Answer crew = client.get("/s/" + tokens.crew());
        assertThat(crew.path()).endsWith("/today");
        assertThat(crew.page().select(".tabs a").eachText()).containsExactly("Today", "Plan");
        assertThat(client.get(crew.page().select(".tabs a").last().attr("href"))
                        .page()
                        .select(".map"))
                .hasSize(1);
    }

    private void startTheRecord() {
        assertThat(client.send("POST", api + "/record", "{}").status()).isBetween(200, 201);
    }

    private void tickTheFirstMove() {
        JsonNode move = client.get(api + "/record")
                .json()
                .get("moves")
                .valueStream()
                .filter(each -> !each.get("done").asBoolean())
                .findFirst()
                .orElseThrow();
        assertThat(client.send("POST", api + "/record/done", "{\"move\": " + move.get("id") + "}")
                        .status())
                .isEqualTo(200);
    }

    private Document open(String query) {
        return client.get(base + query).page();
    }

    /** Sends a button's form, with some fields typed over. */
    private Document press(Document page, String button, String... typed) {
        Element form = page.expectFirst(button).closest("form");
        Map<String, String> fields = new LinkedHashMap<>();
        form.select("input[name]").forEach(input -> fields.put(input.attr("name"), input.val()));
        for (int index = 0; index < typed.length; index += 2) {
            fields.put(typed[index], typed[index + 1]);
        }
        return client.submit(
                        form.attr("action"),
                        fields.entrySet().stream()
                                .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                                .toArray())
                .page();
    }

    private static int lifts(String cost) {
        assertThat(cost).contains("extra lift");
        return cost.startsWith("no change") ? 0 : Integer.parseInt(cost.substring(0, cost.indexOf(' ')));
    }
}
