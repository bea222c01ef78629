package blockyard.scheduling.search.model;

import blockyard.yard.Side;
import java.util.List;

/**
 * A run of cells that is entered from one side only, and so works like a stack.
 *
 * @param cells from the road to the back of the lane
 */
public record Lane(Side side, List<Integer> cells) {
    public int depth() {
        return cells.size();
    }

    /** The cell at a position counted from the back, from 0. */
    public int fromBack(int position) {
        return cells.get(depth() - 1 - position);
    }

    public int position(int cell) {
        return depth() - 1 - cells.indexOf(cell);
    }
}
