package blockyard.scheduling.paper;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Clearance;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.List;
import java.util.function.ToIntFunction;

/** Step 2 of choosing a cell: screen out the candidates where a block would obstruct one that leaves earlier. */
final class CellChoice {
    private final Clearance lanes;
    private final Yard yard;

    private final YardState state;
    private final ToIntFunction<String> departure;

    CellChoice(YardState state, ToIntFunction<String> departure) {
        this.lanes = state.clearance();
        yard = state.site().onlyYard();
        this.state = state;
        this.departure = departure;
    }

    /** The candidates that pass or, if none does, all of them. */
    List<Cell> screened(Block block, Stretch keptClear) {
        List<Cell> candidates = Candidates.in(state, keptClear);
        List<Cell> passed = candidates.stream()
                .filter(cell -> !obstructsEarlierBlock(block, cell))
                .toList();
        return passed.isEmpty() ? candidates : passed;
    }

    /** Only the first block of a lane has an exit along it, so only that one can lose it. */
    private boolean obstructsEarlierBlock(Block block, Cell candidate) {
        for (Side side : yard.open()) {
            int lane = candidate.lane(side);
            int empty = lanes.freeDepth(yard, side, lane);
            if (lanes.clear(candidate, side) && empty < yard.reach(side, lane)) {
                Cell behind = yard.cell(side, lane, empty + 1);
                String other = state.blockAt(behind);
                if (other != null && departure.applyAsInt(other) < block.depart() && onlyExit(behind, side)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean onlyExit(Cell cell, Side exit) {
        for (Side side : yard.open()) {
            if (side != exit && lanes.clear(cell, side)) {
                return false;
            }
        }
        return true;
    }
}
