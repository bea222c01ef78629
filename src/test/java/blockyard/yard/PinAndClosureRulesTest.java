package blockyard.yard;

import static blockyard.yard.Block.arriving;
import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Drawing.scenario;
import static blockyard.yard.Move.relocate;
import static blockyard.yard.Move.retrieve;
import static blockyard.yard.Move.slide;
import static blockyard.yard.Move.store;
import static blockyard.yard.Side.S;
import static blockyard.yard.Verdicts.assertIllegal;
import static blockyard.yard.Verdicts.score;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What staff can add to the rules. */
class PinAndClosureRulesTest {
    private final Scenario open = scenario("S", """
            .  .
            a3 .
            """, arriving("b", 1, 3));

    @Test
    void aPinnedBlockEndsEveryDayInItsCell() {
        Scenario pinned = open.withBlocks(List.of(arriving("b", 1, 2).pinnedTo(cell("A2"))));
        assertIllegal("away from the pinned cell: b", pinned, store(1, "b", S, cell("B2")));
        assertThat(score(
                                pinned,
                                store(1, "b", S, cell("B2")),
                                slide(1, "b", cell("B2"), cell("A2")),
                                retrieve(2, "b", cell("A2"), S))
                        .lifts())
                .isEqualTo(1);
    }

    @Test
    void aClosedCellIsClearedOnItsFirstDay() {
        Scenario closing = open.withClosures(List.of(new Closure(cell("B1"), 2, 2)));
        assertIllegal("At the end of day 2, a block stands in B1", closing);
        assertThat(score(closing, slide(2, "a", cell("B1"), cell("A1")), retrieve(3, "a", cell("A1"), S))
                        .lifts())
                .isEqualTo(1);
    }

    @Test
    void nothingEntersOrPassesAClosedCell() {
        Scenario closing = open.withClosures(List.of(new Closure(cell("B2"), 1, 1), new Closure(cell("B1"), 1, 1)));
        assertIllegal("B2 is not a free cell", closing, store(1, "b", S, cell("B2")));
        assertIllegal("B2 is in the way", closing, store(1, "b", S, cell("A2")));
        assertIllegal("B1 is in the way", closing, relocate(1, "a", cell("B1"), S, S, cell("A1")));
    }
}
