package blockyard.scheduling.search.anneal;

import static blockyard.scheduling.search.Problems.problem;
import static blockyard.scheduling.search.Problems.steps;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Limits;
import blockyard.yard.Move;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Costs near the limits of size, where one field of a packed number could run into the next. */
class LargeCostsTest {
    private static final int LIFTS = 1 << 19;
    private static final int PERIODS = 2_700;

    @Test
    void theAnnealerImprovesAPlanWithHalfAMillionLifts() {
        List<Block> blocks = new ArrayList<>();
        for (int column = 1; column < 100; column++) {
            blocks.add(Block.standing("north" + column, new Cell(1, column), PERIODS));
            blocks.add(Block.standing("south" + column, new Cell(3, column), PERIODS));
        }
        List<Move> moves = toAndFro(blocks);
        // A block for each period makes every period a stage. These wait outside.
        IntStream.range(1, PERIODS).forEach(period -> blocks.add(Block.arriving("w" + period, period, period + 1)));
        YardProblem problem = problem(Scenario.of(Yard.of(4, 100, Side.N, Side.S), blocks));
        AnnealingState state = new AnnealingState(problem, moves);
        assertThat(state.lifts()).isEqualTo(LIFTS);

        new Annealer(problem, state, new SplittableRandom(1)).removeLifts(0, steps(600_000));

        assertThat(state.lifts()).isLessThan(LIFTS);
    }

    @Test
    void oneChangedCellOutweighsAnySlack() {
        assertThat(TieCost.of(1, 0)).isGreaterThan(TieCost.of(0, Integer.MAX_VALUE));
    }

    @Test
    void aPackedSwapHoldsTheLastCellAndStage() {
        Swap swap = new Swap();
        swap.one = Limits.SIDE * Limits.SIDE - 1;
        swap.other = swap.one - 1;
        swap.first = Limits.PERIODS;
        swap.end = Limits.PERIODS + 1;
        Swap unpacked = new Swap();

        unpacked.unpack(swap.pack());

        assertThat(unpacked).usingRecursiveComparison().isEqualTo(swap);
    }

    /** Each block slides to the next row and back, day after day, and leaves in the last period. */
    private static List<Move> toAndFro(List<Block> blocks) {
        List<Move> moves = new ArrayList<>();
        Cell[] cells = blocks.stream().map(Block::at).toArray(Cell[]::new);
        for (int lift = 0; lift < LIFTS; lift++) {
            int block = lift % cells.length;
            Cell from = cells[block];
            cells[block] = from.towards(from.row() % 2 == 1 ? Side.S : Side.N);
            moves.add(Move.slide(1 + lift / cells.length, blocks.get(block).id(), from, cells[block]));
        }
        for (int block = 0; block < cells.length; block++) {
            moves.add(Move.retrieve(
                    PERIODS, blocks.get(block).id(), cells[block], cells[block].row() <= 2 ? Side.N : Side.S));
        }
        return moves;
    }
}
