package blockyard.yard;

import static blockyard.yard.Block.arriving;
import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Drawing.scenario;
import static blockyard.yard.Move.retrieve;
import static blockyard.yard.Move.store;
import static blockyard.yard.Side.N;
import static blockyard.yard.Side.S;
import static blockyard.yard.Verdicts.assertIllegal;
import static blockyard.yard.Verdicts.score;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Taking a block out. */
class RetrieveRulesTest {
    private final Scenario yard = scenario("NS", """
            a1 .
            b2 .
            """, arriving("c", 1, 2));

    @Test
    void aBlockLeavesByAnyClearSide() {
        assertThat(score(
                        yard.withBlocks(yard.blocks().subList(0, 2)),
                        retrieve(1, "a", cell("A1"), N),
                        retrieve(2, "b", cell("B1"), N)))
                .isEqualTo(new Score(0, 0, 0, 1 + 2));
    }

    @Test
    void theLineMustBeClear() {
        assertIllegal("B1 is in the way", yard, retrieve(1, "a", cell("A1"), S));
    }

    @Test
    void theBlockMustBeWhereTheMoveSays() {
        assertIllegal("the block is not in A2", yard, retrieve(1, "a", cell("A2"), N));
    }

    @Test
    void aBlockLeavesNeitherEarlyNorLate() {
        assertIllegal("not due", yard, retrieve(1, "b", cell("B1"), S));
        assertIllegal("At the end of day 1, block a is due but still in the yard.", yard);
    }

    @Test
    void everyRetrieveComesBeforeEveryStore() {
        assertIllegal("cannot follow a store", yard, store(1, "c", N, cell("A2")), retrieve(1, "a", cell("A1"), N));
    }
}
