package blockyard.scheduling.paper;

import blockyard.yard.Cell;
import blockyard.yard.Side;
import blockyard.yard.Yard;

/** The outermost cells of a lane, down to a depth. */
record Stretch(Side side, int lane, int depth) {
    static final Stretch NONE = new Stretch(Side.N, 0, 0);

    /** The cells between a cell and a side. */
    static Stretch before(Cell cell, Side side, Yard yard) {
        return new Stretch(side, cell.lane(side), yard.depth(cell, side) - 1);
    }

    Stretch outermost(int cells) {
        return new Stretch(side, lane, cells);
    }

    boolean covers(Cell cell, Yard yard) {
        return cell.lane(side) == lane && yard.depth(cell, side) <= depth;
    }
}
