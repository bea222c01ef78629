package blockyard.scheduling.paper;

import static java.util.Objects.requireNonNull;

import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A block's line to a side, and the blocks that must make way. One that sticks out of the line needs a way out of its
 * own, so the blocks on that count too.
 *
 * @param inTheWay in an order in which they can be lifted
 */
record WayOut(Exit exit, List<Exit> inTheWay) {
    /** A block, where it stands and the side that it can be taken out by. */
    record Exit(String block, Place place, Side side) {}

    /** Empty if the side does not serve the block, or if large blocks on the way lock each other in. */
    static Optional<WayOut> find(YardState state, Yard yard, Exit exit) {
        if (state.clearance().clear(exit.place(), exit.side())) {
            return Optional.of(new WayOut(exit, List.of()));
        }
        Search search = new Search(state, yard);
        search.tried.add(exit.block());
        return search.clearLine(exit.place(), exit.side())
                ? Optional.of(new WayOut(exit, List.copyOf(search.lifted.values())))
                : Optional.empty();
    }

    /** The lines of all these blocks. */
    KeptClear lines(Yard yard) {
        KeptClear lines = KeptClear.NOTHING.andLine(yard, exit.place(), exit.side());
        for (Exit other : inTheWay) {
            lines = lines.andLine(yard, other.place(), other.side());
        }
        return lines;
    }

    private static final class Search {
        final YardState state;
        final Yard yard;
        final Map<String, Exit> lifted = new LinkedHashMap<>();

        /** Blocks that wait for their own line or have none. Meeting one of them again is a dead end. */
        final Set<String> tried = new HashSet<>();

        Search(YardState state, Yard yard) {
            this.state = state;
            this.yard = yard;
        }

        /** Lifts the blocks between a place and a side, outermost first. */
        boolean clearLine(Place place, Side side) {
            if (!yard.serves(side, place)) {
                return false;
            }
            int end = yard.depth(place, side) - place.span().length(side);
            int empty = end;
            for (int lane = place.firstLane(side); lane <= place.lastLane(side); lane++) {
                empty = Math.min(empty, state.clearance().freeDepth(yard, side, lane));
            }
            for (int depth = empty + 1; depth <= end; depth++) {
                for (int lane = place.firstLane(side); lane <= place.lastLane(side); lane++) {
                    String block = state.blockAt(yard.cell(side, lane, depth));
                    if (block != null && !lifted.containsKey(block) && !lift(block, place, side)) {
                        return false;
                    }
                }
            }
            return true;
        }

        private boolean lift(String block, Place behind, Side side) {
            Place place = requireNonNull(state.placeOf(block));
            if (tried.contains(block)) {
                return false;
            }
            boolean withinLine =
                    place.firstLane(side) >= behind.firstLane(side) && place.lastLane(side) <= behind.lastLane(side);
            Optional<Side> exit = withinLine
                    ? Optional.of(side)
                    : state.clearance().nearestSide(place).or(() -> clearOwnLine(block, place, side));
            exit.ifPresent(by -> lifted.put(block, new Exit(block, place, by)));
            return exit.isPresent();
        }

        private Optional<Side> clearOwnLine(String block, Place place, Side preferred) {
            tried.add(block);
            List<String> before = List.copyOf(lifted.keySet());
            for (Side side : Stream.concat(Stream.of(preferred), yard.open().stream())
                    .distinct()
                    .toList()) {
                if (clearLine(place, side)) {
                    tried.remove(block);
                    return Optional.of(side);
                }
                lifted.keySet().retainAll(Set.copyOf(before));
            }
            return Optional.empty();
        }
    }
}
