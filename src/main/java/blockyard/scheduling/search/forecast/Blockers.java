package blockyard.scheduling.search.forecast;

import static blockyard.scheduling.search.forecast.LaneSite.ENDS;
import static blockyard.scheduling.search.forecast.LaneState.NONE;

/** Finds the block to lift next for the due block that is least buried. */
final class Blockers {
    private final LaneState state;
    private final LaneSite site;

    /** The outermost block that the last count of those in the way has met. */
    private int outermost = NONE;

    Blockers(LaneState state) {
        this.state = state;
        site = state.site;
    }

    /** {@link LaneState#NONE} if no block is due. Every due block must be buried. */
    int next() {
        int chosen = NONE;
        int fewest = Integer.MAX_VALUE;
        for (int index = 0; index < state.due.size(); index++) {
            Spot spot = state.spot(state.due.get(index));
            for (int end = 0; end < ENDS; end++) {
                int count = site.serves(spot, end) ? countInTheWay(spot, end) : Integer.MAX_VALUE;
                if (count < fewest) {
                    fewest = count;
                    chosen = outermostBefore(outermost, end);
                }
            }
        }
        return chosen;
    }

    /** The cells between a place and an end that hold a block, twice over if it is not due itself. */
    private int countInTheWay(Spot spot, int end) {
        int count = 0;
        for (int depth = site.depth(spot, end) - spot.length(); depth >= 1; depth--) {
            for (int lane = spot.lane(); lane < spot.lane() + spot.width(); lane++) {
                int other = state.cells[site.cell(lane, end, depth)];
                if (other != NONE) {
                    count += state.left[other] > 0 ? 2 : 1;
                    outermost = other;
                }
            }
        }
        return count;
    }

    /** A wide block may itself stand behind another. */
    private int outermostBefore(int block, int end) {
        return countInTheWay(state.spot(block), end) == 0 ? block : outermostBefore(outermost, end);
    }
}
