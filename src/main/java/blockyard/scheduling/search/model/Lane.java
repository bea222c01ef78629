package blockyard.scheduling.search.model;

import blockyard.yard.Side;
import java.util.List;

/**
 * The part of a row or column that is entered from one side. It works like a stack.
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
