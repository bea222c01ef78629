package blockyard.scheduling;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Move;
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
final class Guide {
    private final Map<Integer, List<Move>> byPeriod = new HashMap<>();
    private final Map<String, NavigableMap<Integer, Cell>> byBlock = new HashMap<>();
    private final Map<Cell, NavigableMap<Integer, String>> byCell = new HashMap<>();

    Guide(List<Move> moves) {
        for (Move move : moves) {
            byPeriod.computeIfAbsent(move.period(), period -> new ArrayList<>()).add(move);
            if (move.to() != null) {
                byBlock.computeIfAbsent(move.block(), block -> new TreeMap<>()).put(move.period(), move.to());
                byCell.computeIfAbsent(move.to(), cell -> new TreeMap<>()).put(move.period(), move.block());
            }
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

    /** Whether another block is to be set down in a cell after a period, while this one would still be there. */
    boolean claimed(Cell cell, Block block, int period) {
        NavigableMap<Integer, String> claims = byCell.getOrDefault(cell, Collections.emptyNavigableMap());
        return claims.subMap(period, false, block.depart(), false).values().stream()
                .anyMatch(other -> !other.equals(block.id()));
    }

    private NavigableMap<Integer, Cell> cellsOf(Block block) {
        return byBlock.getOrDefault(block.id(), Collections.emptyNavigableMap());
    }
}
