package blockyard.scheduling.paper;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The yard as seen from the road. A lane is a row or a column, looked into from one side. Each lane remembers how far
 * it is empty, so no question about a clear way has to walk the yard.
 */
final class Lanes {
    private final Yard yard;
    private final List<Side> open;
    private final Cell[] cells;
    private final @Nullable Block[] blocks;

    // By side and lane. A shut side serves to depth 0.
    private final int[][] served = new int[Side.values().length][];
    private final int[][] empty = new int[Side.values().length][];

    Lanes(Yard yard) {
        this.yard = yard;
        this.open = List.copyOf(yard.open());
        this.cells = IntStream.range(0, yard.rows() * yard.columns())
                .mapToObj(yard::cell)
                .toArray(Cell[]::new);
        this.blocks = new Block[cells.length];
        for (Side side : Side.values()) {
            int[] depths = new int[count(side) + 1];
            for (int lane = 1; lane < depths.length; lane++) {
                while (depths[lane] < length(side) && passable(cell(side, lane, depths[lane] + 1), side)) {
                    depths[lane]++;
                }
            }
            served[side.index()] = depths;
            empty[side.index()] = depths.clone();
        }
    }

    Yard yard() {
        return yard;
    }

    List<Side> open() {
        return open;
    }

    int count(Side side) {
        return side.vertical() ? yard.columns() : yard.rows();
    }

    int length(Side side) {
        return side.vertical() ? yard.rows() : yard.columns();
    }

    Cell cell(Side side, int lane, int depth) {
        int along = side == Side.N || side == Side.W ? depth : length(side) + 1 - depth;
        return side.vertical()
                ? cells[(along - 1) * yard.columns() + lane - 1]
                : cells[(lane - 1) * yard.columns() + along - 1];
    }

    /** How deep a side serves a lane: up to its reach, a closed cell or the far end. */
    int servedDepth(Side side, int lane) {
        return served[side.index()][lane];
    }

    /** How many of those cells are empty before the first block. */
    int emptyDepth(Side side, int lane) {
        return empty[side.index()][lane];
    }

    boolean serves(Side side, Cell cell) {
        return yard.depth(cell, side) <= servedDepth(side, cell.lane(side));
    }

    boolean clear(Cell cell, Side side) {
        return serves(side, cell) && yard.depth(cell, side) <= emptyDepth(side, cell.lane(side)) + 1;
    }

    @Nullable
    Block blockAt(Cell cell) {
        return yard.contains(cell) ? blocks[yard.index(cell)] : null;
    }

    void put(Block block, Cell cell) {
        blocks[yard.index(cell)] = block;
        for (Side side : open) {
            int lane = cell.lane(side);
            empty[side.index()][lane] = Math.min(emptyDepth(side, lane), yard.depth(cell, side) - 1);
        }
    }

    void lift(Cell cell) {
        blocks[yard.index(cell)] = null;
        for (Side side : open) {
            int lane = cell.lane(side);
            int depth = emptyDepth(side, lane);
            while (depth < servedDepth(side, lane) && blockAt(cell(side, lane, depth + 1)) == null) {
                depth++;
            }
            empty[side.index()][lane] = depth;
        }
    }

    private boolean passable(Cell cell, Side side) {
        return yard.reaches(side, cell) && !yard.closed().contains(cell);
    }
}
