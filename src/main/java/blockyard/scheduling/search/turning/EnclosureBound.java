package blockyard.scheduling.search.turning;

import static java.util.Objects.requireNonNull;

import blockyard.scheduling.search.bound.ForcedMoves;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound on lifts that holds however the ways bend. A standing block may be walled in by others that outstay it.
 * It cannot leave, nor be relocated past them, until one of them has been lifted. So each such wall costs a lift, as long
 * as no block is counted in two. Each block that a pin or closure moves costs one too.
 */
public final class EnclosureBound {
    private final YardState start;
    private final Map<String, Block> blocks;
    private final Set<String> counted = new HashSet<>();

    private EnclosureBound(Scenario scenario) {
        start = YardState.atStart(scenario);
        blocks = scenario.blocksById();
    }

    /** The scenario is a {@link blockyard.scheduling.PlanningScenario}. */
    public static int of(Scenario scenario) {
        EnclosureBound bound = new EnclosureBound(scenario);
        bound.counted.addAll(ForcedMoves.in(scenario));
        int lifts = bound.counted.size();
        for (Block block : scenario.blocks().stream()
                .filter(each -> each.start() != null)
                .sorted(Comparator.comparingInt(Block::depart))
                .toList()) {
            lifts += bound.wallsAround(block, requireNonNull(block.start()));
        }
        return lifts;
    }

    /** It lets the block pass wherever one cell can, which is no less than it really can. */
    private int wallsAround(Block block, Place place) {
        Yard yard = start.site().yard(place.yard());
        Set<Cell> seen = new HashSet<>(place.cells());
        Deque<Cell> inside = new ArrayDeque<>(place.cells());
        int walls = 0;
        while (!inside.isEmpty()) {
            Deque<Cell> wall = new ArrayDeque<>();
            if (reachesRoad(block, yard, inside, seen, wall)) {
                break;
            }
            wall.forEach(cell -> counted.add(start.blockAt(cell)));
            inside = wall;
            walls++;
        }
        return walls;
    }

    /** Floods from the cells inside, and collects the cells of the wall that it meets. */
    private boolean reachesRoad(Block block, Yard yard, Deque<Cell> inside, Set<Cell> seen, Deque<Cell> wall) {
        for (Cell cell = inside.poll(); cell != null; cell = inside.poll()) {
            for (Side side : Side.values()) {
                Cell next = cell.towards(side);
                if (yard.atGate(side, Place.of(cell))) {
                    return true;
                }
                if (yard.contains(next) && !yard.closed().contains(next) && seen.add(next)) {
                    // Cells towards an open side go first, which finds the road of a large yard sooner.
                    Deque<Cell> among = outstays(start.blockAt(next), block) ? wall : inside;
                    if (yard.open().contains(side)) {
                        among.addFirst(next);
                    } else {
                        among.addLast(next);
                    }
                }
            }
        }
        return false;
    }

    private boolean outstays(@Nullable String other, Block block) {
        return other != null
                && !counted.contains(other)
                && requireNonNull(blocks.get(other)).depart() > block.depart();
    }
}
