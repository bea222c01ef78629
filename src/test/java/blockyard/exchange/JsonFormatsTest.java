package blockyard.exchange;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.catalog.Planners;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.RandomSites;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Steps;
import blockyard.yard.Window;
import blockyard.yard.Yard;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFormatsTest {
    private static final String EVERY_FIELD = """
            {"format":1,"name":"동편","start":"2026-03-02",\
            "yard":{"rows":3,"columns":4,"open":["N","S"],"closed":[[2,2]],"reach":{"N":1}},\
            "blocks":[{"id":"007","at":[3,1],"depart":2},\
            {"id":"B2","arrive":1,"depart":9,"pin":[1,4],"note":"lot 12","openEnded":true}],\
            "closures":[{"cell":[3,3],"first":2,"last":4}]}""";

    private static final String WHOLE_SITE = """
            {"format":2,"start":"2027-03-01","yards":[\
            {"name":"E7","rows":1,"columns":3,"open":["S"],"gates":{"S":[[1,2]]},"cell":[20,17.5],"maxWeight":500,\
            "turns":true,"lots":[["가-1","가-2",""]]},\
            {"name":"Y1","rows":3,"columns":4,"open":["N","S"],"closed":[[2,2]],"cell":[25,20]}],\
            "distances":[["Paint","E7",800],["E7","Y1",2100]],"pace":{"load":5,"unload":7,"loaded":3.5,"empty":5},\
            "daysOff":["SUN","2027-05-05"],\
            "blocks":[{"id":"a","at":[1,1,"Y1"],"span":[2,1],"depart":4,"size":[42,17]},\
            {"id":"b","arrive":1,"depart":9,"pin":[1,1,"E7"],"size":[18,31],"weight":410.5,"origin":"Paint",\
            "destination":"Dock","yards":["E7"]}],\
            "closures":[{"cell":[3,3,"Y1"],"first":2,"last":4}]}""";

    private static final String BENT_MOVES = """
            {"format":2,"moves":[\
            {"period":1,"kind":"store","block":"a","to":[1,1],"entry":"S","entrySteps":"E"},\
            {"period":1,"kind":"relocate","block":"a","from":[1,1],"to":[2,2],"steps":"ES"},\
            {"period":1,"kind":"relocate","block":"a","from":[2,2],"to":[1,3],"exit":"S","entry":"N",\
            "exitSteps":"W","entrySteps":"WW"}]}""";

    @Test
    void everyFieldOfASiteIsReadAndWritten() throws IOException {
        ObjectMapper json = new ObjectMapper();

        assertThat(json.readTree(ScenarioJson.write(read(WHOLE_SITE)))).isEqualTo(json.readTree(WHOLE_SITE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "turns":true    | "turns":"yes"   | “yards #1 → turns” must be true or false
            "name":"Y1"     | "name":"E7"     | E7
            "S":[[1,2]]     | "S":[[2,4]]     | “yards #1”
            "span":[2,1]    | "span":[2]      | “blocks #1 → span” must be a span
            "yards":["E7"]  | "yards":["E8"]  | E8
            [3,3,"Y1"]      | [3,3]           | yard
            "SUN"           | "SUNDAY?"       | “daysOff #1”
            """)
    void aFaultInASiteIsNamed(String right, String wrong, String message) {
        assertRefused(WHOLE_SITE.replace(right, wrong), message);
    }

    @Test
    void theStepsOfAMoveAreReadAndWritten() {
        List<Move> moves = PlanJson.readMoves(BENT_MOVES.getBytes(UTF_8));

        assertThat(moves.get(2).steps()).isEqualTo(new Steps(List.of(Side.W), List.of(Side.W, Side.W)));
        assertThat(PlanJson.writeMoves(moves)).isEqualTo(BENT_MOVES);
        assertThatThrownBy(
                        () -> PlanJson.readMoves(BENT_MOVES.replace("ES", "E2").getBytes(UTF_8)))
                .hasMessageStartingWith("“moves #2 → steps” must be up to 10,000 of the letters");
    }

    @Property(seed = "11", tries = 100)
    void sitesAndTheirPlansSurviveTheRoundTrip(@ForAll long seed) {
        Random random = new Random(seed);
        Scenario site = RandomSites.withTurns(RandomSites.draw(random, 5, 6), random);
        Scenario restricted = RandomScenarios.restrict(site, random);
        Plan plan = Planners.named("paper").plan(site, PlanRequest.usual()).withMinutesBound(7);

        assertThat(read(ScenarioJson.write(restricted))).isEqualTo(restricted);
        assertThat(PlanJson.read(PlanJson.write(plan).getBytes(UTF_8))).isEqualTo(plan);
    }

    @Test
    void everyFieldIsReadAndWritten() {
        Scenario scenario = new Scenario(
                "동편",
                LocalDate.of(2026, 3, 2),
                new Yard(3, 4, Set.of(Side.N, Side.S), Set.of(new Cell(2, 2)), Map.of(Side.N, 1)),
                List.of(
                        Block.standing("007", new Cell(3, 1), 2),
                        new Block("B2", 1, 9, null, new Cell(1, 4), "lot 12", true)),
                List.of(new Closure(new Cell(3, 3), 2, 4)));
        assertThat(read(EVERY_FIELD)).isEqualTo(scenario);
        assertThat(ScenarioJson.write(scenario)).isEqualTo(EVERY_FIELD);
    }

    @Test
    void aFileSavedByNotepadReadsTheSame() {
        assertThat(read("\uFEFF" + EVERY_FIELD + "\r\n")).isEqualTo(read(EVERY_FIELD));
        assertThat(ScenarioJson.read(EVERY_FIELD.getBytes(UTF_16))).isEqualTo(read(EVERY_FIELD));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "depart":9          | "depart":"9"            | “blocks #2 → depart” must be a whole number
            "depart":9          | "depart":9.5            | “blocks #2 → depart” must be a whole number
            "depart":9          | "depart":99999999999    | “blocks #2 → depart” must be a whole number
            "depart":9          | "depart":65000          | “blocks #2”: Block B2 leaves on day 65,000
            "arrive":1,         | ''                      | “blocks #2 → arrive” is missing
            "arrive":1,         | "arrive":10,            | Block B2 leaves before it arrives
            "at":[3,1],         | "at":[3,1],"arrive":2,  | Block 007 stands in the yard already
            "at":[3,1]          | "at":[2,2]              | Block 007 stands in B2, which is
            "at":[3,1]          | "at":"C1"               | “blocks #1 → at” must be a cell as [row, column]
            "id":"B2"           | "id":"007"              | Two blocks have the id 007
            "open":["N","S"]    | "open":["N","up"]       | “yard → open #2” must be one of N, E, S, W
            "rows":3            | "rows":101              | rows and columns must each be from 1 to 100
            "rows":3            | "rows":3,"rows":4       | line 1, column
            "format":1          | "format":3              | The file has format 3
            "blocks"            | "block"                 | “blocks” is missing
            "start":"2026-03-02"| "start":"2 March"       | “start” must be a date such as 2026-03-05
            """)
    void aFaultIsNamedWithItsPlace(String right, String wrong, String message) {
        assertRefused(EVERY_FIELD.replace(right, wrong), message);
    }

    @Test
    void whatIsNoSingleObjectIsRefused() {
        assertRefused("", "must be an object");
        assertRefused("[]", "must be an object");
        assertRefused(EVERY_FIELD + "\n{}", "more text after the end of the JSON, at line 2");
    }

    @Test
    void depthAndBulkAreLimited() {
        assertRefused("{\"a\":" + "[".repeat(10_000), "nested more than 20 deep");
        assertRefused("{\"a\":[" + "{},".repeat(200_000), "far larger value");
        assertRefused(
                "{\"blocks\":[" + "{\"id\":\"a\",\"arrive\":1,\"depart\":2},".repeat(100_001),
                "limit of 100,000 blocks");
    }

    @Test
    void aStoredMessageKeepsBothLanguages() {
        Message kept = MessageJson.read(MessageJson.write(Message.of("yard.refused.leavesFirst", "{'1}")));
        assertThat(kept.in(Locale.ENGLISH)).isEqualTo("Block {'1} leaves before it arrives.");
        assertThat(kept.in(Locale.KOREAN)).isEqualTo("블록 {'1}의 반출일이 반입일보다 빠릅니다.");
    }

    @Provide
    Arbitrary<Scenario> scenarios() {
        return RandomScenarios.upTo(5, 8);
    }

    @Property(seed = "11", tries = 60)
    void scenariosAndPlansSurviveTheRoundTrip(@ForAll("scenarios") Scenario scenario) {
        Plan plan = Planners.named("paper")
                .plan(scenario, PlanRequest.usual())
                .withBound(0)
                .withWindows(List.of(new Window(1, 5, 3, 2, Window.Outcome.FEASIBLE)));
        assertThat(read(ScenarioJson.write(scenario))).isEqualTo(scenario);
        assertThat(PlanJson.read(PlanJson.write(plan).getBytes(UTF_8))).isEqualTo(plan);
    }

    private static Scenario read(String json) {
        return ScenarioJson.read(json.getBytes(UTF_8));
    }

    private static void assertRefused(String json, String message) {
        assertThatThrownBy(() -> read(json)).isInstanceOf(Refusal.class).hasMessageContaining(message);
    }
}
