package blockyard.scheduling.paper;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Side;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The paper's rule for choosing a cell: list candidates, screen them, take the nearest. */
final class CellChoice {
    private final Lanes lanes;

    CellChoice(Lanes lanes) {
        this.lanes = lanes;
    }

    /** The nearest candidate that passes the screen or, if none does, the nearest of all. Ties go to the first listed. */
    Optional<Cell> choose(Block block, Stretch keptClear, ToIntFunction<Cell> travel) {
        Cell best = null;
        boolean bestPassed = false;
        int bestTravel = Integer.MAX_VALUE;
        for (Cell candidate : Candidates.in(lanes, keptClear)) {
            boolean passed = !obstructsEarlierBlock(block, candidate);
            if (passed || !bestPassed) {
                int distance = travel.applyAsInt(candidate);
                if (passed != bestPassed || distance < bestTravel) {
                    best = candidate;
                    bestPassed = passed;
                    bestTravel = distance;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Only the first block of a lane has an exit along it, so only that one can lose it. */
    private boolean obstructsEarlierBlock(Block block, Cell candidate) {
        for (Side side : lanes.open()) {
            int lane = candidate.lane(side);
            int empty = lanes.emptyDepth(side, lane);
            if (lanes.clear(candidate, side) && empty < lanes.servedDepth(side, lane)) {
                Cell behind = lanes.cell(side, lane, empty + 1);
                Block other = lanes.blockAt(behind);
                if (other != null && other.depart() < block.depart() && onlyExit(behind, side)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean onlyExit(Cell cell, Side exit) {
        for (Side side : lanes.open()) {
            if (side != exit && lanes.clear(cell, side)) {
                return false;
            }
        }
        return true;
    }
}
