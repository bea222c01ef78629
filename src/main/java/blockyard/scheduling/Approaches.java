package blockyard.scheduling;

import blockyard.yard.Cell;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.Arrays;

/** How far in from each side a transporter gets past the closed cells and the blocks that will not move again today. */
public final class Approaches {
    private final Yard yard;
    /** By side and lane: the depth of the outermost obstacle. */
    private final int[][] obstacle = new int[Side.values().length][];

    public Approaches(Yard today) {
        this.yard = today;
        for (Side side : Side.values()) {
            int[] lanes = new int[1 + (side.vertical() ? today.columns() : today.rows())];
            Arrays.fill(lanes, Integer.MAX_VALUE);
            obstacle[side.index()] = lanes;
        }
        today.closed().forEach(this::obstruct);
    }

    void obstruct(Cell cell) {
        for (Side side : yard.open()) {
            int[] lanes = obstacle[side.index()];
            lanes[cell.lane(side)] = Math.min(lanes[cell.lane(side)], yard.depth(cell, side));
        }
    }

    /** Whether no obstacle stands between a cell and a side. The cell itself may be one. */
    boolean lead(Cell cell, Side side) {
        return yard.reaches(side, cell) && yard.depth(cell, side) <= obstacle[side.index()][cell.lane(side)];
    }

    public boolean reach(Cell cell) {
        return yard.open().stream().anyMatch(side -> lead(cell, side));
    }

    /** Whether a cell that can be reached would be cut off by an obstacle on its line to the given side. */
    boolean onlyWay(Cell cell, Side side) {
        return lead(cell, side) && yard.open().stream().noneMatch(other -> other != side && lead(cell, other));
    }
}
