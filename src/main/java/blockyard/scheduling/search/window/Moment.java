package blockyard.scheduling.search.window;

import blockyard.yard.Limits;

/**
 * When a block is set down. A stage begins with the forced lifts, lane by lane in the order of their ranks. The arrivals
 * follow, the longest stay first, and the blocks that are lifted early take their turn among those.
 *
 * @param order within the stage
 * @param turn when the lane that it comes from is dug out, among all lanes
 */
record Moment(int stage, int order, int turn) {
    /** More than a yard has lanes, and more than twice the blocks in one. */
    private static final int SPACING = 4 * Limits.SIDE + 1;

    private static final int STORES = SPACING * SPACING;

    static Moment standing(int position) {
        return new Moment(0, position, 0);
    }

    static Moment store(int stage, int depart) {
        return new Moment(stage, storeOrder(depart), Integer.MAX_VALUE);
    }

    /** Of a block that is lifted to let another out, after so many from its lane. */
    static Moment forcedLift(int stage, int rank, int liftedBefore) {
        return new Moment(stage, rank * SPACING + liftedBefore, rank);
    }

    /** It cannot be set down before the block that stood in front of it, which has the given order. */
    static Moment earlyLift(int stage, int rank, int depart, int orderBefore) {
        return new Moment(stage, Math.max(orderBefore, storeOrder(depart)) + 1, SPACING + rank);
    }

    long time() {
        return (long) stage << Integer.SIZE | order;
    }

    private static int storeOrder(int depart) {
        return STORES + SPACING * (Limits.PERIODS - depart);
    }
}
