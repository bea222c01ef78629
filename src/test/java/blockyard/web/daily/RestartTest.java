package blockyard.web.daily;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.cli.RunningSite;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.web.Client.Tokens;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starting a record again on another day. */
class RestartTest {
    @RegisterExtension
    static RunningSite site = new RunningSite();

    private final Client client = site.client();
    private final Tokens tokens =
            client.planned(Drawing.scenario("S", "a1 b9 . .", Block.arriving("u", 2, 6), Block.arriving("v", 3, 7))
                    .withStart(LocalDate.of(2026, 3, 2)));
    private final String api = "/api/scenarios/" + tokens.edit();
    private final String page = "/s/" + tokens.edit() + "/today";

    @ParameterizedTest
    @CsvSource({"1, 3", "3, 1"})
    void theYardIsAsIfTheRecordHadBegunOnTheNewDay(int wrong, int right) {
        String twin = "/api/scenarios/"
                + client.planned(client.scenario(tokens.view())).edit();
        JsonNode expected = client.send("POST", twin + "/record", "{\"day\": " + right + "}")
                .json();
        post("/record", "{\"day\": " + wrong + "}");
        post("/changes", "{\"kind\": \"dates\", \"block\": \"b\", \"depart\": 10}");

        JsonNode record = post("/record/restart", "{\"day\": " + right + "}").json();

        assertThat(record.get("period").asInt()).isEqualTo(right);
        assertThat(record.get("cells")).isEqualTo(expected.get("cells"));
        assertThat(record.get("moves")).isEqualTo(expected.get("moves"));
        assertThat(client.scenario(tokens.view()).block("b").depart()).isEqualTo(10);
    }

    @Test
    void theScheduleCanBeMovedSoThatTheDayIsToday() {
        LocalDate before = LocalDate.now(ZoneId.systemDefault());
        post("/record", "");
        assertThat(client.get(page).page().select("#restart")).hasSize(1);

        client.submit(page + "/restart", "first", "2026-03-03", "redate", "yes");

        JsonNode record = client.get(api + "/record").json();
        assertThat(record.get("period").asInt()).isEqualTo(2);
        assertThat(LocalDate.parse(record.get("date").asText()))
                .isBetween(before, LocalDate.now(ZoneId.systemDefault()));
    }

    @Test
    void aDayOutsideTheScheduleLeavesTheRecordAsItWas() {
        JsonNode before = post("/record", "").json();

        assertThat(post("/record/restart", "{\"day\": 99, \"redate\": true}").status())
                .isEqualTo(400);
        assertThat(client.get(api + "/record").json()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    done        | {"move": "1.retrieve.A1..a"}
                    corrections | {"block": "b", "cell": [1, 4]}
                    close       | {"day": 1}""")
    void itIsTooLateOnceAnythingIsRecorded(String action, String body) {
        post("/record", "");
        JsonNode before = post("/record/" + action, body).json();

        assertThat(post("/record/restart", "{\"day\": 3}").status()).isEqualTo(409);
        assertThat(client.get(api + "/record").json()).isEqualTo(before);
        assertThat(client.get(page).page().select("#restart")).isEmpty();
    }

    private Answer post(String path, String body) {
        return client.send("POST", api + path, body);
    }
}
