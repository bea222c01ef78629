package blockyard.yard;

import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Drawing.scenario;
import static blockyard.yard.Side.N;
import static blockyard.yard.Side.S;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Which cells can hold a block, and what they are called. */
class GroundRulesTest {
    @Test
    void aClosedCellShutsOffTheCellsBehindIt() {
        Yard yard = scenario("S", """
                . .
                # .
                . .
                """).yard();
        assertThat(yard.usableCells()).containsExactly(cell("A2"), cell("B2"), cell("C1"), cell("C2"));
    }

    @Test
    void anotherSideCanServeACellBehindAClosedOne() {
        Yard yard = scenario("SE", """
                . .
                # .
                """).yard();
        assertThat(yard.capacity()).isEqualTo(3);
    }

    @Test
    void aSideServesOnlyTheCellsWithinItsReach() {
        Yard yard = new Yard(5, 1, Set.of(N, S), Set.of(), Map.of(N, 1, S, 2));
        assertThat(yard.usableCells()).containsExactly(cell("A1"), cell("D1"), cell("E1"));
    }

    @Test
    void atLeastOneSideIsOpen() {
        assertThatThrownBy(() -> Yard.of(2, 2)).hasMessage("At least one side of the yard must be open.");
    }

    @Test
    void blocksStandInUsableCellsOnly() {
        assertThatThrownBy(() -> scenario("S", """
                        a1
                        #
                        """)).hasMessageStartingWith("Block a stands in A1, which is");
    }

    @Test
    void aLotIsNamedByItsRowLetterAndColumnNumber() {
        assertThat(new Cell(3, 7).name()).isEqualTo("C7");
        assertThat(new Cell(26, 1).name()).isEqualTo("Z1");
        assertThat(new Cell(100, 100).name()).isEqualTo("CV100");
        assertThat(Cell.named(" aa-07 ")).contains(new Cell(27, 7));
        assertThat(Cell.named("7C")).isEmpty();
    }
}
