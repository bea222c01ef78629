package blockyard.scheduling.repair;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The layout for the end of a period while it is being drawn up, and what a cell in it would cost a block. */
final class NightLayout {
    private final Yard today;
    private final @Nullable Block[] blocks;
    /** The blocks that have been given a cell. Unlike the rest, they are in nobody's way during this period. */
    private final Map<String, Cell> placed = new LinkedHashMap<>();

    NightLayout(Yard today) {
        this.today = today;
        this.blocks = new Block[today.rows() * today.columns()];
    }

    @Nullable
    Block at(Cell cell) {
        return today.contains(cell) ? blocks[today.index(cell)] : null;
    }

    void keep(Block block, Cell cell) {
        blocks[today.index(cell)] = block;
    }

    void place(Block block, Cell cell) {
        keep(block, cell);
        placed.put(block.id(), cell);
    }

    /** Empties a cell and returns the block that was in it. */
    @Nullable
    Block clear(Cell cell) {
        Block block = at(cell);
        if (block != null) {
            blocks[today.index(cell)] = null;
            placed.remove(block.id());
        }
        return block;
    }

    Map<String, Cell> placed() {
        return placed;
    }

    /** The cells of the blocks that must make way for a transporter to reach a cell in this period. */
    List<Cell> inTheWay(Cell cell) {
        return fewest(cell, null, block -> !placed.containsKey(block.id()));
    }

    /** The cells worth a look: those that need no lift to reach and leave no gap behind them. */
    List<Cell> laneEnds() {
        List<Cell> ends = new ArrayList<>();
        for (Side side : today.open()) {
            int length = side.vertical() ? today.rows() : today.columns();
            boolean through = today.open().contains(side.opposite());
            for (Cell cell : edge(side)) {
                for (; passable(cell, side); cell = cell.towards(side.opposite())) {
                    Cell behind = cell.towards(side.opposite());
                    boolean middle = through && today.depth(cell, side) == (length + 1) / 2;
                    boolean last =
                            at(behind) != null || (!passable(behind, side) && !(through && !today.contains(behind)));
                    if (at(cell) == null && (middle || last)) {
                        ends.add(cell);
                    }
                }
            }
        }
        return ends;
    }

    /** An estimate of the extra lifts, now and later, that follow from putting a block in a cell. */
    int lifts(Block block, Cell cell) {
        int lifts = 2 * inTheWay(cell).size() + outstaying(cell, null, block);
        for (Side side : today.open()) {
            for (Cell behind : today.line(cell, side.opposite())) {
                Block other = at(behind);
                if (other != null && other.depart() < block.depart() && today.reaches(side, behind)) {
                    lifts += outstaying(behind, side, other) > 0 ? 1 : 0;
                    break;
                }
            }
        }
        return lifts;
    }

    /** The periods between a block's departure and its neighbour's behind it. A snug fit saves the other lanes. */
    int looseness(Block block, Cell cell) {
        int looseness = Integer.MAX_VALUE;
        for (Side side : today.open()) {
            Block behind = at(cell.towards(side.opposite()));
            if (behind != null && behind.depart() >= block.depart()) {
                looseness = Math.min(looseness, behind.depart() - block.depart());
            }
        }
        return looseness;
    }

    private int outstaying(Cell cell, @Nullable Side except, Block block) {
        return fewest(cell, except, other -> other.depart() > block.depart()).size();
    }

    /** The obstacles on a cell's best lane. With no lane at all, the cell counts as its own obstacle. */
    private List<Cell> fewest(Cell cell, @Nullable Side except, Predicate<Block> obstacle) {
        return today.open().stream()
                .filter(side -> side != except && today.reaches(side, cell))
                .map(side -> today.line(cell, side))
                .filter(line -> line.stream().noneMatch(today.closed()::contains))
                .map(line -> line.stream().filter(step -> holds(step, obstacle)).toList())
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of(cell));
    }

    private boolean holds(Cell cell, Predicate<Block> kind) {
        Block block = at(cell);
        return block != null && kind.test(block);
    }

    private boolean passable(Cell cell, Side side) {
        return today.contains(cell)
                && today.reaches(side, cell)
                && !today.closed().contains(cell)
                && !holds(cell, block -> !placed.containsKey(block.id()));
    }

    private List<Cell> edge(Side side) {
        List<Cell> cells = new ArrayList<>();
        for (int lane = 1; lane <= (side.vertical() ? today.columns() : today.rows()); lane++) {
            cells.add(
                    side.vertical()
                            ? new Cell(side == Side.N ? 1 : today.rows(), lane)
                            : new Cell(lane, side == Side.W ? 1 : today.columns()));
        }
        return cells;
    }
}
