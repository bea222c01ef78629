package blockyard.scheduling.paper;

import static java.util.Objects.requireNonNull;

import blockyard.scheduling.paper.WayOut.Exit;
import blockyard.yard.Cell;
import blockyard.yard.Place;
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
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The blocks that leave in one period, cheapest first.
 *
 * <p>A due block does not count as in the way. Its own line is no dearer and is shorter, so as a rule it is gone by the
 * time the block behind it has its turn.
 */
final class DueBlocks {
    private static final List<Side> AXES = List.of(Side.N, Side.W);
    private static final int LOCKED_IN = Integer.MAX_VALUE;

    /** What a due block's best line costs. */
    private record Cost(Exit exit, int obstructions, int depth) {
        Cell cell() {
            return exit.place().cell();
        }
    }

    private record Lane(String yard, boolean vertical, int number) {}

    private static final Comparator<Cost> CHEAPEST_FIRST = Comparator.comparingInt(Cost::obstructions)
            .thenComparingInt(Cost::depth)
            .thenComparing(Cost::cell);

    private final YardState state;
    private final Set<String> due;
    private final NavigableSet<Cost> queue = new TreeSet<>(CHEAPEST_FIRST);
    private final Map<String, Cost> costs = new HashMap<>();

    /** For each lane, the due blocks whose cost depends on what stands in it. */
    private final Map<Lane, List<String>> dependants = new HashMap<>();

    private final Set<String> outdated = new HashSet<>();

    DueBlocks(YardState state, Collection<String> blocks) {
        this.state = state;
        this.due = new HashSet<>(blocks);
        blocks.forEach(this::enqueue);
    }

    boolean remain() {
        return !due.isEmpty();
    }

    boolean include(String block) {
        return due.contains(block);
    }

    /** Empty if all that remain are locked in. */
    Optional<WayOut> cheapest() {
        for (String block : outdated) {
            if (due.contains(block)) {
                queue.remove(costs.get(block));
                enqueue(block);
            }
        }
        outdated.clear();
        Exit exit = queue.first().exit();
        return WayOut.find(state, state.site().yard(exit.place().yard()), exit);
    }

    void left(String block) {
        due.remove(block);
        queue.remove(costs.remove(block));
    }

    /** A block that stays has left or entered a place. Only the lines through that place need counting again. */
    void changed(Place place) {
        for (Side axis : AXES) {
            for (int lane = place.firstLane(axis); lane <= place.lastLane(axis); lane++) {
                List<String> blocks = dependants.remove(new Lane(place.yard(), axis.vertical(), lane));
                if (blocks != null) {
                    outdated.addAll(blocks);
                }
            }
        }
    }

    private void enqueue(String block) {
        Place place = requireNonNull(state.placeOf(block));
        Yard yard = state.site().yard(place.yard());
        Cost best = null;
        List<Side> nearestFirst = new ArrayList<>(yard.open());
        nearestFirst.sort(Comparator.comparingInt(side -> yard.depth(place, side)));
        for (Side side : nearestFirst) {
            Cost cost = cost(yard, new Exit(block, place, side));
            if (best == null || cost.obstructions() < best.obstructions()) {
                best = cost;
            }
            if (best.obstructions() == 0) {
                break;
            }
        }
        costs.put(block, requireNonNull(best));
        queue.add(best);
    }

    private Cost cost(Yard yard, Exit exit) {
        Optional<WayOut> way = WayOut.find(state, yard, exit);
        int obstructions = way.isPresent() ? 0 : LOCKED_IN;
        watchLanes(exit.block(), exit);
        for (Exit other : way.map(WayOut::inTheWay).orElse(List.of())) {
            obstructions += due.contains(other.block()) ? 0 : 1;
            if (other.side() != exit.side() || other.place().span().area() > 1) {
                watchLanes(exit.block(), other);
            }
        }
        return new Cost(exit, obstructions, yard.depth(exit.place(), exit.side()));
    }

    private void watchLanes(String block, Exit line) {
        Place place = line.place();
        for (int lane = place.firstLane(line.side()); lane <= place.lastLane(line.side()); lane++) {
            dependants
                    .computeIfAbsent(new Lane(place.yard(), line.side().vertical(), lane), any -> new ArrayList<>())
                    .add(block);
        }
    }
}
