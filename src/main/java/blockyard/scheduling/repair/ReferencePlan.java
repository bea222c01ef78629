package blockyard.scheduling.repair;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The cell choices in a list of moves that need not be legal. */
final class ReferencePlan {
    /** A block's way between a cell and a side. */
    private record Leg(String block, Cell cell, Side side, boolean inwards) {}

    private final Map<Integer, List<Move>> byPeriod = new HashMap<>();
    private final Map<String, NavigableMap<Integer, Cell>> byBlock = new HashMap<>();
    private final Map<String, Integer> leaves = new HashMap<>();
    /** The trips along each column and, under its negative number, each row. */
    private final Map<Integer, NavigableMap<Integer, List<Leg>>> byLane = new HashMap<>();

    private final Yard yard;

    ReferencePlan(Yard yard, List<Move> moves) {
        this.yard = yard;
        for (Move move : moves) {
            byPeriod.computeIfAbsent(move.period(), period -> new ArrayList<>()).add(move);
            if (move.to() != null) {
                byBlock.computeIfAbsent(move.block(), block -> new TreeMap<>()).put(move.period(), move.to());
            }
            if (move.kind() == Move.Kind.RETRIEVE) {
                leaves.put(move.block(), move.period());
            }
            addLeg(move, move.from(), move.exit(), false);
            addLeg(move, move.to(), move.entry(), true);
        }
    }

    List<Move> movesIn(int period) {
        return byPeriod.getOrDefault(period, List.of());
    }

    /** The blocks that are lifted in a period, each with the cell that it is first taken from. */
    Map<String, Cell> liftedIn(int period) {
        Map<String, Cell> lifted = new LinkedHashMap<>();
        for (Move move : movesIn(period)) {
            if (move.from() != null && move.kind().extraLift()) {
                lifted.putIfAbsent(move.block(), move.from());
            }
        }
        return lifted;
    }

    boolean hasStored(Block block, int period) {
        return cellsOf(block).floorKey(period) != null;
    }

    /** A block's cell at the end of a period; its first cell if it was to come later. */
    @Nullable
    Cell cellOf(Block block, int period) {
        NavigableMap<Integer, Cell> cells = cellsOf(block);
        Map.Entry<Integer, Cell> latest = cells.floorEntry(period);
        return cells.isEmpty() ? null : (latest != null ? latest : cells.firstEntry()).getValue();
    }

    /** The period after the given one in which a block next moves or leaves. */
    int nextLift(Block block, int period) {
        NavigableMap<Integer, Cell> cells = cellsOf(block);
        Integer next = cells.isEmpty() ? null : cells.higherKey(Math.max(period, cells.firstKey()));
        return next == null ? block.depart() : Math.min(next, block.depart());
    }

    /** Whether the other moves were chosen without this block in this cell. */
    boolean astray(Block block, Cell cell, int period) {
        Map.Entry<Integer, Cell> latest = cellsOf(block).lowerEntry(period);
        Cell expected = latest != null ? latest.getValue() : block.at();
        return !cell.equals(expected) || leaves.getOrDefault(block.id(), 0) <= period;
    }

    /** The first period, of {@code first} up to {@code until}, whose moves need a cell or would bury a block in it. */
    int firstClash(Block block, Cell cell, int first, int until) {
        int clash = until;
        for (int lane : List.of(cell.column(), -cell.row())) {
            NavigableMap<Integer, List<Leg>> trips = byLane.getOrDefault(lane, Collections.emptyNavigableMap());
            for (Map.Entry<Integer, List<Leg>> day :
                    trips.subMap(first, Math.max(first, clash)).entrySet()) {
                if (day.getValue().stream().anyMatch(leg -> clashes(leg, block, cell))) {
                    clash = day.getKey();
                    break;
                }
            }
        }
        return clash;
    }

    private boolean clashes(Leg leg, Block block, Cell cell) {
        int depth = yard.depth(cell, leg.side());
        boolean passes = depth <= yard.depth(leg.cell(), leg.side());
        boolean nearerExit = yard.reaches(leg.side().opposite(), cell)
                && yard.depth(cell, leg.side().opposite()) < depth;
        boolean buries = leg.inwards() && !nearerExit && leaves.getOrDefault(leg.block(), 0) > block.depart();
        return !leg.block().equals(block.id()) && (passes || buries);
    }

    private void addLeg(Move move, @Nullable Cell cell, @Nullable Side side, boolean inwards) {
        if (cell != null && side != null) {
            byLane.computeIfAbsent(side.vertical() ? cell.column() : -cell.row(), lane -> new TreeMap<>())
                    .computeIfAbsent(move.period(), period -> new ArrayList<>())
                    .add(new Leg(move.block(), cell, side, inwards));
        }
    }

    private NavigableMap<Integer, Cell> cellsOf(Block block) {
        return byBlock.getOrDefault(block.id(), Collections.emptyNavigableMap());
    }
}
