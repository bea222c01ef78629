package blockyard.exchange.schedule;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Pins each block that has a cell but arrives after the start. A yard's own records may put two blocks in one lot, and
 * no plan could honour both, so the first to arrive gets it.
 */
final class LatePlaces {
    private LatePlaces() {}

    static List<Entry> pinned(List<Entry> entries, Map<String, Cell> cellsById, CellNames cells, Findings findings) {
        Map<Cell, Integer> freeFrom = new HashMap<>();
        for (Entry entry : entries) {
            Stream.of(entry.block().at(), entry.block().pin())
                    .filter(Objects::nonNull)
                    .forEach(cell -> freeFrom.merge(cell, entry.block().depart(), Math::max));
        }
        Map<String, Entry> pinned = new HashMap<>();
        for (Entry entry : byArrival(entries)) {
            Block block = entry.block();
            Cell cell = cellsById.get(block.id());
            if (cell == null || block.at() != null || block.pin() != null || block.passesThrough()) {
                continue;
            }
            boolean free = block.arrive() >= freeFrom.getOrDefault(cell, 0);
            findings.notice(entry.row(), free ? Notice.PINNED : Notice.CELL_TAKEN, block.id(), cells.nameOf(cell));
            if (free) {
                freeFrom.put(cell, block.depart());
                pinned.put(block.id(), new Entry(entry.row(), block.pinnedTo(cell), false));
            }
        }
        return entries.stream()
                .map(entry -> pinned.getOrDefault(entry.block().id(), entry))
                .toList();
    }

    private static List<Entry> byArrival(List<Entry> entries) {
        return entries.stream()
                .sorted(Comparator.comparingInt(entry -> entry.block().arrive()))
                .toList();
    }
}
