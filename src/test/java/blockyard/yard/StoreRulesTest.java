package blockyard.yard;

import static blockyard.yard.Block.arriving;
import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Drawing.scenario;
import static blockyard.yard.Move.park;
import static blockyard.yard.Move.retrieve;
import static blockyard.yard.Move.store;
import static blockyard.yard.Side.N;
import static blockyard.yard.Side.S;
import static blockyard.yard.Verdicts.assertIllegal;
import static blockyard.yard.Verdicts.score;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Bringing a block in. */
class StoreRulesTest {
    private final Scenario yard = scenario("S", """
            . .
            . a3
            """, arriving("b", 2, 3));

    @Test
    void travelIsTheDepthOfTheCell() {
        assertThat(score(
                        yard,
                        store(2, "b", S, cell("A1")),
                        retrieve(3, "a", cell("B2"), S),
                        retrieve(3, "b", cell("A1"), S)))
                .isEqualTo(new Score(0, 0, 0, 2 + 1 + 2));
    }

    @Test
    void theLineMustBeClear() {
        assertIllegal("Move 1 (store b, day 2): B2 is in the way.", yard, store(2, "b", S, cell("A2")));
    }

    @Test
    void theCellMustBeFree() {
        assertIllegal("B2 is not a free cell", yard, store(2, "b", S, cell("B2")));
        assertIllegal("C1 is not a free cell", yard, store(2, "b", S, cell("C1")));
    }

    @Test
    void theSideMustBeOpen() {
        assertIllegal("the north side is not open", yard, store(2, "b", N, cell("A1")));
    }

    @Test
    void theCellMustBeWithinReach() {
        Scenario shallow = yard.withYard(new Yard(2, 2, Set.of(S), Set.of(), Map.of(S, 1)));
        assertIllegal("A1 is beyond the reach of the south side", shallow, store(2, "b", S, cell("A1")));
    }

    @Test
    void theBlockMustHaveArrivedAndNotBeDue() {
        assertIllegal("has not arrived yet", yard, store(1, "b", S, cell("A1")));
        assertIllegal("is already due", yard, store(3, "b", S, cell("A1")));
    }

    @Test
    void aBlockIsStoredOnce() {
        assertIllegal("stored before", yard, park(1, "a", cell("B2"), S), store(1, "a", S, cell("A1")));
    }

    @Test
    void theBlockMustBeInTheSchedule() {
        assertIllegal("no such block", yard, store(2, "z", S, cell("A1")));
    }
}
