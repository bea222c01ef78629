package blockyard.web.daily;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.web.Client.Tokens;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import com.google.zxing.ChecksumException;
import com.google.zxing.FormatException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The pages without JavaScript. */
class DailyPagesTest {
    @RegisterExtension
    static RunningSite site = new RunningSite();

    private static final String ODD_ID = "<i>H&1+2 #3/블록";
    private static final Scenario SCENARIO = Drawing.scenario("S", "a1 . .\nb4 . .", Block.arriving(ODD_ID, 1, 6));

    private final Client client = site.client();
    private final Tokens tokens = client.planned(SCENARIO);
    private final String edit = "/s/" + tokens.edit();

    @Test
    void everyPageOpensForEveryLinkBeforeAndAfterTheStart() {
        Tokens empty = client.create(SCENARIO.withBlocks(List.of()));
        for (int round = 0; round < 2; round++) {
            for (String token : List.of(tokens.edit(), tokens.crew(), tokens.view(), empty.edit())) {
                for (String page : List.of(
                        "today", "orders", "orders?day=99", "changes", "replan", "pins", "history", "history/1")) {
                    assertThat(client.get("/s/" + token + "/" + page, "Accept-Language", round == 0 ? "en" : "ko")
                                    .status())
                            .as(page)
                            .isEqualTo(200);
                }
            }
            start();
        }
    }

    @Test
    void startingGivesAnUndatedScheduleTodaysDate() {
        client.submit(edit + "/today/start", "first", 3);

        assertThat(client.scenario(tokens.view()).start())
                .isEqualTo(LocalDate.now(ZoneId.systemDefault()).minusDays(2));
        assertThat(client.get(edit + "/today").page().select(".map .held").eachAttr("data-block"))
                .containsExactlyInAnyOrder("b", ODD_ID);
    }

    @Test
    void aBlockWithAnyIdIsPutSomewhereElse() {
        Element line = start().page().select(".order.store").first();
        Document choice = client.get(line.select("a").attr("href")).page();
        String move = choice.select("[name=move]").val();

        Document today =
                client.submit(edit + "/today/done", "move", move, "cell", "B3").page();

        assertThat(choice.select("h1").text()).contains(ODD_ID);
        assertThat(today.select(".order.done").text()).contains(ODD_ID, "outside → B3", "Planned:");
    }

    @Test
    void workOrdersCarryReasonsAndTheViewLinkOnly() throws ChecksumException, FormatException {
        start();
        Document orders = client.get(edit + "/orders").page();

        assertThat(orders.select("tbody .why").text()).contains("b moves because a behind it leaves on");
        assertThat(orders.select("header").text()).contains("Plan version 1");
        assertThat(scan(orders.select("svg.code").first())).isEqualTo(site.url("/s/" + tokens.view() + "/today"));
    }

    @Test
    void aRefusedChangeKeepsWhatWasTyped() {
        Answer answer = client.submit(edit + "/changes/close", "version", 1, "closed", "north", "first", 2, "last", 3);

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.page().select("#closed-error").text()).contains("such as C7");
        assertThat(answer.page().select("[name=last]").val()).isEqualTo("3");
    }

    @Test
    void aCellIsClosedAndReopened() {
        Document closed = client.submit(edit + "/changes/close", "version", 1, "closed", "a3", "first", 2, "last", 3)
                .page();
        client.submit(edit + "/changes/reopen", "version", 2, "reopened", "A3", "begins", 2);

        assertThat(closed.select("#closures").text()).contains("A3");
        assertThat(client.scenario(tokens.view()).closures()).isEmpty();
    }

    private Answer start() {
        return client.submit(edit + "/today/start", "first", 1);
    }

    private static String scan(Element code) throws ChecksumException, FormatException {
        int margin = 4;
        BitMatrix modules = new BitMatrix(Integer.parseInt(code.attr("viewBox").split(" ", -1)[2]) - 2 * margin);
        Pattern.compile("M(\\d+) (\\d+)")
                .matcher(code.select("path").attr("d"))
                .results()
                .forEach(module -> modules.set(
                        Integer.parseInt(module.group(1)) - margin, Integer.parseInt(module.group(2)) - margin));
        return new Decoder().decode(modules).getText();
    }
}
