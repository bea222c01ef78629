package blockyard.web.daily;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.web.Client.Tokens;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Ticks and undos that reach the server late or twice. All come from a page of day 1 on which nothing was undone. */
class LateTicksTest {
    @RegisterExtension
    static RunningSite site = new RunningSite();

    private final Client client = site.client();
    private final Tokens tokens = client.planned(Drawing.scenario("S", "a5 . .", Block.arriving("u", 1, 3)));
    private final String api = "/api/scenarios/" + tokens.edit();
    private final String move =
            client.send("POST", api + "/record", "").json().at("/moves/0/id").asText();

    @Test
    void copiesThatArriveTogetherAreRecordedOnce() {
        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .map(copy -> send("done", "1").status()))
                .containsOnly(200);

        assertThat(client.get(api + "/history").json().findValuesAsText("summary"))
                .filteredOn(line -> line.startsWith("Done"))
                .hasSize(1);
    }

    @Test
    void aReceiptOutlivesARestart() {
        String tick = "{\"move\": \"%s\", \"receipt\": \"1\"}".formatted(move);
        client.send("POST", api + "/record/done", tick);
        atTheDesk("undo");
        site.restart();

        assertThat(site.client().send("POST", api + "/record/done", tick).status())
                .isEqualTo(409);
    }

    @Test
    void aLateTickDoesNotReverseAnUndoThatItsSenderNeverSaw() {
        atTheDesk("done");
        atTheDesk("undo");

        assertThat(reason(send("done", "1"))).contains("undone this move");
        assertThat(done()).isFalse();
        atTheDesk("done");
        assertThat(send("done", "2").status()).isEqualTo(200);
    }

    @Test
    void aRepeatedOrLateUndoLeavesANewerTickAlone() {
        atTheDesk("done");
        send("undo", "1");
        atTheDesk("done");

        assertThat(send("undo", "1").status()).isEqualTo(200);
        assertThat(reason(send("undo", "2"))).contains("ticked this move again");
        assertThat(done()).isTrue();
    }

    @Test
    void afterTheDayIsClosedOnlyWhatAgreesWithItIsAccepted() {
        send("done", "1");
        client.send("POST", api + "/record/close", "{\"day\": 1}");

        assertThat(send("done", "1").status()).isEqualTo(200);
        assertThat(reason(send("undo", "2"))).contains("has been closed");
    }

    @Test
    void aMoveThatANewPlanHasDroppedIsRefused() {
        client.send("POST", api + "/changes", "{\"kind\": \"cancel\", \"block\": \"u\"}");

        assertThat(reason(send("done", "1"))).contains("no longer on today’s orders");
    }

    @Test
    void aLongReceiptIsRefused() {
        assertThat(send("done", "x".repeat(65)).status()).isEqualTo(400);
        assertThat(done()).isFalse();
    }

    private Answer send(String action, String receipt) {
        return client.submit(
                "/s/" + tokens.crew() + "/today/" + action, "move", move, "day", 1, "undos", 0, "receipt", receipt);
    }

    private void atTheDesk(String action) {
        assertThat(client.send("POST", api + "/record/" + action, "{\"move\": \"" + move + "\"}")
                        .status())
                .isEqualTo(200);
    }

    private boolean done() {
        JsonNode record = client.get(api + "/record").json();
        return record.at("/moves/0/done").asBoolean();
    }

    private static String reason(Answer answer) {
        assertThat(answer.status()).isEqualTo(409);
        return answer.page().select("#refusal").text();
    }
}
