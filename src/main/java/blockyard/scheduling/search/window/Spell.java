package blockyard.scheduling.search.window;

import static blockyard.scheduling.YardIndex.NONE;

/**
 * A block's time in one lane. Its end is not chosen: it lasts until the block leaves or is in the way, and the block's
 * next spell begins then.
 *
 * @param number from 0 for the block's first spell
 * @param start when the block is set down
 * @param lane or {@code NONE} if it has none yet
 * @param end the end of the lane by which it enters
 * @param earlyLift the stage in which it is lifted if it has not been by then, or {@link #NEVER}
 */
record Spell(int block, int number, Moment start, int lane, int end, int earlyLift) {
    /** The spells that a block can have within the window. */
    static final int MOST = 4;

    static final int NEVER = Integer.MAX_VALUE;

    static Spell unplaced(int block, int number, Moment start) {
        return new Spell(block, number, start, NONE, WindowLane.FRONT, NEVER);
    }

    /** That of the block's next spell is one more. */
    int id() {
        return block * MOST + number;
    }

    int stage() {
        return start.stage();
    }

    /** The order in a lane. */
    boolean before(Spell other) {
        return start.time() != other.start.time() ? start.time() < other.start.time() : id() < other.id();
    }

    Spell in(int newLane, int newEnd) {
        return new Spell(block, number, start, newLane, newEnd, earlyLift);
    }

    Spell startingAt(Moment newStart) {
        return new Spell(block, number, newStart, lane, end, earlyLift);
    }

    Spell liftedIn(int stage) {
        return new Spell(block, number, start, lane, end, stage);
    }
}
