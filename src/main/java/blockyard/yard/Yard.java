package blockyard.yard;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The ground: a grid of cells with a road round it.
 *
 * @param open the sides that a transporter can drive in by
 * @param closed cells that hold nothing and let nothing pass
 * @param reach how deep a side serves, for the sides that have such a limit
 */
public record Yard(int rows, int columns, Set<Side> open, Set<Cell> closed, Map<Side, Integer> reach) {
    public Yard {
        Refusal.unless(
                rows >= 1 && columns >= 1 && rows <= Limits.SIDE && columns <= Limits.SIDE,
                "yard.refused.size",
                rows,
                columns,
                Limits.SIDE);
        Refusal.unless(!open.isEmpty(), "yard.refused.shut");
        for (Cell cell : closed) {
            Refusal.unless(within(rows, columns, cell), "yard.refused.closedOutside", cell, rows, columns);
        }
        Map<Side, Integer> depths = new EnumMap<>(Side.class);
        depths.putAll(reach);
        depths.forEach((side, depth) -> Refusal.unless(depth >= 0, "yard.refused.reach", side, depth));
        // Sorted, so that a seeded planner meets sides and cells in the same order on every run.
        open = Collections.unmodifiableSet(EnumSet.copyOf(open));
        closed = Collections.unmodifiableSet(new TreeSet<>(closed));
        reach = Collections.unmodifiableMap(depths);
    }

    /** A yard with no closed cell and no limit on reach. */
    public static Yard of(int rows, int columns, Side... open) {
        return new Yard(rows, columns, Set.copyOf(List.of(open)), Set.of(), Map.of());
    }

    /** This yard with further cells closed. */
    public Yard closing(Collection<Cell> cells) {
        if (cells.isEmpty()) {
            return this;
        }
        Set<Cell> all = new TreeSet<>(closed);
        all.addAll(cells);
        return new Yard(rows, columns, open, all, reach);
    }

    public boolean contains(Cell cell) {
        return within(rows, columns, cell);
    }

    /** A cell's number in reading order, from 0, for use as an array index. */
    public int index(Cell cell) {
        return (cell.row() - 1) * columns + cell.column() - 1;
    }

    public int cellCount() {
        return rows * columns;
    }

    /** How many lanes begin on a side. */
    public int lanes(Side side) {
        return side.vertical() ? columns : rows;
    }

    /** How long they are. */
    public int laneLength(Side side) {
        return side.vertical() ? rows : columns;
    }

    /** The cell at a depth in a lane. */
    public Cell cell(Side side, int lane, int depth) {
        int along = side == Side.N || side == Side.W ? depth : laneLength(side) + 1 - depth;
        return side.vertical() ? new Cell(along, lane) : new Cell(lane, along);
    }

    public Cell cell(int index) {
        return new Cell(index / columns + 1, index % columns + 1);
    }

    /** The distance from a cell to the road on a side. An edge cell has depth 1. */
    public int depth(Cell cell, Side side) {
        return switch (side) {
            case N -> cell.row();
            case E -> columns + 1 - cell.column();
            case S -> rows + 1 - cell.row();
            case W -> cell.column();
        };
    }

    /** The cells between a cell and a side, from its neighbour outwards. */
    public List<Cell> line(Cell cell, Side side) {
        List<Cell> line = new ArrayList<>();
        for (Cell next = cell.towards(side); contains(next); next = next.towards(side)) {
            line.add(next);
        }
        return line;
    }

    /** How deep a side would serve one of its lanes if no cell were closed. */
    public int reach(Side side, int lane) {
        return open.contains(side) ? reach.getOrDefault(side, Limits.SIDE) : 0;
    }

    public boolean reaches(Side side, Cell cell) {
        return depth(cell, side) <= reach(side, cell.lane(side));
    }

    /** Whether a cell can hold a block that comes and goes by this side, were the yard otherwise empty. */
    public boolean serves(Side side, Cell cell) {
        return contains(cell)
                && reaches(side, cell)
                && (closed.isEmpty()
                        || (!closed.contains(cell) && line(cell, side).stream().noneMatch(closed::contains)));
    }

    public boolean usable(Cell cell) {
        return open.stream().anyMatch(side -> serves(side, cell));
    }

    /** The cells that can hold a block, in reading order. */
    public List<Cell> usableCells() {
        List<Cell> cells = new ArrayList<>();
        for (int index = 0; index < rows * columns; index++) {
            if (usable(cell(index))) {
                cells.add(cell(index));
            }
        }
        return cells;
    }

    public int capacity() {
        return usableCells().size();
    }

    /** The travel of a relocation by road: out, the shorter way round the ring, and in. */
    public int byRoad(Cell from, Side exit, Side entry, Cell to) {
        int ring = 2 * (rows + columns + 2);
        int gap = Math.abs(alongRing(from, exit) - alongRing(to, entry));
        return depth(from, exit) + Math.min(gap, ring - gap) + depth(to, entry);
    }

    /** Where a cell's line meets the road, counted clockwise from the north-west corner. */
    private int alongRing(Cell cell, Side side) {
        int width = columns + 1;
        int height = rows + 1;
        return switch (side) {
            case N -> cell.column();
            case E -> width + cell.row();
            case S -> 2 * width + height - cell.column();
            case W -> 2 * (width + height) - cell.row();
        };
    }

    private static boolean within(int rows, int columns, Cell cell) {
        return cell.row() >= 1 && cell.row() <= rows && cell.column() >= 1 && cell.column() <= columns;
    }
}
