package blockyard.yard;

import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Drawing.scenario;
import static blockyard.yard.Move.relocate;
import static blockyard.yard.Move.retrieve;
import static blockyard.yard.Move.slide;
import static blockyard.yard.Side.E;
import static blockyard.yard.Side.N;
import static blockyard.yard.Side.S;
import static blockyard.yard.Side.W;
import static blockyard.yard.Verdicts.assertIllegal;
import static blockyard.yard.Verdicts.score;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Moving a block to another cell, by road or straight. */
class RelocateRulesTest {
    private final Scenario yard = scenario("S", """
            .  .  .
            a1 .  b1
            """);

    @Test
    void byRoadTravelsOutAlongAndIn() {
        Score score = score(
                yard,
                relocate(1, "a", cell("B1"), S, S, cell("A2")),
                retrieve(1, "a", cell("A2"), S),
                retrieve(1, "b", cell("B3"), S));
        assertThat(score).isEqualTo(new Score(0, 1, 1, (1 + 1 + 2) + 2 + 1));
    }

    @Test
    void byRoadTakesTheShorterWayRound() {
        Yard ground = Yard.of(2, 6, N, E, S, W);
        assertThat(Move.relocate(1, "a", cell("A1"), N, S, cell("B1")).travel(Site.of(ground)))
                .isEqualTo(1 + 5 + 1);
        assertThat(Move.relocate(1, "a", cell("A6"), N, E, cell("B6")).travel(Site.of(ground)))
                .isEqualTo(1 + 3 + 1);
        assertThat(Move.relocate(1, "a", cell("B1"), W, E, cell("B6")).travel(Site.of(ground)))
                .isEqualTo(1 + 9 + 1);
    }

    @Test
    void byRoadMayPassTheCellThatItHasLeft() {
        Score score = score(
                yard,
                relocate(1, "a", cell("B1"), S, S, cell("A1")),
                retrieve(1, "a", cell("A1"), S),
                retrieve(1, "b", cell("B3"), S));
        assertThat(score.lifts()).isEqualTo(1);
    }

    @Test
    void byRoadNeedsBothLinesClear() {
        assertIllegal("B3 is in the way", yard, relocate(1, "a", cell("B1"), S, S, cell("A3")));
        assertIllegal("B1 is in the way", scenario("S", """
                a1 .
                b1 .
                """), relocate(1, "a", cell("A1"), S, S, cell("A2")));
    }

    @Test
    void theBlockMustMove() {
        assertIllegal("does not move", yard, relocate(1, "a", cell("B1"), S, S, cell("B1")));
    }

    @Test
    void straightWorksBehindOtherBlocks() {
        Scenario deep = scenario("S", """
                .
                .
                a2
                b1
                """);
        Score score = score(
                deep,
                slide(1, "a", cell("C1"), cell("A1")),
                retrieve(1, "b", cell("D1"), S),
                retrieve(2, "a", cell("A1"), S));
        assertThat(score).isEqualTo(new Score(0, 1, 1, 2 + 1 + 4));
    }

    @Test
    void straightRunsOnlyAlongAnAxisWithAnOpenSide() {
        assertIllegal("ends in no open side", yard, slide(1, "a", cell("B1"), cell("B2")));
        assertIllegal("not in a straight line", yard, slide(1, "a", cell("B1"), cell("A2")));
    }

    @Test
    void straightPassesNoBlockAndNoClosedCell() {
        assertIllegal("A2 is in the way", scenario("EW", "a1 b1 ."), slide(1, "a", cell("A1"), cell("A3")));
        assertIllegal("A2 is in the way", scenario("EW", "a1 # ."), slide(1, "a", cell("A1"), cell("A3")));
    }

    @Test
    void straightEndsInAUsableCell() {
        Scenario shallow = yard.withYard(new Yard(2, 3, Set.of(S), Set.of(), Map.of(S, 1)));
        assertIllegal("no open side serves A1", shallow, slide(1, "a", cell("B1"), cell("A1")));
    }
}
