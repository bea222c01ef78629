package blockyard.scheduling.paper;

import static java.util.Objects.requireNonNull;

import blockyard.yard.Block;
import blockyard.yard.Clearance;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.function.ToIntFunction;

/** Step 2 of choosing a place: screen out the candidates where a block would obstruct one that leaves earlier. */
final class Screen {
    private final Clearance lanes;
    private final YardState state;
    private final ToIntFunction<String> departure;

    Screen(YardState state, ToIntFunction<String> departure) {
        this.lanes = state.clearance();
        this.state = state;
        this.departure = departure;
    }

    boolean passes(Block block, Yard yard, Place candidate) {
        for (Side side : yard.open()) {
            for (int lane = candidate.firstLane(side); lane <= candidate.lastLane(side); lane++) {
                // Only the first block of a lane has an exit along it, so only that one can lose it.
                int empty = lanes.freeDepth(yard, side, lane);
                String behind =
                        yard.depth(candidate, side) <= empty ? state.blockAt(yard.cell(side, lane, empty + 1)) : null;
                if (behind != null
                        && departure.applyAsInt(behind) < block.depart()
                        && onlyExit(yard, requireNonNull(state.placeOf(behind)), side)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean onlyExit(Yard yard, Place place, Side exit) {
        for (Side side : yard.open()) {
            if (lanes.clear(place, side) != (side == exit)) {
                return false;
            }
        }
        return true;
    }
}
