package blockyard.yard;

import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Drawing.scenario;
import static blockyard.yard.Move.bringBack;
import static blockyard.yard.Move.park;
import static blockyard.yard.Move.retrieve;
import static blockyard.yard.Side.S;
import static blockyard.yard.Verdicts.assertIllegal;
import static blockyard.yard.Verdicts.score;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Setting a block down on the road, and bringing it back. */
class ParkRulesTest {
    private final Scenario yard = scenario("S", """
            a1
            b2
            """);

    @Test
    void aParkAndItsReturnAreTwoLiftsForOneObstruction() {
        Score score = score(
                yard,
                park(1, "b", cell("B1"), S),
                retrieve(1, "a", cell("A1"), S),
                bringBack(1, "b", S, cell("A1")),
                retrieve(2, "b", cell("A1"), S));
        assertThat(score).isEqualTo(new Score(0, 2, 1, 1 + 2 + 2 + 2));
    }

    @Test
    void nothingStaysOnTheRoadOvernight() {
        assertIllegal(
                "still parked on the road: b", yard, park(1, "b", cell("B1"), S), retrieve(1, "a", cell("A1"), S));
    }

    @Test
    void onlyAParkedBlockReturns() {
        assertIllegal("not parked", yard, bringBack(1, "b", S, cell("A1")));
    }

    @Test
    void bothNeedAClearLine() {
        assertIllegal("B1 is in the way", yard, park(1, "a", cell("A1"), S));
        assertIllegal(
                "B1 is in the way",
                yard,
                park(1, "b", cell("B1"), S),
                park(1, "a", cell("A1"), S),
                bringBack(1, "b", S, cell("B1")),
                bringBack(1, "a", S, cell("A1")));
    }
}
