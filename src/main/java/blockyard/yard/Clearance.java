package blockyard.yard;

import java.util.List;
import java.util.Optional;

/**
 * The ways in and out of a yard: how far a transporter gets into each lane, past closed cells and obstacles. A lane is a
 * row or a column, entered from one side. Each remembers its free depth, so no question has to walk the yard.
 */
public final class Clearance {
    private final Yard yard;
    private final List<Side> open;
    private final boolean[] closed;
    private final boolean[] obstructed;

    /** By side and lane: the cells before the first that is closed or obstructed. */
    private final int[][] free = new int[Side.values().length][];

    /** A yard with nothing in the way but its closed cells. */
    public Clearance(Yard yard) {
        this.yard = yard;
        this.open = List.copyOf(yard.open());
        this.closed = new boolean[yard.cellCount()];
        this.obstructed = new boolean[closed.length];
        yard.closed().forEach(cell -> closed[yard.index(cell)] = true);
        for (Side side : open) {
            free[side.index()] = new int[yard.lanes(side) + 1];
            for (int lane = 1; lane <= yard.lanes(side); lane++) {
                extend(side, lane);
            }
        }
    }

    public Yard yard() {
        return yard;
    }

    public List<Side> open() {
        return open;
    }

    public void obstruct(Cell cell) {
        obstructed[yard.index(cell)] = true;
        for (Side side : open) {
            int[] lanes = free[side.index()];
            lanes[cell.lane(side)] = Math.min(lanes[cell.lane(side)], yard.depth(cell, side) - 1);
        }
    }

    public void release(Cell cell) {
        obstructed[yard.index(cell)] = false;
        open.forEach(side -> extend(side, cell.lane(side)));
    }

    /** Whether a cell is inside the yard, not closed and not obstructed. */
    public boolean free(Cell cell) {
        return yard.contains(cell) && !closed[yard.index(cell)] && !obstructed[yard.index(cell)];
    }

    /** How many cells of a lane a transporter can drive into. */
    public int freeDepth(Side side, int lane) {
        int reach = yard.reach(side, lane);
        return reach == 0 ? 0 : Math.min(reach, free[side.index()][lane]);
    }

    /** Whether a transporter can drive between a cell and a side. What the cell itself holds does not matter. */
    public boolean clear(Cell cell, Side side) {
        return yard.reaches(side, cell) && yard.depth(cell, side) <= free[side.index()][cell.lane(side)] + 1;
    }

    /** The nearest side that a cell is clear to. */
    public Optional<Side> nearestSide(Cell cell) {
        Side nearest = null;
        for (Side side : open) {
            if (clear(cell, side) && (nearest == null || yard.depth(cell, side) < yard.depth(cell, nearest))) {
                nearest = side;
            }
        }
        return Optional.ofNullable(nearest);
    }

    private void extend(Side side, int lane) {
        int[] lanes = free[side.index()];
        while (free(yard.cell(side, lane, lanes[lane] + 1))) {
            lanes[lane]++;
        }
    }
}
