package blockyard.scheduling.paper;

import static blockyard.yard.Block.arriving;
import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Drawing.scenario;
import static blockyard.yard.Side.E;
import static blockyard.yard.Side.N;
import static blockyard.yard.Side.S;
import static blockyard.yard.Side.W;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.PlanRequest;
import blockyard.yard.Closure;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PaperPlannerTest {
    @Test
    void dueBlocksLeaveFirstAndThenTheLongestStayGoesIn() {
        assertThat(firstDay(scenario("S", ".\na1", arriving("short", 1, 2), arriving("long", 1, 9))))
                .containsExactly(
                        Move.retrieve(1, "a", cell("B1"), S),
                        Move.store(1, "long", S, cell("A1")),
                        Move.store(1, "short", S, cell("B1")));
    }

    @Test
    void aBlockLeavesByTheLineWithFewestBlocksAndThenByTheShortest() {
        assertThat(firstDay(scenario("WE", "b5 a1 . . ."))).containsExactly(Move.retrieve(1, "a", cell("A2"), E));
        assertThat(firstDay(scenario("WE", ". a1 . . ."))).containsExactly(Move.retrieve(1, "a", cell("A2"), W));
    }

    @Test
    void aDueBlockIsNotInTheWayOfAnother() {
        assertThat(firstDay(scenario("WE", "d5 a1 b1 c1")))
                .containsExactly(
                        Move.retrieve(1, "c", cell("A4"), E),
                        Move.retrieve(1, "b", cell("A3"), E),
                        Move.retrieve(1, "a", cell("A2"), E));
    }

    @Test
    void theCheapestDueBlockGoesFirstAndItsCellServesTheNext() {
        assertThat(firstDay(scenario("S", """
                a1 c9
                b5 d1
                """)))
                .containsExactly(
                        Move.retrieve(1, "d", cell("B2"), S),
                        Move.relocate(1, "b", cell("B1"), S, S, cell("B2")),
                        Move.retrieve(1, "a", cell("A1"), S));
    }

    @Test
    void blocksInTheWayGetNewCellsOutermostFirst() {
        assertThat(firstDay(scenario("S", """
                a1 .
                b5 .
                c6 .
                """)))
                .containsExactly(
                        Move.relocate(1, "c", cell("C1"), S, S, cell("A2")),
                        Move.relocate(1, "b", cell("B1"), S, S, cell("B2")),
                        Move.retrieve(1, "a", cell("A1"), S));
    }

    @Test
    void aBlockInTheWayMovesStraightWhereItCan() {
        assertThat(firstDay(scenario("NW", """
                c9 b5 .
                d9 a1 e9
                """)))
                .containsExactly(Move.slide(1, "b", cell("A2"), cell("A3")), Move.retrieve(1, "a", cell("B2"), N));
    }

    @Test
    void withNoCellForItABlockIsParkedAndReturned() {
        assertThat(firstDay(scenario("S", "a1\nb5")))
                .containsExactly(
                        Move.park(1, "b", cell("B1"), S),
                        Move.retrieve(1, "a", cell("A1"), S),
                        Move.bringBack(1, "b", S, cell("A1")));
    }

    @Test
    void theNearestCandidateWins() {
        assertThat(firstDay(scenario("S", """
                . a9
                . .
                """, arriving("x", 1, 5))))
                .containsExactly(Move.store(1, "x", S, cell("B2")));
    }

    @Test
    void aCandidateThatTakesTheLastExitOfAnEarlierBlockIsScreenedOut() {
        assertThat(firstDay(scenario("S", """
                . a4
                . .
                """, arriving("x", 1, 5))))
                .containsExactly(Move.store(1, "x", S, cell("A1")));
    }

    @Test
    void aCandidateStaysIfTheEarlierBlockHasAnotherExit() {
        assertThat(firstDay(scenario("WE", """
                . a4 . .
                . .  . .
                """, arriving("x", 1, 5))))
                .containsExactly(Move.store(1, "x", W, cell("A1")));
    }

    @Test
    void ifAllAreScreenedOutTheNearestIsTaken() {
        assertThat(firstDay(scenario("S", """
                a3 b4
                .  c4
                .  .
                """, arriving("x", 1, 5))))
                .containsExactly(Move.store(1, "x", S, cell("C2")));
    }

    @Test
    void withNoCandidateAnArrivalWaitsUntilThereIsOne() {
        Plan plan = plan(scenario("S", "a3", arriving("x", 1, 5), arriving("passing", 3, 3)));

        assertThat(plan.score().waiting()).isEqualTo(2);
        assertThat(plan.moves()).contains(Move.store(3, "x", S, cell("A1"))).hasSize(3);
    }

    @Test
    void pinsAndClosuresOverruleTheRule() {
        Scenario scenario = scenario("S", ". . .", arriving("x", 1, 5).pinnedTo(cell("A3")), arriving("y", 1, 4))
                .withClosures(List.of(new Closure(cell("A2"), 1, 9)));

        assertThat(firstDay(scenario))
                .containsOnly(Move.store(1, "x", S, cell("A3")), Move.store(1, "y", S, cell("A1")));
    }

    @Property(seed = "2009", tries = 1000)
    void everyPlanIsLegal(@ForAll("scenarios") Scenario scenario) {
        Plan plan = plan(scenario);

        assertThat(Referee.score(scenario, plan.moves())).isEqualTo(plan.score());
    }

    @Provide
    Arbitrary<Scenario> scenarios() {
        return RandomScenarios.upTo(7, 15);
    }

    private static Plan plan(Scenario scenario) {
        return new PaperPlanner().plan(scenario, PlanRequest.usual());
    }

    private static List<Move> firstDay(Scenario scenario) {
        return plan(scenario).moves().stream()
                .filter(move -> move.period() == 1)
                .toList();
    }
}
