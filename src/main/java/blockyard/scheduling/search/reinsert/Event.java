package blockyard.scheduling.search.reinsert;

/**
 * One entry of a plan in lanes, packed into a long: a block goes from the front of one lane to the front of another.
 * Two negative values mark the course of a stage.
 */
final class Event {
    /** The retrieves of a stage are over and its stores begin. A stage without stores has no such mark. */
    static final long STORES = -1;

    /** A stage ends. */
    static final long NIGHT = -2;

    /** In place of a lane: parked. It is above the number of any lane. */
    static final int ROAD = 0xFFE;

    /** In place of a lane: not in the yard. */
    static final int OUTSIDE = 0xFFF;

    private Event() {}

    /** A standing block frees the empty cells behind it too, so the cells that come free may be more than one. */
    static long of(int block, int from, int freed, int to) {
        return (long) block << 32 | freed << 24 | from << 12 | to;
    }

    static boolean isMark(long event) {
        return event < 0;
    }

    /** Negative for a mark. */
    static int block(long event) {
        return (int) (event >> 32);
    }

    static int from(long event) {
        return (int) event >> 12 & 0xFFF;
    }

    static int freed(long event) {
        return (int) event >>> 24;
    }

    static int to(long event) {
        return (int) event & 0xFFF;
    }

    static boolean isLane(int place) {
        return place < ROAD;
    }

    static boolean isLift(long event) {
        return !isMark(event) && from(event) != OUTSIDE && to(event) != OUTSIDE;
    }

    /** Carries an event out on the cells that are taken in each lane. */
    static void apply(long event, int[] heights) {
        if (!isMark(event)) {
            if (isLane(from(event))) {
                heights[from(event)] -= freed(event);
            }
            if (isLane(to(event))) {
                heights[to(event)]++;
            }
        }
    }
}
