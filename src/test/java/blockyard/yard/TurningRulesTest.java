package blockyard.yard;

import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Drawing.scenario;
import static blockyard.yard.Drawing.steps;
import static blockyard.yard.Drawing.turning;
import static blockyard.yard.Move.relocate;
import static blockyard.yard.Move.retrieve;
import static blockyard.yard.Move.slide;
import static blockyard.yard.Move.store;
import static blockyard.yard.Side.S;
import static blockyard.yard.Verdicts.assertIllegal;
import static blockyard.yard.Verdicts.score;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Where a yard allows turns, a block may take steps through free cells. */
class TurningRulesTest {
    private static final String BURIED = """
            a1 .  .
            b2 .  .
            """;
    private static final Move B_LEAVES = retrieve(2, "b", cell("B1"), S);

    @Test
    void aBlockStepsRoundAnotherAndEachStepIsOneCellOfTravel() {
        Score score = score(turning("S", BURIED), aLeavesBy("E"), B_LEAVES);

        assertThat(score).isEqualTo(new Score(0, 0, 0, 1 + 2 + 1, new Score.Haul(80, 2)));
    }

    @Test
    void straightRunsAreTheDefault() {
        assertIllegal("straight runs only", scenario("S", BURIED), aLeavesBy("E"), B_LEAVES);
    }

    @Test
    void stepsPassNoBlockAndStayInTheYard() {
        assertIllegal("B1 is in the way", turning("S", BURIED), aLeavesBy("SE"), B_LEAVES);
        assertIllegal("step 2 leaves the yard", turning("S", BURIED), aLeavesBy("EN"), B_LEAVES);
    }

    @Test
    void stepsPassNoClosedCell() {
        Scenario closed = turning("S", BURIED).withClosures(List.of(new Closure(cell("A2"), 1, 1)));

        assertIllegal("A2 is in the way", closed, aLeavesBy("EE"), B_LEAVES);
    }

    @Test
    void reachAndGatesApplyToTheRunAlone() {
        Scenario scenario = turning("S", BURIED);
        Scenario narrow = scenario.withYard(
                scenario.yard().edit().gates(Map.of(S, List.of(new Gate(1, 2)))).build());
        Scenario shallow = turning("S", ". . .\nb2 . .", Block.arriving("a", 1, 2));
        Scenario oneDeep =
                shallow.withYard(shallow.yard().edit().reach(Map.of(S, 1)).build());
        Move in = store(1, "a", S, cell("A1"));

        assertIllegal("no road for A3", narrow, aLeavesBy("EE"), B_LEAVES);
        assertIllegal("A2 is beyond the reach", oneDeep, in.withSteps(steps("", "E")));
        assertThat(score(oneDeep, in.withSteps(steps("", "ES")), aLeavesBy("ES").inPeriod(2), B_LEAVES)
                        .travel())
                .isEqualTo(3 + 3 + 1);
    }

    @Test
    void stepsInsideTheYardMustEndOnTheTarget() {
        Move across = slide(1, "b", cell("B1"), cell("A3"));
        Move[] rest = {across.withSteps(steps("ENE", "")), aLeavesBy(""), retrieve(2, "b", cell("A3"), S)};

        assertThat(score(turning("S", BURIED), rest).travel()).isEqualTo(3 + 2 + 2);
        assertIllegal("do not lead to A3", turning("S", BURIED), across.withSteps(steps("EN", "")));
        assertIllegal("not in a straight line", turning("S", BURIED), across);
    }

    @Test
    void theRoadIsCountedBetweenTheTwoRuns() {
        Move move = relocate(1, "a", cell("A1"), S, S, cell("A3")).withSteps(steps("E", "W"));

        assertThat(move.travel(turning("S", BURIED).site())).isEqualTo(1 + 2 + 0 + 2 + 1);
    }

    @Test
    void aLargeBlockNeedsRoomForAllOfItAtEveryStep() {
        Scenario drawn = turning("S", ". . .\n. c2 .\nb2 . .");
        Place tall = new Place(cell("A1"), new Span(2, 1));
        YardState state = YardState.atStart(drawn);
        state.place("a", tall);

        assertThat(Trips.out(state, 1, Move.Kind.PARK, "a")).isEmpty();
        state.remove("c");
        assertThat(Trips.out(state, 1, Move.Kind.PARK, "a").orElseThrow().way(drawn.site()))
                .containsExactly(cell("A2"), cell("B2"), cell("C2"));
    }

    @Test
    void aTripBendsOnlyIfNoStraightRunIsClear() {
        YardState state = YardState.atStart(turning("S", ". . .\n. b2 .\n. c2 d2"));

        assertThat(Trips.to(state, 1, "x", Place.of(cell("A1")))).contains(store(1, "x", S, cell("A1")));
        Move bent = Trips.to(state, 1, "x", Place.of(cell("B3"))).orElseThrow();
        assertThat(bent.steps()).isEqualTo(steps("", "NWW"));
        assertThat(bent.turnsIn()).map(Place::cell).containsExactly(cell("A1"), cell("A3"));
    }

    @Test
    void aCellThatOnlyABentWayReachesIsUsable() {
        assertThat(turning("S", "a1 .\n# .").yard().capacity()).isEqualTo(3);
        assertThat(turning("S", ". #\n# .").yard().usableCells()).containsExactly(cell("B2"));
    }

    @Test
    void aStraightRelocationStillNeedsATargetThatASideServes() {
        Scenario scenario = turning("SE", ". a1 #\n# . .");
        Move west = slide(1, "a", cell("A2"), cell("A1"));

        assertIllegal("no open side serves A1", scenario, west);
        assertThat(score(scenario, west.withSteps(steps("W", "")), aLeavesBy("E"))
                        .lifts())
                .isOne();
    }

    private static Move aLeavesBy(String steps) {
        return retrieve(1, "a", cell("A1"), S).withSteps(steps(steps, ""));
    }
}
