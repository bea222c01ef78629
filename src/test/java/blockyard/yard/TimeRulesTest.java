package blockyard.yard;

import static blockyard.yard.Block.arriving;
import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Drawing.scenario;
import static blockyard.yard.Move.retrieve;
import static blockyard.yard.Move.store;
import static blockyard.yard.Side.S;
import static blockyard.yard.Verdicts.assertIllegal;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Periods, overflow and blocks that pass through. */
class TimeRulesTest {
    private final Scenario full = scenario("S", "a3", arriving("b", 1, 4), arriving("c", 2, 3), arriving("d", 2, 2));

    @Test
    void anArrivalWaitsUntilItIsStoredOrLeaves() {
        List<Move> moves =
                List.of(retrieve(3, "a", cell("A1"), S), store(3, "b", S, cell("A1")), retrieve(4, "b", cell("A1"), S));
        assertThat(Referee.scoreByPeriod(full, moves))
                .extracting(Score::waiting)
                .containsExactly(1, 2, 0, 0);
    }

    @Test
    void theLeastWaitingIsTheLoadBeyondCapacity() {
        assertThat(full.load()).containsExactly(1, 2, 3, 1, 0);
        assertThat(full.leastWaiting()).isEqualTo(3);
    }

    @Test
    void aBlockThatPassesThroughGetsNoCell() {
        assertIllegal("already due", scenario("S", ".", arriving("d", 2, 2)), store(2, "d", S, cell("A1")));
    }

    @Test
    void movesStandInOrderAndWithinTheSchedule() {
        assertIllegal(
                "Move 2 is in an earlier period", full, retrieve(3, "a", cell("A1"), S), store(2, "b", S, cell("A1")));
        assertIllegal("Move 1 is in period 5, which lies outside", full, retrieve(5, "a", cell("A1"), S));
        assertIllegal("Move 1 is in period 0, which lies outside", full, retrieve(0, "a", cell("A1"), S));
    }

    @Test
    void plansAreComparedByWaitingThenLiftsThenTravel() {
        List<Score> bestFirst =
                List.of(new Score(0, 1, 1, 99), new Score(0, 2, 1, 5), new Score(0, 2, 0, 6), new Score(1, 0, 0, 0));
        assertThat(bestFirst).isSortedAccordingTo(Score.BEST_FIRST);
    }
}
