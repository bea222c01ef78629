package blockyard.scheduling.paper;

import blockyard.yard.Cell;
import blockyard.yard.Clearance;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * The blocks that leave in one period, cheapest first.
 *
 * <p>A due block does not count as in the way. Its own line is no dearer and is shorter, so it is gone by the time the
 * block behind it has its turn.
 */
final class DueBlocks {
    /** A due block's line to a side, and how many blocks on it must make way. */
    record WayOut(Cell cell, Side side, int obstructions, int depth) {}

    private static final Comparator<WayOut> CHEAPEST_FIRST = Comparator.comparingInt(WayOut::obstructions)
            .thenComparingInt(WayOut::depth)
            .thenComparing(WayOut::cell);

    private final Clearance lanes;
    private final Yard yard;
    private final YardState state;
    private final NavigableSet<WayOut> queue = new TreeSet<>(CHEAPEST_FIRST);
    private final Map<Cell, WayOut> ways = new HashMap<>();
    private final Map<Integer, List<Cell>> byRow = new HashMap<>();
    private final Map<Integer, List<Cell>> byColumn = new HashMap<>();
    private final Set<Cell> dueCells;
    private final Set<Cell> outdated = new HashSet<>();

    DueBlocks(YardState state, Collection<Cell> cells) {
        this.lanes = state.clearance();
        yard = state.site().onlyYard();
        this.state = state;
        this.dueCells = new HashSet<>(cells);
        for (Cell cell : cells) {
            byRow.computeIfAbsent(cell.row(), row -> new ArrayList<>()).add(cell);
            byColumn.computeIfAbsent(cell.column(), column -> new ArrayList<>()).add(cell);
            enqueue(cell);
        }
    }

    boolean remain() {
        return !queue.isEmpty();
    }

    WayOut takeCheapest() {
        for (Cell cell : outdated) {
            queue.remove(ways.get(cell));
            enqueue(cell);
        }
        outdated.clear();
        WayOut cheapest = Objects.requireNonNull(queue.pollFirst());
        ways.remove(cheapest.cell());
        dueCells.remove(cheapest.cell());
        return cheapest;
    }

    /** A block that stays has left or entered a cell. Only the lines through that cell need counting again. */
    void changed(Cell cell) {
        for (Side side : yard.open()) {
            for (Cell due : (side.vertical() ? byColumn : byRow).getOrDefault(cell.lane(side), List.of())) {
                if (yard.depth(due, side) > yard.depth(cell, side) && ways.containsKey(due)) {
                    outdated.add(due);
                }
            }
        }
    }

    private void enqueue(Cell cell) {
        WayOut best = null;
        for (Side side : yard.open()) {
            if (yard.serves(side, cell)) {
                WayOut way = wayOut(cell, side);
                if (best == null || CHEAPEST_FIRST.compare(way, best) < 0) {
                    best = way;
                }
            }
        }
        ways.put(cell, Objects.requireNonNull(best, "blocks stand in usable cells only"));
        queue.add(best);
    }

    private WayOut wayOut(Cell cell, Side side) {
        int lane = cell.lane(side);
        int depth = yard.depth(cell, side);
        int obstructions = 0;
        for (int step = lanes.freeDepth(yard, side, lane) + 1; step < depth; step++) {
            Cell inFront = yard.cell(side, lane, step);
            if (state.blockAt(inFront) != null && !dueCells.contains(inFront)) {
                obstructions++;
            }
        }
        return new WayOut(cell, side, obstructions, depth);
    }
}
