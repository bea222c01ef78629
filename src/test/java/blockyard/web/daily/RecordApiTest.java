package blockyard.web.daily;

import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blockyard.cli.RunningSite;
import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.study.Recipe;
import blockyard.web.Client;
import blockyard.web.Client.Answer;
import blockyard.web.Client.Tokens;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Move;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RecordApiTest {
    @RegisterExtension
    static RunningSite site = new RunningSite();

    private static final Scenario SCENARIO =
            Drawing.scenario("S", "a1 c9 .\n. b4 .", Block.arriving("x", 2, 6)).withStart(LocalDate.of(2026, 3, 1));

    private final Client client = site.client();
    private Tokens tokens = start(SCENARIO);

    @Test
    void manyRetriesAtOnceRecordOnceAndSurviveARestart() {
        String tick =
                "{'move': '%s'}".formatted(get("/record").at("/moves/0/id").asText());
        IntStream.range(0, 6)
                .parallel()
                .forEach(retry -> assertThat(send(tokens.crew(), "/record/done?author=crew", tick)
                                .status())
                        .isEqualTo(200));
        JsonNode before = get("/record");
        site.restart();

        assertThat(site.client()
                        .get("/api/scenarios/" + tokens.view() + "/record")
                        .json())
                .isEqualTo(before);
        assertThat(before.at("/moves/0/done").asBoolean()).isTrue();
        assertThat(get("/history").findValuesAsText("summary"))
                .containsExactly(
                        "Done: retrieve a from A1", "Started the record on 1 Mar 2026", "Created the scenario");
        assertThat(get("/history").at("/events/0/author").asText()).isEqualTo("crew");
    }

    @Test
    void aCrewLinkTicksAndNothingMore() {
        assertThat(send(tokens.crew(), "/record/close", "{'day': 1}").status()).isEqualTo(403);
        assertThat(send(tokens.view(), "/record/done", "{'move': 'any'}").status())
                .isEqualTo(403);
        assertThat(send(tokens.crew(), "/record/done", "{'move': 'any'}").status())
                .isEqualTo(409);
    }

    @Test
    void closingADayTwiceClosesOne() {
        String done = "{'day': 1, 'done': ['%s']}"
                .formatted(get("/record").at("/moves/0/id").asText());
        post("/record/close", done);

        assertThat(post("/record/close", done).get("date").asText()).isEqualTo("2026-03-02");
    }

    @Test
    void replacingTheScenarioCannotAlterThePastButRepairsTheOrders() {
        workTheDay();

        Answer refused = put(SCENARIO.withBlocks(SCENARIO.blocks().subList(1, 4)));
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.text()).contains("Block a has left the yard");

        assertThat(put(SCENARIO.withBlocks(SCENARIO.blocks().subList(0, 3))).status())
                .isEqualTo(200);
        assertThat(get("/record").get("moves")).isEmpty();
    }

    @Test
    void theSecondOfTwoEditorsIsTold() {
        post("/changes?author=first", "{'kind': 'dates', 'block': 'x', 'depart': '2026-03-08', 'version': 1}");
        Answer second = send(tokens.edit(), "/changes", "{'kind': 'dates', 'block': 'x', 'depart': 7, 'version': 1}");
        int plan = get("/record").get("plan").asInt();
        post("/record/corrections", "{'block': 'b', 'cell': [1, 3], 'plan': %d}".formatted(plan));

        assertThat(second.status()).isEqualTo(409);
        assertThat(second.text()).contains("first", "Moved block x: leaves on 8 Mar 2026");
        assertThat(send(
                                tokens.edit(),
                                "/record/corrections",
                                "{'block': 'b', 'cell': [2, 3], 'plan': %d}".formatted(plan))
                        .status())
                .isEqualTo(409);
    }

    @Test
    void aWhatIfChangesNothingUntilItIsAccepted() {
        JsonNode proposal = propose("{'seconds': 0.1, 'pin': {'block': 'b', 'cell': [1, 3]}}");

        assertThat(proposal.at("/proposed/lifts").asInt())
                .isEqualTo(proposal.at("/present/lifts").asInt() + 1);
        assertThat(client.scenario(tokens.view())).isEqualTo(SCENARIO);

        accept(proposal);
        assertThat(client.scenario(tokens.view()).blocksById().get("b").pin()).isEqualTo(cell("A3"));
        assertThat(get("/record").findValuesAsText("why")).containsExactly("b moves because it is pinned to A3.");
    }

    @Test
    void aReplanChangesCellsOnlyToSaveLifts() {
        assertThat(propose("{'seconds': 0.2}").get("differences")).isEmpty();

        post("/changes", "{'kind': 'dates', 'block': 'b', 'depart': 3}");
        post("/changes", "{'kind': 'add', 'block': 'y', 'arrive': 2, 'depart': 5}");
        assertThat(propose("{'seconds': 0.2}").get("differences")).isEmpty();
    }

    @Test
    void anImpossiblePinSaysWhy() {
        post("/changes", "{'kind': 'close', 'cell': [1, 3], 'first': 3, 'last': 3}");

        assertThat(send(tokens.edit(), "/replans", "{'pin': {'block': 'x', 'cell': [1, 3]}}")
                        .text())
                .contains("that cell is closed on 3 Mar 2026");
    }

    @Test
    void aProposalThatTheCrewHasOvertakenIsRefused() {
        JsonNode proposal = propose("{'seconds': 0.1}");
        workTheDay();

        assertThat(send(tokens.edit(), "/replans/" + proposal.get("id") + "/accept", "{'plan': 1}")
                        .status())
                .isEqualTo(409);
    }

    @Test
    void aNewVersionIsComparedAppliedAndTakenBack() {
        workTheDay();
        List<Block> blocks = new ArrayList<>(SCENARIO.blocks().subList(0, 3));
        blocks.add(Block.arriving("y", 3, 5));
        JsonNode draft = post("/drafts", ScenarioJson.write(SCENARIO.withBlocks(blocks)));

        assertThat(draft.at("/added/0/id").asText()).isEqualTo("y");
        assertThat(draft.at("/dropped/0/id").asText()).isEqualTo("x");
        assertThat(client.get("/s/" + tokens.edit() + "/changes/versions/" + draft.get("id"))
                        .page()
                        .select("#summary")
                        .text())
                .startsWith("1 added, 0 moved, 1 dropped");

        post("/drafts/" + draft.get("id") + "/apply", "{'version': 1}");
        assertThat(client.scenario(tokens.view()).blocks()).isEqualTo(blocks);
        post("/versions/1/restore", "{'version': 2}");
        assertThat(client.scenario(tokens.view())).isEqualTo(SCENARIO);
    }

    @Test
    void theRefereePassesTheRecordJoinedToTheNewPlan() {
        Scenario scenario = Recipe.usual(Yard.of(4, 4, Side.S), 0.8, 3).scenario();
        tokens = start(scenario.withBlocks(
                scenario.blocks().stream().filter(block -> block.arrive() <= 8).toList()));
        List<Move> moves = new ArrayList<>();
        for (int day = 1; day <= 4; day++) {
            int today = day;
            Block slipping = client.scenario(tokens.view()).blocks().stream()
                    .filter(block -> block.depart() == today + 1)
                    .findFirst()
                    .orElseThrow();
            post("/changes", "{'kind': 'dates', 'block': '%s', 'depart': %d}".formatted(slipping.id(), day + 3));
            accept(propose("{'seconds': 0.05}"));
            workTheDay();
            moves.addAll(movesAt("/record/days/" + day));
        }
        moves.addAll(movesAt("/record/plan"));

        Scenario now = client.scenario(tokens.view());
        assertThat(Referee.score(now, moves).waiting()).isEqualTo(now.leastWaiting());
    }

    private Tokens start(Scenario scenario) {
        Tokens fresh = client.planned(scenario);
        assertThat(send(fresh.edit(), "/record", "{}").status()).isEqualTo(200);
        return fresh;
    }

    private void workTheDay() {
        JsonNode record = get("/record");
        post("/record/close", "{'day': %s, 'done': %s}".formatted(record.get("period"), record.findValues("id")));
    }

    private JsonNode propose(String order) {
        JsonNode run = post("/replans", order).get("id");
        return await().pollInterval(Duration.ofMillis(30))
                .until(() -> get("/replans/" + run), json -> json.has("proposed"));
    }

    private void accept(JsonNode proposal) {
        post("/replans/" + proposal.get("id") + "/accept", "{'plan': %s}".formatted(proposal.get("plan")));
    }

    private List<Move> movesAt(String path) {
        return PlanJson.readMoves(
                client.get("/api/scenarios/" + tokens.view() + path).response().body());
    }

    private JsonNode get(String path) {
        return client.get("/api/scenarios/" + tokens.view() + path).json();
    }

    private JsonNode post(String path, String body) {
        Answer answer = send(tokens.edit(), path, body);
        assertThat(answer.status()).as(answer.text()).isBetween(200, 202);
        return answer.json();
    }

    private Answer put(Scenario scenario) {
        return client.send("PUT", "/api/scenarios/" + tokens.edit(), ScenarioJson.write(scenario));
    }

    private Answer send(String token, String path, String body) {
        return client.send("POST", "/api/scenarios/" + token + path, body.replace('\'', '"'));
    }
}
