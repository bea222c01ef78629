package blockyard.scheduling.search.forecast;

/**
 * A place in the terms of a {@link LaneSite}, and the end of its lanes by which it is entered.
 *
 * @param lane the first lane that it covers
 * @param position that of its first cell along the lanes, from 0 at end 0
 * @param length its cells along a lane
 * @param width its lanes
 */
record Spot(int lane, int position, int length, int width, int end) {
    boolean samePlace(Spot other) {
        return lane == other.lane && position == other.position && length == other.length && width == other.width;
    }
}
