package blockyard.scheduling;

import blockyard.yard.Cell;
import blockyard.yard.Clearance;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A yard in numbers. Cells are numbered as by {@link Yard#index}, and the open sides from 0. */
public final class YardIndex {
    public static final int NONE = -1;

    private final Yard yard;
    private final List<Side> sides;
    private final Cell[] cells;
    /** By side and cell: the depth, or 0 if the side does not serve the cell. */
    private final int[][] depths;

    private final int[][] ahead;
    private final int[][] behind;
    private final int[][] waysOut;
    private final int deepest;

    public YardIndex(Yard yard) {
        this.yard = yard;
        sides = List.copyOf(yard.open());
        cells = IntStream.range(0, yard.rows() * yard.columns())
                .mapToObj(yard::cell)
                .toArray(Cell[]::new);
        depths = new int[sides.size()][cells.length];
        ahead = new int[sides.size()][cells.length];
        behind = new int[sides.size()][cells.length];
        Clearance empty = new Clearance(yard);
        for (int side = 0; side < sides.size(); side++) {
            for (int lane = 1; lane <= yard.lanes(sides.get(side)); lane++) {
                followLane(empty, side, lane);
            }
        }
        waysOut = new int[cells.length][];
        Arrays.setAll(
                waysOut,
                cell -> IntStream.range(0, sides.size())
                        .filter(side -> depths[side][cell] > 0)
                        .boxed()
                        .sorted(Comparator.comparingInt(side -> depths[side][cell]))
                        .mapToInt(side -> side)
                        .toArray());
        deepest = IntStream.range(0, cells.length)
                .filter(this::usable)
                .map(cell -> depths[waysOut[cell][0]][cell])
                .max()
                .orElse(0);
    }

    private void followLane(Clearance empty, int side, int lane) {
        Side towards = sides.get(side);
        int previous = NONE;
        for (int depth = 1; depth <= empty.freeDepth(towards, lane); depth++) {
            Cell cell = yard.cell(towards, lane, depth);
            int index = yard.index(cell);
            depths[side][index] = depth;
            ahead[side][index] = previous;
            behind[side][index] = NONE;
            if (previous != NONE) {
                behind[side][previous] = index;
            }
            previous = index;
        }
    }

    public Yard yard() {
        return yard;
    }

    public int cells() {
        return cells.length;
    }

    public Cell cell(int cell) {
        return cells[cell];
    }

    public int sides() {
        return sides.size();
    }

    public Side side(int side) {
        return sides.get(side);
    }

    /** The sides that serve a cell, nearest first. */
    public int[] waysOut(int cell) {
        return waysOut[cell];
    }

    public boolean usable(int cell) {
        return waysOut[cell].length > 0;
    }

    public int depth(int side, int cell) {
        return depths[side][cell];
    }

    /** The greatest distance from a usable cell to the nearest side that serves it. */
    public int deepest() {
        return deepest;
    }

    /** The next cell on the way out to a side that serves this one, or {@link #NONE} at the road. */
    public int ahead(int side, int cell) {
        return ahead[side][cell];
    }

    /** The next cell on the way in, or {@link #NONE} if the side serves none. */
    public int behind(int side, int cell) {
        return behind[side][cell];
    }

    /** The cells where a side is entered. */
    public IntStream mouths(int side) {
        return IntStream.range(0, cells.length).filter(cell -> depths[side][cell] == 1);
    }

    /** A cell and those behind it. */
    public IntStream inwards(int side, int from) {
        return IntStream.iterate(from, cell -> cell != NONE, cell -> behind[side][cell]);
    }

    /** The cells between a cell and a side that serves it. */
    public IntStream outwards(int side, int from) {
        return IntStream.iterate(ahead[side][from], cell -> cell != NONE, cell -> ahead[side][cell]);
    }
}
