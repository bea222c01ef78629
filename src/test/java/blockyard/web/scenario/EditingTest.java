package blockyard.web.scenario;

import static blockyard.yard.Block.arriving;
import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Drawing.scenario;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.web.Client.Tokens;
import blockyard.yard.Block;
import blockyard.yard.Scenario;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The forms that change a scenario, as they work without JavaScript. */
class EditingTest {
    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    private static final Scenario MARCH = scenario("S", """
            . .
            . .
            """, arriving("B1", 1, 4), arriving("B2", 2, 3))
            .withName("March")
            .withStart(LocalDate.of(2026, 3, 2));

    private final Client client = SITE.client();
    private final Tokens tokens = client.create(MARCH);
    private final String base = "/s/" + tokens.edit();

    @Test
    void anEarlierArrivalMovesTheStartBackAndKeepsEveryDate() {
        client.submit(
                base + "/schedule/block", "version", 1, "id", "B0", "arrive", "2026-02-28", "depart", "2026-03-02");
        assertThat(stored().start()).isEqualTo("2026-02-28");
        assertThat(stored().blocks()).containsExactly(arriving("B1", 3, 6), arriving("B2", 4, 5), arriving("B0", 1, 3));
    }

    @Test
    void aBlockWithNoDepartureStaysToTheEndWhereverThatMoves() {
        client.submit(base + "/schedule/block", "version", 1, "id", "B3", "arrive", "2026-03-03");
        client.submit(
                base + "/schedule/block",
                "version",
                2,
                "edit",
                "B1",
                "id",
                "B1",
                "arrive",
                "2026-03-02",
                "depart",
                "2026-03-11");
        assertThat(stored().blocks()).contains(arriving("B1", 1, 10), new Block("B3", 2, 11, null, null, "", true));
    }

    @Test
    void aBadFieldIsNamedAndEverythingTypedIsKept() {
        Answer answer = client.submit(
                base + "/schedule/block",
                "version",
                1,
                "id",
                "B9",
                "arrive",
                "2026-03-05",
                "depart",
                "2206-03-09",
                "note",
                "<b>keel</b>");
        Document page = answer.page();
        assertThat(answer.status()).isEqualTo(400);
        assertThat(page.select("#depart-error").text()).contains("Check the year");
        assertThat(page.select(".entry input:not([type=hidden])").eachAttr("value"))
                .containsExactly("B9", "2026-03-05", "2206-03-09", "<b>keel</b>");
        assertThat(stored()).isEqualTo(MARCH);
    }

    @Test
    void aStaleFormOverwritesNothingAndCanBeSentAgain() {
        client.submit(base + "/schedule/delete?author=Planning", "version", 1, "block", "B2");
        Answer stale = client.submit(base + "/rename", "version", 1, "name", "April");
        assertThat(stale.status()).isEqualTo(409);
        assertThat(stale.page().select("[role=alert]").text())
                .contains("Planning changed the scenario", "Deleted block B2");
        assertThat(stale.page().select("[name=name], [name=version]").eachAttr("value"))
                .containsExactly("2", "April");
        assertThat(stored().name()).isEqualTo("March");
    }

    @Test
    void aScheduledBlockPutOnTheGridIsThereAlreadyAndKeepsItsDeparture() {
        client.submit(base + "/yard/block", "version", 1, "cell", "A2", "id", "B1");
        assertThat(stored().blocks())
                .containsExactlyInAnyOrder(Block.standing("B1", cell("A2"), 4), arriving("B2", 2, 3));
    }

    @Test
    void turnsAreSwitchedOnAndOffAndTheEditorStaysPlain() {
        Document on = client.submit(base + "/yard/turns", "version", 1, "turns", "yes")
                .page();

        assertThat(stored().yard().turns()).isTrue();
        assertThat(on.select("[name=turns][checked]")).hasSize(1);
        assertThat(on.select("#apply-ground")).isEmpty();
        client.submit(base + "/yard/turns", "version", 2);
        assertThat(stored().yard()).isEqualTo(MARCH.yard());
    }

    @Test
    void aChangeThatWouldStrandABlockIsRefused() {
        client.submit(base + "/yard/block", "version", 1, "cell", "A2", "id", "B1");
        assertThat(client.submit(base + "/yard/cell", "version", 2, "toggle", "B2")
                        .page()
                        .text())
                .contains("Block B1 stands in A2");
        assertThat(client.submit(base + "/yard/shape", "version", 2, "rows", 2, "columns", 1)
                        .status())
                .isEqualTo(400);
        assertThat(client.submit(base + "/yard/side", "version", 2, "side", "S")
                        .page()
                        .text())
                .contains("At least one side");
        assertThat(stored().yard()).isEqualTo(MARCH.yard());
    }

    @Test
    void aLongScheduleIsSearchedSortedAndSentAPageAtATime() {
        List<Block> blocks = IntStream.rangeClosed(1, 10_000)
                .mapToObj(n -> arriving("B" + n, 1 + n % 300, 400))
                .toList();
        String page = "/s/" + client.create(MARCH.withBlocks(blocks)).view() + "/schedule";
        assertThat(ids(page + "?sort=id")).hasSize(50).startsWith("B1", "B2").endsWith("B50");
        assertThat(ids(page + "?sort=id&down=1&page=2")).startsWith("B9950");
        assertThat(ids(page + "?sort=id&q=b999")).hasSize(11).startsWith("B999", "B9990");
    }

    @Test
    void aCopyGoesItsOwnWay() {
        String copy = client.submit(base + "/copy").path();
        client.submit(copy + "/delete", "sure", "on");
        assertThat(client.get(copy).status()).isEqualTo(404);
        assertThat(stored()).isEqualTo(MARCH);
    }

    @Test
    void deletingMustBeConfirmed() {
        assertThat(client.submit(base + "/delete").status()).isEqualTo(400);
        assertThat(stored()).isEqualTo(MARCH);
    }

    @Test
    void theHomePageListsOnlyWhatThisBrowserHasOpenedByItsStrongestLink() {
        client.get(base);
        client.get("/s/" + tokens.view());
        assertThat(client.get("/").page().select(".recent a").eachAttr("href")).containsExactly(base);
        assertThat(SITE.client().get("/").page().select(".recent a")).isEmpty();
    }

    @Test
    void theLanguageSwitchIsRememberedAndOutranksTheBrowser() {
        assertThat(client.get("/", "Accept-Language", "ko")
                        .page()
                        .select("html")
                        .attr("lang"))
                .isEqualTo("ko");
        client.get("/?lang=en");
        assertThat(client.get("/", "Accept-Language", "ko")
                        .page()
                        .select("html")
                        .attr("lang"))
                .isEqualTo("en");
    }

    private Scenario stored() {
        return client.scenario(tokens.edit());
    }

    private List<String> ids(String address) {
        return client.get(address).page().select("tbody th").eachText();
    }
}
