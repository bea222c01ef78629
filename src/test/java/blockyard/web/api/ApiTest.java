package blockyard.web.api;

import static blockyard.yard.Block.arriving;
import static blockyard.yard.Drawing.scenario;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blockyard.cli.RunningSite;
import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.study.Recipe;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.web.Client.Tokens;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ApiTest {
    @RegisterExtension
    static final RunningSite SITE = new RunningSite();

    private static final Scenario SMALL =
            scenario("S", """
            a1 .
            b2 .
            """, arriving("c", 1, 3)).withName("동편 적치장");

    private final Client client = SITE.client();
    private final Tokens tokens = client.create(SMALL);
    private final String edit = "/api/scenarios/" + tokens.edit();

    @Test
    void aScenarioComesBackAsItWasSent() {
        assertThat(client.scenario(tokens.view())).isEqualTo(SMALL);
    }

    @Test
    void anErrorIsJsonInTheReadersLanguage() {
        Answer refused = client.send("POST", "/api/scenarios", "{}", "Accept-Language", "ko-KR,ko;q=0.9,en;q=0.8");
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.json().get("error").asText()).isEqualTo("“yard” 항목이 없습니다.");
        assertThat(client.get("/api/scenarios/unknown").status()).isEqualTo(404);
        assertThat(client.get("/api/unknown").json().has("error")).isTrue();
    }

    @Test
    void aReplacementHonoursIfMatch() {
        String seen = client.get(edit).header("ETag");
        assertThat(put("first", "If-Match", seen).status()).isEqualTo(200);
        assertThat(put("second", "If-Match", seen).status()).isEqualTo(412);
        assertThat(client.scenario(tokens.edit()).name()).isEqualTo("first");
        assertThat(put("third", "If-Match", "W/" + client.get(edit).header("ETag"))
                        .status())
                .isEqualTo(200);
        assertThat(put("fourth").status()).isEqualTo(200);
    }

    @Test
    void ofManyWritersOnOneVersionExactlyOneWins() {
        String seen = client.get(edit).header("ETag");
        List<Integer> statuses = IntStream.range(0, 8)
                .parallel()
                .mapToObj(writer -> put("writer " + writer, "If-Match", seen).status())
                .toList();
        assertThat(statuses).containsOnly(200, 412).containsOnlyOnce(200);
    }

    @Test
    void aRunKeepsItsScenarioAndSaysWhenThatHasChanged() {
        long id = client.start(tokens.edit(), "paper", 5);
        Plan plan = planOf(client.outcome(tokens.view(), id));
        assertThat(Referee.score(SMALL, plan.moves())).isEqualTo(plan.score());

        put("only renamed");
        assertThat(client.outcome(tokens.view(), id).get("outdated").asBoolean())
                .isFalse();

        client.send("PUT", edit, ScenarioJson.write(SMALL.withBlocks(List.of())));
        JsonNode later = client.outcome(tokens.view(), id);
        assertThat(later.get("outdated").asBoolean()).isTrue();
        assertThat(planOf(later)).isEqualTo(plan);
    }

    @Test
    void aStoppedSearchKeepsItsPlanAndAWaitingOneIsCancelled() {
        Scenario crowded = Recipe.usual(Yard.of(10, 10, Side.S), 0.9, 1).scenario();
        String token = client.create(crowded).edit();
        String runs = "/api/scenarios/" + token + "/runs/";
        long first = client.start(token, "search", 600);
        long second = client.start(token, "search", 600);
        await().until(() -> client.get(runs + first).json().has("score"));

        client.send("POST", runs + second + "/stop", "");
        client.send("POST", runs + first + "/stop", "");

        assertThat(client.outcome(token, second).get("status").asText()).isEqualTo("cancelled");
        assertThat(Referee.score(crowded, planOf(client.outcome(token, first)).moves())
                        .waiting())
                .isZero();
    }

    @Test
    void aLongSearchHoldsUpNoFirstPlanAndEndsWithItsScenario() {
        String busy = client.create(
                        Recipe.usual(Yard.of(10, 10, Side.S), 0.9, 1).scenario())
                .edit();
        long search = client.start(busy, "search", 600);
        await().until(() ->
                client.get("/api/scenarios/" + busy + "/runs/" + search).json().has("score"));

        String copy = client.submit("/s/" + tokens.edit() + "/copy").path().substring("/s/".length());
        assertThat(client.outcome(copy, search + 1).get("status").asText()).isEqualTo("done");

        long waiting = client.start(tokens.edit(), "search", 5);
        client.send("DELETE", "/api/scenarios/" + busy, "");
        assertThat(client.outcome(tokens.edit(), waiting).get("status").asText())
                .isEqualTo("done");
    }

    @Test
    void aBadOrderIsRefusedAtOnce() {
        assertThat(client.send("POST", edit + "/runs", "{\"planner\": \"oracle\"}")
                        .json()
                        .get("error")
                        .asText())
                .isEqualTo("There is no planner “oracle”. Choose one of search, paper, rolling.");
        assertThat(client.send("POST", edit + "/runs", "{\"seconds\": 601}").text())
                .contains("from 0 to 600 seconds");
        assertThat(client.send("POST", edit + "/runs", "{\"seconds\": -1}").text())
                .contains("from 0 to 600 seconds");
    }

    @Test
    void aRevokedOrReplacedLinkLeadsNowhere() {
        assertThat(client.send("DELETE", edit + "/links/view", "").status()).isEqualTo(204);
        assertThat(client.get("/api/scenarios/" + tokens.view()).status()).isEqualTo(404);
        assertThat(client.send("DELETE", edit + "/links/edit", "").status()).isEqualTo(400);

        String fresh =
                client.send("POST", edit + "/links/edit", "").json().get("edit").asText();
        assertThat(client.get(edit).status()).isEqualTo(404);
        assertThat(client.scenario(fresh)).isEqualTo(SMALL);
    }

    @Test
    void deletingEndsEveryLink() {
        assertThat(client.send("DELETE", edit, "").status()).isEqualTo(204);
        assertThat(client.get("/api/scenarios/" + tokens.crew()).status()).isEqualTo(404);
    }

    private Answer put(String name, String... headers) {
        return client.send("PUT", edit, ScenarioJson.write(SMALL.withName(name)), headers);
    }

    private static Plan planOf(JsonNode run) {
        assertThat(run.get("status").asText()).isEqualTo("done");
        return PlanJson.read(run.get("plan").toString().getBytes(UTF_8));
    }
}
