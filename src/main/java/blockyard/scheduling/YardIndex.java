package blockyard.scheduling;

import static java.util.Objects.requireNonNull;

import blockyard.yard.Cell;
import blockyard.yard.Clearance;
import blockyard.yard.PlacementRule;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The yards of a scenario in numbers, compiled from {@link Clearance}. Cells are numbered yard after yard, each as by
 * {@link Yard#index}, and the sides that are open in any yard from 0.
 */
public final class YardIndex {
    public static final int NONE = -1;

    private final Site site;
    private final boolean largeBlocks;
    private final List<Side> sides;
    private final Cell[] cells;
    private final Yard[] yards;
    private final Map<String, Integer> firstCells = new HashMap<>();

    /** By side and cell: the depth, or 0 if the side does not serve the cell. */
    private final int[][] depths;

    private final int[][] ahead;
    private final int[][] behind;
    private final int[][] waysOut;
    private final int deepest;

    public YardIndex(Scenario scenario) {
        site = scenario.site();
        largeBlocks = anyLargeBlock(scenario);
        sides = site.yards().stream()
                .flatMap(yard -> yard.open().stream())
                .distinct()
                .sorted()
                .toList();
        cells = site.yards().stream()
                .flatMap(yard -> IntStream.range(0, yard.cellCount()).mapToObj(yard::cell))
                .toArray(Cell[]::new);
        yards = site.yards().stream()
                .flatMap(yard -> Collections.nCopies(yard.cellCount(), yard).stream())
                .toArray(Yard[]::new);
        for (int cell = 0; cell < cells.length; cell += yards[cell].cellCount()) {
            firstCells.put(yards[cell].name(), cell);
        }
        depths = new int[sides.size()][cells.length];
        ahead = new int[sides.size()][cells.length];
        behind = new int[sides.size()][cells.length];
        Clearance empty = new Clearance(site, List.of());
        for (Yard yard : site.yards()) {
            yard.open()
                    .forEach(side -> IntStream.rangeClosed(1, yard.lanes(side))
                            .forEach(lane -> followLane(empty, yard, side, lane)));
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

    /** Whether any block stands, or may come to stand, on more than one cell. */
    public static boolean anyLargeBlock(Scenario scenario) {
        return scenario.blocks().stream()
                .anyMatch(block ->
                        (block.start() != null && block.start().span().area() > 1)
                                || (block.particulars().size() != null
                                        && scenario.site().yards().stream()
                                                .anyMatch(yard -> yard.spans(block).stream()
                                                        .anyMatch(span -> span.area() > 1))));
    }

    /** Whether there is one yard, and any block can stand in any of its cells. */
    public static boolean oneYardOfEqualCells(Scenario scenario) {
        return !scenario.site().severalYards()
                && !anyLargeBlock(scenario)
                && scenario.blocks().stream()
                        .allMatch(block -> block.passesThrough()
                                || PlacementRule.broken(block, scenario.yard()).isEmpty());
    }

    private void followLane(Clearance empty, Yard yard, Side towards, int lane) {
        int side = sides.indexOf(towards);
        int previous = NONE;
        for (int depth = 1; depth <= empty.freeDepth(yard, towards, lane); depth++) {
            int cell = number(yard.cell(towards, lane, depth));
            depths[side][cell] = depth;
            ahead[side][cell] = previous;
            behind[side][cell] = NONE;
            if (previous != NONE) {
                behind[side][previous] = cell;
            }
            previous = cell;
        }
    }

    /** The yard of a scenario that has only one. */
    public Yard yard() {
        return site.onlyYard();
    }

    boolean largeBlocks() {
        return largeBlocks;
    }

    public int number(Cell cell) {
        int first = requireNonNull(firstCells.get(cell.yard()));
        return first + yards[first].index(cell);
    }

    /** The columns of a cell's yard. */
    int rowLength(int cell) {
        return yards[cell].columns();
    }

    /** The next cell towards a side, or {@link #NONE} at the edge of the yard. */
    int neighbour(int cell, Side side) {
        int step = side.vertical() ? rowLength(cell) : 1;
        return yards[cell].depth(cells[cell], side) == 1
                ? NONE
                : side == Side.N || side == Side.W ? cell - step : cell + step;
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
