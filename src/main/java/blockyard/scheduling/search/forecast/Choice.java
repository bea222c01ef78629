package blockyard.scheduling.search.forecast;

import org.jspecify.annotations.Nullable;

/**
 * What is done with a block next.
 *
 * @param target where it is set down. Without one, a standing block is parked and any other waits
 * @param cost the lifts to expect, to be compared with those of the other choices at the same moment
 */
record Choice(int block, @Nullable Spot target, float cost) {
    /** No further block is lifted early today. */
    static Choice noEarlyLift(float cost) {
        return new Choice(LaneState.NONE, null, cost);
    }
}
