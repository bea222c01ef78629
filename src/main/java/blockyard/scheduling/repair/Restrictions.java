package blockyard.scheduling.repair;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Clearance;
import blockyard.yard.Closure;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** What the pins and closures of a scenario forbid, now and in the periods ahead. */
final class Restrictions {

    private final Scenario scenario;
    /** By the first period of each run with the same closures. */
    private final NavigableMap<Integer, Clearance> phases = new TreeMap<>();

    private final Map<Cell, List<Block>> pins = new TreeMap<>();

    /** @throws Refusal if a pin can be seen to be impossible before any planning */
    Restrictions(Scenario scenario) {
        this.scenario = scenario;
        beginPhase(1);
        for (Closure closure : scenario.closures()) {
            beginPhase(closure.first());
            beginPhase(closure.last() + 1);
        }
        for (Block block : scenario.blocks()) {
            if (block.pin() != null && Math.max(1, block.arrive()) < block.depart()) {
                pins.computeIfAbsent(block.pin(), cell -> new ArrayList<>()).add(block);
            }
        }
        pins.forEach(this::requirePossible);
    }

    private void beginPhase(int period) {
        phases.computeIfAbsent(period, first -> new Clearance(scenario.yardIn(first)));
    }

    private void requirePossible(Cell cell, List<Block> pinned) {
        pinned.sort(Comparator.comparingInt(Block::arrive));
        for (int index = 0; index < pinned.size(); index++) {
            Block block = pinned.get(index);
            int first = Math.max(1, block.arrive());
            if (index > 0 && pinned.get(index - 1).depart() > first) {
                throw new Refusal("fitting.twoPins", pinned.get(index - 1).id(), block.id(), cell, scenario.day(first));
            }
            int closed = firstClosed(cell, first, block.depart());
            if (closed < block.depart()) {
                throw new Refusal("fitting.pinClosed", block.id(), cell, scenario.day(closed));
            }
            Refusal.unless(
                    reachable(cell, block.depart()),
                    "fitting.pinShutIn",
                    block.id(),
                    cell,
                    scenario.day(block.depart()));
        }
    }

    Yard yardIn(int period) {
        return phase(period).yard();
    }

    /** Whether the closed cells leave a way to this one. It may be closed itself. */
    boolean reachable(Cell cell, int period) {
        return phase(period).nearestSide(cell).isPresent();
    }

    boolean closed(Cell cell, int period) {
        return yardIn(period).closed().contains(cell);
    }

    /** Whether a block may spend the night after a period in a cell: it is open, and the block gets out in time. */
    boolean allows(Block block, Cell cell, int period) {
        int reopens = period + 1;
        while (reopens <= block.depart() && !reachable(cell, reopens)) {
            reopens = Objects.requireNonNullElse(phases.higherKey(reopens), Integer.MAX_VALUE);
        }
        return reopens <= block.depart() && firstClosed(cell, period, reopens) == reopens;
    }

    /** Whether a block can stand in a cell from one period until it is lifted in another, in nobody's way. */
    boolean lasts(Block block, Cell cell, int from, int until) {
        return reachable(cell, until)
                && firstClosed(cell, from, until) == until
                && pins.getOrDefault(cell, List.of()).stream()
                        .noneMatch(other -> !other.equals(block) && other.arrive() < until && from < other.depart());
    }

    /** The first period in which a cell is closed, or {@code until} if there is none before it. */
    private int firstClosed(Cell cell, int from, int until) {
        if (closed(cell, from)) {
            return from;
        }
        for (Map.Entry<Integer, Clearance> next : phases.subMap(from, until).entrySet()) {
            if (next.getValue().yard().closed().contains(cell)) {
                return next.getKey();
            }
        }
        return until;
    }

    private Clearance phase(int period) {
        return phases.floorEntry(period).getValue();
    }
}
